import { MIDDLE_POSITION, type BeamRole } from '@tutti/score';
import { isSlash, outerHead, STEM_THICKNESS } from '../../cell/shape';
import { freeTip, strokesOn, TREMOLO_STEP } from '../../cell/stems';
import { pathItem, type PathItem, type Source } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { ABOVE, BELOW, clamp, further, MIDDLE_Y, type Side } from '../../metrics/side';
import { headEdge, inkOf, type BandDrawing, type PlacedShape } from '../band/drawing';
import { Ink } from '../band/ink';
import { shiftToAvoidHeads } from './avoid-heads';
import { rossBeam } from './ross';
import { drawStem } from './stems';

/** Half a space, as in all engraved music. */
const BEAM_THICKNESS = 0.5;
/** From the middle of one beam to the middle of the next. */
export const BEAM_STEP = 0.75;
/** From the nearest head to the far edge of a single beam. */
const LEAST_STEM = 2.5;
/** The stem of a beamed grace or cue note, before scaling. Ross's tables are for full size only. */
const SMALL_STEM = 3.1;
/** How much further than a head a slash reaches towards its beam. */
const SLASH_REACH = 0.75;
/** Of a fractional beam: about the width of a head. */
const HOOK_LENGTH = 1.15;
/** Between a beam and a rest under it. */
const REST_CLEARANCE = 0.35;
/** Between the upper staff's ink and a beam between two staves. */
const KNEE_CLEARANCE = 0.5;
/** Of a beam whose notes go from one staff to another: its steepest slope, and its most rise in spaces. */
const CROSSING_SLANT = { slope: 0.25, most: 2 };
/** A stem can be this much under its least length, to keep its beam off another voice. */
const STEM_GIVE = 0.25;
/** Keeps rounding errors from lifting a beam by a whole space. */
const EPSILON = 1e-6;
/** Of a beam over small notes, in positions. */
const MOST_SMALL_SLANT = 1.5;
/** A fractional beam reaches at most this share of the way to the next stem. */
const MOST_HOOK_SHARE = 0.6;
/** A stem ends this far past its beam's middle, so that no corner shows on a slant. */
const STEM_INTO_BEAM = 0.15;

export interface BeamedShape {
  readonly placedShape: PlacedShape;
  readonly roles: readonly BeamRole[];
}

/** The middle of the outer beam, on one staff. Further beams lie against `direction`. */
interface BeamPath {
  readonly staff: number;
  readonly direction: Side;
  readonly size: number;
  yAt(x: number): number;
}

export function beamPiece(x1: number, y1: number, x2: number, y2: number, size: number, source?: Source): PathItem {
  const half = (BEAM_THICKNESS * size) / 2;
  return pathItem([x1, y1 - half, x2, y2 - half, x2, y2 + half, x1, y1 + half], false, source);
}

const beamCount = (members: readonly BeamedShape[]): number =>
  members.reduce((most, { roles }) => Math.max(most, roles.length), 1);

const tipY = ({ shape }: PlacedShape): number => yOfPosition(outerHead(shape, shape.direction).position);

/** How far the beam's middle must be from a note, or from a rest's edge. */
function leastDistance({ placedShape: { shape }, roles }: BeamedShape, size: number): number {
  const inner = (roles.length - 1) * BEAM_STEP + strokesOn(shape) * TREMOLO_STEP + (isSlash(shape) ? SLASH_REACH : 0);
  return size * (shape.rest ? inner + BEAM_THICKNESS / 2 + REST_CLEARANCE : inner + LEAST_STEM - BEAM_THICKNESS / 2);
}

