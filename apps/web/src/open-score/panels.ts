import type { Store } from '../store';

/** Which panels stand beside the score. */
export interface Panels {
  readonly palettes: boolean;
  /** The id of a feature's side panel, or null for none. */
  readonly side: string | null;
}

/** In a narrower window a panel takes much of the score's room, so they start closed. */
export const ROOM_FOR_PANELS = '(min-width: 1000px)';

const hasRoomForPanels = (): boolean => matchMedia(ROOM_FOR_PANELS).matches;

export function readPanels(stored: unknown): Panels {
  if (!hasRoomForPanels()) return { palettes: false, side: null };
  const { palettes, side } = Object(stored) as Record<string, unknown>;
  return { palettes: palettes !== false, side: typeof side === 'string' || side === null ? side : 'layers' };
}

/** Where there is no room for two panels, opening one closes the other. */
export function showPanel(panels: Store<Panels>, change: Partial<Panels>): void {
  panels.update(hasRoomForPanels() ? change : { palettes: false, side: null, ...change });
}

/** A window that is made narrow would have no room left for the score. Returns the function that stops it. */
export function closePanelsWhenNarrow(panels: Store<Panels>): () => void {
  const room = matchMedia(ROOM_FOR_PANELS);
  room.onchange = () => showPanel(panels, {});
  return () => (room.onchange = null);
}
