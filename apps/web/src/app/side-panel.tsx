import { Layers, MessageSquare, Metronome, FilePenLine, SlidersHorizontal, X, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType, type ReactElement } from 'react';
import { usePick } from '../store';
import { Button, IconButton } from '../ui/button';
import { AfterMusic } from './deferred';
import { showPanel } from '../open-score/panels';
import { useWorkspace } from '../open-score/workspace';

interface SidePanelType {
  readonly id: string;
  readonly title: string;
  readonly Icon: LucideIcon;
  readonly Content: ComponentType;
}

const onDemand = (load: () => Promise<ComponentType>): ComponentType => lazy(async () => ({ default: await load() }));

/** One of these shows at a time, to the right of the score. */
const SIDE_PANELS: readonly SidePanelType[] = [
  {
    id: 'layers',
    title: 'Layers',
    Icon: Layers,
    Content: onDemand(async () => (await import('../collaboration/owners/layers-panel')).LayersPanel),
  },
  {
    id: 'comments',
    title: 'Comments',
    Icon: MessageSquare,
    Content: onDemand(async () => (await import('../collaboration/comments/comments-panel')).CommentsPanel),
  },
  {
    id: 'suggestions',
    title: 'Suggestions',
    Icon: FilePenLine,
    Content: onDemand(async () => (await import('../collaboration/suggestions/suggestions-panel')).SuggestionsPanel),
  },
  {
    id: 'element',
    title: 'Current element',
    Icon: SlidersHorizontal,
    Content: onDemand(async () => (await import('../editor/palettes/element-panel')).ElementPanel),
  },
  {
    id: 'practice',
    title: 'Practice',
    Icon: Metronome,
    Content: onDemand(async () => (await import('../sound/practice-panel')).PracticePanel),
  },
];

export function SidePanelButtons(): ReactElement[] {
  const { panels, ensemble } = useWorkspace();
  const waiting = usePick(ensemble, (state) => state.waiting);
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
      {!!waiting?.[id] && <span className="count" data-count={waiting[id]} />}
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
      <AfterMusic key={panel.id}>
        <panel.Content />
      </AfterMusic>
    </aside>
  );
}
