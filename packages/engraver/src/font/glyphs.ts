import { GLYPH_METRICS, type GlyphName } from '../../generated/glyph-metrics';

export type { GlyphName };

/** SMuFL makes the em as high as the staff, so this is the font size, in staff spaces, of a glyph of size 1. */
export const MUSIC_EM = 4;

/** In staff spaces, with y running down the page. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A sign of Bravura. Its box and anchors count from its origin. */
export interface Glyph extends Box {
  readonly name: GlyphName;
  readonly codePoint: number;
  readonly advance: number;
  readonly anchors: Readonly<(typeof GLYPH_METRICS)[GlyphName][6]>;
}

const GLYPHS = new Map<string, Glyph>(
  Object.entries(GLYPH_METRICS).map(([name, [codePoint, left, top, right, bottom, advance, anchors]]) => [
    name,
    { name: name as GlyphName, codePoint, left, top, right, bottom, advance, anchors },
  ]),
);

export const glyphOf = (name: GlyphName): Glyph => GLYPHS.get(name) as Glyph;

/** The character that shows a glyph in the Bravura font. */
export const glyphText = (name: GlyphName): string => String.fromCodePoint(glyphOf(name).codePoint);

export const advanceOf = (names: readonly GlyphName[]): number =>
  names.reduce((sum, name) => sum + glyphOf(name).advance, 0);

export const digitGlyphs = (family: 'timeSig' | 'tuplet', value: number): GlyphName[] =>
  Array.from(String(value).replace(/\D/g, ''), (digit) => `${family}${digit}` as GlyphName);

const SLABS = new Map<GlyphName, readonly Box[]>();

/** A glyph's box less its empty corners, as boxes one under another. Signs may tuck into those corners. */
export function slabsOf(name: GlyphName): readonly Box[] {
  const known = SLABS.get(name);
  if (known) return known;
  const { left, top, right, bottom, anchors } = glyphOf(name);
  const { cutOutNE, cutOutNW, cutOutSE, cutOutSW } = anchors;
  const cuts = [cutOutNE, cutOutNW, cutOutSE, cutOutSW].flatMap((corner) => (corner ? corner[1] : []));
  const edges = [...new Set([top, ...cuts, bottom])].sort((a, b) => a - b);
  const slabs = edges.slice(1).map((to, index): Box => {
    const from = edges[index] ?? top;
    const side = (north: number[] | undefined, south: number[] | undefined): number | undefined =>
      to <= (north?.[1] ?? -Infinity) ? north?.[0] : from >= (south?.[1] ?? Infinity) ? south?.[0] : undefined;
    return { left: side(cutOutNW, cutOutSW) ?? left, top: from, right: side(cutOutNE, cutOutSE) ?? right, bottom: to };
  });
  SLABS.set(name, slabs);
  return slabs;
}
