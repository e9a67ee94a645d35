import { caretOf } from '../../canvas/caret';
import { Pins, type Pin } from '../../canvas/pins';
import { systemsIn, type Scene } from '../../canvas/scene';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { paintRange } from '../../canvas/selection-overlay';
import { showPanel } from '../../open-score/panels';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import './comments.css';
import { findPassage, type Passage } from './passage';
import { commentsOf } from './state';

const TINT = '#f7c9482e';
const STRONG_TINT = '#f7b50059';
/** Barlines that others add may move a passage's notes this many measures from its stored ends. */
const DRIFT_MEASURES = 4;

/** A quick test that spares a keystroke the search for every thread of a long score. */
function nearnessTo(scene: Scene): (passage: Passage) => boolean {
  const [systems, { measures }] = [systemsIn(scene), scene.sheet.layout.score];
  const first = measures[(systems[0]?.start ?? 0) - DRIFT_MEASURES]?.key ?? '';
  const last = measures[(systems.at(-1)?.end ?? 0) + DRIFT_MEASURES]?.key ?? '~';
  return ({ from, to }) => to.measure >= first && from.measure <= last;
}

/** Tints the passages of open threads, and pins a button to each.  */
export function showThreads(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const store = commentsOf(workspace);
  const pins = new Pins(canvas, 'comment-pin');

  function open(thread: string): void {
    store.update({ openThread: thread });
    showPanel(workspace.panels, { side: 'comments' });
  }

  function paint(scene: Scene): void {
    const { threads = [], openThread, newPassage } = store.state;
    if (threads.length === 0 && !newPassage) return pins.show([]);
    const isNear = nearnessTo(scene);
    const shown: Pin[] = [];
    const tint = (passage: Passage | undefined, isStrong: boolean): ReturnType<typeof findPassage> => {
      const ends = passage && isNear(passage) ? findPassage(scene.sheet.layout.score, passage) : undefined;
      if (ends) paintRange(scene, { kind: 'range', anchor: ends.from, head: ends.to }, isStrong ? STRONG_TINT : TINT);
      return ends;
    };
    tint(newPassage, true);
    for (const { id, passage, resolvedBy, comments } of threads) {
      const ends = !resolvedBy || id === openThread ? tint(passage, id === openThread) : undefined;
      const rect = ends && caretOf(scene.sheet, ends.from, undefined, scene.covered)?.rect;
      if (!rect) continue;
      const label = `Comment by ${comments[0]?.author.name}, ${comments.length} in the thread`;
      shown.push({ id, x: rect.x, y: rect.y, text: `${comments.length}`, label, press: () => open(id) });
    }
    pins.show(shown);
  }

  stopOnAbort(
    signal,
    canvas.addOverlay(paint),
    store.subscribe(() => canvas.redraw()),
  );
}
