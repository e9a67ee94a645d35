import type { GlyphName } from '@tutti/engraver';

/** A place in the music: at an element for as long as that exists, and else at its moment in the measure. */
export interface Anchor {
  readonly staff: string;
  readonly measure: string;
  /** In whole notes. */
  readonly onset: number;
  readonly layer?: string;
  readonly element?: string;
  /** How far it was from a stroke's next anchor. The stroke stretches between the two as the music does. */
  readonly gap?: number;
}

/** The index of an anchor, and the staff spaces from it to the right and from the top of its staff down. */
export type MarkPoint = readonly [anchor: number, dx: number, dy: number];

/** The signs that can be stamped: a glyph, or else a few letters. */
export const STAMPS = {
  Breath: { glyph: 'breathMarkComma' },
  Caesura: { glyph: 'caesura' },
  'Down bow': { glyph: 'stringsDownBow' },
  'Up bow': { glyph: 'stringsUpBow' },
  Accent: { glyph: 'articAccentAbove' },
  Fermata: { glyph: 'fermataAbove' },
  Sharp: { glyph: 'accidentalSharp' },
  Natural: { glyph: 'accidentalNatural' },
  Flat: { glyph: 'accidentalFlat' },
  Piano: { glyph: 'dynamicPiano' },
  Forte: { glyph: 'dynamicForte' },
  'Finger 0': { letters: '0' },
  'Finger 1': { letters: '1' },
  'Finger 2': { letters: '2' },
  'Finger 3': { letters: '3' },
  'Finger 4': { letters: '4' },
  'Finger 5': { letters: '5' },
} as const satisfies Record<string, { glyph: GlyphName } | { letters: string }>;

export type Stamp = keyof typeof STAMPS;

export type Sign =
  | { readonly kind: 'stroke' | 'highlight' }
  | { readonly kind: 'words'; readonly text: string }
  | { readonly kind: 'stamp'; readonly stamp: Stamp };

/** Words and stamps have one point. */
export interface Hold {
  readonly anchors: readonly Anchor[];
  readonly points: readonly MarkPoint[];
}

export type PencilMark = Sign & Hold;

export const LONGEST_WORDS = 200;
/** Nothing lies further from its anchor, in staff spaces, than a wide page. */
const FARTHEST_SPACES = 1000;

const isLength = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= FARTHEST_SPACES;

function isAnchor(value: unknown): boolean {
  const { staff, measure, onset, layer = '', element = '', gap = 0 } = Object(value) as Anchor;
  return [staff, measure, layer, element].every((text) => typeof text === 'string') && [onset, gap].every(isLength);
}

function isSign(sign: Sign): boolean {
  if (sign.kind === 'words') return typeof sign.text === 'string' && sign.text.length <= LONGEST_WORDS;
  if (sign.kind === 'stamp') return typeof sign.stamp === 'string' && Object.hasOwn(STAMPS, sign.stamp);
  return sign.kind === 'stroke' || sign.kind === 'highlight';
}

/** For a mark from another client, which may have sent anything. */
export function isPencilMark(data: unknown): data is PencilMark {
  const mark = Object(data) as PencilMark;
  const { anchors, points } = mark;
  if (!isSign(mark) || !Array.isArray(anchors) || !Array.isArray(points) || !anchors.every(isAnchor)) return false;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && point.length === 3 && point.every(isLength) && (point[0] as number) in anchors;
  return points.length > 0 && points.every(isPoint);
}
