import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { ScorePane } from '../editor/pane/score-pane';
import { claimAddedLayers } from '../collaboration/owners/added-layers';
import { CompanySlot } from './banners';
import type { OpenScore } from '../offline/connect-score';
import { followLinkedMeasure } from '../collaboration/sharing/measure-link';
import { usePick, useSource } from '../store';
import { AfterMusic, useIsAfterMusic } from './deferred';
import './editor-page.css';
import { Minibuffer } from '../editor/controls/minibuffer';
import { closePanelsWhenNarrow } from '../open-score/panels';
import { SidePanel } from './side-panel';
import { StatusBar } from '../editor/controls/status-line';
import { Toolbar } from './toolbar';
import { TopBar } from './header';
import { Workspace, WorkspaceContext } from '../open-score/workspace';

const Palettes = lazy(async () => ({ default: (await import('../editor/palettes/palettes')).Palettes }));
const Piano = lazy(async () => ({ default: (await import('../sound/piano')).Piano }));
const Stand = lazy(async () => ({ default: (await import('../stand/stand')).Stand }));
const HelpDialog = lazy(async () => ({ default: (await import('../editor/dialogs/help-dialog')).HelpDialog }));

export function EditorPage({ score }: { readonly score: OpenScore }): ReactElement {
  const [workspace] = useState(() => new Workspace(score));
  usePick(workspace.editor, () => workspace.document.hasDraft);
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  const showsPalettes = usePick(workspace.panels, ({ palettes }) => palettes) && mayEdit;
  const showsPiano = usePick(workspace.sound.input, ({ piano }) => piano) && mayEdit;
  const isOnStand = useSource(workspace.isOnStand);
  const hasControls = useIsAfterMusic(workspace);
  const help = usePick(workspace.editor, (state) => state.help);
  useEffect(() => help && workspace.showDialog((props) => <HelpDialog help={help} {...props} />), [workspace, help]);
  useEffect(() => followLinkedMeasure(workspace), [workspace]);
  useEffect(() => claimAddedLayers(workspace), [workspace]);
  useEffect(() => closePanelsWhenNarrow(workspace.panels), [workspace]);
  useEffect(() => () => workspace.editor.destroy(), [workspace]);
  useEffect(() => () => workspace.sound.destroy(), [workspace]);
  return (
    <WorkspaceContext value={workspace}>
      <div className={`editor-page ${isOnStand ? 'on-stand' : ''}`}>
        {hasControls ? <TopBar /> : <div className="top-bar" />}
        <section className={`tools ${mayEdit ? 'for-writing' : ''}`} aria-label="Toolbar">
          {hasControls && <Toolbar />}
        </section>
        {hasControls ? <CompanySlot /> : <div />}
        <main className="work-area">
          {showsPalettes && (
            <aside className="panel palettes" aria-label="Palettes">
              <AfterMusic>
                <Palettes />
              </AfterMusic>
            </aside>
          )}
          <ScorePane />
          <SidePanel />
          <Minibuffer />
        </main>
        <Suspense>{showsPiano && <Piano />}</Suspense>
        {hasControls ? <StatusBar /> : <div className="status-bar" />}
        <Suspense>{isOnStand && <Stand />}</Suspense>
      </div>
    </WorkspaceContext>
  );
}
