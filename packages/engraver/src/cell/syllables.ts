import type { Syllable } from '@tutti/score';
import { glyphOf } from '../font/glyphs';
import { textWidth } from '../font/text';
import { TEXT_STYLES } from '../metrics/words';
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

export const syllableText = ({ text }: Syllable): string => text.replace(/\s+/g, ' ').trim();

const widthOf = (text: string): number => textWidth(text, TEXT_STYLES.lyrics.face, TEXT_STYLES.lyrics.size);

/** A syllable is centred on its notehead, or starts with it if it is held. */
export function syllableExtent(syllable: Syllable): Extent {
  const text = syllableText(syllable);
  const width = widthOf(text);
  const lead = widthOf(LEADING.exec(text)?.[0] ?? '');
  const trail = text.length > LONGEST_SYLLABLE ? 0 : widthOf(TRAILING.exec(text)?.[0] ?? '');
  const centred = (HEAD_WIDTH - Math.max(0, width - lead - trail)) / 2;
  const left = syllable.xoffset / 2 - lead + (syllable.extender ? Math.max(centred, -MOST_HELD_LEAD) : centred);
  return { left, right: left + width };
}
