import { hasStem, stemOffset, type Shape, type Voice } from '../bar/shape';
import { xAt, type FrameMeasure } from '../system/frame';
import type { Sheet, Spot } from '../system/sheet';
import { drawBeam } from './beams';
import { drawBody } from './heads';
import { drawFreeStem, drawSlash } from './stems';

/** The x of a rest that stands in the middle of its measure. */
export const centredX = ({ start, end }: FrameMeasure, width: number): number => (start + end - width) / 2;

export function spotOf(shape: Shape, measure: FrameMeasure): Spot {
  const x = shape.x + (shape.centred ? centredX(measure, shape.width) : xAt(measure, shape.time));
  return {
    shape,
    x,
    stemX: x + (shape.rest ? shape.width / 2 : stemOffset(shape)),
    tip: NaN,
    source: { kind: 'element', bar: shape.bar, element: shape.element.id },
  };
}

/** The notes and rests of one bar, with their stems and beams. */
export function drawVoice(sheet: Sheet, { beams }: Voice, spots: readonly Spot[]): void {
  for (const spot of spots) {
    drawBody(sheet, spot);
    if (!spot.shape.beam && hasStem(spot.shape)) drawFreeStem(sheet, spot);
  }
  if (beams.length > 0) {
    const byShape = new Map(spots.map((spot) => [spot.shape, spot]));
    for (const { members } of beams) {
      drawBeam(
        sheet,
        members.map(({ shape, roles }) => ({ spot: byShape.get(shape) as Spot, roles })),
      );
    }
  }
  for (const spot of spots) {
    const { element, beam } = spot.shape;
    const leads = !beam || beam.members[0]?.shape === spot.shape;
    if (element.grace === 'acciaccatura' && leads && hasStem(spot.shape)) drawSlash(sheet, spot);
  }
}
