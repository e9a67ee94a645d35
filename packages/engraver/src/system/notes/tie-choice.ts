import { clamp, STAFF_HEIGHT, type Side } from '../../metrics/side';
import type { Arch } from './curve';
import { costOfStrikes, struckBy, type Obstacle } from './obstacles';

export interface TieCandidate {
  readonly arch: Arch;
  /** How much worse it is than the usual tie, if neither strikes anything. */
  readonly cost: number;
}

/** The least height of a tie. */
const FLATTEST = 0.3;
/** The most height, as a share of the width. */
const ROUNDEST = 0.3;
/** A tie's crown keeps this far from a staff line. */
const LINE_CLEARANCE = 0.27;
/** A tie's usual height grows with its width, but stays within one space. */
const TIE_HEIGHT = { base: 0.24, perWidth: 0.07, most: 0.95 };
/** See `Arch`. A long tie has steeper ends and a flatter middle. */
const TIE_INSET = { short: 0.25, long: 0.17, longFrom: 8 };
/** Between a tie and a sign at which it stops short. */
const GAP = 0.2;
/** A tie stops short of its note by no more than this. */
const MOST_SHORTENING = 3.5;
/** A shorter tie, or part of one, is not recognised. */
const LEAST_PART = 0.8;
/** Other heights that are tried, as multiples of the usual one. */
const HEIGHT_FACTORS = [1, 0.55, 1.5, 2.1, 2.8];
/** For each space that it stops short, and that its height is off the usual. */
const COSTS = { shortening: 1.2, height: 2.5 };

function heightOf(width: number, y: number, side: Side): number {
  const height = clamp(TIE_HEIGHT.base + TIE_HEIGHT.perWidth * width, FLATTEST, TIE_HEIGHT.most);
  const crown = y + side * height;
  const line = Math.round(crown);
  if (line < 0 || line > STAFF_HEIGHT || Math.abs(crown - line) >= LINE_CLEARANCE) return height;
  const [lower, higher] = [side * (line - y) - LINE_CLEARANCE, side * (line - y) + LINE_CLEARANCE];
  if (lower >= FLATTEST && height - lower < higher - height) return lower;
  return higher <= ROUNDEST * width ? higher : Math.max(lower, FLATTEST);
}

/** The usual shape of a tie between two points. */
export function tieArch(x1: number, y1: number, x2: number, y2: number, side: Side): Arch {
  const inset = x2 - x1 > TIE_INSET.longFrom ? TIE_INSET.long : TIE_INSET.short;
  return { x1, y1, x2, y2, side, height: heightOf(x2 - x1, y1, side), inset };
}

const between = ({ y1, y2, side }: Arch, x1: number, x2: number): Arch => tieArch(x1, y1, x2, y2, side);

/** The tie stopped short of what it strikes near its ends, such as another voice's head beside its own. */
function shortened(arch: Arch, struck: readonly Obstacle[]): Arch | undefined {
  let { x1, x2 } = arch;
  for (const { left, right } of struck) {
    const [fromStart, fromEnd] = [right - arch.x1, arch.x2 - left];
    if (Math.min(fromStart, fromEnd) > MOST_SHORTENING) continue;
    if (fromStart < fromEnd) x1 = Math.max(x1, right + GAP);
    else x2 = Math.min(x2, left - GAP);
  }
  return x2 - x1 >= LEAST_PART && x2 - x1 < arch.x2 - arch.x1 ? between(arch, x1, x2) : undefined;
}

/** A tie breaks off before a clef, key or meter that it would strike, and starts again after the last of them. */
function brokenRoundSigns(arch: Arch, signs: readonly Obstacle[]): Arch[] {
  if (signs.length === 0 || struckBy(arch, signs).length === 0) return [arch];
  const within = signs.filter(({ left, right }) => right > arch.x1 && left < arch.x2);
  const left = Math.min(...within.map((sign) => sign.left)) - GAP;
  const right = Math.max(...within.map((sign) => sign.right)) + GAP;
  const parts = [between(arch, arch.x1, left), between(arch, right, arch.x2)];
  const shown = parts.filter(({ x1, x2 }) => x2 - x1 >= LEAST_PART);
  return within.length > 0 && shown.length > 0 ? shown : [arch];
}

/** The parts of the tie that costs least. A candidate that strikes something is tried shorter, flatter and rounder too. */
export function bestTie(candidates: readonly TieCandidate[], obstacles: readonly Obstacle[]): Arch[] {
  // A tie crosses stems and beams as a matter of course, and keeps clear of its own dots by its ends.
  const solid = obstacles.filter(({ kind }) => kind === 'note' || kind === 'sign');
  let best = { arch: (candidates[0] as TieCandidate).arch, cost: Infinity };
  const attempt = (arch: Arch, cost: number): Obstacle[] => {
    const struck = cost < best.cost ? struckBy(arch, solid) : [];
    const total = cost + costOfStrikes(struck);
    if (total < best.cost) best = { arch, cost: total };
    return struck;
  };
  for (const { arch: whole, cost } of candidates) {
    for (const factor of HEIGHT_FACTORS) {
      if (best.cost <= cost) break;
      let usual: Arch | undefined = whole;
      while (usual) {
        const width = usual.x2 - usual.x1;
        const height = factor === 1 ? usual.height : Math.min(usual.height * factor, ROUNDEST * width);
        const changes =
          COSTS.shortening * (whole.x2 - whole.x1 - width) + COSTS.height * Math.abs(height - usual.height);
        const struck = attempt({ ...usual, height }, cost + changes);
        usual = shortened(usual, struck);
      }
    }
  }
  return brokenRoundSigns(
    best.arch,
    obstacles.filter(({ kind }) => kind === 'staff-sign'),
  );
}
