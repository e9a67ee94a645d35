import type { CurveShape, Shift } from '@tutti/score';
import { number } from './codec';
import { defaulted, optional, record } from './record';

/** In staff spaces: more than a page is wide. */
const distance = number(-1000, 1000);

export const shift = record<Shift>({ x: defaulted(0, distance, 0), y: defaulted(1, distance, 0) });

export const curveShape = record<CurveShape>({
  start: optional(0, shift),
  end: optional(1, shift),
  arch: optional(2, shift),
});
