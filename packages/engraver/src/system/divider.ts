import { glyphItem } from '../display/item';
import type { Strip } from '../display/layout';
import { glyphOf } from '../font/glyphs';

/** With fewer staves, the eye tells one system from the next without help. */
export const FEWEST_DIVIDED_STAVES = 7;
/** What it leaves free between two systems, for the horns of their brackets and a measure number. */
const CLEARANCE = 6;
/** As a share of its usual size. In a gap too narrow for this, it is left out. */
const SMALLEST = 0.5;

/** The two strokes at the left margin, in the middle of the `gap` from a system's last staff at `y` to the next system's first. */
export function dividerStrip(y: number, gap: number): Strip | undefined {
  const { name, top, bottom } = glyphOf('systemDivider');
  const size = Math.min(1, (gap - CLEARANCE) / (bottom - top));
  if (size < SMALLEST) return undefined;
  const half = (size * (bottom - top)) / 2;
  return { y: y + gap / 2, items: [glyphItem(name, 0, half - size * bottom, size)], top: -half, bottom: half };
}
