import { binarySearch, NONE, type Part, type Score } from '@tutti/score';
import { Breaker, type ListBreaker } from './breaking/breaker';
import { endingsFor, withFullLastPage, type Endings } from './breaking/last-page';
import { lineOf, type Line } from './breaking/line';
import { endsMovement, leastWidthOf, lineCosts, type LineRoom } from './breaking/line-costs';
import { guessedEndHeight, isOverfull, pageCosts, type PageRoom } from './breaking/page-costs';
import { pageLinesOf, type PageLines } from './breaking/page-lines';
import { PageTurner } from './breaking/page-turns';
import type { DisplayItem } from './display/item';
import type { Layout, Page, PlacedSystem, View } from './display/layout';
import { measureScore, type MeasuredScore } from './measure/measured-score';
import { startsMovement, type Slot } from './measure/slot';
import { Memo } from './work/memo';
import { fillOf } from './page/fill';
import { chordLookOf } from './metrics/chord-symbols';
import { headDiagramsOf, withHeadDiagrams } from './page/head-diagrams';
import { LazyPage, type PageContext } from './page/page';
import { paperOf, type Paper } from './page/paper';
import { runningHeadItems, titlesOf, type Titles } from './page/titles';
import { PartView } from './part/part-view';
import { visibleStavesOf, type VisibleStaves } from './staves/visible-staves';
import { SystemCache } from './system/cache';
import { marginOf, type Margin } from './system/margin';
import { UNLIMITED, type Budget } from './work/budget';
import { noWork } from './work/counts';

interface LineBreakers {
  readonly whole: ListBreaker<Slot, Line>;
  readonly ending: Endings;
  /** Breaks some slots by themselves, with a price on each line. */
  readonly once: (slots: readonly Slot[], price: number) => readonly Line[];
}

/** The last of the ranges that starts at or before a measure. */
function rangeHolding<T extends { readonly start: number }>(ranges: readonly T[], measure: number): T {
  const after = binarySearch(ranges.length, (index) => (ranges[index] as T).start <= measure);
  return ranges[Math.max(0, after - 1)] as T;
}

function pagesOf(pageContext: PageContext, brokenPages: readonly PageLines[]): Page[] {
  let previous: Page | undefined;
  return brokenPages.map((pageLines, index) => {
    const top = previous ? previous.top + previous.height : 0;
    return (previous = new LazyPage(
      pageContext,
      pageLines,
      index,
      top,
      previous?.end ?? 0,
      index === brokenPages.length - 1,
    ));
  });
}

/** The line whose spacing the last line of a movement takes, unless a forced break has stretched that. */
function lineBeforeEnd(line: Line, brokenPages: readonly PageLines[]): Line | undefined {
  const { first, context } = line.first.head;
  if (!endsMovement(line.last) || first || context.measure.break) return undefined;
  const page = brokenPages.findLastIndex(({ lines }) => lines.includes(line));
  const lines = [page - 1, page].flatMap((index) => brokenPages[index]?.lines ?? []);
  return lines[lines.indexOf(line) - 1];
}

/** The part that a view takes out of a score of several. */
const partAlone = ({ parts }: Score, view: View): Part | undefined =>
  parts.length > 1 && view.parts?.length === 1 ? parts.find(({ id }) => id === view.parts?.[0]) : undefined;

/** Lays out one score after another, and redoes only what differs from the last. Keep one for each view. */
export class Engraver {
  readonly work = noWork();
  #measured: MeasuredScore | undefined;
  readonly #visibleStaves = new Memo<VisibleStaves>();
  readonly #paper = new Memo<Paper>();
  readonly #margin = new Memo<Margin>();
  readonly #titles = new Memo<Titles>();
  readonly #runningHeads = new Memo<(readonly DisplayItem[])[]>();
  readonly #lineBreakers = new Memo<LineBreakers>();
  readonly #pageBreaker = new Memo<ListBreaker<Line, PageLines>>();
  readonly #pageTurner = new Memo<PageTurner>();
  readonly #partView = new PartView();
  readonly #layouts = new Memo<Layout>();
  readonly #systems = new SystemCache(this.work);

  layout(score: Score, view: View = {}, budget = UNLIMITED): Layout {
    const measured = this.#measure(score, view, budget);
    return this.#layouts.get([measured, score], view, () => this.#layOut(score, measured, view));
  }

  /** Does some of the work that a layout on a budget has left. Returns whether that was the last of it. */
  catchUp(score: Score, view: View, budget: Budget): boolean {
    return this.#measure(score, view, budget).isComplete;
  }

