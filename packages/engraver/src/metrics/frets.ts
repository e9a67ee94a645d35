import { flagCount, STRING_GAP, type FretPlace, type Note, type NoteValue, type Position } from '@tutti/score';
import { glyphItem, textItem, type Source, type TextItem } from '../display/item';
import { glyphOf, type Glyph } from '../font/glyphs';
import { textWidth } from '../font/text';
import { ABOVE, type Side } from './side';
import type { Sign } from './staff-signs';

/** A digit is a little lower than the gap between two strings, so those of a chord do not touch. */
const FRET_STYLE = { face: 'bold', size: 1.7 } as const;
/** Half the height of a digit. */
export const HALF_FRET = 0.6;
/** The white between a stem and the staff, and the length of a stem. That of a half note is short, as its head cannot tell. */
const STEM = { gap: 1, usual: 2.7, half: 1.4, perFurtherBeam: 0.6, toDot: 0.6 };
/** The share of the staff's height that "TAB" fills. */
const CLEF_SHARE = 0.85;

/** String 1 is the top line, which has position 8 on any staff. */
export const positionOfString = (string: number): Position => 8 - 2 * STRING_GAP * (string - 1);

/** What a tablature prints for a note: "5", "x", "<12>", "(7)", and "?" where it cannot be played. An artificial harmonic has the fret that is `touched` too: "5<17>". */
export function fretLabel(
  note: Note,
  place: FretPlace | undefined,
  tied: 'inside' | 'over' | undefined,
  touched?: number,
): string {
  if (!place) return '?';
  if (note.shape === 'none' || (tied === 'inside' && !note.bend)) return '';
  const fret = note.dead
    ? '×'
    : note.harmonic === 'natural'
      ? `<${place.fret}>`
      : `${place.fret}${touched === undefined ? '' : `<${touched}>`}`;
  return note.parenthesised || tied ? `(${fret})` : fret;
}

/** A label's box, in the form of a head's. */
export function fretBox(label: string): Glyph {
  const right = textWidth(label, FRET_STYLE.face, FRET_STYLE.size);
  return { ...glyphOf('noteheadNull'), left: 0, top: -HALF_FRET, right, bottom: HALF_FRET, advance: right };
}

/** From its left edge and the y of its string. */
export function fretItem(label: string, x: number, y: number, size: number, source: Source): TextItem {
  // Small numbers shrink less than small heads, to stay legible.
  const scale = (1 + 2 * size) / 3;
  const left = x - (fretBox(label).right * (scale - size)) / 2;
  return textItem(label, left, y + HALF_FRET * scale, { ...FRET_STYLE, size: FRET_STYLE.size * scale }, source);
}

/** The ys of a stem outside a tablature of this height, and of the dots beside it. */
export function tablatureStem(height: number, side: Side, value: NoteValue): Record<'base' | 'tip' | 'dot', number> {
  const edge = side === ABOVE ? 0 : height;
  const reach = STEM.gap + STEM.usual + STEM.perFurtherBeam * Math.max(0, flagCount(value) - 2);
  const base = value.notehead === 'half' ? reach - STEM.half : STEM.gap;
  return { base: edge + side * base, tip: edge + side * reach, dot: edge + side * (base + STEM.toDot - STEM.gap / 3) };
}

/** "TAB", in the middle of a staff of this height. */
export function tablatureClef(height: number): Sign {
  const { name, top, bottom, right } = glyphOf('6stringTabClef');
  const size = Math.min(1, Math.max(0.4, (CLEF_SHARE * height) / (bottom - top)));
  return { width: right * size, glyphs: [glyphItem(name, 0, height / 2 - ((top + bottom) / 2) * size, size)] };
}
