import type { Warn } from '../common/warnings';
import { child, TEXT_RUN, type XmlNode } from '../xml/node';

/** The elements that mix words with tags for fonts and symbols. */
export const RICH_TEXTS: ReadonlySet<string> = new Set(['text', 'longName', 'shortName', 'beginText', 'endText']);

/** The musical symbols that stand among words: the end of their name in SMuFL, their code points there, and their text. */
const SYMBOLS: readonly (readonly [name: RegExp, codes: string, text: string])[] = [
  [/NoteDoubleWhole$/, '\ueca0\ue1d0', '𝅜'],
  [/NoteWhole$/, '\ueca2\ue1d2', '𝅝'],
  [/NoteHalfUp$/, '\ueca3\ue1d3', '\u{1d15e}'],
  [/NoteQuarterUp$/, '\ueca5\ue1d5', '♩'],
  [/Note8thUp$/, '\ueca7\ue1d7', '♪'],
  [/Note16thUp$/, '\ueca9\ue1d9', '\u{1d161}'],
  [/ugmentationDot$/, '\uecb7\ue1e7', '.'],
  [/^dynamicPiano$/, '\ue520', 'p'],
  [/^dynamicMezzo$/, '\ue521', 'm'],
  [/^dynamicForte$/, '\ue522', 'f'],
  [/^dynamicRinforzando$/, '\ue523', 'r'],
  [/^dynamicSforzando$/, '\ue524', 's'],
  [/^dynamicZ$/, '\ue525', 'z'],
  [/^dynamicNiente$/, '\ue526', 'n'],
  [/^(accidental|csymAccidental)Flat$/, '\ue260', '♭'],
  [/^(accidental|csymAccidental)Natural$/, '\ue261', '♮'],
  [/^(accidental|csymAccidental)Sharp$/, '\ue262', '♯'],
  [/^lyricsElision/, '\ue550\ue551\ue552', '‿'],
  [/^keyboardPedalPed$/, '\ue650', 'Ped.'],
  [/^keyboardPedalUp$/, '\ue655', '*'],
  [/^keyboardPedalSost$/, '\ue659', 'Sost.'],
  [/^segno/, '\ue047', '𝄋'],
  [/^coda/, '\ue048', '𝄌'],
  [/^space$/, '', ' '],
];

const UNKNOWN_SYMBOL = 'Musical symbols inside words are left out';

function symbolText(name: string, warn: Warn): string {
  const text =
    SYMBOLS.find(([pattern]) => pattern.test(name))?.[2] ?? /^dynamic([PMF]+)$/.exec(name)?.[1]?.toLowerCase();
  if (text === undefined) warn(UNKNOWN_SYMBOL);
  return text ?? '';
}

function flatten(node: XmlNode, warn: Warn): string {
  if (node.name === TEXT_RUN) return node.text;
  if (node.name === 'br') return '\n';
  // Version 2 wraps a line's words in a whole text element, with its settings.
  const inner = child(node, 'text');
  const text = (inner ? [inner] : node.children).map((each) => flatten(each, warn)).join('');
  return node.name === 'sym' ? symbolText(text.trim(), warn) : text;
}

/** The words of a rich text, with its symbols as ordinary characters. */
export function wordsOf(node: XmlNode | undefined, warn: Warn, name = 'text'): string {
  const rich = child(node, name);
  if (!rich) return '';
  const text = flatten(rich, warn)
    // The words of a line are stored with their tags escaped.
    .replace(/<sym>(\w+)<\/sym>|<\/?(?:[biu]|font[^<>]{0,100})>/g, (_, symbol?: string) =>
      symbol ? symbolText(symbol, warn) : '',
    )
    .replace(
      /[\ue000-\uf8ff]/g,
      (code) => SYMBOLS.find(([, codes]) => codes.includes(code))?.[2] ?? symbolText('', warn),
    );
  const lines = text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
  return lines.filter(Boolean).join('\n');
}

/** Whether the words start inside a tag such as `<i>`. */
export function startsIn(node: XmlNode | undefined, tag: string): boolean {
  const hasWords = (each: XmlNode): boolean => each.text.trim() !== '' || each.children.some(hasWords);
  const first = node?.children.find(hasWords);
  return first !== undefined && (first.name === tag || startsIn(first, tag));
}
