import type { PlacedSystem } from '@tutti/engraver';
import type { Sheet, Rect } from './sheet';

/** What an overlay paints on. The context's unit is the sheet's pixel. */
export interface Scene {
  readonly context: CanvasRenderingContext2D;
  readonly sheet: Sheet;
  /** The part of the sheet that is on the canvas. */
  readonly covered: Rect;
}

/** Paints over the music: a cursor, a selection, a playhead. */
export type Overlay = (scene: Scene) => void;

export const systemsIn = ({ sheet, covered }: Scene): PlacedSystem[] =>
  sheet.systemsBetween(covered.y, covered.y + covered.height);
