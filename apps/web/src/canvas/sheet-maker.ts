import { Engraver, type Budget, type Layout, type View } from '@tutti/engraver';
import { DEFAULT_STYLE, type Score } from '@tutti/score';
import { PAGE_GAP_PIXELS, Sheet } from './sheet';
import { shownParts, type ViewSettings } from './view-settings';

const PIXELS_PER_MM = 96 / 25.4;
/** A fitted page is no larger than gives a staff space this many pixels: enough to hit a line with the mouse. */
const ROOMY_SPACE_PIXELS = 8.6;
/** Below this width a page is too small to read, so lines reflow unless the user says otherwise. */
const NARROW_PIXELS = 640;
const NARROW_ZOOM = 0.92;
const LEAST_REFLOW_SPACES = 30;

export const reflows = ({ reflow }: ViewSettings, paneWidth: number): boolean => reflow ?? paneWidth < NARROW_PIXELS;

/** Measures times staves: what is laid out before a frame, which fills several pages, and in one step after it. */
const BARS = { inView: 800, inOneStep: 200 };
/** An ordinary edit touches no more measures than this, wherever it is. */
const EDITED_MEASURES = 8;

const measuresHolding = (bars: number, { staves }: Score): number => Math.ceil(bars / Math.max(1, staves.length));

function budgetAround(measure: number, score: Score): Budget {
  const count = measuresHolding(BARS.inView, score);
  const start = Math.max(0, measure - Math.ceil(count / 4));
  return { start, end: start + count, others: EDITED_MEASURES };
}

/** Lays a score out for a pane, what is in view first, and keeps the engraver's caches from one time to the next. */
export class SheetMaker {
  readonly #engraver = new Engraver();
  #layout: Layout | undefined;

  /** Works on what the last sheet left undone, until `performance.now()` reaches the deadline. Returns whether all is done. */
  catchUp(deadline: number): boolean {
    if (!this.#layout) return true;
    const { score, view } = this.#layout;
    const budget = { start: 0, end: 0, others: measuresHolding(BARS.inOneStep, score) };
    do if (this.#engraver.catchUp(score, view, budget)) return true;
    while (performance.now() < deadline);
    return false;
  }

  /**
   * The sheet, and the zoom that it has if the settings leave that open. Given the index of the first measure in view,
   * it may leave the others to `catchUp`.
   */
  make(score: Score, settings: ViewSettings, paneWidth: number, inView?: number): { sheet: Sheet; zoom: number } {
    const budget = inView === undefined ? undefined : budgetAround(inView, score);
    const layOut = (wanted: View): Layout => (this.#layout = this.#engraver.layout(score, wanted, budget));
    const { concertPitch, readings, chordNumbers, multiMeasureRests } = settings;
    const view = { parts: shownParts(settings, score), concertPitch, readings, chordNumbers, multiMeasureRests };
    if (reflows(settings, paneWidth)) {
      const actual = DEFAULT_STYLE.staffSpaceMm * PIXELS_PER_MM;
      const zoom = settings.zoom ?? (paneWidth < NARROW_PIXELS ? NARROW_ZOOM : ROOMY_SPACE_PIXELS / actual);
      const reflowWidth = Math.max(LEAST_REFLOW_SPACES, Math.floor(paneWidth / (actual * zoom)));
      return { sheet: new Sheet(layOut({ ...view, reflowWidth }), actual * zoom, paneWidth), zoom };
    }
    const layout = layOut(view);
    const actual = layout.staffSpaceMm * PIXELS_PER_MM;
    const fitting = Math.max(paneWidth - 2 * PAGE_GAP_PIXELS, PAGE_GAP_PIXELS) / (layout.pages[0]?.width ?? 1);
    const zoom = settings.zoom ?? Math.min(fitting, ROOMY_SPACE_PIXELS) / actual;
    return { sheet: new Sheet(layout, actual * zoom, paneWidth), zoom };
  }
}
