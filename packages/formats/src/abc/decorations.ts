import { parseChordSymbol, type NavigationMark, type SignName } from '@tutti/score';
import { signMark } from '../assemble/building';
import type { ParsedMark, ParsedMeasureMark, SpannerLook } from '../assemble/parsed';
import { unescaped } from './text';

/** One end of a spanner. A start has a look. */
export interface LineEnd {
  readonly family: string;
  readonly look?: SpannerLook;
}

/** What a decoration or a quoted text adds to the note after it. */
export type Decoration =
  { readonly mark: ParsedMark } | { readonly measureMark: ParsedMeasureMark } | { readonly end: LineEnd };

/** The characters that stand for a decoration, until a `U:` field says otherwise. */
// prettier-ignore
export const USUAL_SHORTHANDS: ReadonlyMap<string, string> = new Map(Object.entries({
  '.': '!staccato!', '~': '!roll!', H: '!fermata!', J: '!slide!', L: '!accent!', M: '!lowermordent!', O: '!coda!',
  P: '!uppermordent!', R: '!roll!', S: '!segno!', T: '!trill!', u: '!upbow!', v: '!downbow!',
}));

/** A roll is written as a turn, as most printed collections have it. */
// prettier-ignore
const SIGNS: ReadonlyMap<string, SignName> = new Map<string, SignName>(Object.entries({
  staccato: 'staccato', tenuto: 'tenuto', accent: 'accent', emphasis: 'accent', '>': 'accent', '^': 'strong-accent',
  marcato: 'strong-accent', wedge: 'staccatissimo', breath: 'breath-mark', slide: 'scoop', trill: 'trill-mark',
  lowermordent: 'mordent', mordent: 'mordent', uppermordent: 'inverted-mordent', pralltriller: 'inverted-mordent',
  roll: 'turn', turn: 'turn', turnx: 'inverted-turn', invertedturn: 'inverted-turn', invertedturnx: 'inverted-turn',
  upbow: 'up-bow', downbow: 'down-bow', open: 'open-string', thumb: 'thumb-position', snap: 'snap-pizzicato',
  '+': 'stopped', plus: 'stopped', fermata: 'normal', shortphrase: 'breath-mark', mediumphrase: 'breath-mark',
  longphrase: 'breath-mark',
} as const));

// prettier-ignore
const NAVIGATION: ReadonlyMap<string, Omit<NavigationMark, 'id' | 'onset' | 'kind'>> = new Map(Object.entries({
  segno: { name: 'segno' }, coda: { name: 'coda' }, fine: { name: 'fine' }, dacoda: { name: 'to-coda' },
  tocoda: { name: 'to-coda' }, dc: { name: 'da-capo' }, dacapo: { name: 'da-capo' }, ds: { name: 'dal-segno' },
  dcalfine: { name: 'da-capo', text: 'D.C. al Fine' }, dcalcoda: { name: 'da-capo', text: 'D.C. al Coda' },
  dsalfine: { name: 'dal-segno', text: 'D.S. al Fine' }, dsalcoda: { name: 'dal-segno', text: 'D.S. al Coda' },
} as const));

/** Each starts with its name and "(", and stops with its name and ")". */
const LINES: ReadonlyMap<string, SpannerLook> = new Map(
  Object.entries({
    crescendo: { kind: 'crescendo' },
    '<': { kind: 'crescendo' },
    diminuendo: { kind: 'diminuendo' },
    '>': { kind: 'diminuendo' },
    trill: { kind: 'trill' },
    '~': { kind: 'glissando' },
    '-': { kind: 'slide' },
  } as const),
);

function navigationNamed(words: string): Decoration | undefined {
  const found = NAVIGATION.get(words.toLowerCase().replace(/[. ]/g, ''));
  return found && { measureMark: { kind: 'navigation', ...found } };
}

function markNamed(name: string): ParsedMark | undefined {
  const sign = SIGNS.get(name);
  if (sign) return signMark(sign);
  if (name === 'invertedfermata') return { ...signMark('normal'), placement: 'below' };
  if (name === 'arpeggio') return { kind: 'arpeggio' };
  if (/^[0-5]$/.test(name)) return { kind: 'fingering', text: name };
  if (/^\/{1,4}$/.test(name)) return { kind: 'tremolo', strokes: name.length };
  return /^(p{1,4}|f{1,4}|m[pf]|sfz?|fp|fz|rfz)$/.test(name) ? { kind: 'dynamic', text: name } : undefined;
}

/** What stands between two exclamation marks. Nothing for one that is unknown. */
export function decorationNamed(name: string): Decoration | undefined {
  const look = /[()]$/.test(name) ? LINES.get(name.slice(0, -1)) : undefined;
  if (look) return { end: { family: look.kind, look: name.endsWith('(') ? look : undefined } };
  const mark = markNamed(name);
  return mark ? { mark } : navigationNamed(name);
}

/** What stands between quotation marks: a chord symbol, or words after a sign that says where they go. */
export function readQuoted(quoted: string): Decoration | undefined {
  const [side = ''] = /^([\^_<>]|@[-\d.]*,?[-\d.]*)/.exec(quoted) ?? [];
  const text = unescaped(quoted.slice(side.length));
  if (!text) return undefined;
  const chord = side || !/^([A-G]|n\.?c\.?$)/i.test(text) ? undefined : parseChordSymbol(text);
  // Many tunes have words where chords belong: "Fine", "slower".
  const isChord =
    chord && (chord.quality !== 'other' || !/[a-z]{3}|^[a-g]/.test(text.replace(/maj|min|dim|aug|sus|add|alt/g, '')));
  const words = { kind: 'text', text, placement: side === '_' ? 'below' : 'above' } as const;
  return navigationNamed(text) ?? { mark: isChord ? { kind: 'chord', ...chord } : words };
}
