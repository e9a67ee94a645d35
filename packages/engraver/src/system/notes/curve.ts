import { NO_SHIFT, type CurveShape, type Shift, type Spanner } from '@tutti/score';
import { alongCubic, bezier } from '../../display/box';
import { pathItem, type PathItem, type Source } from '../../display/item';
import type { Side } from '../../metrics/side';

/** A tie or slur. Its control points stand `inset` of its width from each end, and `height` out from its chord. */
export interface Arch {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
  readonly side: Side;
  /** Of the curve's middle. */
  readonly height: number;
  readonly inset: number;
  /** Its height counts square to its chord, and not up the page, so that a steep one bows sideways. */
  readonly turned?: boolean;
  /** How far its middle was moved by hand. */
  readonly bend?: Shift;
}

/** Of a slur or tie at its tips. */
const END_THICKNESS = 0.08;
/** And at its middle. */
const MIDDLE_THICKNESS = 0.23;
/** The middle of a cubic reaches this share of its control points' height. */
const CONTROL_SHARE = 0.75;
/** How far a sloping arch leans: 0 keeps it upright, and 1 sets it square to its chord. */
const LEAN = 0.6;
/** The straight pieces that stand in for a curve when it is tested against ink. */
const PIECES = 16;
/** An arch is not dragged narrower than this. */
const LEAST_RESHAPED = 0.5;
/** The share of each period that is ink. */
const DASH_SHARE = 0.55;
/** From the start of one dash to the next. */
const DASH_PERIODS = { dashed: 1.1, dotted: 0.55 };

/** How far along its width the curve is at parameter t, and what share of its height it has there. */
export const shareAlong = (inset: number, t: number): number => bezier(0, inset, 1 - inset, 1, t);
export const shareOfHeight = (t: number): number => 4 * t * (1 - t);

function turnedControlPoints({ x1, y1, x2, y2, side, height, inset }: Arch, swell: number, lift: number): number[] {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const outwards = side / Math.hypot(dx, dy);
  const at = (along: number, out: number): number[] => [
    x1 + along * dx - out * outwards * dy,
    y1 + along * dy + out * outwards * dx,
  ];
  const out = lift + (height + swell) / CONTROL_SHARE;
  return [...at(0, lift), ...at(inset, out), ...at(1 - inset, out), ...at(1, lift)];
}

function uprightControlPoints(arch: Arch, swell: number, lift: number): number[] {
  const { x1, y1, x2, y2, side, height, inset } = arch;
  const dx = Math.max(x2 - x1, 0.01);
  const dy = y2 - y1;
  const length = Math.sqrt(dx * dx + dy * dy);
  const out = (side * (height + (swell * length) / Math.max(dx, 0.5))) / CONTROL_SHARE;
  // On a slope the arch leans, so that it stands nearly square to its chord and does not look sheared.
  const lean = (-LEAN * out * dy) / (length * length);
  const [near, far, y] = [inset + lean, 1 - inset + lean, y1 + side * lift];
  return [x1, y, x1 + near * dx, y + near * dy + out, x1 + far * dx, y + far * dy + out, x2, y + dy];
}

/** The cubic along its middle as x, y, x, y…, swollen outwards by `swell` and with its ends moved out by `lift`. */
function controlPoints(arch: Arch, swell: number, lift: number): number[] {
  const points = (arch.turned ? turnedControlPoints : uprightControlPoints)(arch, swell, lift);
  const { bend } = arch;
  if (!bend) return points;
  return points.map((value, at) => (at < 2 || at > 5 ? value : value + (at % 2 ? bend.y : bend.x) / CONTROL_SHARE));
}

/** An arch as it was reshaped by hand. Its ends do not pass each other. */
export function reshaped(arch: Arch, curve: CurveShape | undefined): Arch {
  if (!curve) return arch;
  const { start = NO_SHIFT, end = NO_SHIFT } = curve;
  const x1 = arch.x1 + start.x;
  const x2 = Math.max(arch.x2 + end.x, x1 + Math.min(LEAST_RESHAPED, arch.x2 - arch.x1));
  return { ...arch, x1, y1: arch.y1 + start.y, x2, y2: arch.y2 + end.y, bend: curve.arch };
}

/** Points on its middle, as x, y, x, y… */
export function pointsAlong(arch: Arch): number[] {
  const cubic = controlPoints(arch, 0, 0);
  const points: number[] = [];
  for (let step = 0; step <= PIECES; step++)
    points.push(alongCubic(cubic, 0, step / PIECES), alongCubic(cubic, 1, step / PIECES));
  return points;
}

function crescent(arch: Arch, source: Source): PathItem {
  const swell = (MIDDLE_THICKNESS - END_THICKNESS) / 2;
  const points = controlPoints(arch, swell, END_THICKNESS / 2);
  const inner = controlPoints(arch, -swell, -END_THICKNESS / 2);
  // A straight piece crosses the right end, and the inner edge runs back.
  points.push(points[6] ?? 0, points[7] ?? 0, inner[6] ?? 0, inner[7] ?? 0);
  for (let at = 6; at >= 0; at -= 2) points.push(inner[at] ?? 0, inner[at + 1] ?? 0);
  return pathItem(points, true, source);
}

function dashes(arch: Arch, period: number, source: Source): PathItem[] {
  const points = controlPoints(arch, 0, 0);
  const count = Math.max(2, Math.round((arch.x2 - arch.x1) / period));
  const at = (t: number, way: number): number[] => [
    alongCubic(points, 0, t),
    alongCubic(points, 1, t) + way * END_THICKNESS,
  ];
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [index, index + DASH_SHARE].map((place) => place / (count - 1 + DASH_SHARE)) as [number, number];
    return pathItem([...at(from, -1), ...at(to, -1), ...at(to, 1), ...at(from, 1)], false, source);
  });
}

export const archItems = (arch: Arch, source: Source, line?: Spanner['line']): PathItem[] =>
  line === 'dashed' || line === 'dotted' ? dashes(arch, DASH_PERIODS[line], source) : [crescent(arch, source)];
