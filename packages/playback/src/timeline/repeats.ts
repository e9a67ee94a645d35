import type { MeasureContext, NavigationMark } from '@tutti/score';
import { effectOfMeasureMark } from '../effects';

/** The measures that a repeat sign, or the signs in a set of endings, go back over. */
export interface Repeat {
  readonly start: number;
  /** The measures with its closing signs. None where its endings are reached by jumps alone. */
  readonly ends: number[];
  /** The passes that its endings name. */
  readonly numbers: number[];
}

/** Endings of which one is taken on each pass. */
export interface EndingSet {
  readonly repeat: Repeat;
  readonly start: number;
  readonly numbers: number[];
  /** The pass that leads on. It has no ending of its own if the last one repeats. */
  lastPass: number;
}

export interface PlacedEnding {
  readonly set: EndingSet;
  readonly numbers: readonly number[];
  readonly start: number;
  /** The index after its last measure. */
  readonly end: number;
}

export interface Repeats {
  /** By the index of the measure with the closing sign. */
  readonly closing: ReadonlyMap<number, Repeat>;
  /** By the index of their first measure. */
  readonly endings: ReadonlyMap<number, PlacedEnding>;
}

export const hasSign = (context: MeasureContext | undefined, name: NavigationMark['name']): boolean =>
  context?.measure.marks.some((mark) => effectOfMeasureMark(mark).navigation === name) ?? false;

const repeatFrom = (start: number): Repeat => ({ start, ends: [], numbers: [] });

function endOfEnding(contexts: readonly MeasureContext[], start: number, limit: number): number {
  let end = start + 1;
  while (end < limit && contexts[end]?.ending && !contexts[end]?.measure.endingStart) end++;
  return end;
}

/**
 * Pairs the repeat signs of the measures from `first` up to `end` as brackets are paired. A closing sign without a
 * partner goes back to where the previous repeat was left, or to the start of the coda.
 */
export function findRepeats(contexts: readonly MeasureContext[], first: number, end: number): Repeats {
  const closing = new Map<number, Repeat>();
  const endings = new Map<number, PlacedEnding>();
  const open: Repeat[] = [];
  let unmarked = repeatFrom(first);
  let ending: PlacedEnding | undefined;

  const setFor = (index: number, numbers: readonly number[]): EndingSet => {
    const isNew = (number: number): boolean => number > 1 && !ending?.set.numbers.includes(number);
    const follows = ending && (ending.end === index || (open.at(-1)?.start ?? -1) <= ending.start);
    if (ending && follows && numbers.every(isNew)) return ending.set;
    // A second ending may follow a repeat sign that has no first ending over it.
    const justClosed = closing.get(index - 1);
    const enclosing = open.at(-1) ?? (justClosed ? repeatFrom(first) : unmarked);
    const repeat = justClosed && !numbers.includes(1) ? justClosed : enclosing;
    return { repeat, start: index, numbers: [], lastPass: 1 };
  };

  for (let index = first; index < end; index++) {
    const { repeatStart, repeatEnd, endingStart } = (contexts[index] as MeasureContext).measure;
    const numbers = endingStart?.numbers ?? [];
    // A repeat that starts with a later ending lies inside that ending, and one that starts with the first holds it.
    const holdsEnding = numbers.includes(1);
    if (repeatStart && holdsEnding) open.push(repeatFrom(index));
    if (numbers.length > 0) {
      const set = setFor(index, numbers);
      set.numbers.push(...numbers);
      set.repeat.numbers.push(...numbers);
      set.lastPass = Math.max(set.lastPass, ...numbers);
      endings.set(index, (ending = { set, numbers, start: index, end: endOfEnding(contexts, index, end) }));
    }
    if (repeatStart && !holdsEnding) open.push(repeatFrom(index));
    const around = ending && index < ending.end ? ending : undefined;
    if (repeatEnd) {
      const own = around && (open.at(-1)?.start ?? -1) < around.start ? around.set.repeat : undefined;
      const repeat = own ?? open.at(-1) ?? unmarked;
      if (repeat === open.at(-1)) open.pop();
      repeat.ends.push(index);
      closing.set(index, repeat);
      if (around && repeat === around.set.repeat)
        around.set.lastPass = Math.max(around.set.lastPass, Math.max(...around.numbers) + 1);
    }
    const leavesEndings = around?.end === index + 1 && around.set.repeat.ends.length > 0;
    const jumps = hasSign(contexts[index], 'da-capo') || hasSign(contexts[index], 'dal-segno');
    if (repeatEnd || leavesEndings || jumps) unmarked = repeatFrom(index + 1);
  }
  return { closing, endings };
}
