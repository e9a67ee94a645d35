import { startsPage } from '@tutti/score';
import type { Slot } from '../measure/slot';
import { Breaker, type ListBreaker } from './breaker';
import { demeritsOf } from './demerits';
import type { Line } from './line';
import { demeritsOfLine, lineCosts, type LineRoom } from './line-costs';
import { OnlyPageFiller } from './only-page';
import { demeritsOfPage, fullnessOf, pageCosts, type PageRoom } from './page-costs';
import { pageLinesOf, type PageLines } from './page-lines';

/** At least so many of the last lines, in whole pages, are broken again to save or gain one. */
const LINES_TO_RESET = 7;
/** A piece of fewer lines that also fills less of its page is a fragment, which nobody expects to fill it. */
const FRAGMENT = { lines: 4, fullness: 0.45 };
/** A last page that is this full is left as it is. */
const FULL_ENOUGH = 0.7;

/** Demerits added to every line. Positive ones favour fewer lines, and negative ones more. */
const LINE_PRICES = [demeritsOf(1.3), demeritsOf(1.5), -demeritsOf(1.3), -demeritsOf(1.55), -demeritsOf(1.8)];

/** Other ways to set the last lines. Keep them, so that their lines outlive an edit. */
export interface Endings {
  readonly breakers: readonly ListBreaker<Slot, Line>[];
  readonly onlyPage: OnlyPageFiller;
}

export const endingsFor = (
  room: LineRoom,
  makeLine: (slots: readonly Slot[]) => Line,
  work: { breaks: number },
): Endings => ({
  breakers: LINE_PRICES.map((price) => new Breaker(lineCosts(room, price), makeLine, work)),
  onlyPage: new OnlyPageFiller(room, makeLine, work),
});

/** The score's last system is alone on its page, unlike those before it, and no forced break has put it there. */
function endsInLoneSystem(brokenPages: readonly PageLines[]): boolean {
  const [line, second] = brokenPages.at(-1)?.lines ?? [];
  if (!line || second || line.last.nextMeasure || startsPage(line.first.head.context.measure)) return false;
  return brokenPages.slice(-3, -1).some(({ lines }) => lines.length > 1);
}

function endsShort(brokenPages: readonly PageLines[], room: PageRoom): boolean {
  const lines = brokenPages.at(-1)?.lines ?? [];
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last || last.last.nextMeasure || room.later === 0) return false;
  if (lines.length === 1) return endsInLoneSystem(brokenPages);
  const fullness = fullnessOf(lines, room);
  const isFragment =
    (first.first.head.first || startsPage(first.first.head.context.measure)) &&
    lines.length < FRAGMENT.lines &&
    fullness < FRAGMENT.fullness;
  return !isFragment && fullness < FULL_ENOUGH;
}

/** The page before gives a lone last system a second one, if it keeps two itself. */
function withSecondSystem(brokenPages: readonly PageLines[], room: PageRoom): readonly PageLines[] {
  const shared = brokenPages.slice(-2).flatMap((pageLines) => pageLines.lines);
  const last = shared.slice(-2);
  if (shared.length < 4 || fullnessOf(last, room) > 1) return brokenPages;
  return [...brokenPages.slice(0, -2), pageLinesOf(shared.slice(0, -2)), pageLinesOf(last)];
}

/**
 * Fills a short last page, or does away with it. The last lines are set tighter and looser with each of `breakers`, and
 * the way whose lines and pages cost least together wins, where the last page counts nearly like any other.
 */
export function withFullLastPage(
  brokenPages: readonly PageLines[],
  room: PageRoom,
  lineRoom: LineRoom,
  { breakers, onlyPage }: Endings,
): readonly PageLines[] {
  if (!endsShort(brokenPages, room)) return brokenPages;
  if (brokenPages.length === 1) return brokenPages.map((page) => onlyPage.fill(page, room));
  let start = brokenPages.length;
  let lines: Line[] = [];
  while (start > 0 && (lines.length < LINES_TO_RESET || start > brokenPages.length - 2))
    lines = [...(brokenPages[--start]?.lines ?? []), ...lines];
  const slots = lines.flatMap((line) => line.slots);
  const kept = brokenPages.slice(0, start);
  let best = { pages: brokenPages, demerits: Infinity };
  for (const candidate of [lines, ...breakers.map((breaker) => breaker.divide(slots))]) {
    const pages = new Breaker(pageCosts(room, true), pageLinesOf).divide(candidate);
    const demerits =
      candidate.reduce((sum, line) => sum + demeritsOfLine(line.slots, lineRoom), 0) +
      pages.reduce((sum, page) => sum + demeritsOfPage(page.lines, room), 0);
    const all = [...kept, ...pages];
    if (demerits < best.demerits && all.length <= brokenPages.length && !endsInLoneSystem(all))
      best = { pages: all, demerits };
  }
  return endsInLoneSystem(best.pages) ? withSecondSystem(best.pages, room) : best.pages;
}
