import type { BeamRole } from '@tutti/score';
import { outerHead, STEM_THICKNESS } from '../bar/shape';
import { strokesOn, TREMOLO_STEP } from '../bar/stems';
import { pathItem, type PathItem, type Source } from '../display/item';
import { yOfPosition } from '../layout';
import { ABOVE, BELOW, clamp, further, STAFF_HEIGHT, type Side } from '../side';
import type { Ink } from '../system/ink';
import { headEdge, inkOf, type Sheet, type Spot } from '../system/sheet';
import { dodge } from './dodge';
import { rossBeam } from './ross';
import { drawStem } from './stems';

const BEAM_THICKNESS = 0.5;
export const BEAM_STEP = 0.75;
const LEAST_STEM = 2.5;
const SMALL_STEM = 3.1;
const HOOK_LENGTH = 1.15;
const REST_CLEARANCE = 0.35;
const KNEE_CLEARANCE = 0.5;
/** A stem can be this much under its least length, to keep its beam off another voice. */
const STEM_GIVE = 0.25;
const EPSILON = 1e-6;

export interface BeamedSpot {
  readonly spot: Spot;
  readonly roles: readonly BeamRole[];
}

/** The middle of the outer beam, on one staff. Further beams lie against `direction`. */
interface Course {
  readonly staff: number;
  readonly direction: Side;
  readonly size: number;
  yAt(x: number): number;
}

export function beamPiece(x1: number, y1: number, x2: number, y2: number, size: number, source?: Source): PathItem {
  const half = (BEAM_THICKNESS * size) / 2;
  return pathItem([x1, y1 - half, x2, y2 - half, x2, y2 + half, x1, y1 + half], false, source);
}

const beamCount = (members: readonly BeamedSpot[]): number =>
  members.reduce((most, { roles }) => Math.max(most, roles.length), 1);

const tipY = ({ shape }: Spot): number => yOfPosition(outerHead(shape, shape.direction).position);

/** How far the beam's middle must be from a note, or from a rest's edge. */
function leastDistance({ spot: { shape }, roles }: BeamedSpot, size: number): number {
  const inner = (roles.length - 1) * BEAM_STEP + strokesOn(shape) * TREMOLO_STEP;
  return size * (shape.rest ? inner + BEAM_THICKNESS / 2 + REST_CLEARANCE : inner + LEAST_STEM - BEAM_THICKNESS / 2);
}

/** The ends of the beam over chords with stems one way. It is level where an inner note comes closest to it. */
function endsOf(chords: readonly BeamedSpot[], direction: Side, size: number, level: boolean): [number, number] {
  // Positions are reflected so that stems point up.
  const heights = chords.map(({ spot }) => 4 + direction * 2 * (tipY(spot) - 2));
  const highest = heights.reduce((most, height) => Math.max(most, height));
  let [first, last] = [heights[0] ?? 0, heights.at(-1) ?? 0];
  const concave = heights.slice(1, -1).some((height) => height >= Math.max(first, last));
  if (level || (concave && !isRun(heights))) first = last = highest;
  const width = (chords.at(-1)?.spot.stemX ?? 0) - (chords[0]?.spot.stemX ?? 0);
  const beams = beamCount(chords);
  const slant = clamp((last - first) / 2, -width / 2, width / 2);
  const small = Math.max(first, last) + 2 * SMALL_STEM * size;
  const ends =
    size < 1 ? [small - clamp(slant, 0, 1.5), small + clamp(slant, -1.5, 0)] : rossBeam(first, last, width, beams);
  return ends.map((height) => 2 + (direction * (height - 4)) / 2) as [number, number];
}

/** Notes that only rise, or only fall, though some repeat. */
const isRun = (heights: readonly number[]): boolean =>
  [1, -1].some((way) => heights.every((height, index) => way * (height - (heights[index - 1] ?? height)) >= 0));

/** The highest that a beam between two staves can lie: under the upper staff and all that hangs from it. */
function underUpperStaff(ink: Ink, chords: readonly BeamedSpot[], size: number): number {
  const lowest = Math.max(STAFF_HEIGHT, ink.reach(BELOW, chords[0]?.spot.stemX ?? 0, chords.at(-1)?.spot.stemX ?? 0));
  return lowest + KNEE_CLEARANCE + size * BEAM_STEP * beamCount(chords);
}

