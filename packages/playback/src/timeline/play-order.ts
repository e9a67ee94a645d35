import { toNumber, type MeasureContext } from '@tutti/score';
import { effectOfMeasureMark } from '../effects';
import { findRepeats, hasSign, type EndingSet, type PlacedEnding, type Repeat, type Repeats } from './repeats';

type Contexts = readonly MeasureContext[];

/** Through one repeat, whatever its sign says, so that playing ends. */
const MOST_PASSES = 32;
/** Nested repeats multiply. They may add so many measures to a movement that is played `MOST_PASSES` times. */
const MOST_FURTHER_MEASURES = 4096;
/** The words of a jump that ask for the repeats again. */
const WITH_REPEATS = /\b(con|colla|with|mit|avec) (le |la |the |les )?(rep|rip|wied)/i;

/** What is done for endings that the signs alone never reach. */
interface Remedies {
  /** A repeat is played as often as its endings ask, whatever its sign says. */
  readonly countsEndings?: boolean;
  /** These endings are played whenever they are met. */
  readonly always?: ReadonlySet<number>;
}

/** Walks one movement, the measures from `first` up to `end`, as a player would. */
class MovementWalker {
  readonly #order: number[] = [];
  readonly #jumpsTaken = new Set<number>();
  /** Absent on the first pass. */
  readonly #passes = new Map<Repeat, number>();
  readonly #passesTaken = new Map<EndingSet, Set<number>>();
  /** Up to this measure we are on the way back from a D.C. or D.S.: no repeats, and "Fine" and "To Coda" count. */
  #returningUntil = -1;
  #jumpAsksForRepeats = false;

  constructor(
    private readonly contexts: Contexts,
    private readonly first: number,
    private readonly end: number,
    private readonly repeats: Repeats,
    private readonly remedies: Remedies = {},
  ) {}

  walk(): number[] {
    for (let index = this.first; index < this.end;) {
      const ending = this.repeats.endings.get(index);
      index = ending && !this.#takes(ending, index) ? ending.end : this.#play(index);
    }
    return this.#order;
  }

