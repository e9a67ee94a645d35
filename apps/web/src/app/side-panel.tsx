import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { showPanel } from '../open-score/panels';
import { useWorkspace } from '../open-score/workspace';
import { usePick, useSource } from '../store';
import { Button, IconButton } from '../ui/button';
import { DeferredPanel } from './deferred';
import { FEATURES } from './features';

const SIDE_PANELS = FEATURES.flatMap(({ sidePanel }) => sidePanel ?? []);

export function SidePanelButtons(): ReactElement[] {
  const workspace = useWorkspace();
  const { panels } = workspace;
  const waiting = useSource(workspace.waiting);
  const shown = usePick(panels, ({ side }) => side);
  return SIDE_PANELS.map(({ id, title, Icon }) => (
    <IconButton
      key={id}
      label={title}
      keepsFocus
      isSelected={shown === id}
      onPress={() => showPanel(panels, { side: shown === id ? null : id })}
    >
      <Icon />
      {!!waiting[id] && <span className="count" data-count={waiting[id]} />}
    </IconButton>
  ));
}

export function SidePanel(): ReactElement | null {
  const workspace = useWorkspace();
  const panel = usePick(workspace.panels, ({ side }) => SIDE_PANELS.find(({ id }) => id === side));
  if (!panel) return null;
  const close = (): void => {
    workspace.panels.update({ side: null });
    workspace.focusScore();
  };
  return (
    <aside className="panel side" aria-label={panel.title}>
      <div className="panel-title row">
        <h2 className="grow">{panel.title}</h2>
        <Button className="icon" aria-label="Close the panel" onPress={close}>
          <X />
        </Button>
      </div>
      <DeferredPanel key={panel.id}>
        <panel.Content />
      </DeferredPanel>
    </aside>
  );
}