  #measure(whole: Score, view: View, budget: Budget): MeasuredScore {
    const part = partAlone(whole, view);
    const score = part ? this.#partView.of(whole, part) : whole;
    const old = this.#measured;
    const { textStyles, numberedVerses } = score.style;
    const settings = [
      view.parts,
      view.concertPitch,
      view.readings,
      chordLookOf(score.style, view),
      textStyles,
      numberedVerses,
    ];
    const visibleStaves = this.#visibleStaves.get([score.staves, score.layers], settings, () =>
      visibleStavesOf(score, view, old?.visibleStaves),
    );
    const multiRests = view.multiMeasureRests === true;
    return (this.#measured = measureScore({ score, visibleStaves, multiRests }, old, budget, this.work));
  }

  #layOut(whole: Score, measured: MeasuredScore, view: View): Layout {
    const { score, visibleStaves, isComplete } = measured;
    const { style, credits, parts, groups } = score;
    const paper = this.#paper.get([visibleStaves], [style, view.reflowWidth], () =>
      paperOf(style, visibleStaves, view),
    );
    const width = paper.right - paper.left;
    const margin = this.#margin.get(
      [visibleStaves],
      [parts, groups, width, style.staffDistance, style.systemDistance],
      () => marginOf(score, visibleStaves, width),
    );
    const alone = partAlone(whole, view);
    const part = alone && { id: alone.id, name: alone.name };
    const words = { credits, part, texts: score.texts ?? NONE, textStyles: style.textStyles };
    const diagrams = headDiagramsOf(score, visibleStaves);
    const titles = this.#titles.get([paper], [words, diagrams], () =>
      withHeadDiagrams(titlesOf(words, paper), diagrams, visibleStaves, paper),
    );

    const indents = { first: margin.first.indent, movement: margin.movement.indent, later: margin.later.indent };
    const room = { width, indents, leastWidth: style.leastWidth };
    const breakers = this.#lineBreakersFor(measured, room, margin, guessedEndHeight(titles.end.height));
    const later = paper.reflows ? 0 : paper.bottom - paper.top;
    const pageRoom = { first: later - titles.head - titles.foot, later, systemDistance: style.systemDistance };
    const lines = breakers.whole.divide(measured.slots);
    const brokenPages =
      view.parts?.length === 1 && !paper.reflows
        ? this.#pageTurner
            .get([breakers], pageRoom, () => new PageTurner(pageRoom, breakers.once, this.work))
            .divide(lines)
        : withFullLastPage(this.#breakPages(lines, pageRoom), pageRoom, room, breakers.ending);

    const runningHeads = this.#runningHeads.get([paper], alone?.name, () => []);
    const pageContext: PageContext = {
      paper,
      titles,
      runningHead: (index) => (runningHeads[index] ??= runningHeadItems(index, paper, alone?.name)),
      fillOf: (index) => fillOf(brokenPages, index, pageRoom),
      engravable: (line, start) => ({
        spaceBefore: line.spaceBefore,
        leastWidth: leastWidthOf(line.slots, room),
        isOnOnlyPage: brokenPages.length === 1,
        engrave: (wanted) =>
          this.#systems.engrave({
            line,
            before: lineBeforeEnd(line, brokenPages),
            isAlone: !paper.reflows && startsMovement(line.first) && endsMovement(line.last),
            start,
            width: wanted,
            measured,
            margin,
          }),
      }),
    };
    // Where the last system leaves the texts after it no room, they get a page of their own.
    const endsApart = titles.end.height > 0 && !paper.reflows && isOverfull(brokenPages.at(-1)?.lines ?? [], pageRoom);
    const pages = pagesOf(pageContext, endsApart ? [...brokenPages, pageLinesOf([])] : brokenPages);
    const pageOf = (measure: number): Page => rangeHolding(pages, measure);
    const systemOf = (measure: number): PlacedSystem => rangeHolding(pageOf(measure).systems, measure);
    return { score: whole, view, isComplete, staffSpaceMm: paper.staffSpaceMm, pages, pageOf, systemOf };
  }

  #lineBreakersFor(
    { visibleStaves, score }: MeasuredScore,
    room: LineRoom,
    { gaps }: Margin,
    endHeight: number,
  ): LineBreakers {
    const hideEmpty = score.style.hideEmptyStaves === true;
    const makeLine = (run: readonly Slot[]): Line => lineOf(run, visibleStaves, hideEmpty, gaps, endHeight);
    return this.#lineBreakers.get([visibleStaves], [room, hideEmpty, gaps, endHeight], () => ({
      whole: new Breaker(lineCosts(room), makeLine, this.work),
      ending: endingsFor(room, makeLine, this.work),
      once: (slots, price) => new Breaker(lineCosts(room, price), makeLine).divide(slots),
    }));
  }

  #breakPages(lines: readonly Line[], room: PageRoom): readonly PageLines[] {
    return this.#pageBreaker.get([], room, () => new Breaker(pageCosts(room), pageLinesOf, this.work)).divide(lines);
  }
}
