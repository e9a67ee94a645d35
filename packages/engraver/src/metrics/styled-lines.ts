import type { Spanner } from '@tutti/score';
import { glyphItem, lineItem, type DisplayItem, type Source } from '../display/item';
import { glyphOf, type GlyphName } from '../font/glyphs';
import { clamp } from './side';

/** In one wavy line. It bounds the work for an absurdly wide measure. */
const MOST_WIGGLES = 600;
/** Of hairpins, brackets and other spanners: that of a stem. */
export const LINE_THICKNESS = 0.12;

/** A wavy line of whole wiggles, whose middle runs from one point to another. */
export function wiggles(
  name: GlyphName,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  source: Source,
): DisplayItem[] {
  const { advance, top, bottom } = glyphOf(name);
  const [turn, middle] = [Math.atan2(y2 - y1, x2 - x1), (top + bottom) / 2];
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const count = clamp(Math.round(Math.hypot(x2 - x1, y2 - y1) / advance - 0.2), 1, MOST_WIGGLES);
  return Array.from({ length: count }, (_, index) => ({
    ...glyphItem(name, x1 + index * advance * cos + middle * sin, y1 + index * advance * sin - middle * cos, 1, source),
    ...(turn !== 0 && { angle: (turn * 180) / Math.PI }),
  }));
}

/** The length of a dash and of the gap after it. */
const DASHES = { dashed: [0.6, 0.5], dotted: [0.14, 0.4] } as const;

export function styledLine(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  style: Spanner['line'],
  source: Source,
): DisplayItem {
  const line = lineItem(x1, y1, x2, y2, LINE_THICKNESS, source);
  return style === 'dashed' || style === 'dotted' ? { ...line, dash: DASHES[style] } : line;
}
