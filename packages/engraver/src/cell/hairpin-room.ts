import type { Mark, Span } from '@tutti/score';
import { textWidth } from '../font/text';
import { markRule, SYMBOL_GAP } from '../kinds/marks';
import { spannerRule, wedgeOf } from '../kinds/spanners';
import { styleOfWords } from '../metrics/text-styles';
import { pitchSettingAt, type CellInput } from './input';
import type { CellMusic } from './music';
import { isPrinted, type Shape } from './shape';
import { markSide, spannerSide, timeOfMark } from './sides';
import { staffIndex } from './voice';

/** Longer words would pull the notes too far apart, so a hairpin goes under them. */
const WIDEST_WORDS = 12;
/** A note widens to no more than this many times the length of a hairpin under a part of it. */
const MOST_WIDENING = 2;

/** A hairpin that ends on a note lasts as long as that does. */
function endOf({ voices }: CellMusic, { spanner, to, toElement }: Span): number {
  const shapes = voices.find(({ address }) => address.layer === spanner.to.layer)?.shapes;
  return shapes?.find(({ element }) => element.id === toElement)?.end ?? to;
}

/** How far a mark in the row of the dynamics reaches to each side of its timeline. */
function reachOf(mark: Mark, shape: Shape, input: CellInput): { left: number; right: number } | undefined {
  const { textStyles } = input.band;
  const { width, drawing } = markRule(mark);
  if (drawing.pass !== 'dynamics') return undefined;
  if (mark.kind !== 'text')
    return width?.reach(mark, {
      headWidth: shape.width,
      textStyles,
      ...pitchSettingAt(input, shape.staff, shape.time),
    });
  const { face, size } = styleOfWords(mark, textStyles);
  const right = textWidth(mark.text, face, size);
  return right < WIDEST_WORDS ? { left: 0, right: right + SYMBOL_GAP } : undefined;
}

/** A hairpin under a part of a long note gets only that share of the note's room, so the whole note must be wider. */
function addRodOverNotes(
  rods: number[],
  { voices }: CellMusic,
  end: number,
  [from, to]: readonly [number, number],
  width: number,
): void {
  const times = voices.flatMap(({ shapes }) => shapes.filter(isPrinted).map(({ time }) => time));
  const before = Math.max(0, ...times.filter((time) => time <= from));
  const after = Math.min(Math.max(end, to), ...times.filter((time) => time >= to));
  rods.push(before, after, width * Math.min(MOST_WIDENING, (after - before) / (to - from)));
}

/**
 * Adds the rods that give a hairpin within one measure its least length, on one line with the dynamics and words
 * before it and at its end. A swell has two hairpins over one time, and needs twice that.
 */
export function addHairpinRods(rods: number[], music: CellMusic, input: CellInput, span: Span): void {
  const { band, spans } = input;
  const { spanner, from } = span;
  const to = endOf(music, span);
  if (from >= to || !Number.isFinite(to - from)) return;
  const staff = staffIndex(band, spanner.staff, 0);
  const side = spannerSide(spanner, band, staff);
  const swells = spans.some(
    (other) =>
      other.from === from &&
      other.to === span.to &&
      other.spanner.from.layer === spanner.from.layer &&
      wedgeOf(other.spanner) !== undefined &&
      wedgeOf(other.spanner) !== wedgeOf(spanner),
  );
  const starts = [{ time: from, right: 0 }];
  let after = SYMBOL_GAP;
  for (const { shapes } of music.voices) {
    for (const shape of shapes) {
      for (const mark of shape.marks) {
        const reach = reachOf(mark, shape, input);
        if (!reach || staffIndex(band, mark.staff, shape.staff) !== staff) continue;
        if (markSide(mark, shape, band, staff) !== side) continue;
        const time = timeOfMark(mark, shape);
        if (time <= from) starts.push({ time, right: reach.right });
        else if (time === to) after = Math.max(after, SYMBOL_GAP - reach.left);
      }
    }
  }
  const length = (spannerRule(spanner).leastLength + SYMBOL_GAP) * (swells ? 2 : 1) - SYMBOL_GAP;
  for (const { time, right } of starts) addRodOverNotes(rods, music, input.length, [time, to], right + length + after);
}
