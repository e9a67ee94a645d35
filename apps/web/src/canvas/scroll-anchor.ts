import { measurePlace, type MeasureKey, type StaffId } from '@tutti/score';
import { staffIn, type Rect, type Sheet } from './sheet';

/** A staff of a measure: a place in the music that can be found again in another layout. */
export interface Landmark {
  readonly measure: MeasureKey;
  readonly staff: StaffId | undefined;
}

/** The y of a landmark's top line. If its measure is gone, the next one stands in. */
export function yOfLandmark(sheet: Sheet, { measure, staff }: Landmark): number | undefined {
  const { measures } = sheet.layout.score;
  const spot = sheet.spotOf(Math.min(measurePlace(measures, measure), measures.length - 1));
  const geometry = spot && (staffIn(spot, staff) ?? spot.system.drawing.staves[0]);
  return spot && geometry && spot.at.y + geometry.y * spot.at.scale;
}

/** What should stay still when the layout changes: where I work if that is in view, and else the first staff in view. */
export function landmarkIn(sheet: Sheet, viewport: Rect, working: Landmark | undefined): Landmark | undefined {
  const [top, bottom] = [viewport.y, viewport.y + viewport.height];
  const { measures } = sheet.layout.score;
  const systems = sheet.systemsBetween(top, bottom);
  if (working) {
    const index = measurePlace(measures, working.measure);
    const y = systems.some(({ start, end }) => start <= index && index < end) ? yOfLandmark(sheet, working) : undefined;
    if (y !== undefined && y >= top && y < bottom) return working;
  }
  const [system] = systems;
  const measure = system && measures[system.start]?.key;
  // A reader at the very top stays there.
  if (!system || measure === undefined || top === 0) return undefined;
  const at = sheet.placementOf(system);
  return { measure, staff: system.drawing.staves.find(({ y }) => at.y + y * at.scale >= top)?.staff };
}
