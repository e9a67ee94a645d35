import { boxOfAll, glyphOf, type DisplayItem, type Layout, type PlacedSystem } from '@tutti/engraver';
import type { Audience } from '@tutti/sync';
import type { Point } from '../../canvas/sheet';
import type { StoredMark } from '../../offline/stored-pencil';
import { placeIn } from './anchors';
import { STAMPS, type PencilMark, type Sign, type Stamp } from './mark';

export type ShownMark = StoredMark & { readonly mark: PencilMark };

/** A colour says who sees a mark, and none is the black of the print. */
const PENCIL_COLORS: Readonly<Record<Audience, string>> = {
  me: '#1558d6',
  section: '#0b7a4b',
  everybody: '#c62828',
};
const HIGHLIGHT_COLORS: Readonly<Record<Audience, string>> = {
  me: '#ffd60055',
  section: '#2fd67c44',
  everybody: '#ff5c8a40',
};

const STROKE_SPACES = 0.3;
const HIGHLIGHT_SPACES = 2.4;
const LETTER_SPACES = 2.2;
/** A stamp is a little larger than the same sign in print, as one by hand is. */
const STAMP_SIZE = 1.2;
/** Barlines that others add may move a mark's note this many measures from where it was. */
const DRIFT_MEASURES = 4;

/** A mark as it is drawn in one system: a line of some width through points, or signs. */
export interface Ink {
  readonly color: string;
  readonly width: number;
  readonly line: readonly Point[];
  readonly items: readonly DisplayItem[];
}

const lettersAt = (text: string, { x, y }: Point, face: 'bold' | 'italic'): DisplayItem => ({
  kind: 'text',
  text,
  x,
  y: y + LETTER_SPACES / 3,
  size: LETTER_SPACES,
  face,
  anchor: face === 'bold' ? 'middle' : 'start',
});

/** With its middle at the point. */
export function stampAt(stamp: Stamp, at: Point): DisplayItem {
  const sign = STAMPS[stamp];
  if ('letters' in sign) return lettersAt(sign.letters, at, 'bold');
  const { left, right, top, bottom } = glyphOf(sign.glyph);
  const [x, y] = [at.x - ((left + right) / 2) * STAMP_SIZE, at.y - ((top + bottom) / 2) * STAMP_SIZE];
  return { kind: 'glyph', glyph: sign.glyph, x, y, size: STAMP_SIZE };
}

export function inkOf(sign: Sign, audience: Audience, points: readonly Point[]): Ink {
  const [at = { x: 0, y: 0 }] = points;
  const ink = { color: PENCIL_COLORS[audience], width: STROKE_SPACES, line: [], items: [] };
  switch (sign.kind) {
    case 'stroke':
      return { ...ink, line: points };
    case 'highlight':
      return { ...ink, line: points, color: HIGHLIGHT_COLORS[audience], width: HIGHLIGHT_SPACES };
    case 'words':
      return { ...ink, items: [lettersAt(sign.text, at, 'italic')] };
    case 'stamp':
      return { ...ink, items: [stampAt(sign.stamp, at)] };
  }
}

export function inksIn(
  layout: Layout,
  system: PlacedSystem,
  marks: readonly ShownMark[],
): (Ink & { readonly of: ShownMark })[] {
  const { measures } = layout.score;
  const [first, last] = [
    measures[system.start - DRIFT_MEASURES]?.key ?? '',
    measures[system.end + DRIFT_MEASURES]?.key ?? '~',
  ];
  return marks
    .filter(({ mark }) => mark.anchors.some(({ measure }) => measure >= first && measure <= last))
    .flatMap((of) => placeIn(layout, system, of.mark).map((run) => ({ ...inkOf(of.mark, of.audience, run), of })));
}

/** SVG path data. A single point makes a dot. */
export const pathOf = (line: readonly Point[]): string => `M${line.map(({ x, y }) => `${x} ${y}`).join('L')}h0.001`;

/** Whether a point is within `reach` of the ink. A line's points lie close enough together to stand for it. */
export function touches({ line, items, width }: Ink, { x, y }: Point, reach: number): boolean {
  if (items.length === 0) return line.some((point) => Math.hypot(point.x - x, point.y - y) <= reach + width / 2);
  const { left, right, top, bottom } = boxOfAll(items);
  return x >= left - reach && x <= right + reach && y >= top - reach && y <= bottom + reach;
}
