import { showsNotes } from '@tutti/score';
import { moved, type DisplayItem } from '../display/item';
import type { MeasureGeometry, StaffGeometry, Strip, SystemDrawing } from '../display/layout';
import { heightOf, scaleOf, staffRule } from '../kinds/staves';
import { usualStaffGap } from '../staves/distances';
import type { SystemGrid } from './band/grid';
import { Ink, NOWHERE } from './band/ink';
import type { PlacedStaff } from './barlines';
import { dividerStrip, FEWEST_DIVIDED_STAVES } from './divider';
import type { DrawnBand } from './draw-band';
import { measureGeometry } from './geometry';
import { joinItems } from './joins';
import type { Margin, Names } from './margin';

interface Row extends Omit<PlacedStaff, 'y'> {
  /** A verse with nothing on this line takes no room. */
  readonly shown: boolean;
}

/** Room for a bracket's horns, which no skyline knows of. */
const LEAST_OVERHANG = 1.6;

/** From the top of one row to the top of the next. */
interface Distance {
  /** At which its ink clears all ink above it. */
  readonly clear: number;
  readonly plain: number;
  /** What it gains for each space of a page's stretch. */
  readonly stretch: number;
}

function distancesOf(rows: readonly Row[], { gaps }: Margin): Distance[] {
  const floor = new Float32Array(rows[0]?.ink.tops.length ?? 0).fill(-NOWHERE);
  return rows.map(({ staff, ink }, index) => {
    const upper = index > 0 ? rows[index - 1]?.staff : undefined;
    const gap = upper && usualStaffGap(upper, staff, gaps);
    const distance = gap
      ? {
          clear: ink.overlapWith(floor) + staffRule(staff).clearance,
          plain: heightOf(upper) + gap.least,
          stretch: gap.stretch,
        }
      : { clear: 0, plain: 0, stretch: 0 };
    ink.lowerFloor(floor, Math.max(distance.clear, distance.plain));
    return distance;
  });
}

class Drawing implements SystemDrawing {
  #items: readonly DisplayItem[] | undefined;
  #faintItems: readonly DisplayItem[] | undefined;
  readonly #drawFaint: () => DisplayItem[];

  constructor(
    readonly width: number,
    readonly height: number,
    readonly strips: readonly Strip[],
    readonly staves: readonly StaffGeometry[],
    readonly measures: readonly MeasureGeometry[],
    drawFaint: () => DisplayItem[],
  ) {
    this.#drawFaint = drawFaint;
  }

  get faintItems(): readonly DisplayItem[] {
    return (this.#faintItems ??= this.#drawFaint());
  }

  get items(): readonly DisplayItem[] {
    return (this.#items ??= this.strips.flatMap(({ y, items }) => items.map((item) => moved(item, 0, y))));
  }
}

/** The drawn bands of a line, stacked by their skylines. A page can still stretch the gaps between them. */
export class System {
  /** The ink above its first staff and below its last. */
  readonly above: number;
  readonly below: number;
  readonly staffCount: number;
  /** It has many staves in several groups, so the gap under it could be taken for one between two groups. */
  readonly needsDivider: boolean;
  readonly #rows: readonly Row[];
  readonly #shown: readonly Row[];
  readonly #distances: readonly Distance[];
  #drawing: { readonly stretch: number; readonly gap: number; readonly drawing: SystemDrawing } | undefined;

  constructor(
    readonly grid: SystemGrid,
    readonly bandDrawings: readonly DrawnBand[],
    readonly margin: Margin,
    readonly names: Names,
  ) {
    this.#rows = bandDrawings.flatMap(({ band, inks, hidden, staffLines }) =>
      band.staves.flatMap((staff, index) => {
        if (hidden.includes(index)) return [];
        const ink = inks[index] as Ink;
        return {
          staff,
          ink,
          lines: staffLines[index] ?? [],
          played: band.played,
          shown: showsNotes(staff) || ink.items.length > 0,
        };
      }),
    );
    this.#shown = this.#rows.filter(({ shown }) => shown);
    this.#distances = distancesOf(this.#shown, margin);
    this.staffCount = this.#shown.filter(({ staff }) => showsNotes(staff)).length;
    const isOneGroup = margin.brackets.some(({ parts }) => this.#shown.every(({ staff }) => parts.has(staff.part)));
    this.needsDivider = this.staffCount >= FEWEST_DIVIDED_STAVES && !isOneGroup;
    const ys = this.#ysAt(0);
    const last = this.#shown.at(-1);
    const bottom = last ? (ys.at(-1) ?? 0) + heightOf(last.staff) : 0;
    this.above = this.#shown.reduce(
      (most, { ink }, index) => Math.max(most, -(ys[index] ?? 0) - ink.top),
      LEAST_OVERHANG,
    );
    this.below = this.#shown.reduce(
      (most, { ink }, index) => Math.max(most, (ys[index] ?? 0) + ink.bottom - bottom),
      LEAST_OVERHANG,
    );
  }

