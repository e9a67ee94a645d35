import { Engraver, type Layout, type View } from '@tutti/engraver';
import { DEFAULT_STYLE, sameValue, type Score } from '@tutti/score';
import { PAGE_GAP, Sheet } from './sheet';
import type { ViewSettings } from './view-settings';

const PIXELS_PER_MM = 96 / 25.4;
/** A fitted page is no larger than gives a staff space this many pixels: enough to hit a line with the mouse. */
const ROOMY_SPACE_PIXELS = 8.6;
/** Below this width a page is too small to read, so lines reflow unless the user says otherwise. */
const NARROW_PIXELS = 640;
const NARROW_ZOOM = 0.92;
const LEAST_REFLOW_SPACES = 30;

export const reflows = ({ reflow }: ViewSettings, paneWidth: number): boolean => reflow ?? paneWidth < NARROW_PIXELS;

/** Lays a score out for a pane, and keeps the engraver's caches from one time to the next. */
export class SheetMaker {
  readonly #engraver = new Engraver();
  #layout: Layout | undefined;

  #layOut(score: Score, wanted: View): Layout {
    const last = this.#layout;
    const view = last && sameValue(last.view, wanted) ? last.view : wanted;
    return (this.#layout = last?.score === score && last.view === view ? last : this.#engraver.layout(score, view));
  }

  /** The sheet, and the zoom that it has if the settings leave that open. */
  make(score: Score, settings: ViewSettings, paneWidth: number): { sheet: Sheet; zoom: number } {
    const { concertPitch, multiMeasureRests } = settings;
    const chosen = settings.parts?.filter((id) => score.parts.some((part) => part.id === id));
    const view = { parts: chosen?.length ? chosen : undefined, concertPitch, multiMeasureRests };
    if (reflows(settings, paneWidth)) {
      const actual = DEFAULT_STYLE.staffSpaceMm * PIXELS_PER_MM;
      const zoom = settings.zoom ?? (paneWidth < NARROW_PIXELS ? NARROW_ZOOM : ROOMY_SPACE_PIXELS / actual);
      const reflowWidth = Math.max(LEAST_REFLOW_SPACES, Math.floor(paneWidth / (actual * zoom)));
      return { sheet: new Sheet(this.#layOut(score, { ...view, reflowWidth }), actual * zoom, paneWidth), zoom };
    }
    const layout = this.#layOut(score, view);
    const actual = layout.staffSpaceMm * PIXELS_PER_MM;
    const fitting = Math.max(paneWidth - 2 * PAGE_GAP, PAGE_GAP) / (layout.pages[0]?.width ?? 1);
    const zoom = settings.zoom ?? Math.min(fitting, ROOMY_SPACE_PIXELS) / actual;
    return { sheet: new Sheet(layout, actual * zoom, paneWidth), zoom };
  }
}
