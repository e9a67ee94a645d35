import type { Measure } from './measure';

/** About a phrase: the measures from index `start` up to, but not including, `end`. It bounds the effect of an edit. */
export interface Segment {
  readonly start: number;
  readonly end: number;
}

export function segmentAt(measures: readonly Measure[], index: number): Segment {
  let start = index;
  while (start > 0 && !measures[start]?.startsSegment) start--;
  let end = index + 1;
  while (end < measures.length && !measures[end]?.startsSegment) end++;
  return { start, end };
}

export function segmentsOf(measures: readonly Measure[]): Segment[] {
  const segments: Segment[] = [];
  for (let start = 0; start < measures.length;) {
    const segment = segmentAt(measures, start);
    segments.push(segment);
    start = segment.end;
  }
  return segments;
}