  /** The top of each shown staff, from that of the first. */
  #ysAt(stretch: number): number[] {
    let y = 0;
    return this.#distances.map((each) => (y += Math.max(each.clear, each.plain + each.stretch * stretch)));
  }

  heightAt(stretch: number): number {
    const last = this.#shown.at(-1);
    return this.above + (this.#ysAt(stretch).at(-1) ?? 0) + (last ? heightOf(last.staff) : 0) + this.below;
  }

  /** With a `gap` from its last staff to the next system's first, it has a divider there. */
  drawingAt(stretch: number, gap = 0): SystemDrawing {
    // Stretch has no effect on a single staff, which should therefore keep its drawing.
    const effective = this.heightAt(stretch) === this.heightAt(0) ? 0 : stretch;
    if (this.#drawing?.stretch !== effective || this.#drawing.gap !== gap)
      this.#drawing = { stretch: effective, gap, drawing: this.#draw(effective, gap) };
    return this.#drawing.drawing;
  }

  #draw(stretch: number, gap: number): SystemDrawing {
    const { grid, bandDrawings } = this;
    const ys = this.#ysAt(stretch);
    let [next, bottom] = [0, this.above];
    const placed = this.#rows.map((row) => {
      const y = row.shown ? this.above + (ys[next++] ?? 0) : bottom + 1;
      bottom = y + heightOf(row.staff);
      return { ...row, y };
    });
    const shown = placed.filter((row) => row.shown);

    const crossStaff = bandDrawings.flatMap(({ crossStaff, inks }) => {
      const yOf = (staff: number): number => placed.find(({ ink }) => ink === inks[staff])?.y ?? 0;
      const items: DisplayItem[] = [];
      for (const itemsAt of crossStaff) items.push(...itemsAt(yOf, items));
      return items;
    });
    const joins = joinItems(grid, shown, this.margin, this.names).concat(crossStaff);
    const height = this.heightAt(stretch);
    const strips: Strip[] = shown.map(({ y, ink: { items, top, bottom } }) => ({ y, items, top, bottom }));
    if (joins.length > 0) strips.push({ y: 0, items: joins, top: 0, bottom: height });
    const divider = dividerStrip(height - this.below, gap);
    if (divider) strips.push(divider);
    const reach = Math.max(height, divider ? divider.y + divider.bottom : 0);
    const staves = placed.map(({ staff, y }) => ({
      staff: staff.id,
      y,
      height: heightOf(staff),
      ...(staff.size && { scale: scaleOf(staff) }),
    }));
    const drawFaint = (): DisplayItem[] =>
      bandDrawings.flatMap((band) =>
        band.faintItems().flatMap((items, staff) => {
          const row = placed.find(({ ink }) => ink === band.inks[staff]);
          return row ? items.map((item) => moved(item, 0, row.y)) : [];
        }),
      );
    return new Drawing(grid.width, reach, strips, staves, measureGeometry(grid, bandDrawings), drawFaint);
  }
}
