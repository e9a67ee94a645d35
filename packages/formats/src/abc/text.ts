/** The accents that a backslash puts on a letter, by their mnemonic and by the end of their HTML name. */
const ACCENTS: readonly (readonly [mnemonic: string, entity: string, combining: string])[] = [
  ['`', 'grave', '\u0300'],
  ["'", 'acute', '\u0301'],
  ['^', 'circ', '\u0302'],
  ['~', 'tilde', '\u0303'],
  ['"', 'uml', '\u0308'],
  ['c', 'cedil', '\u0327'],
  [',', 'cedil', '\u0327'],
  ['u', 'breve', '\u0306'],
  ['v', 'caron', '\u030c'],
  ['H', 'dblac', '\u030b'],
  ['o', 'ring', '\u030a'],
];

// prettier-ignore
const LETTERS: ReadonlyMap<string, string> = new Map(Object.entries({
  '\\ss': 'ß', '\\AA': 'Å', '\\aa': 'å', '\\AE': 'Æ', '\\ae': 'æ', '\\OE': 'Œ', '\\oe': 'œ', '\\/O': 'Ø', '\\/o': 'ø',
  '\\DH': 'Ð', '\\dh': 'ð', '\\TH': 'Þ', '\\th': 'þ', '\\\\': '\\', '\\%': '%', '\\&': '&',
  '&szlig;': 'ß', '&AElig;': 'Æ', '&aelig;': 'æ', '&OElig;': 'Œ', '&oelig;': 'œ', '&Oslash;': 'Ø', '&oslash;': 'ø',
  '&amp;': '&', '&quot;': '"', '&lt;': '<', '&gt;': '>', '&copy;': '©', '&nbsp;': ' ',
}));

const ESCAPE = /\\u([\da-fA-F]{4})|\\[\\%&]|\\(.)([A-Za-z])|&([A-Za-z])([A-Za-z]{1,6});/g;

/** Text with the characters that its escapes stand for: `\'e`, `&eacute;` and `\u00e9` are all "é". */
export function unescaped(text: string): string {
  const character = (escape: string, code?: string, ...rest: (string | undefined)[]): string => {
    const [mnemonic, letter, entityLetter, entity] = rest;
    if (code) return String.fromCharCode(parseInt(code, 16)).replace(/[\p{Cc}\p{Cs}]/u, ' ');
    const accent = ACCENTS.find(([sign, name]) => sign === mnemonic || name === entity)?.[2];
    return LETTERS.get(escape) ?? (accent ? `${letter ?? entityLetter}${accent}`.normalize() : escape);
  };
  return text.replace(ESCAPE, character).replace(/\s+/g, ' ').trim();
}
