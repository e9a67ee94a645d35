import { stopOnAbort } from '../store';
import { landmarkIn, yOfLandmark, type Landmark } from './scroll-anchor';
import type { Point, Rect, Sheet } from './sheet';

/** The room that is left between something revealed and the edge of the window. */
const REVEAL_MARGIN_PIXELS = 48;

/** The scrolling element: its size, what of the sheet it shows, and how it moves when the sheet changes. */
export class Scroller {
  /** As large as the sheet. */
  readonly content = document.createElement('div');
  #size: { readonly width: number; readonly height: number };

  constructor(
    private readonly element: HTMLElement,
    onResize: () => void,
    signal: AbortSignal,
  ) {
    this.content.className = 'score-content';
    element.prepend(this.content);
    const measure = (): { width: number; height: number } => ({
      width: element.clientWidth,
      height: element.clientHeight,
    });
    // The observer first reports after a frame, which would be lost.
    this.#size = measure();
    const resizes = new ResizeObserver(() => {
      this.#size = measure();
      onResize();
    });
    resizes.observe(element);
    stopOnAbort(signal, () => resizes.disconnect());
  }

  /** Unlike `viewport`, it does not make the browser lay out the page. */
  get width(): number {
    return this.#size.width;
  }

  get viewport(): Rect {
    return { x: this.element.scrollLeft, y: this.element.scrollTop, ...this.#size };
  }

  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.content.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** Scrolls no further than it takes to show a rectangle. */
  reveal({ x, y, width, height }: Rect): void {
    const { viewport } = this;
    const nearest = (now: number, room: number, start: number, length: number): number => {
      const margin = Math.min(REVEAL_MARGIN_PIXELS, Math.max(0, room - length) / 2);
      if (start >= now && start + length <= now + room) return now;
      const isFar = start + length < now - room / 2 || start > now + room * 1.5;
      if (isFar) return start - Math.max(0, room - length) / 3;
      return start < now ? start - margin : Math.min(start, start + length + margin - room);
    };
    const [left, top] = [
      nearest(viewport.x, viewport.width, x, width),
      nearest(viewport.y, viewport.height, y, height),
    ];
    if (left !== viewport.x || top !== viewport.y) this.element.scrollTo(left, top);
  }

  /** Scrolls so that the music which the user is looking at does not move. Returns the sheet to show. */
  follow(old: Sheet, sheet: Sheet, working: () => Landmark | undefined, zoomCentre: Point | undefined): Sheet {
    const { viewport } = this;
    const growth = sheet.scale / old.scale;
    const centre = zoomCentre ?? { x: viewport.x + viewport.width / 2, y: viewport.y };
    const isEdit = old.layout.score !== sheet.layout.score && growth === 1;
    const followsWork = isEdit || (!zoomCentre && viewport.y > 0);
    const landmark = landmarkIn(old, viewport, followsWork ? working() : undefined);
    const [before, after] = [old, sheet].map((each) => landmark && yOfLandmark(each, landmark));
    const fixed = zoomCentre ? centre.y : (before ?? viewport.y);
    const moved = (after ?? 0) + (fixed - (before ?? 0)) * growth;
    const wanted = Math.round(moved - (fixed - viewport.y));
    // Near the top, a measure that moves up a line cannot be kept still. The page then stays instead.
    const top = isEdit && wanted < 0 ? viewport.y : wanted;
    this.fitContent(sheet, isEdit ? top + viewport.height : 0);
    const left = sheet.width / 2 + (centre.x - old.width / 2) * growth - (centre.x - viewport.x);
    if (top !== viewport.y || Math.round(left) !== viewport.x) this.element.scrollTo(left, top);
    return sheet;
  }

  fitContent(sheet: Sheet, leastHeight: number): Sheet {
    this.content.style.width = `${sheet.width}px`;
    this.content.style.height = `${Math.floor(Math.max(sheet.height, leastHeight))}px`;
    return sheet;
  }
}
