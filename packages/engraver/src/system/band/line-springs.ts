import type { Line } from '../../breaking/line';
import { sumTo, type Caption } from '../../measure/captions';
import type { Slot } from '../../measure/slot';
import { fitRod, spanOf, type Springs } from '../../measure/springs';

export const openingWidth = (slot: Slot, index: number): number =>
  index === 0 ? slot.lineStartWidth : slot.inLineWidth;

/**
 * The springs of a line: for each measure a rigid one for its signs, its own, and a rigid one for its barline. Those
 * under a caption are widened until it ends before the next one or the margin, if the line has that much `room`.
 */
export function springsOf({ slots, last }: Line, room: number): Springs {
  const weights: number[] = [];
  let stops: number[] = [];
  const captions: Caption[] = [];
  slots.forEach((slot, index) => {
    for (const caption of slot.captions) captions.push({ ...caption, at: weights.length + 1 + caption.at });
    weights.push(0);
    stops.push(openingWidth(slot, index));
    for (const weight of slot.spacing.weights) weights.push(weight);
    for (const stop of slot.spacing.stops) stops.push(stop);
    weights.push(0);
    stops.push(slot.closingWidth + (slot === last ? last.courtesyWidth : 0));
  });
  captions.forEach(({ at, right }, index) => {
    const next = captions[index + 1] ?? { at: stops.length, left: 0 };
    const [start, end] = [Math.floor(at), Math.ceil(next.at)];
    // A caption between two timelines gets only a share of what their spring gains.
    const share = (sumTo(weights, next.at) - sumTo(weights, at)) / spanOf(weights, start, end);
    if (!(share > 0)) return;
    const widened = stops.slice();
    fitRod(weights, widened, start, end, (right - next.left) / share);
    if (spanOf(widened, 0, widened.length) <= room) stops = widened;
  });
  return { weights, stops };
}
