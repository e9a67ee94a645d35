import { Maximize, PanelRight, Pencil, UserRound, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { ToggleButton } from 'react-aria-components';
import { showPanel } from '../open-score/panels';
import { useWorkspace } from '../open-score/workspace';
import { isPencilOutOf } from '../rehearsal/pencil/state';
import { usePick, useSource } from '../store';
import { Button } from '../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu';
import { SIDE_PANELS } from './side-panel';

/** A panel, or another way to see the score. */
interface View {
  readonly title: string;
  readonly Icon: LucideIcon;
  /** Absent for one that is no switch. */
  readonly isOn?: boolean;
  /** How many things wait there. */
  readonly count?: number;
  readonly toggle: () => void;
}

function usePanels(): View[] {
  const { panels, waiting } = useWorkspace();
  const counts = useSource(waiting);
  const shown = usePick(panels, ({ side }) => side);
  return SIDE_PANELS.map(({ id, title, Icon }) => {
    const toggle = (): void => showPanel(panels, { side: shown === id ? null : id });
    return { title, Icon, isOn: shown === id, count: counts[id], toggle };
  });
}

function useReadingViews(): View[] {
  const workspace = useWorkspace();
  const hasParts = usePick(workspace.editor, ({ score }) => score.parts.length > 1);
  const isOn = usePick(workspace.view, ({ parts }) => parts !== undefined);
  const myPart = { title: 'My part', Icon: UserRound, isOn, toggle: () => workspace.run('Toggle My Part') };
  const stand = { title: 'Music stand', Icon: Maximize, toggle: () => workspace.run('Music Stand') };
  return hasParts ? [myPart, stand] : [stand];
}

const Count = ({ count }: Pick<View, 'count'>): ReactElement | false =>
  !!count && <span className="count" data-count={count} />;

function ViewButton({ title, Icon, isOn, count, toggle }: View): ReactElement {
  const shared = { className: 'button captioned', 'aria-label': title, preventFocusOnPress: true, onPress: toggle };
  const content = (
    <>
      <Icon />
      {title}
      <Count count={count} />
    </>
  );
  if (isOn === undefined) return <Button {...shared}>{content}</Button>;
  return (
    <ToggleButton {...shared} isSelected={isOn}>
      {content}
    </ToggleButton>
  );
}

const buttonsOf = (views: readonly View[]): ReactElement[] =>
  views.map((view) => <ViewButton key={view.title} {...view} />);

/** For the strip at the right of a wide window. */
export function ViewRail(): ReactElement {
  const workspace = useWorkspace();
  const isOn = useSource(isPencilOutOf(workspace));
  const pencil = { title: 'Pencil', Icon: Pencil, isOn, toggle: () => workspace.run('Toggle Pencil') };
  return (
    <>
      <div role="group" aria-label="Panels">
        {buttonsOf(usePanels())}
      </div>
      <div role="group" aria-label="Reading">
        {buttonsOf([...useReadingViews(), pencil])}
      </div>
    </>
  );
}

/** For the toolbar of a narrow window. Where even the buttons for reading have no room, they join the menu. */
export function ViewMenu({ isCramped }: { readonly isCramped: boolean }): ReactElement {
  const [panels, reading] = [usePanels(), useReadingViews()];
  const item = ({ title, Icon, isOn, count, toggle }: View): ReactElement => (
    <MenuItem
      key={title}
      label={count ? `${title} (${count})` : title}
      icon={<Icon />}
      isChecked={isOn}
      onAction={toggle}
    />
  );
  const trigger = (
    <Button className="captioned" aria-label="Panels">
      <PanelRight />
      Panels
      <Count count={panels.reduce((sum, { count = 0 }) => sum + count, 0)} />
    </Button>
  );
  return (
    <>
      {!isCramped && buttonsOf(reading)}
      <Menu trigger={trigger}>
        {panels.map(item)}
        {isCramped && <MenuSeparator />}
        {isCramped && reading.map(item)}
      </Menu>
    </>
  );
}
