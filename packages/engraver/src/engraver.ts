import type { Score } from '@tutti/score';
import { Breaker, type Divider } from './breaking/breaker';
import { LINE_PRICES, withoutStray } from './breaking/last-page';
import { lineOf, type Line } from './breaking/line';
import { leastWidthOf, lineCosts, type LineRoom } from './breaking/lines';
import { pageCosts, type PageRoom } from './breaking/pages';
import type { DisplayItem } from './display/item';
import { ensembleOf, isLyrics, type Ensemble } from './ensemble';
import type { Layout, Page, PlacedSystem, View } from './layout';
import { ALL_AT_ONCE, type Pace } from './measure/pace';
import type { Slot } from './measure/slot';
import { measureScore, type Measured } from './measure/stage';
import { Memo } from './memo';
import { pageNumberItems, titlesOf, type Titles } from './page/furniture';
import { LazyPage, sheafOf, type Book, type Sheaf } from './page/page';
import { paperOf, type Paper } from './page/paper';
import { SystemCache } from './system/cache';
import { FEWEST_DIVIDED_STAVES } from './system/divider';
import { marginOf, type Margin } from './system/margin';
import { noWork } from './work';

interface LineBreakers {
  readonly whole: Divider<Slot, Line>;
  /** Other ways to set the last lines. They are kept too, so that their lines outlive an edit. */
  readonly ending: readonly Divider<Slot, Line>[];
}

/** The last of the ranges that starts at or before a measure. */
function holding<T extends { readonly start: number }>(ranges: readonly T[], measure: number): T {
  let [low, high] = [0, ranges.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if ((ranges[middle]?.start ?? 0) <= measure) low = middle;
    else high = middle - 1;
  }
  return ranges[low] as T;
}

function bind(book: Book, sheaves: readonly Sheaf[]): Page[] {
  let previous: Page | undefined;
  return sheaves.map((sheaf, index) => {
    const top = previous ? previous.top + previous.height : 0;
    return (previous = new LazyPage(book, sheaf, index, top, previous?.end ?? 0));
  });
}

/** Lays out one score after another, and redoes only what differs from the last. Keep one for each view. */
export class Engraver {
  readonly work = noWork();
  #measured: Measured | undefined;
  readonly #ensemble = new Memo<Ensemble>();
  readonly #paper = new Memo<Paper>();
  readonly #margin = new Memo<Margin>();
  readonly #titles = new Memo<Titles>();
  readonly #pageNumbers = new Memo<(readonly DisplayItem[])[]>();
  readonly #lineBreakers = new Memo<LineBreakers>();
  readonly #pageBreaker = new Memo<Divider<Line, Sheaf>>();
  readonly #layouts = new Memo<Layout>();
  readonly #systems = new SystemCache(this.work);

  layout(score: Score, view: View = {}, pace = ALL_AT_ONCE): Layout {
    const measured = this.#measure(score, view, pace);
    return this.#layouts.get([measured], view, () => this.#layOut(measured, view));
  }

  /** Does some of the work that a paced layout has left. Returns whether that was the last of it. */
  catchUp(score: Score, view: View, pace: Pace): boolean {
    return this.#measure(score, view, pace).isComplete;
  }

  #measure(score: Score, view: View, pace: Pace): Measured {
    const old = this.#measured;
    const ensemble = this.#ensemble.get([score.staves, score.layers], [view.parts, view.concertPitch], () =>
      ensembleOf(score, view, old?.ensemble),
    );
    const multiRests = view.multiMeasureRests === true;
    return (this.#measured = measureScore({ score, ensemble, multiRests }, old, pace, this.work));
  }

  #layOut(measured: Measured, view: View): Layout {
    const { score, ensemble, isComplete } = measured;
    const { style, credits, parts, groups } = score;
    const paper = this.#paper.get([ensemble], [style, view.reflowWidth], () => paperOf(style, ensemble, view));
    const width = paper.right - paper.left;
    const margin = this.#margin.get([ensemble], [parts, groups, width], () => marginOf(score, ensemble, width));
    const alone =
      parts.length > 1 && view.parts?.length === 1 ? parts.find(({ id }) => id === view.parts?.[0]) : undefined;
    const titles = this.#titles.get([paper], [credits, alone], () => titlesOf(credits, alone, paper));

    const room = { width, firstIndent: margin.first.indent, indent: margin.later.indent, leastWidth: style.leastWidth };
    const { whole, ending } = this.#lineBreakersFor(measured, room, margin);
    const later = paper.reflows ? 0 : paper.bottom - paper.top;
    const pageRoom = { first: later - titles.head - titles.foot, later };
    const broken = this.#breakPages(whole.divide(measured.slots), pageRoom);
    const sheaves = withoutStray(broken, pageRoom, ending);

    const pageNumbers = this.#pageNumbers.get([paper], undefined, () => []);
    const book: Book = {
      paper,
      titles,
      hasDividers: ensemble.staves.filter((staff) => !isLyrics(staff)).length >= FEWEST_DIVIDED_STAVES,
      pageNumber: (index) => (pageNumbers[index] ??= pageNumberItems(index, paper)),
      engravable: (line, start) => ({
        leastWidth: leastWidthOf(line.slots, room),
        engrave: (wanted) => this.#systems.engrave({ line, start, width: wanted, measured, margin }),
      }),
    };
    const pages = bind(book, sheaves);
    const pageOf = (measure: number): Page => holding(pages, measure);
    const systemOf = (measure: number): PlacedSystem => holding(pageOf(measure).systems, measure);
    return { score, view, isComplete, staffSpaceMm: paper.staffSpaceMm, pages, pageOf, systemOf };
  }

  #lineBreakersFor({ ensemble, score }: Measured, room: LineRoom, { setOff }: Margin): LineBreakers {
    const hideEmpty = score.style.hideEmptyStaves === true;
    const makeLine = (run: readonly Slot[]): Line => lineOf(run, ensemble, hideEmpty, setOff);
    return this.#lineBreakers.get([ensemble], [room, hideEmpty, setOff], () => ({
      whole: new Breaker(lineCosts(room), makeLine, this.work),
      ending: LINE_PRICES.map((price) => new Breaker(lineCosts(room, price), makeLine, this.work)),
    }));
  }

  #breakPages(lines: readonly Line[], room: PageRoom): readonly Sheaf[] {
    return this.#pageBreaker.get([], room, () => new Breaker(pageCosts(room), sheafOf, this.work)).divide(lines);
  }
}
