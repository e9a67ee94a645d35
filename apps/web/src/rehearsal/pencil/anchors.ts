// How pencil marks hold on to the music. All lengths are staff spaces of a system.
import { resolveCursor } from '@tutti/editor';
import type { Layout, MeasureGeometry, PlacedSystem, StaffGeometry } from '@tutti/engraver';
import { measureIndex, toNumber, ZERO, type Score } from '@tutti/score';
import { shownMeasureOf } from '../../canvas/caret';
import { xOfOnset, type Point } from '../../canvas/sheet';
import type { Anchor, Hold, MarkPoint } from './mark';

/** A stroke up to this wide, such as a ring around a note, keeps its shape. A wider one stretches with the music. */
const WIDEST_RIGID_SPACES = 7;

const rounded = (length: number): number => Math.round(length * 100) / 100;

const least = <T>(items: readonly T[], cost: (item: T) => number): T | undefined =>
  items.reduce<T | undefined>((best, item) => (best === undefined || cost(item) < cost(best) ? item : best), undefined);

interface Column {
  readonly anchor: Anchor;
  readonly x: number;
}

/** The places of a measure's staff that a mark can hold on to. An empty one has its first moment. */
function columnsOf(geometry: MeasureGeometry, staff: string): Column[] {
  const { key: measure, bars, timelines } = geometry;
  const columns = bars.flatMap(({ address: { layer }, elements }) =>
    elements
      .filter((element) => element.staff === staff && element.width > 0)
      .map(({ id: element, x }) => {
        const onset = toNumber(least(timelines, (timeline) => Math.abs(timeline.x - x))?.onset ?? ZERO);
        return { x, anchor: { staff, measure, onset, layer, element } };
      }),
  );
  return columns.length > 0 ? columns : [{ x: xOfOnset(geometry, 0), anchor: { staff, measure, onset: 0 } }];
}

/** Fastens points of a system to the nearest staff, and to the notes that they lie at. */
export function holdOn({ drawing }: PlacedSystem, points: readonly Point[]): Hold | undefined {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right, middle] = [Math.min(...xs), Math.max(...xs), (Math.min(...ys) + Math.max(...ys)) / 2];
  const staff = least(drawing.staves, ({ y, height }) => Math.abs(y + height / 2 - middle) - height / 2);
  if (!staff) return undefined;
  const all = drawing.measures
    .flatMap((geometry) => columnsOf(geometry, staff.staff))
    .sort((a, b) => a.x - b.x)
    .filter(({ x }, index, sorted) => x !== sorted[index - 1]?.x);
  const indexAt = (columns: readonly Column[], x: number): number =>
    Math.max(
      0,
      columns.findLastIndex((column) => column.x <= x),
    );
  const nearest = least(all, ({ x }) => Math.abs(x - (left + right) / 2));
  if (!nearest) return undefined;
  const columns =
    right - left <= WIDEST_RIGID_SPACES ? [nearest] : all.slice(indexAt(all, left), indexAt(all, right) + 2);
  return {
    anchors: columns.map(({ anchor, x }, index) => {
      const next = columns[index + 1];
      return next ? { ...anchor, gap: rounded(next.x - x) } : anchor;
    }),
    points: points.map(({ x, y }): MarkPoint => {
      const index = indexAt(columns, x);
      return [index, rounded(x - (columns[index]?.x ?? 0)), rounded(y - staff.y)];
    }),
  };
}

/** The index of the measure that shows an anchor now, or -1 if its music is deleted. */
function measureOf(score: Score, { layer, element, measure }: Anchor): number {
  const place =
    layer !== undefined && element !== undefined
      ? resolveCursor(score, { layer, measure, slice: 'body', after: element, onset: ZERO })
      : undefined;
  return place && place.cursor.after === element ? shownMeasureOf(place) : measureIndex(score, measure);
}

interface Found {
  readonly x: number;
  readonly staff: StaffGeometry;
  readonly geometry: MeasureGeometry;
}

function findIn({ drawing, start }: PlacedSystem, index: number, anchor: Anchor): Found | undefined {
  const geometry = drawing.measures[index - start];
  const staff = drawing.staves.find((each) => each.staff === anchor.staff);
  if (!geometry || !staff) return undefined;
  const element = geometry.bars
    .flatMap(({ address, elements }) => (address.layer === anchor.layer ? elements : []))
    .find(({ id }) => id === anchor.element);
  return { x: element?.x ?? xOfOnset(geometry, anchor.onset), staff, geometry };
}

/** The runs of a mark's points that lie in a system. A stroke across a line break has some in each of two. */
export function placeIn({ score }: Layout, system: PlacedSystem, { anchors, points }: Hold): Point[][] {
  const found = anchors.map((anchor) => findIn(system, measureOf(score, anchor), anchor));
  const runs: Point[][] = [[]];
  for (const [index, dx, dy] of points) {
    const [here, next, gap] = [found[index], found[index + 1], anchors[index]?.gap];
    if (!here) {
      runs.push([]);
      continue;
    }
    const end = next && next.x > here.x ? next.x : here.geometry.right;
    const stretch = gap && dx > 0 ? (end - here.x) / gap : 1;
    runs.at(-1)?.push({ x: here.x + dx * stretch, y: here.staff.y + dy });
  }
  return runs.filter((run) => run.length > 0);
}
