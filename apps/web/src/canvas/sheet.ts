import type { Layout, MeasureGeometry, Page, PlacedSystem, StaffGeometry } from '@tutti/engraver';
import { binarySearch, toNumber, type Fraction, type StaffId } from '@tutti/score';
import type { Placement } from './painter';

/** In CSS pixels from the top left corner of all that scrolls. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

export const overlaps = (rect: Rect, top: number, bottom: number): boolean =>
  rect.y < bottom && rect.y + rect.height > top;

/** The background that shows around and between pages, in pixels. */
export const PAGE_GAP_PIXELS = 20;

/** A measure on the sheet. The geometry is in its system's staff spaces, which `at` turns into pixels. */
export interface MeasureSpot {
  readonly index: number;
  readonly system: PlacedSystem;
  readonly at: Placement;
  readonly geometry: MeasureGeometry;
}

/** A layout's pages in one column at one zoom: it turns staff spaces into pixels. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly #gap: number;

  constructor(
    readonly layout: Layout,
    /** Pixels in a staff space. */
    readonly scale: number,
    paneWidth: number,
  ) {
    const last = layout.pages.at(-1);
    this.#gap = this.isPaged ? PAGE_GAP_PIXELS : 0;
    this.width = Math.max(paneWidth, Math.floor((last?.width ?? 0) * scale) + 2 * this.#gap);
    this.height = last ? this.pageRect(last).y + last.height * scale + this.#gap : 0;
  }

  get isPaged(): boolean {
    return this.layout.view.reflowWidth === undefined;
  }

  pageRect({ index, top, width, height }: Page): Rect {
    const { scale } = this;
    const y = Math.round(top * scale + (index + 1) * this.#gap);
    return { x: Math.round((this.width - width * scale) / 2), y, width: width * scale, height: height * scale };
  }

  pagePlacement(page: Page): Placement {
    const { x, y } = this.pageRect(page);
    return { x, y, scale: this.scale };
  }

  pagesBetween(top: number, bottom: number): Page[] {
    const { pages } = this.layout;
    const yOf = (index: number): number => this.pageRect(pages[index] as Page).y;
    const first = Math.max(0, binarySearch(pages.length, (index) => yOf(index) <= top) - 1);
    const end = binarySearch(pages.length, (index) => yOf(index) < bottom);
    return pages.slice(first, Math.max(first + 1, end));
  }

  placementOf(system: PlacedSystem): Placement {
    const page = this.pageRect(this.layout.pages[system.page] as Page);
    const { scale } = this;
    return { x: page.x + system.x * scale, y: page.y + Math.round(system.y * scale), scale: scale * system.scale };
  }

  systemRect(system: PlacedSystem): Rect {
    const { x, y } = this.placementOf(system);
    return { x, y, width: system.width * this.scale, height: system.height * this.scale };
  }

  systemsBetween(top: number, bottom: number): PlacedSystem[] {
    const systems = this.pagesBetween(top, bottom).flatMap((page) => page.systems);
    return systems.filter((system) => overlaps(this.systemRect(system), top, bottom));
  }

  spotIn(system: PlacedSystem, index: number): MeasureSpot | undefined {
    const geometry = system.drawing.measures[index - system.start];
    return geometry && { index, system, at: this.placementOf(system), geometry };
  }

  /** Engraves the measure's page if that has not been done. */
  spotOf(index: number): MeasureSpot | undefined {
    const page = index >= 0 && index < this.layout.score.measures.length ? this.layout.pageOf(index) : undefined;
    const system = page?.systems.find(({ start, end }) => start <= index && index < end);
    return system && this.spotIn(system, index);
  }
}

export const staffIn = ({ system }: MeasureSpot, staff: StaffId | undefined): StaffGeometry | undefined =>
  system.drawing.staves.find((each) => each.staff === staff);

/** From the x of a moment, which is the left edge of its noteheads, to their middle. */
export const HALF_HEAD_SPACES = 0.6;

/** The x of a moment, in staff spaces. Between two timelines it is in proportion to time. */
export function xOfOnset({ timelines, left }: MeasureGeometry, onset: Fraction | number): number {
  const time = typeof onset === 'number' ? onset : toNumber(onset);
  const next = timelines.findIndex((timeline) => toNumber(timeline.onset) > time);
  const [before, after] = [next < 0 ? timelines.at(-1) : timelines[next - 1], timelines[next]];
  if (!before || !after) return before?.x ?? after?.x ?? left;
  const start = toNumber(before.onset);
  return before.x + ((after.x - before.x) * (time - start)) / (toNumber(after.onset) - start);
}

/** The pixels from `left` to `right` of a measure, from the top of one staff to the bottom of another. */
export function rectIn({ at }: MeasureSpot, left: number, right: number, top: StaffGeometry, bottom = top): Rect {
  return {
    x: at.x + left * at.scale,
    y: at.y + top.y * at.scale,
    width: (right - left) * at.scale,
    height: (bottom.y + bottom.height - top.y) * at.scale,
  };
}
