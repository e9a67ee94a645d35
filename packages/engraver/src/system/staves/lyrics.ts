import { holdsLyrics, holdsNotes, NONE, toNumber, ZERO, type LayerId, type Staff, type Syllable } from '@tutti/score';
import type { CellInput } from '../../cell/input';
import { ELISION_GAP, syllableExtent, syllablePieces, syllableStyle, syllableText } from '../../cell/syllables';
import { lineItem, moved, textItem, type DisplayItem, type TextStyle } from '../../display/item';
import type { MeasuredScore } from '../../measure/measured-score';
import { BELOW } from '../../metrics/side';
import type { TextStyles } from '../../metrics/text-styles';
import { LYRICS_BASELINE } from '../../staves/distances';
import { adjust, inkOf, type BandDrawing, type PlacedShape } from '../band/drawing';
import { Ink } from '../band/ink';
import { placeRow, type RowRule } from '../band/place';
import { archItems } from '../notes/curve';
import { drawVerseNumbers } from './verse-numbers';

/** What goes on after a syllable. */
export interface HeldSyllable {
  readonly hyphen: boolean;
  readonly extender: boolean;
  readonly melody: LayerId | undefined;
}

interface SetSyllable extends HeldSyllable {
  readonly placedShape: PlacedShape;
  /** Of its timeline. */
  readonly x: number;
  readonly left: number;
  readonly right: number;
  readonly text: string;
  readonly syllable: Syllable;
}

/**
 * A long gap gets a hyphen for each `period`. In a short one it shrinks to leave `white`, and under `least` it is
 * dropped.
 */
const HYPHEN = { length: 0.6, liftEms: 0.24, thickness: 0.12, period: 9, white: 0.25, least: 0.2 };
/**
 * The line after a held syllable. It starts `gap` after it, and ends `beforeNext` the next, or `withoutMelody` if no
 * notes say where.
 */
const EXTENDER = { gap: 0.2, least: 0.8, thickness: 0.1, beforeNext: 0.5, withoutMelody: 1 };
/** The tie of an elision reaches `overhang` under the letters on each side. */
const ELISION_TIE = { y: LYRICS_BASELINE + 0.2, overhang: 0.25, height: 0.3, inset: 0.25 };
/** Between two syllables that have to stand one under the other. */
const STACKED_GAP = 0.3;
/** A word or a held syllable is followed back through this many measures. */
const LOOK_BACK = 12;
/** Two x this close are the same timeline. */
const SAME_X = 0.01;
/** A hyphen or extender from the line before starts this far after the opening signs. */
const AFTER_LINE_START = 0.5;
/** For syllables that were put on a staff of notes: one row under it. */
const UNDER_NOTES: RowRule = { ink: 0.5, staff: 1, joinWithin: Infinity, mostLift: Infinity };

const heldOf = ({ hyphen, extender, follows }: Syllable): HeldSyllable => ({
  hyphen: hyphen === true,
  extender: extender === true && !hyphen,
  melody: follows?.layer,
});

function lastSyllable(input: CellInput, staff: Staff): { syllable: Syllable; time: number } | undefined {
  let last: { syllable: Syllable; time: number } | undefined;
  for (const { bar, onsets } of input.bars) {
    for (const [index, syllable] of bar.elements.entries()) {
      const time = toNumber(onsets[index] ?? ZERO);
      if (syllable.kind === 'syllable' && syllable.staff === staff.id && time >= (last?.time ?? 0))
        last = { syllable, time };
    }
  }
  return last;
}

/** Whether a layer sings on to the end of a measure from a time, with no rest and no syllable in any verse. */
function melismaContinues(input: CellInput | undefined, layer: LayerId | undefined, time: number): boolean {
  const ends = input?.bars.some(({ bar, onsets }) =>
    bar.elements.some(
      (element, index) =>
        toNumber(onsets[index] ?? ZERO) > time &&
        (element.kind === 'syllable'
          ? time < 0 && element.follows?.layer === layer
          : element.kind === 'rest' && bar.layer === layer),
    ),
  );
  return !ends && input?.bars.some(({ bar }) => bar.layer === layer) === true;
}

/** For each staff of a band, the syllable whose hyphens or extender run into the line that starts at `start`. */
export function heldSyllables(
  { visibleStaves, measures }: MeasuredScore,
  band: number,
  start: number,
): readonly (HeldSyllable | undefined)[] {
  const staves = visibleStaves.bands[band]?.staves ?? [];
  if (!staves.some(holdsLyrics)) return NONE;
  const before = measures
    .slice(Math.max(0, start - LOOK_BACK), start)
    .map(({ cells }) => cells[band])
    .reverse();
  return staves.map((staff, index) => {
    const distance = before.findIndex((cell) => cell?.lastSyllables[index]);
    const input = before[distance]?.input;
    const last = input && lastSyllable(input, staff);
    if (!last) return undefined;
    const held = heldOf(last.syllable);
    const unbroken = (): boolean =>
      melismaContinues(input, held.melody, last.time) &&
      before.slice(0, distance).every((cell) => melismaContinues(cell?.input, held.melody, -1));
    return (held.hyphen && distance === 0) || ((held.hyphen || held.extender) && unbroken()) ? held : undefined;
  });
}

function drawHyphens(ink: Ink, left: number, right: number, baseline: number, { size }: TextStyle): void {
  const y = baseline - HYPHEN.liftEms * size;
  const count = Math.max(1, Math.round((right - left) / HYPHEN.period));
  const half = Math.min(HYPHEN.length, right - left - HYPHEN.white) / 2;
  for (let index = 0; index < count && half > HYPHEN.least / 2; index++) {
    const x = left + ((index + 0.5) * (right - left)) / count;
    ink.add(lineItem(x - half, y, x + half, y, HYPHEN.thickness));
  }
}

