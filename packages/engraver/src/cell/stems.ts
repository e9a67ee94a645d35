import {
  declaredSide,
  flagCount,
  MIDDLE_POSITION,
  staffHeight,
  stemAcrossStaves,
  stemOfGroup,
  voiceSide,
  type Position,
  type StemDirection,
  type Tremolo,
} from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { tablatureStem } from '../metrics/frets';
import { BELOW, clamp, further, MIDDLE_Y, sideOfStem, stemTowards } from '../metrics/side';
import type { Band } from '../staves/visible-staves';
import { isPrinted, outerHead, showsOn, type Shape, type Voice } from './shape';

/** An octave, from the middle of the outermost head. */
const STEM_LENGTH = 3.5;
/** A stem that points away from the staff shrinks by this for each position from the middle line. */
const SHORTENING = 0.2;
/** It shrinks no further than this. */
const LEAST_STEM = 2.7;

/** From one stroke of a tremolo to the next. */
export const TREMOLO_STEP = 0.75;
/** The length that a stem needs besides its tremolo strokes, to keep them off its head and flag. */
const STEM_BESIDE_STROKES = { flagged: 3.3, plain: 1.6 };

const touches = (shape: Shape, staff: number): boolean => (shape.rest ? shape.staff === staff : showsOn(shape, staff));

const ownStem = ({ element }: Shape): StemDirection => (element.kind === 'cluster' ? element.stem : 'auto');

function positionsIn(group: readonly Shape[]): Position[] {
  const positions: Position[] = [];
  for (const { heads } of group) for (const { position } of heads) positions.push(position);
  return positions;
}

/** Gives each voice of a staff its side, for as long as it sounds together with another. */
function shareStaff(voices: readonly Voice[], staff: number): void {
  const present = voices
    .map(({ stem, shapes }) => ({ stem, shapes: shapes.filter((shape) => touches(shape, staff)) }))
    .filter(({ shapes }) => shapes.length > 0);
  if (present.length < 2) return;
  const declared = present.map(({ stem, shapes }) =>
    declaredSide(shapes.filter(({ element }) => !element.grace).map(ownStem), stem),
  );
  present.forEach((voice, index) => {
    const side = sideOfStem(voiceSide(declared, index));
    for (const shape of voice.shapes) {
      const meets = (other: Shape): boolean =>
        other.time === shape.time || (other.time < shape.end && shape.time < other.end);
      if (present.some((other) => other !== voice && other.shapes.some(meets))) shape.voiceSide = side;
    }
  });
}

/** Stems of a beam across staves point at each other, unless all of them ask for one direction. */
function directAcrossStaves(chords: readonly Shape[], upper: number, layerStem: StemDirection): void {
  const shared = stemAcrossStaves(chords.map(ownStem), layerStem);
  for (const shape of chords)
    shape.direction = sideOfStem(shared ?? (outerHead(shape, BELOW).staff === upper ? 'down' : 'up'));
}

function directGroup(group: readonly Shape[], voice: Voice, band: Band): void {
  const first = group.find(({ heads }) => heads.length > 0);
  if (!first) return;
  const home = outerHead(first, BELOW).staff;
  const side = group.find(({ voiceSide }) => voiceSide)?.voiceSide;
  const stem = stemOfGroup({
    own: ownStem(first),
    layer: voice.stem,
    side: side && stemTowards(side),
    grace: first.element.grace !== undefined,
    staffLines: band.staves[home]?.lines ?? 0,
    tablature: first.tablature !== undefined,
    positions: () => positionsIn(group),
  });
  for (const shape of group) shape.direction = sideOfStem(stem);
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

/** Points the stems of each beam group and each single chord, by `stemOfGroup`. */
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
  const { direction, size, element, tablature } = shape;
  if (tablature) return tablatureStem(staffHeight(tablature), direction, element).tip;
  const { position } = outerHead(shape, direction);
  const flagged = flagCount(element) > 0;
  const outwards = Math.max(0, direction * (MIDDLE_POSITION - position));
  const plain = flagged ? STEM_LENGTH : Math.max(LEAST_STEM, STEM_LENGTH - SHORTENING * outwards);
  const strokes = strokesOn(shape);
  const length =
    strokes > 0 ? Math.max(plain, STEM_BESIDE_STROKES[flagged ? 'flagged' : 'plain'] + strokes * TREMOLO_STEP) : plain;
  const tip = yOfPosition(position) + direction * length * size;
  return element.grace ? tip : further(direction, tip, MIDDLE_Y);
}
