import { hasStem, stemOffset, type Shape } from '../../cell/shape';
import type { BandDrawing, PlacedShape } from '../band/drawing';
import { xAt, type GridMeasure } from '../band/grid';
import { placedBeamsOf, type PlacedBeam } from './beam-groups';
import { drawBeam } from './beams';
import { drawHeadsOrRest } from './heads';
import { drawFreeStem, drawSlash } from './stems';

/** The x of a rest that stands in the middle of its measure. */
export const centredX = ({ start, end }: GridMeasure, width: number): number => (start + end - width) / 2;

export function placeShape(shape: Shape, measure: GridMeasure): PlacedShape {
  const x = shape.x + (shape.centred ? centredX(measure, shape.width) : xAt(measure, shape.time));
  return {
    shape,
    x,
    stemX: x + (shape.rest ? shape.width / 2 : stemOffset(shape)),
    tip: NaN,
    farTip: undefined,
    source: { kind: 'element', bar: shape.bar, element: shape.element.id },
  };
}

const isKneed = ({ members }: PlacedBeam): boolean =>
  members.some(
    ({ placedShape: { shape } }) => !shape.rest && shape.direction !== members[0]?.placedShape.shape.direction,
  );

/** Notes and rests, with their stems and beams. Beams between two staves come last, and pass under the others. */
export function drawNotes(drawing: BandDrawing): void {
  const beams = placedBeamsOf(drawing);
  const beamed = new Set<PlacedShape>();
  for (const { members } of beams) for (const { placedShape } of members) beamed.add(placedShape);
  for (const placedShape of drawing.placedShapes) {
    drawHeadsOrRest(drawing, placedShape);
    if (!beamed.has(placedShape) && hasStem(placedShape.shape)) drawFreeStem(drawing, placedShape);
  }
  for (const kneed of [false, true])
    for (const beam of beams) if (isKneed(beam) === kneed) drawBeam(drawing, beam.members, beam.others);
  for (const placedShape of drawing.placedShapes) {
    const { element, beam } = placedShape.shape;
    const leads = !beam || beam.members[0]?.shape === placedShape.shape;
    if (element.grace === 'acciaccatura' && leads && hasStem(placedShape.shape)) drawSlash(drawing, placedShape);
  }
}