/** The ends of the beam over chords with stems one way. It is level where an inner note comes closest to it. */
function endsOf(chords: readonly BeamedShape[], direction: Side, size: number, level: boolean): [number, number] {
  // Positions are reflected so that stems point up.
  const heights = chords.map(({ placedShape }) => MIDDLE_POSITION + direction * 2 * (tipY(placedShape) - MIDDLE_Y));
  const highest = heights.reduce((most, height) => Math.max(most, height));
  let [first, last] = [heights[0] ?? 0, heights.at(-1) ?? 0];
  const concave = heights.slice(1, -1).some((height) => height >= Math.max(first, last));
  if (level || (concave && !isRun(heights))) first = last = highest;
  const width = (chords.at(-1)?.placedShape.stemX ?? 0) - (chords[0]?.placedShape.stemX ?? 0);
  const beams = beamCount(chords);
  const slant = clamp((last - first) / 2, -width / 2, width / 2);
  const small = Math.max(first, last) + 2 * SMALL_STEM * size;
  const ends =
    size < 1
      ? [small - clamp(slant, 0, MOST_SMALL_SLANT), small + clamp(slant, -MOST_SMALL_SLANT, 0)]
      : rossBeam(first, last, width, beams);
  return ends.map((height) => MIDDLE_Y + (direction * (height - MIDDLE_POSITION)) / 2) as [number, number];
}

/** Notes that only rise, or only fall, though some repeat. */
const isRun = (heights: readonly number[]): boolean =>
  [1, -1].some((way) => heights.every((height, index) => way * (height - (heights[index - 1] ?? height)) >= 0));

/** The highest that a beam between two staves can lie: under the upper staff and all that hangs from it. */
function underUpperStaff(ink: Ink, chords: readonly BeamedShape[], size: number): number {
  const lowest = Math.max(
    2 * ink.middle,
    ink.reach(BELOW, chords[0]?.placedShape.stemX ?? 0, chords.at(-1)?.placedShape.stemX ?? 0),
  );
  return lowest + KNEE_CLEARANCE + size * BEAM_STEP * beamCount(chords);
}

/** A beam over two staves slants as its notes go from one to the other. It is level if they come back. */
function slopeAcrossStaves(chords: readonly BeamedShape[]): number {
  const staves = chords.map(({ placedShape }) => placedShape.shape.staff);
  const width = (chords.at(-1)?.placedShape.stemX ?? 0) - (chords[0]?.placedShape.stemX ?? 0);
  const way = Math.sign((staves.at(-1) ?? 0) - (staves[0] ?? 0));
  return isRun(staves) && width > 0 ? way * Math.min(CROSSING_SLANT.slope, CROSSING_SLANT.most / width) : 0;
}

function beamPathOf(
  drawing: BandDrawing,
  members: readonly BeamedShape[],
  chords: readonly BeamedShape[],
  others: readonly PlacedShape[],
): BeamPath {
  const kneed = chords.some(
    ({ placedShape }) => placedShape.shape.direction !== chords[0]?.placedShape.shape.direction,
  );
  // A beam between two staves hangs from the notes of the upper one, so that it does not wait for their distance.
  const direction = kneed ? BELOW : (chords[0]?.placedShape.shape.direction ?? ABOVE);
  const facing = chords.filter(({ placedShape }) => placedShape.shape.direction === direction);
  const staff = facing.reduce(
    (outer, { placedShape }) => further(direction, outer, placedShape.shape.staff),
    -direction * Infinity,
  );
  const near = facing.filter(({ placedShape }) => placedShape.shape.staff === staff);
  const size = chords.reduce((most, { placedShape }) => Math.max(most, placedShape.shape.size), 0);
  if (drawing.band.tablature) {
    const tip = chords.reduce((y, { placedShape }) => further(direction, y, freeTip(placedShape.shape)), MIDDLE_Y);
    return { staff, direction, size, yAt: () => tip - (direction * BEAM_THICKNESS * size) / 2 };
  }
  const crosses = near.length < chords.length;
  const [y1, y2] = endsOf(near, direction, size, crosses);
  const [left, right] = [chords[0]?.placedShape.stemX ?? 0, chords.at(-1)?.placedShape.stemX ?? 0];
  const x1 = near[0]?.placedShape.stemX ?? 0;
  const slope = crosses ? slopeAcrossStaves(chords) : right > left ? (y2 - y1) / (right - left) : 0;
  const highest = y1 + Math.min(slope * (left - x1), slope * (right - x1));
  let lack = kneed ? underUpperStaff(inkOf(drawing, staff), chords, size) - highest : -Infinity;
  for (const member of members) {
    const { placedShape } = member;
    if (placedShape.shape.staff !== staff || (!placedShape.shape.rest && placedShape.shape.direction !== direction))
      continue;
    const from = placedShape.shape.rest ? headEdge(placedShape, direction) : tipY(placedShape);
    lack = Math.max(lack, leastDistance(member, size) - direction * (y1 + slope * (placedShape.stemX - x1) - from));
  }
  // Whole spaces keep the beam's ends as they lie on the staff lines.
  const lift = direction * (size < 1 || kneed ? Math.max(0, lack) : Math.max(0, Math.ceil(lack - EPSILON)));
  const yAt = (x: number): number => y1 + lift + slope * (x - x1);
  if (kneed || others.length === 0) return { staff, direction, size, yAt };
  const outer = (size * BEAM_THICKNESS) / 2;
  const inner = outer + size * BEAM_STEP * (beamCount(chords) - 1);
  const slack = direction * lift - lack + STEM_GIVE;
  const move = direction * shiftToAvoidHeads({ staff, direction, left, right, inner, outer, yAt }, others, slack);
  return { staff, direction, size, yAt: (x) => yAt(x) + move };
}

