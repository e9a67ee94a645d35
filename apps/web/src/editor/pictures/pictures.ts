import type { DisplayItem, Face } from '@tutti/engraver';
import { glyphAt } from '../../ui/glyph';
import { stroke } from './note-picture';

// Small drawings for buttons whose meaning is no single glyph. Lengths are staff spaces.

function arc(x1: number, y1: number, x2: number, y2: number, bulge: number): DisplayItem {
  const [a, b] = [x1 + (x2 - x1) / 4, x2 - (x2 - x1) / 4];
  const inner = bulge - 0.36 * Math.sign(bulge);
  const points = [x1, y1, a, y1 + bulge, b, y2 + bulge, x2, y2, b, y2 + inner, a, y1 + inner, x1, y1];
  return { kind: 'path', points, curved: true };
}

export function words(text: string, face: Face = 'roman', x = 0, y = 0, size = 2.3): DisplayItem {
  return { kind: 'text', text, x, y, size, face, anchor: 'start' };
}

export const head = (x: number, y = 0): DisplayItem => glyphAt('noteheadBlack', x, y);

export const dashes = (from: number, to: number, y: number): DisplayItem => ({
  ...stroke(from, y, to, y),
  dash: [0.5, 0.35],
});

export const PICTURES = {
  tie: [head(0), head(3), arc(0.7, 0.8, 3.5, 0.8, 1)],
  slur: [head(0), head(1.5, -0.5), head(3, -1), arc(0.4, -0.9, 3.6, -1.9, -1.2)],
  triplet: [
    glyphAt('tuplet3', 1.25, 0.85, 1.2),
    stroke(0, 0, 1, 0),
    stroke(3, 0, 4, 0),
    stroke(0.08, 0, 0.08, 0.9),
    stroke(3.92, 0, 3.92, 0.9),
  ],
  crescendo: [stroke(0, 0, 5, -0.8), stroke(0, 0, 5, 0.8)],
  diminuendo: [stroke(0, -0.8, 5, 0), stroke(0, 0.8, 5, 0)],
} satisfies Record<string, DisplayItem[]>;
