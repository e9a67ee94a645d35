import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { ScorePane } from '../editing/score-pane';
import { claimAddedLayers } from '../ensemble/added-layers';
import { CompanySlot } from '../ensemble/company-slot';
import type { OpenScore } from '../offline/open-score';
import { followLinkedMeasure } from '../sharing/measure-link';
import { usePick, useSource } from '../store';
import { AfterMusic, useIsAfterMusic } from './after-music';
import './editor-page.css';
import { Minibuffer } from './minibuffer';
import { closePanelsWhenNarrow } from './panels';
import { SidePanel } from './side-panel';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';
import { TopBar } from './top-bar';
import { Workspace, WorkspaceContext } from './workspace';

const Palettes = lazy(async () => ({ default: (await import('../palettes/palettes')).Palettes }));
const Piano = lazy(async () => ({ default: (await import('../sound/input/piano')).Piano }));
const Stand = lazy(async () => ({ default: (await import('../reading/stand')).Stand }));
const HelpDialog = lazy(async () => ({ default: (await import('../dialogs/help-dialog')).HelpDialog }));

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
