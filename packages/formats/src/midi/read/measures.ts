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
import type { Draft } from './notation/sheet';
import { keyOfPiece } from './notation/spelling';
import { toFraction, type Recording } from './recording';
import { unitsOf, type Frame } from './time/grid';

const SEGMENT_MEASURES = 16;

/** The file's keys, or the one that its notes suggest. A change takes effect at the nearest barline. */
function keyFinder({ keys, streams }: Recording): (frame: Frame) => Key {
  if (keys.some(({ value }) => !sameValue(value, keys[0]?.value))) {
    return ({ start, end }) => keys[lastAtOrBefore(keys, (start + end) / 2, ({ time }) => time)]?.value ?? C_MAJOR;
  }
  const key = keyOfPiece(
    streams.flatMap(({ notes, percussion }) => (percussion ? [] : notes)),
    keys[0]?.value,
  );
  return () => key;
}

export function draftsOf(frames: readonly Frame[], recording: Recording): Draft[] {
  const keys = keysBetween(undefined, undefined, frames.length);
  const keyAt = keyFinder(recording);
  return frames.map((frame, index) => ({
    ...frame,
    key: keys[index] ?? '',
    signature: keyAt(frame),
    bars: [],
    marks: [],
    spanners: [],
  }));
}

export const isPickup = ({ start, end, meter }: Frame): boolean => start === 0 && end < unitsOf(meter);

export function measuresOf(drafts: readonly Draft[]): Measure[] {
  let segmentStart = 0;
  return drafts.map((draft, index): Measure => {
    const { key, start, end, meter, signature, marks } = draft;
    const before = drafts[index - 1] ?? draft;
    const startsSegment =
      index > 0 && (index - segmentStart >= SEGMENT_MEASURES || marks.some(({ kind }) => kind === 'rehearsal'));
    if (startsSegment) segmentStart = index;
    return {
      key,
      ...(!sameValue(meter, before.meter) && { meter }),
      ...(!sameValue(signature, before.signature) && { signature }),
      ...(end - start !== unitsOf(meter) && { length: toFraction(end - start) }),
      ...(isPickup(draft) && { uncounted: true }),
      ...(startsSegment && { startsSegment }),
      marks: marks.sort((a, b) => compareKeys(a.id, b.id)),
      bars: draft.bars.sort(compareBars),
      spanners: draft.spanners.sort(compareSpanners),
    };
  });
}
