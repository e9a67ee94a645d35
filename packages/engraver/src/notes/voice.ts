import { NONE } from '@tutti/score';
import { hasStem, stemOffset, type Beam, type Shape } from '../bar/shape';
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
    farTip: undefined,
    source: { kind: 'element', bar: shape.bar, element: shape.element.id },
  };
}

const isKneed = ({ members }: Beam): boolean =>
  members.some(({ shape }) => !shape.rest && shape.direction !== members[0]?.shape.direction);

function drawBeams(sheet: Sheet, kneed: boolean): void {
  for (const { music, voices } of sheet.measures) {
    music?.voices.forEach(({ beams, shapes }, voice) => {
      const spots = voices[voice] ?? [];
      for (const beam of beams) {
        if (isKneed(beam) !== kneed) continue;
        drawBeam(
          sheet,
          beam.members.map(({ shape, roles }) => ({ spot: spots[shapes.indexOf(shape)] as Spot, roles })),
          beam.members.some(({ shape }) => shape.voiceSide) ? voices.filter((other) => other !== spots).flat() : NONE,
        );
      }
    });
  }
}

/** Notes and rests, with their stems and beams. Beams between two staves come last, and pass under the others. */
export function drawNotes(sheet: Sheet): void {
  for (const spot of sheet.spots) {
    drawBody(sheet, spot);
    if (!spot.shape.beam && hasStem(spot.shape)) drawFreeStem(sheet, spot);
  }
  drawBeams(sheet, false);
  if (sheet.inks.length > 1) drawBeams(sheet, true);
  for (const spot of sheet.spots) {
    const { element, beam } = spot.shape;
    const leads = !beam || beam.members[0]?.shape === spot.shape;
    if (element.grace === 'acciaccatura' && leads && hasStem(spot.shape)) drawSlash(sheet, spot);
  }
}
