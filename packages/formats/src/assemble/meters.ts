import {
  dividedBy,
  maxFraction,
  meterLength,
  sameFraction,
  times,
  ZERO,
  type Fraction,
  type Meter,
} from '@tutti/score';
import type { Warn } from '../common/warnings';
import { endOf } from './lengths';
import type { ParsedChange, ParsedEvent, ParsedMeasure, ParsedPart } from './parsed';
import { ratioOf } from './tuplet-ratio';

const meterChangeIn = (parsed: ParsedMeasure | undefined): ParsedChange | undefined =>
  parsed?.changes.find(({ change, onset }) => change.kind === 'meter' && onset.n === 0);

const extentOf = (events: readonly ParsedEvent[]): Fraction => events.map(endOf).reduce(maxFraction, ZERO);

/**
 * Some programs write a time signature into one part only. Another part takes it over if it has never had one of its own,
 * or if its notes fill that meter and not the one before.
 */
export function shareMeters(parts: readonly ParsedPart[]): void {
  const count = Math.max(...parts.map(({ measures }) => measures.length));
  const sources = Array.from({ length: count }, (_, index) =>
    parts.find(({ measures }) => meterChangeIn(measures[index])),
  );
  for (const { measures } of parts) {
    let hasOwn = false;
    let borrowed: ParsedMeasure | undefined;
    measures.forEach((parsed, index) => {
      const source = sources[index]?.measures[index];
      const stated = meterChangeIn(source);
      if (meterChangeIn(parsed)) [hasOwn, borrowed] = [true, undefined];
      else if (stated) {
        const fills = (length: Fraction | undefined): boolean =>
          !!length && sameFraction(extentOf(parsed.events), length);
        if (!hasOwn || borrowed || (fills(source?.meterLength) && !fills(parsed.meterLength))) {
          parsed.changes.push({ onset: ZERO, change: stated.change });
          borrowed = source;
        }
      }
      if (borrowed) parsed.meterLength = borrowed.meterLength;
    });
  }
}

/** Fits each staff whose notes fill a meter of its own, such as 2/4 against 6/8, to the length of the score's measure. */
export function stretchOwnMeters(parsed: ParsedMeasure, meters: readonly Meter[], length: Fraction, warn: Warn): void {
  meters.forEach((meter, staff) => {
    const own = meterLength(meter);
    if (sameFraction(own, length)) return;
    const events = parsed.events.filter((event) => event.staff === staff);
    if (!sameFraction(extentOf(events), own)) return;
    const factor = dividedBy(length, own);
    const stretch = ratioOf(dividedBy(own, length));
    for (const event of events) {
      [event.onset, event.length] = [times(event.onset, factor), times(event.length, factor)];
      if (!event.fillsMeasure || events.length > 1) event.stretch = stretch;
    }
    for (const spot of new Set([...parsed.marks, ...parsed.measureMarks, ...parsed.edges].map((each) => each.spot)))
      if (spot.staff === staff) spot.onset = times(spot.onset, factor);
    parsed.changes.forEach((change, index) => {
      if ((change.staff ?? 0) === staff) parsed.changes[index] = { ...change, onset: times(change.onset, factor) };
    });
    if (events.some(({ notes }) => notes.length > 0))
      warn('Staves in a meter of their own were fitted to the measures of the others');
  });
}
