import {
  boxOf,
  slabsOf,
  type Box,
  type GlyphItem,
  type Layout,
  type PathItem,
  type PlacedSystem,
} from '@tutti/engraver';
import { isHead } from './layout-audit';

/** A tie, slur or beam that runs into a sign. */
export interface Strike {
  readonly by: 'tie' | 'slur' | 'beam';
  readonly sign: GlyphItem;
  readonly system: PlacedSystem;
  /** Says what and where. */
  readonly text: string;
}

export interface CurveAudit {
  /** Each part of a broken one counts. */
  readonly curves: number;
  /** One for each curve that runs through a head or an accidental. */
  readonly struck: Strike[];
  /** One for each head under a beam. */
  readonly covered: Strike[];
}

type Point = readonly [x: number, y: number];

/** In staff spaces. Ink that reaches less far into a sign only touches it. */
const DEPTH = 0.08;
/** In staff spaces, between the points at which an outline is tested. */
const STEP = 0.1;

/** Points along a path's outline. */
function trace({ points, curved }: PathItem): Point[] {
  const closed = curved ? points : [...points, ...points.slice(0, 2)];
  const traced: Point[] = [];
  const stride = curved ? 6 : 2;
  for (let start = 0; start + stride + 1 < closed.length; start += stride) {
    const at = (index: number): number => closed[start + index] ?? 0;
    const count = Math.ceil((2 * Math.hypot(at(stride) - at(0), at(stride + 1) - at(1))) / STEP) + 1;
    for (let step = 0; step <= count; step++) {
      const [t, u] = [step / count, 1 - step / count];
      const weights = curved ? [u ** 3, 3 * u * u * t, 3 * u * t * t, t ** 3] : [u, t];
      const along = (axis: number): number =>
        weights.reduce((sum, weight, index) => sum + weight * at(2 * index + axis), 0);
      traced.push([along(0), along(1)]);
    }
  }
  return traced;
}

/** A head is taken as the ellipse in its box, and an accidental as its box less the font's cut-outs. */
function isInside([x, y]: Point, sign: GlyphItem, { left, top, right, bottom }: Box): boolean {
  if (x < left + DEPTH || x > right - DEPTH || y < top + DEPTH || y > bottom - DEPTH) return false;
  if (isHead(sign)) {
    const [across, down] = [(right - left) / 2 - DEPTH, (bottom - top) / 2 - DEPTH];
    return Math.hypot((x - (left + right) / 2) / across, (y - (top + bottom) / 2) / down) < 1;
  }
  const [u, v] = [(x - sign.x) / sign.size, (y - sign.y) / sign.size];
  return slabsOf(sign.glyph).some(
    (slab) => v >= slab.top && v <= slab.bottom && u > slab.left + DEPTH && u < slab.right - DEPTH,
  );
}

const meet = (a: Box, b: Box): boolean => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function auditSystem(system: PlacedSystem): CurveAudit {
  const { drawing, page, start } = system;
  const signs = drawing.items
    .filter((item) => item.kind === 'glyph')
    .filter((item) => item.source?.kind === 'element' && item.glyph !== 'noteheadNull')
    .filter((item) => isHead(item) || item.glyph.startsWith('accidental'))
    .map((sign) => ({ sign, box: boxOf(sign) }));
  const strikesOf = (path: PathItem, by: Strike['by']): Strike[] => {
    const own = boxOf(path);
    const near = signs.filter(({ sign, box }) => meet(own, box) && (by !== 'beam' || isHead(sign)));
    const points = near.length > 0 ? trace(path) : [];
    return near
      .filter(({ sign, box }) => points.some((point) => isInside(point, sign, box)))
      .map(({ sign }) => {
        const measure = start + drawing.measures.findLastIndex(({ left }) => left <= sign.x) + 1;
        return { by, sign, system, text: `${by} on ${sign.glyph}, page ${page + 1}, measure ${measure}` };
      });
  };
  // The dashes of one curve share their source.
  const curves = new Map<unknown, Strike | undefined>();
  const covered = new Map<GlyphItem, Strike>();
  for (const item of drawing.items) {
    if (item.kind !== 'path') continue;
    const { source } = item;
    if (source?.kind === 'tie' || source?.kind === 'spanner')
      curves.set(source, curves.get(source) ?? strikesOf(item, source.kind === 'tie' ? 'tie' : 'slur')[0]);
    else if (!item.curved) for (const strike of strikesOf(item, 'beam')) covered.set(strike.sign, strike);
  }
  return {
    curves: curves.size,
    struck: [...curves.values()].filter((strike) => strike !== undefined),
    covered: [...covered.values()],
  };
}

/** Finds what ties, slurs and beams run into. It reads the display lists alone, and shares no code with what places them. */
export function auditCurves({ pages }: Layout): CurveAudit {
  const audits = pages.flatMap((page) => page.systems).map(auditSystem);
  return {
    curves: audits.reduce((sum, { curves }) => sum + curves, 0),
    struck: audits.flatMap(({ struck }) => struck),
    covered: audits.flatMap(({ covered }) => covered),
  };
}