  #takes({ set, numbers }: PlacedEnding, index: number): boolean {
    const taken = this.#passesTaken.get(set) ?? new Set();
    this.#passesTaken.set(set, taken);
    if (index === set.start && this.#isPassedThrough(set.repeat, index)) {
      const untaken = set.numbers.filter((number) => !taken.has(number));
      this.#passes.set(set.repeat, Math.min(set.lastPass, ...untaken));
    }
    const pass = this.#passes.get(set.repeat) ?? 1;
    if (numbers.includes(pass)) taken.add(pass);
    return numbers.includes(pass) || (this.remedies.always?.has(index) ?? false);
  }

  /** On the way back from a jump a repeat is played once, through the next ending that is still unheard, or the last. */
  #isPassedThrough({ ends }: Repeat, index: number): boolean {
    const isAskedFor = (end: number): boolean =>
      this.#jumpAsksForRepeats || (this.contexts[end]?.measure.repeatsAfterJump ?? false);
    return index <= this.#returningUntil && !ends.some(isAskedFor);
  }

  /** Plays a measure and says which comes next. */
  #play(index: number): number {
    this.#order.push(index);
    const repeat = this.repeats.closing.get(index);
    if (!repeat || !this.#goesBack(repeat, index)) return this.#jumpFrom(index) ?? index + 1;
    for (const other of this.#passes.keys()) {
      const isInside = other.start >= repeat.start && (other.ends.at(-1) ?? index) < index;
      if (isInside && other !== repeat) this.#passes.delete(other);
    }
    this.#passes.set(repeat, (this.#passes.get(repeat) ?? 1) + 1);
    return repeat.start;
  }

  #goesBack(repeat: Repeat, index: number): boolean {
    const { measure, ending } = this.contexts[index] as MeasureContext;
    const pass = this.#passes.get(repeat) ?? 1;
    const isTooLong = this.#order.length > MOST_PASSES * (this.end - this.first) + MOST_FURTHER_MEASURES;
    if (pass >= MOST_PASSES || isTooLong || this.#isPassedThrough(repeat, index)) return false;
    if (this.remedies.countsEndings && repeat.numbers.some((number) => number > pass)) return true;
    const closesOwnEnding = repeat.numbers.length > 0 && (ending?.numbers.includes(pass) ?? false);
    return pass < (measure.repeatEnd ?? 1) || closesOwnEnding;
  }

  #jumpFrom(index: number): number | undefined {
    const context = this.contexts[index];
    if (index <= this.#returningUntil) {
      if (hasSign(context, 'fine')) return this.end;
      const coda = this.#codaAfter(index);
      if (coda !== undefined) return coda;
    }
    const toSegno = hasSign(context, 'dal-segno');
    if (this.#jumpsTaken.has(index) || !(toSegno || hasSign(context, 'da-capo'))) return undefined;
    this.#jumpsTaken.add(index);
    this.#returningUntil = index;
    this.#jumpAsksForRepeats =
      context?.measure.marks.some((mark) => mark.kind === 'navigation' && WITH_REPEATS.test(mark.text ?? '')) ?? false;
    let target = toSegno ? index : this.first;
    while (target > this.first && !hasSign(this.contexts[target], 'segno')) target--;
    // A jump into an ending stays on the pass that plays it.
    const kept = this.repeats.endings.get(target)?.set;
    for (const repeat of this.#passes.keys())
      if (repeat !== kept?.repeat || target === kept.start) this.#passes.delete(repeat);
    return target;
  }

  /** Many editions print the coda sign at both ends of the leap, so an earlier sign counts as "To Coda". */
  #codaAfter(index: number): number | undefined {
    const signAt = (at: number, late: boolean): boolean =>
      this.contexts[at]?.measure.marks.some(
        (mark) => effectOfMeasureMark(mark).navigation === 'coda' && mark.onset.n > 0 === late,
      ) ?? false;
    const leaps = signAt(index, true) || (index < this.#returningUntil && signAt(index + 1, false));
    if (!leaps && !hasSign(this.contexts[index], 'to-coda')) return undefined;
    for (let at = this.#returningUntil + 1; at < this.end; at++) if (hasSign(this.contexts[at], 'coda')) return at;
    return undefined;
  }
}

function orderOfMovement(contexts: Contexts, first: number, end: number): number[] {
  const repeats = findRepeats(contexts, first, end);
  const walk = (remedies?: Remedies): number[] => new MovementWalker(contexts, first, end, repeats, remedies).walk();
  const missedBy = (order: readonly number[]): Set<number> => {
    const missed = new Set(repeats.endings.keys());
    for (const index of order) missed.delete(index);
    return missed;
  };
  const plain = walk();
  if (missedBy(plain).size === 0) return plain;
  const counted = walk({ countsEndings: true });
  const always = missedBy(counted);
  if (always.size === 0) return counted;
  const forced = walk({ countsEndings: true, always });
  // Where the numbers make no sense at all, the endings are played as they stand.
  return missedBy(forced).size === 0 ? forced : walk({ always: new Set(repeats.endings.keys()) });
}

/** The indices of the measures in the order in which they are played. Jumps stay inside their movement. */
export function playOrder(contexts: Contexts): number[] {
  const starts = [0];
  contexts.forEach(({ measure }, index) => {
    if (index > 0 && measure.break === 'section') starts.push(index);
  });
  return starts.flatMap((first, index) => orderOfMovement(contexts, first, starts[index + 1] ?? contexts.length));
}

/** One time through a measure. */
export interface PlayedMeasure {
  readonly context: MeasureContext;
  /** Its index in the score, and how often it was played before. */
  readonly index: number;
  readonly pass: number;
  /** In whole notes from the start of the performance. */
  readonly start: number;
  readonly length: number;
}

export function playedMeasuresOf(contexts: Contexts): PlayedMeasure[] {
  const passes = new Uint32Array(contexts.length);
  let end = 0;
  return playOrder(contexts).map((index) => {
    const context = contexts[index] as MeasureContext;
    const [start, length, pass] = [end, toNumber(context.duration), passes[index] ?? 0];
    end += length;
    passes[index] = pass + 1;
    return { context, index, pass, start, length };
  });
}
