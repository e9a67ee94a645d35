import { clefSign, type DisplayItem, type GlyphName } from '@tutti/engraver';
import type { Clef } from '@tutti/score';
import { glyphAt } from '../../ui/glyph';
import { stroke } from './note-picture';

/** In the treble clef, in staff spaces below the top line. */
const SHARP_HEIGHTS = [0, 1.5, -0.5, 1, 2.5, 0.5, 2];
const FLAT_HEIGHTS = [2, 0.5, 2.5, 1, 3, 1.5, 3.5];

const staffLines = (from: number, to: number): DisplayItem[] =>
  [0, 1, 2, 3, 4].map((y) => stroke(from, y, to, y, 0.07));

export function keyPicture(fifths: number): DisplayItem[] {
  const [glyph, heights] =
    fifths > 0 ? (['accidentalSharp', SHARP_HEIGHTS] as const) : (['accidentalFlat', FLAT_HEIGHTS] as const);
  const count = Math.abs(fifths);
  return [...staffLines(0, 8), ...heights.slice(0, count).map((y, index) => glyphAt(glyph, 4 - count / 2 + index, y))];
}

/** Of "6/8", "common" or "cut". */
export function meterPicture(meter: string): DisplayItem[] {
  if (meter === 'common' || meter === 'cut') return [glyphAt(meter === 'cut' ? 'timeSigCutCommon' : 'timeSigCommon')];
  return meter
    .split('/')
    .flatMap((number, row) =>
      [...number].map((digit, index) =>
        glyphAt(`timeSig${digit}` as GlyphName, 1.7 * (index - number.length / 2), 2 * row),
      ),
    );
}

export const clefPicture = (clef: Clef): DisplayItem[] => [...staffLines(-1, 4), ...clefSign(clef, false).glyphs];
