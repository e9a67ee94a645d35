import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkspace } from '../open-score/workspace';
import { usePick } from '../store';
import { Button } from '../ui/button';
import { DeferredPanel } from './deferred';
import { FEATURES } from './features';

export const SIDE_PANELS = FEATURES.flatMap(({ sidePanel }) => sidePanel ?? []);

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
