import type { MeasureContext, NavigationMark } from '@tutti/score';
import { effectOfMeasureMark } from '../effects';

type Contexts = readonly MeasureContext[];

/** Through one repeat, whatever its sign says, so that playing ends. */
const MOST_PASSES = 32;

const hasSign = (context: MeasureContext | undefined, name: NavigationMark['name']): boolean =>
  context?.measure.marks.some((mark) => effectOfMeasureMark(mark).navigation === name) ?? false;

/** The index after the ending that starts at `start`. */
function endOfEnding(contexts: Contexts, start: number): number {
  let end = start + 1;
  while (contexts[end]?.ending && !contexts[end]?.measure.endingStart) end++;
  return end;
}

/** How often a passage is played, by the endings from `start` on and their repeat signs. */
function passesOfEndings(contexts: Contexts, start: number): number {
  let passes = 1;
  for (let index = start; contexts[index]?.measure.endingStart;) {
    const numbers = contexts[index]?.measure.endingStart?.numbers ?? [];
    index = endOfEnding(contexts, index);
    const repeats = contexts[index - 1]?.measure.repeatEnd;
    passes = numbers.reduce((most, number) => Math.max(most, repeats ? number + 1 : number), passes);
    if (!repeats) break;
  }
  return Math.min(passes, MOST_PASSES);
}

/** Walks one movement, the measures from `first` up to `end`, as a player would. */
class MovementWalker {
  readonly #order: number[] = [];
  readonly #jumpsTaken = new Set<number>();
  #repeatFrom: number;
  #pass = 1;
  /** Up to this measure we are on the way back from a D.C. or D.S.: no repeats, and "Fine" and "To Coda" count. */
  #returningUntil = -1;

  constructor(
    private readonly contexts: Contexts,
    private readonly first: number,
    private readonly end: number,
  ) {
    this.#repeatFrom = first;
  }

  walk(): number[] {
    for (let index = this.first; index < this.end;) {
      index = this.#skipsEnding(index) ? this.#leave(endOfEnding(this.contexts, index) - 1) : this.#play(index);
    }
    return this.#order;
  }

  #skipsEnding(index: number): boolean {
    const numbers = this.contexts[index]?.measure.endingStart?.numbers;
    if (!numbers?.length) return false;
    return !numbers.includes(index <= this.#returningUntil ? passesOfEndings(this.contexts, index) : this.#pass);
  }

  /** Plays a measure and says which comes next. */
  #play(index: number): number {
    if (this.contexts[index]?.measure.repeatStart && index !== this.#repeatFrom) this.#startPassage(index);
    this.#order.push(index);
    if (index > this.#returningUntil && this.#repeats(index)) {
      this.#pass++;
      return this.#repeatFrom;
    }
    const target = this.#jumpFrom(index);
    return target === undefined ? this.#leave(index) : this.#startPassage(target);
  }

  #repeats(index: number): boolean {
    const { measure, ending } = this.contexts[index] as MeasureContext;
    if (!measure.repeatEnd || this.#pass >= MOST_PASSES) return false;
    return this.#pass < measure.repeatEnd || (ending?.numbers.includes(this.#pass) ?? false);
  }

  /** A repeat sign without a start of its own goes back to where the previous repeat was left. */
  #leave(index: number): number {
    const { measure, ending } = this.contexts[index] as MeasureContext;
    const closes = measure.repeatEnd || (ending && !measure.repeatStart);
    return closes && !this.contexts[index + 1]?.ending ? this.#startPassage(index + 1) : index + 1;
  }

  #startPassage(index: number): number {
    this.#pass = 1;
    return (this.#repeatFrom = index);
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
    let target = toSegno ? index : this.first;
    while (target > this.first && !hasSign(this.contexts[target], 'segno')) target--;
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

/** The indices of the measures in the order in which they are played. Jumps stay inside their movement. */
export function playOrder(contexts: Contexts): number[] {
  const starts = [0];
  contexts.forEach(({ measure }, index) => {
    if (index > 0 && measure.break === 'section') starts.push(index);
  });
  return starts.flatMap((first, index) =>
    new MovementWalker(contexts, first, starts[index + 1] ?? contexts.length).walk(),
  );
}