const joinsRight = (role: BeamRole | undefined): boolean => role === 'begin' || role === 'continue';

/** From and to which x the beam of one level runs. A stem that joins no neighbour there gets a fractional beam. */
function beamRunsAt(level: number, members: readonly BeamedShape[], size: number): [number, number][] {
  const runs: [number, number][] = [];
  let open: [number, number] | undefined;
  members.forEach(({ placedShape: { stemX }, roles }, index) => {
    const [role, before, after] = [roles[level], members[index - 1], members[index + 1]];
    const joins = after && (level === 0 || (joinsRight(role) && level < after.roles.length));
    if (open) open[1] = stemX;
    else if (joins) runs.push((open = [stemX, stemX]));
    else if (role) {
      const towards = (role === 'forward hook' ? (after ?? before) : (before ?? after))?.placedShape.stemX ?? stemX;
      const end = stemX + clamp((towards - stemX) * MOST_HOOK_SHARE, -HOOK_LENGTH * size, HOOK_LENGTH * size);
      runs.push([Math.min(stemX, end), Math.max(stemX, end)]);
    }
    if (!joins) open = undefined;
  });
  return runs;
}

/** The share of their usual distance that a group's beams have at an x. Feathered ones meet at the slower end. */
function spreadAt(chords: readonly BeamedShape[], x: number): number {
  const [first, last] = [chords[0]?.placedShape, chords.at(-1)?.placedShape];
  const feather = first?.shape.element.kind === 'cluster' && first.shape.element.feather;
  if (!feather || !last || last.stemX <= first.stemX) return 1;
  const along = clamp((x - first.stemX) / (last.stemX - first.stemX), 0, 1);
  return feather === 'faster' ? along : 1 - along;
}

/** A beam group with its stems. It keeps off the heads of `others`. */
export function drawBeam(drawing: BandDrawing, members: readonly BeamedShape[], others: readonly PlacedShape[]): void {
  const chords = members.filter(({ placedShape }) => placedShape.shape.heads.length > 0);
  const path = beamPathOf(drawing, members, chords, others);
  const { staff, direction, size } = path;
  const levelY = (level: number, x: number): number =>
    path.yAt(x) - direction * level * BEAM_STEP * size * spreadAt(chords, x);
  const levels = beamCount(members);
  const overhang = (STEM_THICKNESS * size) / 2;
  for (let level = 0; level < levels; level++) {
    for (const [from, to] of beamRunsAt(level, members, size)) {
      const [x1, x2] = [from - overhang, to + overhang];
      inkOf(drawing, staff).add(beamPiece(x1, levelY(level, x1), x2, levelY(level, x2), size));
    }
  }
  for (const { placedShape, roles } of chords) {
    const { shape, stemX } = placedShape;
    const y = levelY(shape.direction === direction ? 0 : roles.length - 1, stemX);
    const edge = y + (shape.direction * BEAM_THICKNESS * size) / 2;
    placedShape.tip = shape.staff === staff ? edge : tipY(placedShape) + shape.direction * LEAST_STEM;
    if (shape.staff !== staff) placedShape.farTip = { staff, y: edge };
    drawStem(drawing, placedShape, staff, y + shape.direction * STEM_INTO_BEAM * size);
  }
}
