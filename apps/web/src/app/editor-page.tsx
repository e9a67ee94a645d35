import { useEffect, useState, type ReactElement } from 'react';
import { isAtDrumSet, wantsDrumPad } from '../editor/band/feature';
import { Minibuffer } from '../editor/controls/minibuffer';
import { StatusLine } from '../editor/controls/status-line';
import { ScorePane } from '../editor/pane/score-pane';
import { wantsFretboard } from '../editor/tablature/feature';
import type { ConnectedScore } from '../offline/connected-score';
import { createWorkspace } from '../open-score/feature';
import { closePanelsWhenNarrow, ROOM_FOR_PANELS } from '../open-score/panels';
import { WorkspaceContext } from '../open-score/workspace';
import { soundOf } from '../sound/sound';
import { PlayingTime } from '../sound/transport';
import { isOnStandOf } from '../stand/feature';
import { usePick, useSource, stopOnAbort } from '../store';
import { NoticeRoom } from '../ui/notices';
import { onDemand } from '../ui/on-demand';
import { useMedia } from '../ui/use-media';
import { Banners } from './banners';
import { DeferredPanel, Switched, useIsFirstScreenDone } from './deferred';
import './editor-page.css';
import { FEATURES } from './features';
import { PageHeader } from './header';
import { SidePanel } from './side-panel';
import { Toolbar } from './toolbar';
import { ViewRail } from './view-buttons';

const Palettes = onDemand(() => import('../editor/palettes/palettes').then(({ Palettes }) => Palettes));
const DrumPad = onDemand(() => import('../editor/band/drum-pad').then(({ DrumPad }) => DrumPad));
const Piano = onDemand(() => import('../sound/piano').then(({ Piano }) => Piano));
const Fretboard = onDemand(() => import('../editor/tablature/fretboard').then(({ Fretboard }) => Fretboard));
const Stand = onDemand(() => import('../stand/stand').then(({ Stand }) => Stand));

export function EditorPage({ score }: { readonly score: ConnectedScore }): ReactElement {
  const [workspace] = useState(() => createWorkspace(score, FEATURES));
  usePick(workspace.editor, () => workspace.document.hasFork);
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  const showsPalettes = usePick(workspace.panels, ({ palettes }) => palettes) && mayEdit;
  const showsPiano = usePick(soundOf(workspace).input, ({ piano }) => piano) && mayEdit;
  const isDrumming = usePick(workspace.editor, isAtDrumSet);
  const showsDrumPad = useSource(wantsDrumPad) && isDrumming && mayEdit;
  const isOnStand = useSource(isOnStandOf(workspace));
  const hasRail = useMedia(ROOM_FOR_PANELS);
  const isOnTablature = usePick(workspace.editor, ({ onString }) => onString !== undefined);
  const showsFretboard = useSource(wantsFretboard) && isOnTablature && mayEdit;
  const hasControls = useIsFirstScreenDone(workspace);

  useEffect(() => {
    const closing = new AbortController();
    for (const { start } of FEATURES) start?.(workspace, closing.signal);
    stopOnAbort(closing.signal, closePanelsWhenNarrow(workspace.panels), () => workspace.editor.destroy());
    return () => closing.abort();
  }, [workspace]);

  return (
    <WorkspaceContext value={workspace}>
      <div className={`editor-page ${isOnStand ? 'on-stand' : ''}`}>
        {hasControls ? <PageHeader /> : <div className="page-header" />}
        <section className={`tools ${mayEdit ? 'for-writing' : ''}`} aria-label="Toolbar">
          {hasControls && <Toolbar />}
        </section>
        {hasControls ? <Banners /> : <div />}
        <main className="work-area">
          {showsPalettes && (
            <aside className="panel palettes" aria-label="Palettes">
              <DeferredPanel>
                <Palettes />
              </DeferredPanel>
            </aside>
          )}
          <ScorePane features={FEATURES} />
          <SidePanel />
          {hasRail && (
            <nav className="view-rail" aria-label="Panels and views">
              {hasControls && <ViewRail />}
            </nav>
          )}
          <Minibuffer />
        </main>
        {!isOnStand && <NoticeRoom />}
        {showsDrumPad && hasControls && !isOnStand && (
          <Switched turn={(isOn) => wantsDrumPad.set(isOn)}>
            <DrumPad />
          </Switched>
        )}
        {showsPiano && (
          <Switched turn={(piano) => soundOf(workspace).input.update({ piano })}>
            <Piano />
          </Switched>
        )}
        {showsFretboard && hasControls && !isOnStand && (
          <Switched turn={(isOn) => wantsFretboard.set(isOn)}>
            <Fretboard />
          </Switched>
        )}
        {hasControls ? (
          <StatusLine>
            <PlayingTime />
          </StatusLine>
        ) : (
          <div className="status-line" />
        )}
        {isOnStand && (
          <Switched turn={(isOn) => isOnStandOf(workspace).set(isOn)}>
            <Stand />
          </Switched>
        )}
      </div>
    </WorkspaceContext>
  );
}
