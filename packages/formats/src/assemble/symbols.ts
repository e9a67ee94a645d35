/** The notes of metronome marks as characters, from the whole note down. */
export const NOTE_CHARACTERS = { w: '\u{1d15d}', h: '\u{1d15e}', q: '♩', e: '♪', x: '\u{1d161}' } as const;
const { w, h, q, e, x } = NOTE_CHARACTERS;

/** The signs that stand among words: their SMuFL names and code points, and the text that Tutti holds for them. */
// prettier-ignore
const SYMBOLS: readonly (readonly [name: string, code: number, text: string])[] = [
  ['dynamicPiano', 0xe520, 'p'], ['dynamicMezzo', 0xe521, 'm'], ['dynamicForte', 0xe522, 'f'],
  ['dynamicRinforzando', 0xe523, 'r'], ['dynamicSforzando', 0xe524, 's'], ['dynamicZ', 0xe525, 'z'],
  ['dynamicNiente', 0xe526, 'n'], ['dynamicPPPP', 0xe529, 'pppp'], ['dynamicPPP', 0xe52a, 'ppp'], ['dynamicPP', 0xe52b, 'pp'],
  ['dynamicMP', 0xe52c, 'mp'], ['dynamicMF', 0xe52d, 'mf'], ['dynamicPF', 0xe52e, 'pf'], ['dynamicFF', 0xe52f, 'ff'],
  ['dynamicFFF', 0xe530, 'fff'], ['dynamicFFFF', 0xe531, 'ffff'], ['dynamicFortePiano', 0xe534, 'fp'],
  ['dynamicForzando', 0xe535, 'fz'], ['dynamicSforzando1', 0xe536, 'sf'], ['dynamicSforzandoPiano', 0xe537, 'sfp'],
  ['dynamicSforzato', 0xe539, 'sfz'], ['dynamicSforzatoFF', 0xe53b, 'sffz'], ['dynamicRinforzando1', 0xe53c, 'rf'],
  ['dynamicRinforzando2', 0xe53d, 'rfz'],
  ['metNoteWhole', 0xeca2, w], ['metNoteHalfUp', 0xeca3, h], ['metNoteQuarterUp', 0xeca5, q], ['metNote8thUp', 0xeca7, e],
  ['metNote16thUp', 0xeca9, x], ['metAugmentationDot', 0xecb7, '.'],
  ['noteWhole', 0xe1d2, w], ['noteHalfUp', 0xe1d3, h], ['noteQuarterUp', 0xe1d5, q], ['note8thUp', 0xe1d7, e],
  ['note16thUp', 0xe1d9, x], ['augmentationDot', 0xe1e7, '.'],
  ['accidentalFlat', 0xe260, '♭'], ['accidentalNatural', 0xe261, '♮'], ['accidentalSharp', 0xe262, '♯'],
  ['accidentalDoubleSharp', 0xe263, '𝄪'], ['accidentalDoubleFlat', 0xe264, '𝄫'],
  ['segno', 0xe047, '𝄋'], ['coda', 0xe048, '𝄌'], ['keyboardPedalPed', 0xe650, 'Ped.'], ['keyboardPedalUp', 0xe655, '*'],
];

const BY_NAME = new Map([...SYMBOLS.map(([name, , text]) => [name, text] as const), ['space', ' ']]);
const BY_CHARACTER = new Map(SYMBOLS.map(([, code, text]) => [String.fromCharCode(code), text]));

/** By its SMuFL name. MuseScore 2 calls the notes "unicodeNote…". */
export const textOfSymbol = (name: string): string | undefined =>
  BY_NAME.get(name.replace(/^unicode(?=Note|Aug)/, 'met'));

/** Words with ordinary characters for a SMuFL font's own, and for the notes that Unicode builds from a head and a stem. */
export const withPlainSymbols = (text: string): string =>
  text
    .replace(/[\ue000-\uf8ff]/g, (character) => BY_CHARACTER.get(character) ?? character)
    .replaceAll('\u{1d157}\u{1d165}', h)
    .replaceAll('\u{1d158}\u{1d165}\u{1d16f}', x)
    .replace(/\u{1d158}\u{1d165}\u{1d16e}|\u{1d160}/gu, e)
    .replace(/\u{1d158}\u{1d165}|\u{1d15f}/gu, q);

/** Fonts from before SMuFL, which have signs in the places of letters. */
const MUSIC_FONT = /opus|maestro|petrucci|sonata|engraver ?(text|font)|jazz|inkpen|helsinki|reprise|metronome/i;
// prettier-ignore
const MUSIC_FONT_SIGNS = new Map(Object.entries({
  ...NOTE_CHARACTERS, P: 'mp', F: 'mf', S: 'sf', Z: 'fz', ƒ: 'ff', Ï: 'fff', π: 'pp', '∏': 'ppp', Í: 'fp', ß: 'sfz',
  // As SMuFL's signs, so that they are not taken for letters.
  p: '\ue520', f: '\ue522',
}));

/** A run of text in one font. Some of these fonts have letters too, so only a sign that stands alone is changed. */
export const textInFont = (text: string, family = ''): string =>
  MUSIC_FONT.test(family)
    ? text.replace(
        /^(\s*\(?)(\S)(?=\.*\s*(=|$))/u,
        (_, before: string, sign: string) => before + (MUSIC_FONT_SIGNS.get(sign) ?? sign),
      )
    : text;
