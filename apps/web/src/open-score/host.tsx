import type { FileRequest, Host, MeasureSpan } from '@tutti/editor';
import type { Layout } from '@tutti/engraver';
import { measureIndex, shownInterval, type MeasureKey } from '@tutti/score';
import { lazy } from 'react';
import { chooseFile } from '../files/choose-file';
import { readSetting, writeSetting } from '../local-settings';
import { shownParts, steppedZoom } from '../canvas/view-settings';
import { navigate } from '../route';
import { notify, notifyFailure } from '../ui/notices';
import type { Workspace } from './workspace';

const NewScoreDialog = lazy(async () => ({ default: (await import('../files/new-score-dialog')).NewScoreDialog }));

async function handleFile(workspace: Workspace, request: FileRequest): Promise<void> {
  const { document, connection, view } = workspace;
  switch (request.action) {
    case 'new':
      return workspace.showDialog((props) => <NewScoreDialog {...props} />);
    case 'open':
      return chooseFile();
    case 'close':
      return navigate('/');
    case 'save':
      await connection.whenSaved();
      return void notify({ message: 'Everything is saved. Tutti saves as you write.' });
    case 'print':
      return (await import('../files/print')).printScore(document.score, view.state);
    case 'export':
      return (await import('../files/export')).exportScore(document, request.format);
  }
}

/** The measures of one multi-measure rest share its place. */
function sharingPlace(layout: Layout, index: number): { start: number; end: number } {
  const { start, drawing } = layout.systemOf(index);
  const lefts = drawing.measures.map(({ left }) => left);
  const left = lefts[index - start] ?? 0;
  return { start: start + lefts.indexOf(left), end: start + lefts.lastIndexOf(left) + 1 };
}

/** What the page does for the editor's commands. */
export function hostFor(workspace: Workspace): Host {
  const spanOf =
    (find: (layout: Layout, index: number) => { start: number; end: number }) =>
    (measure: MeasureKey): MeasureSpan | undefined => {
      const layout = workspace.canvas.state?.layOut()?.layout;
      const index = layout ? measureIndex(layout.score, measure) : -1;
      if (!layout || index < 0) return undefined;
      const { start, end } = find(layout, index);
      const [first, last] = [layout.score.measures[start]?.key, layout.score.measures[end - 1]?.key];
      return first && last ? { first, last } : undefined;
    };
  return {
    lineOf: spanOf((layout, index) => layout.systemOf(index)),
    pageOf: spanOf((layout, index) => layout.pageOf(index)),
    shownParts: () => shownParts(workspace.view.state, workspace.document.score),
    multiMeasureRestOf: (measure) =>
      workspace.view.state.multiMeasureRests ? spanOf(sharingPlace)(measure) : undefined,
    shownInterval: (staff) => shownInterval(staff, workspace.view.state.concertPitch),
    file: (request) => void handleFile(workspace, request).catch(notifyFailure),
    refused: (refusal) =>
      void import('../ensemble/company').then(({ offerWayOn }) => offerWayOn(workspace, refusal), notifyFailure),
    zoom(change) {
      const now = workspace.view.state.zoom ?? workspace.canvas.state?.drawn.state?.zoom ?? 1;
      workspace.view.update({ zoom: change === 'reset' ? undefined : steppedZoom(now, change) });
    },
    // The browser's storage reaches every open score without asking for a permission. An excerpt that is too large
    // for it must not leave an older one there: Paste then takes the kill ring's.
    writeClipboard: (text) => writeSetting('clipboard', text) || writeSetting('clipboard', null),
    readClipboard() {
      const text = readSetting('clipboard');
      return typeof text === 'string' ? text : undefined;
    },
  };
}
