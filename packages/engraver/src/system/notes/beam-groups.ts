import { NONE, notesAtBarline, rolesOverBarline, type Cluster } from '@tutti/score';
import { hasStem } from '../../cell/shape';
import type { BandDrawing, PlacedShape } from '../band/drawing';
import type { BeamedShape } from './beams';

/** The notes under one beam, and those of other voices that it must keep clear of. */
export interface PlacedBeam {
  members: readonly BeamedShape[];
  others: readonly PlacedShape[];
}

type Voices = readonly (readonly PlacedShape[])[];

const elementsOf = (voice: readonly PlacedShape[]): PlacedShape['shape']['element'][] =>
  voice.map(({ shape }) => shape.element);

/** The notes of a voice that a beam joins over the barline before it. Their stems must point one way. */
function joinedTo(before: Voices, voice: readonly PlacedShape[]): [PlacedShape, PlacedShape] | undefined {
  const right = voice.find(({ shape: { element } }) => element.kind === 'cluster' && element.beamFromBefore);
  const earlier = right && before.findLast(([first]) => first?.shape.bar.layer === right.shape.bar.layer);
  const notes = earlier && notesAtBarline(elementsOf(earlier), elementsOf(voice));
  const left = earlier?.findLast(({ shape }) => shape.element === notes?.[0]);
  if (!left || right?.shape.element !== notes?.[1] || !right) return undefined;
  return hasStem(left.shape) && hasStem(right.shape) && left.shape.direction === right.shape.direction
    ? [left, right]
    : undefined;
}

/** The beams of a band's line. Those of neighbouring measures are one where the score joins them, but not at a line break. */
export function placedBeamsOf({ measures }: BandDrawing): PlacedBeam[] {
  const beams: PlacedBeam[] = [];
  const take = (note: PlacedShape, side: 'left' | 'right'): PlacedBeam => {
    const at = beams.findLastIndex(({ members }) => members.some(({ placedShape }) => placedShape === note));
    const { members = [{ placedShape: note, roles: undefined }], others = NONE } =
      (at < 0 ? undefined : beams.splice(at, 1)[0]) ?? {};
    const over = members.map(({ placedShape, roles }) => ({
      placedShape,
      roles: roles && placedShape !== note ? roles : rolesOverBarline(note.shape.element as Cluster, roles, side),
    }));
    return { members: over, others };
  };
  measures.forEach(({ music, voices }, index) => {
    music?.voices.forEach(({ beams: own, shapes }, voice) => {
      const placedShapes = voices[voice] ?? [];
      for (const { members } of own) {
        beams.push({
          members: members.map(({ shape, roles }) => ({
            placedShape: placedShapes[shapes.indexOf(shape)] as PlacedShape,
            roles,
          })),
          others: voices.length > 1 ? voices.filter((other) => other !== placedShapes).flat() : NONE,
        });
      }
      const joined = joinedTo(measures[index - 1]?.voices ?? NONE, placedShapes);
      if (!joined) return;
      const [left, right] = [take(joined[0], 'right'), take(joined[1], 'left')];
      beams.push({ members: [...left.members, ...right.members], others: [...left.others, ...right.others] });
    });
  });
  return beams;
}
