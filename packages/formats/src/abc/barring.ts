import {
  compareFractions,
  isBefore,
  maxFraction,
  meterLength,
  plus,
  sameFraction,
  ZERO,
  type Fraction,
} from '@tutti/score';
import { FREE_TIME } from '../assemble/parsed';
import type { MeasureName, WarningLog } from '../common/warnings';
import type { Voice } from './voice';
import { isNote, timesOf, type WrittenBar } from './written';

const lengthOfBar = (bar: WrittenBar | undefined): Fraction => timesOf(bar?.items ?? []).length;

/** Cuts a bar in two at a time when one of its notes starts. */
function split(bar: WrittenBar, time: Fraction): WrittenBar[] {
  const { items, meter } = bar;
  const { onsets } = timesOf(items);
  const at = onsets.findIndex((onset) => sameFraction(onset, time));
  if (at <= 0 || items.some((item) => isNote(item) && item.overlay > 0)) return [bar];
  const { repeatStart, endingStart, ...end } = bar.barlines;
  const start = { ...(repeatStart && { repeatStart }), ...(endingStart && { endingStart }) };
  return [
    { items: items.slice(0, at), barlines: start, meter },
    { items: items.slice(at), barlines: end, meter },
  ];
}

/** Gives a voice the barline that it lacks where its bar is as long as the next few of another voice. */
function addMissingBarlines(voices: readonly Voice[], index: number): void {
  const present = voices.filter(({ bars }) => index < bars.length);
  const lengths = present.map(({ bars }) => lengthOfBar(bars[index]));
  const shortest = lengths.toSorted(compareFractions)[0] ?? ZERO;
  const model = present[lengths.indexOf(shortest)]?.bars ?? [];
  present.forEach(({ bars }, rank) => {
    const [bar, length = ZERO] = [bars[index], lengths[rank]];
    let sum = shortest;
    for (let next = index + 1; isBefore(sum, length) && next < model.length; next++)
      sum = plus(sum, lengthOfBar(model[next]));
    if (bar && isBefore(shortest, length) && sameFraction(sum, length)) bars.splice(index, 1, ...split(bar, shortest));
  });
}

export interface Barring {
  readonly name: MeasureName;
  /** A pickup, or the rest of a measure that a repeat sign or the end of a line cuts in two. */
  readonly uncounted: boolean;
}

/** Makes the voices agree on their barlines. */
export function alignBarlines(voices: readonly Voice[]): void {
  if (voices.length < 2) return;
  for (let index = 0; voices.some(({ bars }) => index < bars.length); index++) addMissingBarlines(voices, index);
}

export function numberMeasures(voices: readonly Voice[], log: WarningLog): Barring[] {
  const measures: Barring[] = [];
  let number = 0;
  /** The length of the measure before, if that was short and ended no pair. */
  let begun: Fraction | undefined;
  for (let index = 0; voices.some(({ bars }) => index < bars.length); index++) {
    const bars = voices.flatMap((voice) => voice.bars[index] ?? []);
    const [meter = FREE_TIME, length] = [bars[0]?.meter, bars.map(lengthOfBar).reduce(maxFraction)];
    const excess = meter === FREE_TIME ? 0 : compareFractions(length, meterLength(meter));
    const before = voices[0]?.bars[index - 1]?.barlines;
    const startsPart =
      !before || before.repeatEnd !== undefined || before.barline !== undefined || bars[0]?.barlines.repeatStart;
    const completes = begun !== undefined && sameFraction(plus(begun, length), meterLength(meter));
    const uncounted = excess < 0 && (completes || (startsPart === true && !bars[0]?.barlines.endingStart));
    const name = { index, number: `${uncounted ? number : ++number}` };
    if (excess > 0) log.add('Measures that are longer than their time signature are kept as they are', name);
    begun = excess < 0 && !uncounted ? length : undefined;
    measures.push({ name, uncounted });
  }
  return measures;
}
