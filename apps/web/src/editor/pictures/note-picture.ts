import { flagGlyph, glyphOf, headGlyph, restGlyph, type DisplayItem, type LineItem } from '@tutti/engraver';
import { flagCount, type NoteValue } from '@tutti/score';
import { glyphAt } from '../../ui/glyph';

const STEM_LENGTH_SPACES = 3.2;
const STEM_THICKNESS_SPACES = 0.16;
const BEAM = { length: 1, thickness: 0.45, distance: 0.72 };

export const stroke = (
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  thickness = STEM_THICKNESS_SPACES,
): LineItem => ({
  kind: 'line',
  x1,
  y1,
  x2,
  y2,
  thickness,
});

const dotsOf = ({ dots }: NoteValue, right: number, y = 0): DisplayItem[] =>
  Array.from({ length: dots }, (_, index) => glyphAt('augmentationDot', right + 0.4 + 0.65 * index, y));

export interface NoteLook {
  /** 1 is up and -1 down. Gsharp shows an automatic stem as both. */
  readonly stems?: readonly (1 | -1)[];
  /** Shows the beams to the left and right, as Gsharp counts them, in place of flags. */
  readonly beams?: boolean;
}

function stemOf(value: NoteValue, width: number, direction: 1 | -1, beams: boolean | undefined): DisplayItem[] {
  const x = direction > 0 ? width - STEM_THICKNESS_SPACES / 2 : STEM_THICKNESS_SPACES / 2;
  const tip = -direction * STEM_LENGTH_SPACES;
  const stem = stroke(x, -0.15 * direction, x, tip);
  const flags = flagCount(value);
  if (flags === 0) return [stem];
  if (!beams) return [stem, glyphAt(flagGlyph(flags, direction > 0 ? -1 : 1), x - STEM_THICKNESS_SPACES / 2, tip)];
  const stubs = (count: number, side: number): LineItem[] =>
    Array.from({ length: count }, (_, level) => {
      const y = tip + direction * (BEAM.thickness / 2 + level * BEAM.distance);
      return stroke(x, y, x + side * BEAM.length, y, BEAM.thickness);
    });
  return [stem, ...stubs(value.lbeams, -1), ...stubs(value.rbeams, 1)];
}

/** A note on its own, for a button or under the pointer. The middle of its head's left edge is the origin. */
export function notePicture(value: NoteValue, { stems = [1], beams }: NoteLook = {}): DisplayItem[] {
  const { name: head, right } = headGlyph(value.notehead, undefined);
  const hasStem = value.notehead !== 'whole' && value.notehead !== 'breve';
  const ends = hasStem ? stems.flatMap((direction) => stemOf(value, right, direction, beams)) : [];
  return [glyphAt(head), ...ends, ...dotsOf(value, right)];
}

export function restPicture(value: NoteValue): DisplayItem[] {
  const glyph = restGlyph(value);
  return [glyphAt(glyph), ...dotsOf(value, glyphOf(glyph).right, -0.5)];
}

/** The stems with which Gsharp shows each direction. */
export const STEMS = { up: [1], down: [-1], auto: [1, -1] } as const;
