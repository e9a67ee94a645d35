import { caretOf } from '../../canvas/caret';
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
/** From one pin to the next at the same place. */
const PIN_STEP_PIXELS = 22;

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
  const pins = new Map<string, HTMLElement>();

  function makePin(thread: string): HTMLElement {
    const pin = canvas.content.appendChild(document.createElement('button'));
    pin.className = 'comment-pin';
    // Keyboard users reach the threads through the panel.
    pin.tabIndex = -1;
    pin.onmousedown = (event) => event.preventDefault();
    pin.onclick = () => {
      store.update({ openThread: thread });
      showPanel(workspace.panels, { side: 'comments' });
    };
    pins.set(thread, pin);
    return pin;
  }

  function paint(scene: Scene): void {
    const { threads = [], openThread, newPassage } = store.state;
    if (threads.length + pins.size === 0 && !newPassage) return;
    const [isNear, gone, taken] = [nearnessTo(scene), new Set(pins.keys()), new Set<string>()];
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
      let x = Math.round(rect.x);
      while (taken.has(`${x}px ${Math.round(rect.y)}px`)) x -= PIN_STEP_PIXELS;
      const [pin, place] = [pins.get(id) ?? makePin(id), `${x}px ${Math.round(rect.y)}px`];
      pin.style.translate = place;
      if (pin.textContent !== `${comments.length}`) pin.textContent = `${comments.length}`;
      const label = `Comment by ${comments[0]?.author.name}, ${comments.length} in the thread`;
      if (pin.ariaLabel !== label) pin.ariaLabel = label;
      taken.add(place);
      gone.delete(id);
    }
    for (const id of gone) {
      pins.get(id)?.remove();
      pins.delete(id);
    }
  }

  stopOnAbort(
    signal,
    canvas.addOverlay(paint),
    store.subscribe(() => canvas.redraw()),
  );
}
