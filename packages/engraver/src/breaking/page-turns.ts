import { startsPage } from '@tutti/score';
import type { Slot } from '../measure/slot';
import { quantize } from '../measure/spacing';
import { Breaker } from './breaker';
import { demeritsOf } from './demerits';
import type { Line } from './line';
import type { PageRoom } from './page-costs';
import { pageLinesOf, type PageLines } from './page-lines';
import { spreadCosts, type Stretch } from './spread-costs';
import { isFairTurn, speedSetBy, turnCost } from './turn-costs';

/** Breaks slots into lines, with a price on each line: see `lineCosts`. */
type BreakLines = (slots: readonly Slot[], price: number) => readonly Line[];

/** Tried in turn, until the lines fit their pages. */
const TIGHTER = [0, ...[1.15, 1.25, 1.35, 1.5, 1.8].map(demeritsOf)];
/** Tried in turn where the pages would be short, for as long as the lines fit. */
const LOOSER = [1.15, 1.25].map((penalty) => -demeritsOf(penalty));
/** Pages less full than this get more lines. */
const SHORT = 0.75;
/** Pages less full than this have white to share out. */
const LOOSE = 0.85;
/** The gaps between systems can give this much. */
const MOST_SQUEEZE = 1.015;
/** A rest is followed over so many slots to either side of a turn. */
const SLOTS_BESIDE_TURN = 4;

const heightOf = (lines: readonly Line[]): number =>
  lines.reduce((sum, { height }) => sum + height, -(lines.at(-1)?.gap ?? 0));

/** The fullness of the fuller page. */
const fullnessOf = (pages: readonly (readonly Line[])[], room: number): number =>
  Math.max(...pages.map(heightOf)) / Math.max(1, room);

/** Two facing pages, as equally full as they can be, unless a forced break divides them. */
function facingPages(lines: readonly Line[], room: number): (readonly Line[])[] {
  const dividedAt = (at: number): (readonly Line[])[] => [lines.slice(0, at), lines.slice(at)];
  const forced = lines.findLastIndex(({ first }) => startsPage(first.head.context.measure));
  if (forced > 0) return dividedAt(forced);
  if (lines.length < 2) return [lines];
  // Loose pages spread their staves evenly, whatever stands between them, so the number of lines is what shows.
  const halves = dividedAt(Math.ceil(lines.length / 2));
  if (fullnessOf(halves, room) < LOOSE) return halves;
  let best = lines.length - 1;
  for (let at = best - 1; at > 0; at--) if (fullnessOf(dividedAt(at), 1) < fullnessOf(dividedAt(best), 1)) best = at;
  return dividedAt(best);
}

/** Sets what lies between two turns on its one or two pages. */
function setSpread(slots: readonly Slot[], room: PageRoom, breakLines: BreakLines): PageLines[] {
  const [isFirst, isLast] = [slots[0]?.head.first, !slots.at(-1)?.nextMeasure];
  const height = isFirst ? room.first : room.later;
  const fits = (pages: readonly (readonly Line[])[]): boolean => fullnessOf(pages, height) <= MOST_SQUEEZE;
  const fitted = (divide: (lines: readonly Line[]) => (readonly Line[])[], prices = TIGHTER): (readonly Line[])[] => {
    let pages: (readonly Line[])[] = [];
    for (const price of prices) if (fits((pages = divide(breakLines(slots, price))))) break;
    return pages;
  };
  const onOnePage = (lines: readonly Line[]): (readonly Line[])[] => [lines];
  if (isLast && !isFirst && !slots.slice(1).some(({ head }) => startsPage(head.context.measure))) {
    const single = fitted(onOnePage, TIGHTER.slice(0, 3));
    if (fits(single)) return single.map(pageLinesOf);
  }
  const divide = isFirst ? onOnePage : (lines: readonly Line[]) => facingPages(lines, height);
  let pages = fitted(divide);
  for (const price of isLast ? [] : LOOSER) {
    const looser = fullnessOf(pages, height) < SHORT ? divide(breakLines(slots, price)) : pages;
    if (fits(looser)) pages = looser;
  }
  return pages.map(pageLinesOf);
}

/** Cuts a line where the page could be turned. `around` has the slots of the lines before and after it. */
function stretchesOf(
  line: Line,
  [before, after]: readonly (readonly Slot[])[],
  opening: number | undefined,
): Stretch[] {
  const all = [...(before ?? []), ...line.slots, ...(after ?? [])];
  const force = Math.max(...line.slots.map(({ spacing }) => spacing.force));
  const widthOf = (slots: readonly Slot[]): number =>
    slots.reduce((sum, { spacing }) => sum + Math.max(spacing.least, force * spacing.coefficient + spacing.surplus), 0);
  const stretches: Stretch[] = [];
  let [start, speed] = [0, opening];
  line.slots.forEach((slot, index) => {
    speed = speedSetBy(slot) ?? speed;
    const at = (before?.length ?? 0) + index + 1;
    const ending = all.slice(Math.max(0, at - SLOTS_BESIDE_TURN), at).reverse();
    const cost = turnCost(ending, all.slice(at, at + SLOTS_BESIDE_TURN), speed);
    if (slot !== line.last && !isFairTurn(cost)) return;
    const slots = line.slots.slice(start, (start = index + 1));
    stretches.push({
      slots,
      height: quantize((line.height * widthOf(slots)) / (widthOf(line.slots) || 1)),
      turnCost: cost,
    });
  });
  return stretches;
}

interface CutLine {
  readonly before: Line | undefined;
  readonly after: Line | undefined;
  readonly opening: number | undefined;
  readonly closing: number | undefined;
  readonly stretches: readonly Stretch[];
}

/**
 * Breaks a part into pages that can be turned. It chooses the turns first, by the heights of lines that were broken
 * without regard to them, and then breaks the lines between two turns again. An edit sets only its own spread anew.
 */
export class PageTurner {
  readonly #cutLines = new WeakMap<Line, CutLine>();
  readonly #spreads: Breaker<Stretch, unknown, PageLines[]>;

  constructor(room: PageRoom, breakLines: BreakLines, work: { breaks: number }) {
    const set = (run: readonly Stretch[]): PageLines[] =>
      setSpread(
        run.flatMap(({ slots }) => slots),
        room,
        breakLines,
      );
    this.#spreads = new Breaker<Stretch, unknown, PageLines[]>(spreadCosts(room), set, work);
  }

  divide(lines: readonly Line[]): readonly PageLines[] {
    const stretches: Stretch[] = [];
    let speed: number | undefined;
    lines.forEach((line, index) => {
      const [before, after] = [lines[index - 1], lines[index + 1]];
      let cut = this.#cutLines.get(line);
      if (!cut || cut.before !== before || cut.after !== after || cut.opening !== speed) {
        const closing = line.slots.reduce((last, slot) => speedSetBy(slot) ?? last, speed);
        const own = stretchesOf(line, [before?.slots ?? [], after?.slots ?? []], speed);
        this.#cutLines.set(line, (cut = { before, after, opening: speed, closing, stretches: own }));
      }
      speed = cut.closing;
      for (const stretch of cut.stretches) stretches.push(stretch);
    });
    return this.#spreads.divide(stretches).flat();
  }
}
