import type { Syllable } from '@tutti/score';
import type { TextStyle } from '../display/item';
import { glyphOf } from '../font/glyphs';
import { textWidth } from '../font/text';
import { emphasised, type TextStyles } from '../metrics/text-styles';
import type { Extent } from './moment';

const HEAD_WIDTH = glyphOf('noteheadBlack').right;
/** A verse number and opening marks, and closing marks. They hang outside the centred letters. */
const LEADING = /^(\d+\.\s*)?[„“"'‘«(¿¡]*/u;
const TRAILING = /[,.;:!?”"’»)]*$/u;
/** In characters. Longer text is not searched for closing marks, which takes quadratic time. */
const LONGEST_SYLLABLE = 200;

/** The least white between two words. */
export const WORD_GAP = 0.85;
/** The least white between two syllables of a word, with room for the hyphen. */
export const HYPHEN_GAP = 1.1;
/** How far a held syllable may start before its head. */
const MOST_HELD_LEAD = 0.1;

/** The white between two syllables that are sung to one note. Their tie lies under it. */
export const ELISION_GAP = 0.9;
const ELISION = / ?‿ ?/;

export const syllableText = ({ text }: Syllable): string => text.replace(/\s+/g, ' ').trim();

export const syllableStyle = (syllable: Syllable, { lyrics }: TextStyles): TextStyle => emphasised(lyrics, syllable);

/** The words on each side of its elisions, with their widths. */
export function syllablePieces(
  syllable: Syllable,
  styles: TextStyles,
): { readonly text: string; readonly width: number }[] {
  const { face, size } = syllableStyle(syllable, styles);
  return syllableText(syllable)
    .split(ELISION)
    .map((text) => ({ text, width: textWidth(text, face, size) }));
}

/** A syllable is centred on its notehead, or starts with it if it is held. One that was moved takes its room along. */
export function syllableExtent(syllable: Syllable, styles: TextStyles): Extent {
  const text = syllableText(syllable);
  const { face, size } = syllableStyle(syllable, styles);
  const widthOf = (part: string): number => textWidth(part, face, size);
  const width = syllablePieces(syllable, styles).reduce((sum, piece) => sum + ELISION_GAP + piece.width, -ELISION_GAP);
  const lead = widthOf(LEADING.exec(text)?.[0] ?? '');
  const trail = text.length > LONGEST_SYLLABLE ? 0 : widthOf(TRAILING.exec(text)?.[0] ?? '');
  const centred = (HEAD_WIDTH - Math.max(0, width - lead - trail)) / 2;
  const left =
    syllable.xoffset / 2 +
    (syllable.shift?.x ?? 0) -
    lead +
    (syllable.extender ? Math.max(centred, -MOST_HELD_LEAD) : centred);
  return { left, right: left + width };
}
