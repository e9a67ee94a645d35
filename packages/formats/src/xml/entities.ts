import { checkLimit } from '../common/limits';

/** The combining mark of each accent, by the name that entities such as `&eacute;` give it. */
// prettier-ignore
const ACCENTS = {
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', macr: '\u0304', breve: '\u0306', dot: '\u0307',
  uml: '\u0308', ring: '\u030a', dblac: '\u030b', caron: '\u030c', cedil: '\u0327', ogon: '\u0328',
};

// prettier-ignore
const OTHERS = {
  szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø', eth: 'ð', ETH: 'Ð', thorn: 'þ',
  THORN: 'Þ', lstrok: 'ł', Lstrok: 'Ł', dstrok: 'đ', Dstrok: 'Đ', inodot: 'ı', nbsp: '\u00a0', copy: '©', ndash: '–',
  mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', hellip: '…',
};

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** MusicXML's DTD declares the accented letters. It is never fetched, so they are declared here. */
export function declareLetters(entities: Record<string, string>): void {
  Object.assign(entities, OTHERS);
  for (const letter of LETTERS) {
    for (const [name, mark] of Object.entries(ACCENTS)) entities[letter + name] = (letter + mark).normalize();
  }
}

/** Adds the entities that a document type declares as plain text. External ones, and those made of others, stay unknown. */
export function declareEntities(doctype: string, entities: Record<string, string>): void {
  let expanded = 0;
  for (const [, name = '', , value = ''] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^"'<]*)\2\s*>/g)) {
    const text = value.replace(/&#(x[\da-f]{1,5}|\d{1,6});/gi, (_, code) => String.fromCodePoint(Number(`0${code}`)));
    const get = (): string => {
      checkLimit('textBytes', (expanded += text.length));
      return text;
    };
    if (!/&[\w.-]+;/.test(text)) Object.defineProperty(entities, name, { get, configurable: true });
  }
}