function courseOf(
  sheet: Sheet,
  members: readonly BeamedSpot[],
  chords: readonly BeamedSpot[],
  others: readonly Spot[],
): Course {
  const kneed = chords.some(({ spot }) => spot.shape.direction !== chords[0]?.spot.shape.direction);
  // A beam between two staves hangs from the notes of the upper one, so that it does not wait for their distance.
  const direction = kneed ? BELOW : (chords[0]?.spot.shape.direction ?? ABOVE);
  const facing = chords.filter(({ spot }) => spot.shape.direction === direction);
  const staff = facing.reduce((outer, { spot }) => further(direction, outer, spot.shape.staff), -direction * Infinity);
  const near = facing.filter(({ spot }) => spot.shape.staff === staff);
  const size = chords.reduce((most, { spot }) => Math.max(most, spot.shape.size), 0);
  const [y1, y2] = endsOf(near, direction, size, near.length < chords.length);
  const [x1, x2] = [near[0]?.spot.stemX ?? 0, near.at(-1)?.spot.stemX ?? 0];
  const slope = x2 > x1 ? (y2 - y1) / (x2 - x1) : 0;
  let lack = kneed ? underUpperStaff(inkOf(sheet, staff), chords, size) - y1 : -Infinity;
  for (const member of members) {
    const { spot } = member;
    if (spot.shape.staff !== staff || (!spot.shape.rest && spot.shape.direction !== direction)) continue;
    const from = spot.shape.rest ? headEdge(spot, direction) : tipY(spot);
    lack = Math.max(lack, leastDistance(member, size) - direction * (y1 + slope * (spot.stemX - x1) - from));
  }
  // Whole spaces keep the beam's ends as they lie on the staff lines.
  const lift = direction * (size < 1 ? Math.max(0, lack) : Math.max(0, Math.ceil(lack - EPSILON)));
  const yAt = (x: number): number => y1 + lift + slope * (x - x1);
  if (kneed || others.length === 0) return { staff, direction, size, yAt };
  const outer = (size * BEAM_THICKNESS) / 2;
  const inner = outer + size * BEAM_STEP * (beamCount(chords) - 1);
  const slack = direction * lift - lack + STEM_GIVE;
  const move = direction * dodge({ staff, direction, left: x1, right: x2, inner, outer, yAt }, others, slack);
  return { staff, direction, size, yAt: (x) => yAt(x) + move };
}

const joinsRight = (role: BeamRole | undefined): boolean => role === 'begin' || role === 'continue';

/** The stretches of one beam: whole runs, and fractional beams for the stems that join no neighbour. */
function stretchesAt(level: number, members: readonly BeamedSpot[], size: number): [number, number][] {
  const stretches: [number, number][] = [];
  let open: [number, number] | undefined;
  members.forEach(({ spot: { stemX }, roles }, index) => {
    const [role, before, after] = [roles[level], members[index - 1], members[index + 1]];
    const joins = after && (level === 0 || (joinsRight(role) && level < after.roles.length));
    if (open) open[1] = stemX;
    else if (joins) stretches.push((open = [stemX, stemX]));
    else if (role) {
      const towards = (role === 'forward hook' ? (after ?? before) : (before ?? after))?.spot.stemX ?? stemX;
      const end = stemX + clamp((towards - stemX) * 0.6, -HOOK_LENGTH * size, HOOK_LENGTH * size);
      stretches.push([Math.min(stemX, end), Math.max(stemX, end)]);
    }
    if (!joins) open = undefined;
  });
  return stretches;
}

/** A beam group with its stems. It keeps off the heads of `others`. */
export function drawBeam(sheet: Sheet, members: readonly BeamedSpot[], others: readonly Spot[]): void {
  const chords = members.filter(({ spot }) => spot.shape.heads.length > 0);
  const course = courseOf(sheet, members, chords, others);
  const { staff, direction, size } = course;
  const levelY = (level: number, x: number): number => course.yAt(x) - direction * level * BEAM_STEP * size;
  const levels = beamCount(members);
  const overhang = (STEM_THICKNESS * size) / 2;
  for (let level = 0; level < levels; level++) {
    for (const [from, to] of stretchesAt(level, members, size)) {
      const [x1, x2] = [from - overhang, to + overhang];
      inkOf(sheet, staff).add(beamPiece(x1, levelY(level, x1), x2, levelY(level, x2), size));
    }
  }
  for (const { spot, roles } of chords) {
    const { shape, stemX } = spot;
    const y = levelY(shape.direction === direction ? 0 : roles.length - 1, stemX);
    const edge = y + (shape.direction * BEAM_THICKNESS * size) / 2;
    spot.tip = shape.staff === staff ? edge : tipY(spot) + shape.direction * LEAST_STEM;
    if (shape.staff !== staff) spot.farTip = { staff, y: edge };
    drawStem(sheet, spot, staff, y + shape.direction * 0.15 * size);
  }
}
