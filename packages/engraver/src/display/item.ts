import type { BarAddress, Credits, ElementId, LayerId, MeasureKey, PartId, StaffId } from '@tutti/score';
import type { GlyphName } from '../font/glyphs';
import type { Face } from '../font/text';

/** What an item stands for. A head, its accidental and its dots name their note; a stem or flag only the element. */
export type Source =
  | { readonly kind: 'element'; readonly bar: BarAddress; readonly element: ElementId; readonly note?: string }
  | { readonly kind: 'tie'; readonly bar: BarAddress; readonly element: ElementId; readonly note: string }
  /** `element` is the tuplet's first. */
  | { readonly kind: 'tuplet'; readonly bar: BarAddress; readonly element: ElementId; readonly tuplet: string }
  | { readonly kind: 'mark'; readonly bar: BarAddress; readonly element: ElementId; readonly mark: string }
  /** `layer` and `measure` are those of the spanner's start. */
  | { readonly kind: 'spanner'; readonly layer: LayerId; readonly measure: MeasureKey; readonly spanner: string }
  | { readonly kind: 'measure-mark'; readonly measure: MeasureKey; readonly mark: string }
  /** What is in force on a staff at the first beat of a measure, where no element there has set it. */
  | { readonly kind: 'clef' | 'key' | 'meter'; readonly measure: MeasureKey; readonly staff: StaffId }
  /** The barline at a measure's end, the repeat sign at its start, and an ending that is drawn from it. */
  | { readonly kind: 'barline' | 'repeat-start' | 'ending'; readonly measure: MeasureKey }
  /** A forced break after this measure. */
  | { readonly kind: 'break'; readonly measure: MeasureKey }
  | { readonly kind: 'page-text'; readonly text: string }
  | { readonly kind: 'part'; readonly part: PartId }
  /** A bracket or brace, from one part to another. */
  | { readonly kind: 'bracket'; readonly part: PartId; readonly last: PartId }
  | { readonly kind: 'credit'; readonly credit: keyof Credits };

interface ItemBase {
  readonly source?: Source;
}

/** A sign of Bravura with its origin at x and y. Its font size is `MUSIC_EM * size`. */
export interface GlyphItem extends ItemBase {
  readonly kind: 'glyph';
  readonly glyph: GlyphName;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** Degrees clockwise about the origin. Only wavy lines have it. */
  readonly angle?: number;
}

export type TextAnchor = 'start' | 'middle' | 'end';

/** One line of words with its baseline at y. `size` is the em. */
export interface TextItem extends ItemBase {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly face: Face;
  readonly anchor: TextAnchor;
}

/** A stroke with butt ends. */
export interface LineItem extends ItemBase {
  readonly kind: 'line';
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
  readonly thickness: number;
  /** The length of a dash and of a gap. */
  readonly dash?: readonly [number, number];
}

/** A closed, filled outline through x, y, x, y… If `curved`, every three points after the first are a cubic Bézier. */
export interface PathItem extends ItemBase {
  readonly kind: 'path';
  readonly points: readonly number[];
  readonly curved: boolean;
}

/** One piece of ink, as plain data. Lengths are staff spaces, and y runs down the page. */
export type DisplayItem = GlyphItem | TextItem | LineItem | PathItem;

export function glyphItem(glyph: GlyphName, x: number, y: number, size = 1, source?: Source): GlyphItem {
  return { kind: 'glyph', glyph, x, y, size, source };
}

export interface TextStyle {
  readonly face: Face;
  readonly size: number;
  readonly anchor?: TextAnchor;
}

export function textItem(text: string, x: number, y: number, style: TextStyle, source?: Source): TextItem {
  return { kind: 'text', text, x, y, size: style.size, face: style.face, anchor: style.anchor ?? 'start', source };
}

export function lineItem(x1: number, y1: number, x2: number, y2: number, thickness: number, source?: Source): LineItem {
  return { kind: 'line', x1, y1, x2, y2, thickness, source };
}

export function pathItem(points: readonly number[], curved: boolean, source?: Source): PathItem {
  return { kind: 'path', points, curved, source };
}

/** A copy at another place. It can be given another source on the way. */
export function moved(item: DisplayItem, dx: number, dy: number, source = item.source): DisplayItem {
  switch (item.kind) {
    case 'line': {
      const line = lineItem(item.x1 + dx, item.y1 + dy, item.x2 + dx, item.y2 + dy, item.thickness, source);
      return item.dash ? { ...line, dash: item.dash } : line;
    }
    case 'path':
      return pathItem(
        item.points.map((value, index) => value + (index % 2 ? dy : dx)),
        item.curved,
        source,
      );
    case 'text':
      return textItem(item.text, item.x + dx, item.y + dy, item, source);
    case 'glyph': {
      const glyph = glyphItem(item.glyph, item.x + dx, item.y + dy, item.size, source);
      return item.angle ? { ...glyph, angle: item.angle } : glyph;
    }
  }
}

/** A path as SVG path data, which Path2D and PDF writers read too. */
export function pathData({ points, curved }: PathItem): string {
  const [x, y, ...rest] = points.map((value) => Math.round(value * 1000) / 1000);
  return `M${x} ${y}${curved ? 'C' : 'L'}${rest.join(' ')}Z`;
}
