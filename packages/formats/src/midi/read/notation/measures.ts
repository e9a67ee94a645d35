import { lastAtOrBefore } from '@tutti/playback';
import {
  C_MAJOR,
  compareBars,
  compareKeys,
  compareSpanners,
  keysBetween,
  sameValue,
  type Key,
  type Measure,
} from '@tutti/score';
import { USUAL_SEGMENT_MEASURES } from '../../../common/segments';
import { byStart, toFraction, type Recording } from '../recording/recording';
import { unitsOf, type GridMeasure } from '../time/grid';
import type { MeasureBuilder } from './score-builder';
import { keyOfPiece } from './spelling';

/** The file's keys, or the one that its notes suggest. A change takes effect at the nearest barline. */
function keyFinder({ keys, streams }: Recording): (measure: GridMeasure) => Key {
  if (keys.some(({ value }) => !sameValue(value, keys[0]?.value))) {
    return ({ start, end }) => keys[lastAtOrBefore(keys, (start + end) / 2, ({ time }) => time)]?.value ?? C_MAJOR;
  }
  const key = keyOfPiece(
    streams.flatMap(({ notes, percussion }) => (percussion ? [] : notes)).sort(byStart),
    keys[0]?.value,
  );
  return () => key;
}

export function measureBuildersOf(
  measures: readonly GridMeasure[],
  recording: Recording,
  chosen?: Key,
): MeasureBuilder[] {
  const keys = keysBetween(undefined, undefined, measures.length);
  const keyAt = chosen ? () => chosen : keyFinder(recording);
  return measures.map((measure, index) => ({
    ...measure,
    key: keys[index] ?? '',
    signature: keyAt(measure),
    bars: [],
    marks: [],
    spanners: [],
  }));
}

export const isPickup = ({ start, end, meter }: GridMeasure): boolean => start === 0 && end < unitsOf(meter);

export function measuresOf(measures: readonly MeasureBuilder[]): Measure[] {
  let segmentStart = 0;
  return measures.map((measure, index): Measure => {
    const { key, start, end, meter, signature, marks } = measure;
    const before = measures[index - 1] ?? measure;
    const startsSegment =
      index > 0 && (index - segmentStart >= USUAL_SEGMENT_MEASURES || marks.some(({ kind }) => kind === 'rehearsal'));
    if (startsSegment) segmentStart = index;
    return {
      key,
      ...(!sameValue(meter, before.meter) && { meter }),
      ...(!sameValue(signature, before.signature) && { signature }),
      ...(end - start !== unitsOf(meter) && { length: toFraction(end - start) }),
      ...(isPickup(measure) && { uncounted: true }),
      ...(startsSegment && { startsSegment }),
      marks: marks.sort((a, b) => compareKeys(a.id, b.id)),
      bars: measure.bars.sort(compareBars),
      spanners: measure.spanners.sort(compareSpanners),
    };
  });
}
