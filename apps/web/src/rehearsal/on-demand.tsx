import { Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { LoadedFeature } from '../open-score/feature';
import { useWorkspace } from '../open-score/workspace';
import { isOnStandOf } from '../stand/feature';
import { usePick, useSource } from '../store';
import { IconButton } from '../ui/button';
import { CallBanner, CallControls } from './leading/call-controls';
import { followCalls } from './leading/follow';
import { callWhilePlaying } from './leading/lead';
import { watchDrawing } from './pencil/drawing';
import { showPencilMarks } from './pencil/overlay';
import { PencilTools } from './pencil/pencil-tools';
import './rehearsal.css';
import { isPencilOutOf } from './pencil/state';

function Controls(): ReactElement {
  const workspace = useWorkspace();
  const isOnStand = useSource(isOnStandOf(workspace));
  const isPencilOut = useSource(isPencilOutOf(workspace));
  const hasName = usePick(workspace.connection, ({ access }) => !!access?.user);
  if (!isOnStand) {
    return (
      <>
        <CallBanner />
        {isPencilOut && (
          <div className="banner pencil-banner">
            <PencilTools />
          </div>
        )}
      </>
    );
  }
  // A stand hides the banners, and the rest of the editor's page.
  return createPortal(
    <section className="rehearsal-controls row" aria-label="Rehearsal">
      {isPencilOut ? <PencilTools /> : <CallControls />}
      {hasName && !isPencilOut && (
        <IconButton label="Pencil" onPress={() => workspace.run('Toggle Pencil')}>
          <Pencil />
        </IconButton>
      )}
    </section>,
    document.body,
  );
}

export const LOADED: LoadedFeature = {
  Banner: Controls,
  attach(workspace, canvas, signal) {
    followCalls(workspace, canvas, signal);
    callWhilePlaying(workspace, signal);
    showPencilMarks(workspace, canvas, signal);
    watchDrawing(workspace, canvas, signal);
  },
};
