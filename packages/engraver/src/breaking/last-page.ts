import type { Slot } from '../measure/slot';
import { Breaker, type ListBreaker } from './breaker';
import { demeritsOf } from './demerits';
import type { Line } from './line';
import { pageCosts, type PageRoom } from './page-costs';
import { pageLinesOf, type PageLines } from './page-lines';

/** At least so many of the last lines, in whole pages, are broken again to save or gain one. */
const LINES_TO_RESET = 7;

/** Demerits added to every line, in the order of trying. Positive ones favour fewer lines, and negative ones more. */
export const LINE_PRICES = [demeritsOf(1.3), demeritsOf(1.5), -demeritsOf(1.3), -demeritsOf(1.55), -demeritsOf(1.8)];

/** The score's last system is alone on its page, unlike those before it, and no forced break has put it there. */
function endsInLoneSystem(brokenPages: readonly PageLines[]): boolean {
  const [line, second] = brokenPages.at(-1)?.lines ?? [];
  if (!line || second || line.last.nextMeasure || line.first.head.context.measure.break === 'page') return false;
  return brokenPages.slice(-3, -1).some(({ lines }) => lines.length > 1);
}

/**
 * Does away with a last page of one system, by setting the last lines tighter or looser with one of `breakers`.
 * Failing that, the page before gives it a second system, if it keeps two itself.
 */
export function withoutLoneSystem(
  brokenPages: readonly PageLines[],
  room: PageRoom,
  breakers: readonly ListBreaker<Slot, Line>[],
): readonly PageLines[] {
  if (!endsInLoneSystem(brokenPages)) return brokenPages;
  let start = brokenPages.length;
  let lines: Line[] = [];
  while (start > 0 && lines.length < LINES_TO_RESET) lines = [...(brokenPages[--start]?.lines ?? []), ...lines];
  const slots = lines.flatMap((line) => line.slots);
  for (const breaker of breakers) {
    const pages = new Breaker(pageCosts(room), pageLinesOf).divide(breaker.divide(slots));
    const reset = [...brokenPages.slice(0, start), ...pages];
    if (reset.length <= brokenPages.length && !endsInLoneSystem(reset)) return reset;
  }
  const shared = brokenPages.slice(-2).flatMap((pageLines) => pageLines.lines);
  const last = shared.slice(-2);
  const [first, second] = last as [Line, Line];
  if (shared.length < 4 || first.height + second.height - second.gap > room.later) return brokenPages;
  return [...brokenPages.slice(0, -2), pageLinesOf(shared.slice(0, -2)), pageLinesOf(last)];
}
