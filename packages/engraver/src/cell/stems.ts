import { flagCount, type Tremolo } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { ABOVE, BELOW, clamp, further, MIDDLE_POSITION, MIDDLE_Y, opposite, type Side } from '../metrics/side';
import type { Band } from '../staves/visible-staves';
import { isPrinted, outerHead, showsOn, type Shape, type Voice } from './shape';
import { stemSide } from './voice';

const STEM_LENGTH = 3.5;
/** A stem that points away from the staff shrinks by this for each position, but not below the least. */
const SHORTENING = 0.2;
const LEAST_STEM = 2.7;

export const TREMOLO_STEP = 0.75;

const touches = (shape: Shape, staff: number): boolean => (shape.rest ? shape.staff === staff : showsOn(shape, staff));

const ownDirection = ({ element }: Shape): Side | undefined =>
  element.kind === 'cluster' ? stemSide(element.stem) : undefined;

/** The side that a voice's own stems say that it is on, if they agree. */
function declaredSide(voice: Voice, staff: number): Side | undefined {
  let side: Side | undefined;
  for (const shape of voice.shapes) {
    const own = shape.element.grace || !touches(shape, staff) ? undefined : ownDirection(shape);
    if (own && side && own !== side) return voice.stem;
    side ??= own;
  }
  return side ?? voice.stem;
}

/** Voices that share a staff take the upper and the lower side in turn, for as long as they sound together. */
function shareStaff(voices: readonly Voice[], staff: number): void {
  const present = voices.filter(({ shapes }) => shapes.some((shape) => touches(shape, staff)));
  if (present.length < 2) return;
  present.forEach((voice, index) => {
    const others = present.filter((other) => other !== voice);
    const otherShapes = others.flatMap(({ shapes }) => shapes.filter((shape) => touches(shape, staff)));
    const own = declaredSide(voice, staff);
    const theirs = others.length === 1 && others[0] ? declaredSide(others[0], staff) : undefined;
    const side = own !== theirs ? (own ?? opposite(theirs ?? BELOW)) : index % 2 ? BELOW : ABOVE;
    for (const shape of voice.shapes) {
      const meets = (other: Shape): boolean =>
        other.time === shape.time || (other.time < shape.end && shape.time < other.end);
      if (touches(shape, staff) && otherShapes.some(meets)) shape.voiceSide = side;
    }
  });
}

/** The note furthest from the middle line decides, then the majority. A tie goes down. */
function directionByPosition(group: readonly Shape[]): Side {
  let highest = -Infinity;
  let lowest = Infinity;
  let sum = 0;
  for (const { heads } of group) {
    for (const { position } of heads) {
      highest = Math.max(highest, position - MIDDLE_POSITION);
      lowest = Math.min(lowest, position - MIDDLE_POSITION);
      sum += position - MIDDLE_POSITION;
    }
  }
  return (highest + lowest || sum) < 0 ? ABOVE : BELOW;
}

/** Stems of a beam across staves point at each other, unless all of them ask for one direction. */
function directAcrossStaves(chords: readonly Shape[], upper: number, preferred: Side | undefined): void {
  const owns = chords.map(ownDirection);
  const shared = owns.every((own) => own === undefined || own === owns[0]) ? (owns[0] ?? preferred) : undefined;
  for (const shape of chords) shape.direction = shared ?? (outerHead(shape, BELOW).staff === upper ? BELOW : ABOVE);
}

function directGroup(group: readonly Shape[], voice: Voice, band: Band): void {
  const first = group.find(({ heads }) => heads.length > 0);
  if (!first) return;
  const home = outerHead(first, BELOW).staff;
  const side = group.find(({ voiceSide }) => voiceSide)?.voiceSide;
  const upwards = first.element.grace || band.staves[home]?.lines === 1 ? ABOVE : undefined;
  const direction = ownDirection(first) ?? voice.stem ?? side ?? upwards ?? directionByPosition(group);
  for (const shape of group) shape.direction = direction;
  if (band.staves.length === 1) return;
  if (group.some((shape) => shape.heads.length > 0 && outerHead(shape, BELOW).staff !== home)) {
    const chords = group.filter(({ heads }) => heads.length > 0);
    const upper = chords.reduce((least, shape) => Math.min(least, outerHead(shape, BELOW).staff), home);
    directAcrossStaves(chords, upper, voice.stem);
  }
  for (const shape of group) if (shape.heads.length > 0) shape.staff = outerHead(shape, shape.direction).staff;
}

export const tremoloOf = ({ marks }: Shape): Tremolo | undefined =>
  marks.length > 0 ? marks.find((mark) => mark.kind === 'tremolo') : undefined;

/** An element's own direction wins, then its layer's, then its voice's side, then the position of its notes. */
export function directStems(voices: readonly Voice[], band: Band): void {
  if (voices.length > 1) {
    const ranked = voices.toSorted((a, b) => a.rank - b.rank);
    band.staves.forEach((_, staff) => shareStaff(ranked, staff));
  }
  for (const voice of voices) {
    for (const { members } of voice.beams) {
      directGroup(
        members.map(({ shape }) => shape),
        voice,
        band,
      );
    }
    voice.shapes.forEach((shape, index) => {
      if (shape.beam || !isPrinted(shape)) return;
      const before = index > 0 ? voice.shapes[index - 1] : undefined;
      const alternates = before && !before.beam && tremoloOf(before)?.role === 'start';
      directGroup(alternates ? [before, shape] : [shape], voice, band);
    });
  }
}

/** The strokes that cross a shape's own stem. */
export function strokesOn(shape: Shape): number {
  const tremolo = tremoloOf(shape);
  if (!tremolo || tremolo.role === 'start' || tremolo.role === 'stop') return 0;
  return tremolo.role === 'unmeasured' ? 2 : clamp(tremolo.strokes, 1, 5);
}

/** Where a stem without a beam ends, on the shape's staff. From far outside, it reaches the middle line. */
export function freeTip(shape: Shape): number {
  const { direction, size, element } = shape;
  const { position } = outerHead(shape, direction);
  const flagged = flagCount(element) > 0;
  const outwards = Math.max(0, direction * (MIDDLE_POSITION - position));
  const plain = flagged ? STEM_LENGTH : Math.max(LEAST_STEM, STEM_LENGTH - SHORTENING * outwards);
  const strokes = strokesOn(shape);
  const length = strokes > 0 ? Math.max(plain, (flagged ? 3.3 : 1.6) + strokes * TREMOLO_STEP) : plain;
  const tip = yOfPosition(position) + direction * length * size;
  return element.grace ? tip : further(direction, tip, MIDDLE_Y);
}
