import { fraction, gcd, noteValueOf, type NoteValue } from '@tutti/score';
import { QUARTER, WHOLE } from '../recording/recording';
import type { GridMeasure, Span } from '../time/grid';

/** A span that is written as `actual` notes in the time of `normal`. */
export interface TupletSpan extends Span {
  readonly actual: number;
  readonly normal: number;
}

/** One note or rest of those that a longer span is written with. */
export interface Piece extends Span {
  readonly value: NoteValue;
  readonly tuplet?: TupletSpan;
}

/** The shortest value that is written: a 256th note. */
const FINEST = WHOLE / 256;

/** Plain and dotted values from the breve down, each with the length that it has without its dot. */
const VALUES = Array.from({ length: 10 }, (_, halvings) => (2 * WHOLE) / 2 ** halvings)
  .flatMap((plain) => [1.5 * plain, plain].map((length) => ({ plain, length })))
  .filter(({ length }) => length % FINEST === 0)
  .map((each) => ({ ...each, value: noteValueOf(fraction(each.length, WHOLE)) as NoteValue }));

type Value = (typeof VALUES)[number];

function tupletOver(span: Span, edges: readonly number[]): TupletSpan | undefined {
  const length = span.end - span.start;
  const step = edges.reduce(
    (all, edge) => (edge > span.start && edge < span.end ? gcd(all, edge - span.start) : all),
    length,
  );
  if (step % FINEST === 0) return undefined;
  let written = FINEST * 2 ** Math.ceil(Math.log2(step / FINEST));
  while (length % written !== 0) written /= 2;
  return { start: span.start, end: span.end, actual: length / step, normal: length / written };
}

/** The tuplets that a voice needs, given where its notes start and end. Two beats may share one triplet of quarters. */
export function tupletsOf({ start, beats, meter }: GridMeasure, edges: readonly number[]): TupletSpan[] {
  const tuplets: TupletSpan[] = [];
  for (const beat of beats) {
    if (beat.start < (tuplets.at(-1)?.end ?? start)) continue;
    const own = tupletOver(beat, edges);
    if (!own) continue;
    const half = { start: beat.start, end: beat.start + 2 * QUARTER };
    const mayPair =
      meter.unit <= 4 && (beat.start - start) % (2 * QUARTER) === 0 && beats.some(({ end }) => end === half.end);
    const paired = mayPair ? tupletOver(half, edges) : undefined;
    tuplets.push(paired?.actual === 3 ? paired : own);
  }
  return tuplets;
}

/** Inside a beat, a note may be syncopated by half its value, and a rest not at all. */
function fitsInBeat(offset: number, { plain, length }: Value, beat: number, rest: boolean): boolean {
  if (length === beat) return true;
  const third = beat / 3;
  if (Number.isInteger(Math.log2(WHOLE / third)) && length > third) {
    return rest ? offset === 0 && length === plain : offset % third === 0 || offset + length === beat;
  }
  if (rest) return offset % (length === plain ? plain : 2 * plain) === 0;
  return offset % (plain / 2) === 0;
}

/** Whether one value may stand at `at` without hiding the beats from the reader. */
function fits(at: number, value: Value, { start, end, beats, meter }: GridMeasure, rest: boolean): boolean {
  const until = at + value.length;
  const beat = beats.find((each) => at < each.end) as Span;
  if (until <= beat.end) return fitsInBeat(at - beat.start, value, beat.end - beat.start, rest);
  const [fromBeat, toBeat] = [at === beat.start, beats.some((each) => each.end === until)];
  if (rest)
    return (
      fromBeat &&
      toBeat &&
      beats.length !== 3 &&
      (at - start) % value.length === 0 &&
      (end - start) % value.length === 0
    );
  if (meter.unit > 4) return fromBeat && toBeat;
  const middle = beats.length % 2 === 0 && beats.length > 2 ? (start + end) / 2 : start;
  if (at > start && at < middle && until > middle) return fromBeat && toBeat && beats.length === 4;
  const onEighths = (at - start) % (QUARTER / 2) === 0 && value.length % (QUARTER / 2) === 0;
  return onEighths && (fromBeat || value.plain === QUARTER);
}

/** The values that a note or a rest inside one measure is written with. */
export function piecesOf(span: Span, measure: GridMeasure, tuplets: readonly TupletSpan[], rest: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let at = span.start; at < span.end;) {
    const ahead = tuplets.find(({ end }) => at < end);
    const tuplet = ahead && at >= ahead.start ? ahead : undefined;
    const room = Math.min(span.end, tuplet?.end ?? ahead?.start ?? Infinity) - at;
    const lengthOf = ({ length }: Value): number => (tuplet ? (length * tuplet.normal) / tuplet.actual : length);
    const possible = VALUES.filter((value) => lengthOf(value) <= room);
    const value = (possible.find((each) => tuplet !== undefined || fits(at, each, measure, rest)) ??
      possible.at(-1)) as Value;
    pieces.push({ start: at, end: (at += lengthOf(value)), value: value.value, tuplet });
  }
  return pieces;
}
