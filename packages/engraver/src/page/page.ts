import type { Line } from '../breaking/line';
import type { PageLines } from '../breaking/page-lines';
import { moved, type DisplayItem } from '../display/item';
import type { Page, PlacedSystem } from '../display/layout';
import type { Steps } from '../work/counts';
import type { Paper } from './paper';
import { placeSystems, type Area, type Engravable } from './placement';
import type { Titles } from './titles';

/** What all pages of one layout share. */
export interface PageContext {
  readonly paper: Paper;
  readonly titles: Titles;
  runningHead(index: number): readonly DisplayItem[];
  fillOf(index: number): Area['fill'];
  /** `start` is the index of the line's first measure. */
  engravable(line: Line, start: number): Engravable;
}

/** A reflowed line gets this many times its guessed height, so that it seldom has to shrink. */
const STRIP_SHARE = 1.04;
/** And this much more. */
const STRIP_PADDING = 2;

export class LazyPage implements Page {
  readonly width: number;
  readonly height: number;
  readonly end: number;
  readonly #pageContext: PageContext;
  readonly #pageLines: PageLines;
  /** What the texts after the music take of this page. */
  readonly #endHeight: number;
  #steps: Steps<PlacedSystem[]> | undefined;
  #systems: PlacedSystem[] | undefined;
  #itemsWithEnd: readonly DisplayItem[] | undefined;

  constructor(
    pageContext: PageContext,
    pageLines: PageLines,
    readonly index: number,
    readonly top: number,
    readonly start: number,
    isLast: boolean,
  ) {
    const { paper, titles } = pageContext;
    this.#pageContext = pageContext;
    this.#pageLines = pageLines;
    this.#endHeight = isLast && !pageLines.lines.at(-1)?.last.nextMeasure ? titles.end.height : 0;
    this.width = paper.width;
    const heading = index === 0 ? paper.top + titles.head : 0;
    this.height = paper.reflows ? heading + Math.ceil(STRIP_SHARE * pageLines.height + STRIP_PADDING) : paper.height;
    this.end = start + pageLines.measureCount;
  }

  get items(): readonly DisplayItem[] {
    const { paper, titles } = this.#pageContext;
    const own = this.index === 0 ? titles.items : this.#pageContext.runningHead(this.index);
    if (this.#endHeight === 0) return own;
    const last = this.systems.at(-1);
    const y = last ? last.y + last.height : paper.top;
    return (this.#itemsWithEnd ??= [...own, ...titles.end.items.map((item) => moved(item, 0, y))]);
  }

  get systems(): readonly PlacedSystem[] {
    while (!this.#systems) this.engraveFurther();
    return this.#systems;
  }

  engraveFurther(): boolean {
    if (this.#systems) return true;
    // A step that throws ends the generator, so the next call starts over.
    const steps = this.#steps ?? this.#place();
    this.#steps = undefined;
    const step = steps.next();
    if (step.done) this.#systems = step.value;
    else this.#steps = steps;
    return step.done === true;
  }

  #area(): Area & { readonly top: number } {
    const { paper, titles } = this.#pageContext;
    const width = paper.right - paper.left;
    const top = this.index === 0 ? paper.top + titles.head : paper.reflows ? 0 : paper.top;
    if (paper.reflows) return { top, width, height: this.height - top - this.#endHeight, fill: 'centred' };
    const height = paper.bottom - (this.index === 0 ? titles.foot : 0) - top;
    return { top, width, height: height - this.#endHeight, fill: this.#pageContext.fillOf(this.index) };
  }

  *#place(): Steps<PlacedSystem[]> {
    const area = this.#area();
    let end = this.start;
    const ranges = this.#pageLines.lines.map((line) => ({ line, start: end, end: (end += line.measureCount) }));
    const placements = yield* placeSystems(
      ranges.map(({ line, start }) => this.#pageContext.engravable(line, start)),
      area,
    );
    return placements.map(({ y, scale, drawing }, index) => ({
      page: this.index,
      x: this.#pageContext.paper.left,
      y: area.top + y,
      width: drawing.width * scale,
      height: drawing.height * scale,
      scale,
      start: ranges[index]?.start ?? 0,
      end: ranges[index]?.end ?? 0,
      drawing,
    }));
  }
}
