import type { Host, MeasureSpan } from '@tutti/editor';
import type { Layout } from '@tutti/engraver';
import { measureIndex, shownInterval, shownPitchOf, type MeasureKey } from '@tutti/score';
import type { ScoreCanvas } from '../canvas/score-canvas';
import { shownParts, steppedZoom, type ViewSettings } from '../canvas/view-settings';
import { readSetting, writeSetting } from '../local-settings';
import type { ConnectedScore } from '../offline/connected-score';
import type { Store } from '../store';

/** The measures of one multi-measure rest share its place. */
function sharingPlace(layout: Layout, index: number): { start: number; end: number } {
  const { start, drawing } = layout.systemOf(index);
  const lefts = drawing.measures.map(({ left }) => left);
  const left = lefts[index - start] ?? 0;
  return { start: start + lefts.indexOf(left), end: start + lefts.lastIndexOf(left) + 1 };
}

interface Shown extends Pick<ConnectedScore, 'document'> {
  readonly view: Store<ViewSettings>;
  readonly canvas: Store<ScoreCanvas | undefined>;
}

/** What the editor's commands need of the layout, the view and the clipboard. */
export function hostFor(workspace: Shown): Host {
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
    shownInterval: (state, staff) =>
      shownInterval(state, shownPitchOf(workspace.document.score, staff, workspace.view.state)),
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
