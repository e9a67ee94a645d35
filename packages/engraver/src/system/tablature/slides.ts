import { midiKeyOf, type SignMark } from '@tutti/score';
import { lineItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { ABOVE, BELOW } from '../../metrics/side';
import { LINE_THICKNESS } from '../../metrics/styled-lines';
import { inkOf, type BandDrawing } from '../band/drawing';
import type { PlacedMark } from '../band/placed-mark';
import type { PlacedSpanner } from '../band/placed-spanner';
import { boxOfHead, pairsOnStrings } from './frets';

/** A slide's distance from its numbers, how far each end is off the string, and the width of one with a loose end. */
const SLIDE = { gap: 0.25, tilt: 0.45, loose: 1.2 };
/** Heavier than the string that it crosses. */
const THICKNESS = 1.25 * LINE_THICKNESS;

/** A stroke between two numbers on each string that slides, which rises as the pitch does. */
export function drawSlide(drawing: BandDrawing, { from, to, source, staff }: PlacedSpanner): void {
  const [starts, ends] = [from?.shape.heads ?? [], to?.shape.heads ?? []];
  const pairs = from && to ? pairsOnStrings(starts, ends) : [...starts, ...ends].map((head) => [head, head] as const);
  for (const [first, last] of pairs) {
    const [after, before] = [from && boxOfHead(from, first).right, to && boxOfHead(to, last).left];
    const left = after === undefined ? (before ?? 0) - SLIDE.gap - SLIDE.loose : after + SLIDE.gap;
    const right = before === undefined ? left + SLIDE.loose : Math.max(left + SLIDE.gap, before - SLIDE.gap);
    const tilt = (midiKeyOf(last) < midiKeyOf(first) ? BELOW : ABOVE) * SLIDE.tilt;
    const [y1, y2] = [yOfPosition(first.position) - tilt, yOfPosition(last.position) + tilt];
    inkOf(drawing, staff).add(lineItem(left, y1, right, y2, THICKNESS, source));
  }
}

/** On a tablature, a scoop or a plop is a slide into each number, and a doit or a fall one out of it. */
export function drawSlideInOrOut(drawing: BandDrawing, { mark, placedShape, source }: PlacedMark<SignMark>): void {
  const leadsIn = mark.name === 'scoop' || mark.name === 'plop';
  const tilt = (mark.name === 'scoop' || mark.name === 'doit' ? ABOVE : BELOW) * SLIDE.tilt;
  for (const head of placedShape.shape.heads) {
    const box = boxOfHead(placedShape, head);
    const [x, y] = [leadsIn ? box.left - SLIDE.gap - SLIDE.loose : box.right + SLIDE.gap, yOfPosition(head.position)];
    inkOf(drawing, head.staff).add(lineItem(x, y - tilt, x + SLIDE.loose, y + tilt, THICKNESS, source));
  }
}
