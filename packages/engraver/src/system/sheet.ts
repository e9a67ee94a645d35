import type { Cell } from '../bar/cell';
import type { Music } from '../bar/music';
import { hasStem, outerHead, type Shape } from '../bar/shape';
import type { DisplayItem, Source } from '../display/item';
import type { Band } from '../ensemble';
import { yOfPosition } from '../layout';
import { ABOVE, MIDDLE_Y, type Side } from '../side';
import type { Frame, FrameMeasure } from './frame';
import type { Ink } from './ink';

/** A shape at its place on the line. */
export interface Spot {
  readonly shape: Shape;
  readonly x: number;
  readonly stemX: number;
  /** The end of its stem, on the shape's staff. */
  tip: number;
  /** Where the stem truly ends, if its beam hangs from another staff. `tip` then only keeps room for it. */
  farTip: { readonly staff: number; readonly y: number } | undefined;
  readonly source: Source;
}

export interface SheetMeasure {
  readonly frame: FrameMeasure;
  readonly cell: Cell | undefined;
  readonly music: Music | undefined;
  /** Voice by voice. */
  readonly voices: readonly (readonly Spot[])[];
}

/** Something that runs from one staff to another. It is drawn last, when `yOf` can say where the staves are. */
export type Link = (yOf: (staff: number) => number) => DisplayItem[];

/** One band of one system, while it is being drawn. */
export interface Sheet {
  readonly band: Band;
  readonly frame: Frame;
  readonly measures: readonly SheetMeasure[];
  /** Those of all its measures. */
  readonly spots: readonly Spot[];
  /** One for each staff. */
  readonly inks: readonly Ink[];
  readonly links: Link[];
  /** The staves that are empty and left out. */
  readonly hidden: readonly number[];
}

export const inkOf = ({ inks }: Sheet, staff: number): Ink => (inks[staff] ?? inks[0]) as Ink;

export function findSpot(measure: SheetMeasure | undefined, layer: string, id: string | undefined): Spot | undefined {
  for (const spots of measure?.voices ?? []) {
    const found = spots[0]?.shape.bar.layer === layer ? spots.find(({ shape }) => shape.element.id === id) : undefined;
    if (found) return found;
  }
  return undefined;
}

export const centreOf = ({ x, shape }: Spot): number => x + shape.width / 2;
export const stemsTo = ({ shape }: Spot, side: Side): boolean => shape.direction === side && hasStem(shape);

/** The staff of a shape's outermost ink on one side. */
export const staffOn = ({ shape }: Spot, side: Side): number =>
  shape.heads.length > 0 ? outerHead(shape, side).staff : shape.staff;

/** The outer edge of its head or rest on one side. */
export function headEdge({ shape }: Spot, side: Side): number {
  if (shape.rest) return shape.restY + (side === ABOVE ? shape.rest.top : shape.rest.bottom) * shape.size;
  return shape.heads.length > 0 ? yOfPosition(outerHead(shape, side).position) + (side * shape.size) / 2 : MIDDLE_Y;
}

/** The same, with the stem. */
export const edgeOf = (spot: Spot, side: Side): number =>
  stemsTo(spot, side) && Number.isFinite(spot.tip) ? spot.tip : headEdge(spot, side);
