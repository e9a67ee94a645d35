import { meterLength, toNumber } from '@tutti/score';
import { isSung, type Slot } from '../measure/slot';
import { Breaker, demeritsOfRun, type CostMethod } from './breaker';
import { demeritsOf } from './demerits';
import type { Line } from './line';
import { lineCosts, type LineRoom } from './line-costs';
import { demeritsOfPage, type PageRoom } from './page-costs';
import { pageLinesOf, type PageLines } from './page-lines';

/** The spacings that are tried, as multiples of the natural one. */
const AIRS = [1, 1.2, 1.4, 1.6];
/** Lines that are all equally loose look calm, so their common stretch costs only this share of what one loose line does. */
const AIR_WEIGHT = 1 / 6;
/** Natural spacing only keeps syllables from touching, so a song minds being loose even less. */
const SUNG_AIR_WEIGHT = 1 / 24;

/** The measures of a usual phrase. */
const PHRASE = 4;
/** For a line that ends inside one. */
const OFF_PHRASE = demeritsOf(1.36);

interface CountedSlot {
  readonly slot: Slot;
  readonly endsPhrase: boolean;
}

function isUpbeat({ head: { first, context } }: Slot): boolean {
  return (
    context.measure.uncounted === true || (first && toNumber(context.length) < toNumber(meterLength(context.meter)))
  );
}

function phraseCosts(room: LineRoom, air: number): CostMethod<CountedSlot, unknown> {
  // A negative price takes away the discount for a short last line.
  const costs: CostMethod<Slot, unknown> = lineCosts(room, -1, air);
  return {
    ...costs,
    add: (sum, { slot }, atEnd) => costs.add(sum, slot, atEnd),
    demerits: (sum, first, last) => costs.demerits(sum, first.slot, last.slot) + (last.endsPhrase ? 0 : OFF_PHRASE),
    startsRun: ({ slot }) => costs.startsRun(slot),
    tieBreaker: ({ slot }) => costs.tieBreaker(slot),
  };
}

/** Sets a piece that leaves much of its only page empty on more lines: evenly looser, and phrase by phrase. */
export class OnlyPageFiller {
  readonly #counted = new WeakMap<Slot, CountedSlot>();
  readonly #ways: readonly {
    readonly air: number;
    readonly costs: CostMethod<CountedSlot, unknown>;
    readonly breaker: Breaker<CountedSlot, unknown, Line>;
  }[];

  constructor(room: LineRoom, makeLine: (slots: readonly Slot[]) => Line, work: { breaks: number }) {
    this.#ways = AIRS.map((air) => ({ air, costs: phraseCosts(room, air) })).map(({ air, costs }) => ({
      air,
      costs,
      breaker: new Breaker(costs, (run) => makeLine(run.map(({ slot }) => slot)), work),
    }));
  }

  fill(page: PageLines, room: PageRoom): PageLines {
    const counted = this.#count(page.lines.flatMap(({ slots }) => slots));
    const weight = counted.some(({ slot }) => isSung(slot)) ? SUNG_AIR_WEIGHT : AIR_WEIGHT;
    let best = { page, demerits: Infinity };
    for (const { air, costs, breaker } of this.#ways) {
      const lines = breaker.divide(counted);
      let [start, demerits] = [0, demeritsOfPage(lines, room) + weight * lines.length * demeritsOf(air)];
      for (const { slots } of lines) demerits += demeritsOfRun(costs, counted.slice(start, (start += slots.length)));
      if (demerits < best.demerits && lines.length >= page.lines.length) best = { page: pageLinesOf(lines), demerits };
    }
    return best.page;
  }

  /** Phrases are counted from the start of each section. A slot keeps its object, so that the breakers see no change. */
  #count(slots: readonly Slot[]): CountedSlot[] {
    let count = 0;
    return slots.map((slot) => {
      if (!isUpbeat(slot)) count += slot.measures.length;
      if (slot.breakAfter === 'good' || !slot.nextMeasure || slot.nextMeasure.break) count = 0;
      const endsPhrase = count % PHRASE === 0;
      let counted = this.#counted.get(slot);
      if (counted?.endsPhrase !== endsPhrase) this.#counted.set(slot, (counted = { slot, endsPhrase }));
      return counted;
    });
  }
}