/**
 * The right edge of the last note that a syllable is held for: up to the verse's next syllable or a rest. Where the verse
 * has no more on this line, another verse's syllable ends it too.
 */
function melismaEnd(
  placedShapes: readonly PlacedShape[],
  { melody }: HeldSyllable,
  from: number,
  next: SetSyllable | undefined,
  all: readonly SetSyllable[],
): number {
  const limit = (next ?? all.find((other) => other.x > from && other.melody === melody))?.x ?? Infinity;
  if (melody === undefined) return next ? next.left - EXTENDER.withoutMelody : from;
  let end = -Infinity;
  for (const { shape, x } of placedShapes) {
    const timeline = x - shape.x;
    if (shape.bar.layer !== melody || timeline < from - SAME_X || shape.element.grace) continue;
    if (timeline > limit - SAME_X || shape.element.kind === 'rest') break;
    end = x + shape.width;
  }
  return Math.min(end, (next?.left ?? Infinity) - EXTENDER.beforeNext);
}

function setSyllable(drawing: BandDrawing, placedShape: PlacedShape): SetSyllable[] {
  const { element } = placedShape.shape;
  if (element.kind !== 'syllable' || !element.text) return [];
  // Its extent has the move along the line already.
  if (element.shift?.y) adjust(drawing, placedShape.source, { x: 0, y: element.shift.y });
  const { left, right } = syllableExtent(element, drawing.band.textStyles);
  const x = placedShape.x - placedShape.shape.x;
  const { hyphen, extender, melody } = heldOf(element);
  return [
    {
      hyphen,
      extender,
      melody,
      placedShape,
      x,
      left: x + left,
      right: x + right,
      text: syllableText(element),
      syllable: element,
    },
  ];
}

/** Its words, and a tie under the gap of each elision. */
function syllableItems({ syllable, left, placedShape: { source } }: SetSyllable, styles: TextStyles): DisplayItem[] {
  let x = left;
  return syllablePieces(syllable, styles).flatMap(({ text, width }, index) => {
    const { y, overhang, height, inset } = ELISION_TIE;
    const tie = { x1: x - ELISION_GAP - overhang, y1: y, x2: x + overhang, y2: y, side: BELOW, height, inset } as const;
    const words = textItem(text, x, LYRICS_BASELINE, syllableStyle(syllable, styles), source);
    x += width + ELISION_GAP;
    return index > 0 ? [...archItems(tie, source), words] : [words];
  });
}

/** The verses of a band, with their hyphens and extenders. */
export function drawLyrics(drawing: BandDrawing, held: readonly (HeldSyllable | undefined)[]): void {
  const { grid, band, placedShapes } = drawing;
  const all = placedShapes
    .filter(({ shape }) => shape.element.kind === 'syllable' && !shape.element.hidden)
    .flatMap((placedShape) => setSyllable(drawing, placedShape))
    .sort((a, b) => a.x - b.x);
  if (all.length === 0 && !held.some(Boolean)) return;
  const [lineStart, firstNote] = [grid.measures[0]?.start ?? 0, grid.measures[0]?.xs[0] ?? 0];
  band.staves.forEach((staff, index) => {
    const ink = inkOf(drawing, index);
    const verse = all.filter(({ placedShape }) => placedShape.shape.staff === index);
    if (holdsNotes(staff))
      return placeRow(
        ink,
        verse.map((set) => syllableItems(set, band.textStyles)),
        BELOW,
        UNDER_NOTES,
      );
    // Spacing cannot part two syllables at one time, or past the end of their measure. The later goes under the first.
    for (const set of verse) {
      const taken = ink.reach(BELOW, set.left, grid.right);
      const crowded = verse.some((other) => other !== set && other.left <= set.left && set.left < other.right);
      for (const item of syllableItems(set, band.textStyles))
        ink.add(crowded && taken > 0 ? moved(item, 0, taken + STACKED_GAP) : item);
    }
    const drawContinuation = (
      after: HeldSyllable,
      from: number,
      left: number,
      next: SetSyllable | undefined,
      baseline = LYRICS_BASELINE,
    ): void => {
      // Some files spell the hyphen out, as French scores repeat it at the start of a line.
      if (after.hyphen && !/^[-–]/.test(next?.text ?? ''))
        drawHyphens(
          ink,
          left,
          next?.left ?? Math.min(grid.width, Math.max(grid.right, left + 1)),
          baseline,
          band.textStyles.lyrics,
        );
      const right = after.extender ? melismaEnd(placedShapes, after, from, next, all) : -Infinity;
      if (right - left >= EXTENDER.least)
        ink.add(lineItem(left + EXTENDER.gap, baseline, right, baseline, EXTENDER.thickness));
    };
    const carried = held[index];
    if (carried && (verse[0]?.x ?? Infinity) > firstNote)
      drawContinuation(carried, lineStart, lineStart + AFTER_LINE_START, verse[0]);
    verse.forEach((set, at) =>
      drawContinuation(set, set.x, set.right, verse[at + 1], LYRICS_BASELINE + (set.syllable.shift?.y ?? 0)),
    );
  });
  if (band.numbersVerses) drawVerseNumbers(drawing);
}

export function drawHiddenSyllables(drawing: BandDrawing): void {
  const hidden = drawing.measures.flatMap(({ voices }) => voices.flat()).filter(({ shape }) => shape.element.hidden);
  for (const set of hidden.flatMap((placedShape) => setSyllable(drawing, placedShape)))
    for (const item of syllableItems(set, drawing.band.textStyles))
      inkOf(drawing, set.placedShape.shape.staff).add(item);
}
