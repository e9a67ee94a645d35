import { glyphOf, type Box } from '../font/glyphs';
import { ASCENT, DESCENT, textWidth } from '../font/text';
import type { DisplayItem, GlyphItem, LineItem, PathItem, TextItem } from './item';

const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };
/** The straight pieces that stand in for each cubic of a curve. */
const CURVE_SAMPLES = 8;
/** Any character that is not known to stay above the baseline. */
const DESCENDING = /[^A-IK-PR-Za-fhik-or-xz\d .:!?'=-]/;

/** One coordinate of a cubic Bézier. */
export function bezier(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * t * (u * b + t * c) + t * t * t * d;
}

/** The same, for every other number of a list from `at` on. */
export const alongCubic = (points: readonly number[], at: number, t: number): number =>
  bezier(points[at] ?? 0, points[at + 2] ?? 0, points[at + 4] ?? 0, points[at + 6] ?? 0, t);

function boxAround(points: readonly number[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let index = 0; index < points.length; index += 2) {
    const x = points[index] ?? 0;
    const y = points[index + 1] ?? 0;
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

function glyphBox({ glyph, x, y, size, angle }: GlyphItem): Box {
  const { left, top, right, bottom } = glyphOf(glyph);
  if (!angle) return { left: x + left * size, top: y + top * size, right: x + right * size, bottom: y + bottom * size };
  const cos = size * Math.cos((angle * Math.PI) / 180);
  const sin = size * Math.sin((angle * Math.PI) / 180);
  const turned = (u: number, v: number): number[] => [x + u * cos - v * sin, y + u * sin + v * cos];
  return boxAround([turned(left, top), turned(right, top), turned(left, bottom), turned(right, bottom)].flat());
}

function textBox({ text, x, y, size, face, anchor }: TextItem): Box {
  const width = textWidth(text, face, size);
  const left = x - width * ANCHOR_SHARE[anchor];
  const descent = DESCENDING.test(text) ? DESCENT : 0;
  return { left, top: y - ASCENT * size, right: left + width, bottom: y + descent * size };
}

function lineBox({ x1, y1, x2, y2, thickness }: LineItem): Box {
  const dx = y1 === y2 ? 0 : thickness / 2;
  const dy = x1 === x2 ? 0 : thickness / 2;
  return {
    left: Math.min(x1, x2) - dx,
    top: Math.min(y1, y2) - dy,
    right: Math.max(x1, x2) + dx,
    bottom: Math.max(y1, y2) + dy,
  };
}

/** Points on a path's outline, as x, y, x, y… */
export function outlineOf({ points, curved }: PathItem): readonly number[] {
  if (!curved) return points;
  const samples: number[] = [];

  for (let start = 0; start + 7 < points.length; start += 6) {
    for (let step = 0; step <= CURVE_SAMPLES; step++) {
      samples.push(
        alongCubic(points, start, step / CURVE_SAMPLES),
        alongCubic(points, start + 1, step / CURVE_SAMPLES),
      );
    }
  }
  return samples;
}

/** The box around an item's ink. */
export function boxOf(item: DisplayItem): Box {
  switch (item.kind) {
    case 'glyph':
      return glyphBox(item);
    case 'text':
      return textBox(item);
    case 'line':
      return lineBox(item);
    case 'path':
      return boxAround(outlineOf(item));
  }
}

export function boxOfAll(items: readonly DisplayItem[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const item of items) {
    const { left, top, right, bottom } = boxOf(item);
    box.left = Math.min(box.left, left);
    box.top = Math.min(box.top, top);
    box.right = Math.max(box.right, right);
    box.bottom = Math.max(box.bottom, bottom);
  }
  return box;
}
