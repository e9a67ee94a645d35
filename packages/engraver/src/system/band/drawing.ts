import type { CurveShape, Shift } from '@tutti/score';
import type { Cell } from '../../cell/cell';
import type { CellMusic } from '../../cell/music';
import { hasStem, outerHead, type Shape } from '../../cell/shape';
import type { DisplayItem, Source } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { scaleOf } from '../../kinds/staves';
import { ABOVE, MIDDLE_Y, type Side } from '../../metrics/side';
import type { Band } from '../../staves/visible-staves';
import { enlarged, type Adjustments } from './adjusted';
import type { GridMeasure, SystemGrid } from './grid';
import { Ink } from './ink';

/** A shape at its place on the line. */
export interface PlacedShape {
  readonly shape: Shape;
  readonly x: number;
  readonly stemX: number;
  /** The end of its stem, on the shape's staff. */
  tip: number;
  /** Where the stem truly ends, if its beam hangs from another staff. `tip` then only keeps room for it. */
  farTip: { readonly staff: number; readonly y: number } | undefined;
  readonly source: Source;
}

export interface BandMeasure {
  readonly grid: GridMeasure;
  readonly cell: Cell | undefined;
  readonly music: CellMusic | undefined;
  /** Voice by voice. */
  readonly voices: readonly (readonly PlacedShape[])[];
}

/** Something that runs from one staff to another. It is drawn last, when `yOf` can say where the staves are. */
export type CrossStaffItems = (yOf: (staff: number) => number, earlier: readonly DisplayItem[]) => DisplayItem[];

/** For each staff and each measure of a line, the number of lines. Nothing where an ossia is left out. */
export type StaffLines = readonly (readonly (number | undefined)[])[];

/** One band of one system: its notes at their places, and the ink that has been drawn so far. */
export interface BandDrawing {
  readonly band: Band;
  readonly grid: SystemGrid;
  readonly measures: readonly BandMeasure[];
  /** Those of all its measures. */
  readonly placedShapes: readonly PlacedShape[];
  /** One for each staff. */
  readonly inks: readonly Ink[];
  /** Shared with the inks. Fill it through `adjust`. */
  readonly adjustments: Adjustments;
  readonly crossStaff: CrossStaffItems[];
  /** Where slurs pass through the gap under a staff. */
  readonly slurCrossings: { readonly upper: number; readonly left: number; readonly right: number }[];
  readonly staffLines: StaffLines;
  /** The staves that are empty and left out. */
  readonly hidden: readonly number[];
}

export const inkOf = ({ inks }: BandDrawing, staff: number): Ink => (inks[staff] ?? inks[0]) as Ink;

/** Moves all that is drawn for this source from now on. */
export function adjust(
  { adjustments, band }: BandDrawing,
  source: Source,
  shift: Shift | undefined,
  curve?: CurveShape,
): void {
  if (shift ?? curve) adjustments.set(source, { shift: enlarged(shift, scaleOf(band.staves[0])), curve });
}

/** How the share of a slur, tie or hairpin on one line was reshaped: an end counts only where it truly is. */
export function curveOnLine(
  { band }: BandDrawing,
  curve: CurveShape | undefined,
  starts: boolean,
  stops: boolean,
): CurveShape | undefined {
  if (!curve) return undefined;
  const scale = scaleOf(band.staves[0]);
  return {
    start: starts ? enlarged(curve.start, scale) : undefined,
    end: stops ? enlarged(curve.end, scale) : undefined,
    arch: enlarged(curve.arch, scale),
  };
}

export function findShape(
  measure: BandMeasure | undefined,
  layer: string,
  id: string | undefined,
): PlacedShape | undefined {
  for (const placedShapes of measure?.voices ?? []) {
    const found =
      placedShapes[0]?.shape.bar.layer === layer
        ? placedShapes.find(({ shape }) => shape.element.id === id)
        : undefined;
    if (found) return found;
  }
  return undefined;
}

export const centreOf = ({ x, shape }: PlacedShape): number => x + shape.width / 2;
export const stemsTo = ({ shape }: PlacedShape, side: Side): boolean => shape.direction === side && hasStem(shape);

/** The staff of a shape's outermost ink on one side. */
export const staffOn = ({ shape }: PlacedShape, side: Side): number =>
  shape.heads.length > 0 ? outerHead(shape, side).staff : shape.staff;

/** The outer edge of its head or rest on one side. */
export function headEdge({ shape }: PlacedShape, side: Side): number {
  if (shape.rest) return shape.restY + (side === ABOVE ? shape.rest.top : shape.rest.bottom) * shape.size;
  return shape.heads.length > 0 ? yOfPosition(outerHead(shape, side).position) + (side * shape.size) / 2 : MIDDLE_Y;
}

/** The same, with the stem. */
export const edgeOf = (placedShape: PlacedShape, side: Side): number =>
  stemsTo(placedShape, side) && Number.isFinite(placedShape.tip) ? placedShape.tip : headEdge(placedShape, side);
