import { NONE } from '@tutti/score';
import { hasStem, stemOffset, type Beam, type Shape } from '../../cell/shape';
import type { BandDrawing, PlacedShape } from '../band/drawing';
import { xAt, type GridMeasure } from '../band/grid';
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

const isKneed = ({ members }: Beam): boolean =>
  members.some(({ shape }) => !shape.rest && shape.direction !== members[0]?.shape.direction);

function drawBeams(drawing: BandDrawing, kneed: boolean): void {
  for (const { music, voices } of drawing.measures) {
    music?.voices.forEach(({ beams, shapes }, voice) => {
      const placedShapes = voices[voice] ?? [];
      for (const beam of beams) {
        if (isKneed(beam) !== kneed) continue;
        drawBeam(
          drawing,
          beam.members.map(({ shape, roles }) => ({
            placedShape: placedShapes[shapes.indexOf(shape)] as PlacedShape,
            roles,
          })),
          beam.members.some(({ shape }) => shape.voiceSide)
            ? voices.filter((other) => other !== placedShapes).flat()
            : NONE,
        );
      }
    });
  }
}

/** Notes and rests, with their stems and beams. Beams between two staves come last, and pass under the others. */
export function drawNotes(drawing: BandDrawing): void {
  for (const placedShape of drawing.placedShapes) {
    drawHeadsOrRest(drawing, placedShape);
    if (!placedShape.shape.beam && hasStem(placedShape.shape)) drawFreeStem(drawing, placedShape);
  }
  drawBeams(drawing, false);
  if (drawing.inks.length > 1) drawBeams(drawing, true);
  for (const placedShape of drawing.placedShapes) {
    const { element, beam } = placedShape.shape;
    const leads = !beam || beam.members[0]?.shape === placedShape.shape;
    if (element.grace === 'acciaccatura' && leads && hasStem(placedShape.shape)) drawSlash(drawing, placedShape);
  }
}
