import {
  compareFractions,
  fraction,
  maxFraction,
  minFraction,
  plus,
  sameFraction,
  toNumber,
  ZERO,
  type Fraction,
} from '@tutti/score';
import { checkLimit } from '../common/limits';
import type { Warn } from '../common/warnings';
import type { ParsedEvent, ParsedMeasure } from './parsed';

export const endOf = (event: ParsedEvent | undefined): Fraction => (event ? plus(event.onset, event.length) : ZERO);

const WHOLE = fraction(1);

/** A rest that is all that its voice has in the measure, and is written as one for the whole measure. */
const standsForMeasure = (event: ParsedEvent, { events }: ParsedMeasure): boolean =>
  event.fillsMeasure === true &&
  event.onset.n === 0 &&
  event.tupletEdges.length === 0 &&
  !events.some((other) => other.voice === event.voice && other.staff === event.staff && other.onset.n > 0);

/** How far a part's notes go. Empty time counts up to the meter only, since some files overshoot to place a mark. */
function extentOf(parsed: ParsedMeasure, meter: Fraction): Fraction {
  const reach = parsed.meterLength ? minFraction(parsed.reach, meter) : parsed.reach;
  return parsed.events.reduce((end, event) => (event.fillsMeasure ? end : maxFraction(end, endOf(event))), reach);
}

function lengthOfMeasure(inParts: readonly ParsedMeasure[], meter: Fraction, warn: Warn): Fraction {
  const extents = inParts.map((parsed) => extentOf(parsed, meter));
  const music = extents.reduce(maxFraction, ZERO);
  const rests = inParts.flatMap(({ events }) => events.filter(({ fillsMeasure }) => fillsMeasure).map(endOf));
  const silence = rests.reduce(maxFraction, ZERO);
  const free = inParts.some(({ uncounted, meterLength }) => uncounted || !meterLength);
  // A whole rest fills a measure of any meter, and some programs give it a whole note's duration there.
  if (music.n === 0) return silence.n === 0 || (sameFraction(silence, WHOLE) && !free) ? meter : silence;
  if (free) return music;
  if (compareFractions(music, meter) <= 0) return maxFraction(music, minFraction(silence, meter));
  if (!extents.some((extent) => sameFraction(extent, meter))) return music;
  warn('Some voices are longer than their measure and are kept as they are');
  return meter;
}

/**
 * The length of a measure: its meter's, unless all its parts agree on another.
 * Afterwards `fillsMeasure` is true of the whole-bar rests alone. A pickup's rest keeps its own value.
 */
export function settleLength(inParts: readonly ParsedMeasure[], meter: Fraction, warn: Warn): Fraction {
  for (const parsed of inParts)
    for (const event of parsed.events) event.fillsMeasure &&= standsForMeasure(event, parsed);
  const length = lengthOfMeasure(inParts, meter, warn);
  checkLimit('measureWholes', toNumber(inParts.map((each) => extentOf(each, meter)).reduce(maxFraction, length)));
  const short = compareFractions(length, meter) < 0;
  for (const { events } of inParts) {
    for (const event of events) {
      if (!event.fillsMeasure) continue;
      const excess = compareFractions(event.length, length);
      const plainlyWritten = !event.ratio && excess === 0 && short;
      event.fillsMeasure =
        excess >= 0 ? !plainlyWritten : sameFraction(event.length, WHOLE) || sameFraction(event.length, meter);
      if (event.fillsMeasure) [event.length, event.ratio] = [length, undefined];
    }
  }
  return length;
}
