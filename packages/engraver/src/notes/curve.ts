import type { Spanner } from '@tutti/score';
import { bezier } from '../display/box';
import { pathItem, type PathItem, type Source } from '../display/item';
import type { Side } from '../side';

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
}

const END_THICKNESS = 0.08;
const MIDDLE_THICKNESS = 0.23;
/** The middle of a cubic reaches this share of its control points' height. */
const CONTROL_SHARE = 0.75;
const DASH_PERIODS = { dashed: 1.1, dotted: 0.55 };

/** How far along its width the curve is at parameter t, and what share of its height it has there. */
export const shareAlong = (inset: number, t: number): number => bezier(0, inset, 1 - inset, 1, t);
export const shareOfHeight = (t: number): number => 4 * t * (1 - t);

type Point = readonly [number, number];

function controlPoints({ x1, y1, x2, y2, side, height, inset }: Arch, swell: number): [Point, Point, Point, Point] {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const out = (side * height) / CONTROL_SHARE + (side * swell * Math.hypot(dx, dy)) / Math.max(dx, 0.5) / CONTROL_SHARE;
  // On a slope the arch leans, so that it stands nearly square to its chord and does not look sheared.
  const lean = dx > 0 ? (-0.6 * out * dy * dx) / (dx * dx + dy * dy) : 0;
  const at = (share: number): Point => [
    x1 + share * dx + lean,
    y1 + share * dy + out + (dx > 0 ? (lean * dy) / dx : 0),
  ];
  return [[x1, y1], at(inset), at(1 - inset), [x2, y2]];
}

function crescent(arch: Arch, source: Source): PathItem {
  const edge = (way: number): Point[] =>
    controlPoints(arch, (way * (MIDDLE_THICKNESS - END_THICKNESS)) / 2).map(([x, y]) => [
      x,
      y + (way * arch.side * END_THICKNESS) / 2,
    ]);
  const [outer, inner] = [edge(1), edge(-1).reverse()];
  const turn = [outer[3], inner[0]] as Point[];
  return pathItem([...outer, ...turn, ...inner].flat(), true, source);
}

function dashes(arch: Arch, period: number, source: Source): PathItem[] {
  const [a, b, c, d] = controlPoints(arch, 0);
  const count = Math.max(2, Math.round((arch.x2 - arch.x1) / period));
  const at = (t: number, dy: number): number[] => [
    bezier(a[0], b[0], c[0], d[0], t),
    bezier(a[1], b[1], c[1], d[1], t) + dy,
  ];
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [index / (count - 0.45), (index + 0.55) / (count - 0.45)];
    return pathItem([...at(from, -0.07), ...at(to, -0.07), ...at(to, 0.07), ...at(from, 0.07)], false, source);
  });
}

export const archItems = (arch: Arch, source: Source, line?: Spanner['line']): PathItem[] =>
  line === 'dashed' || line === 'dotted' ? dashes(arch, DASH_PERIODS[line], source) : [crescent(arch, source)];
