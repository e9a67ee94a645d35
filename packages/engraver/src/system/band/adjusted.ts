import { addShifts, NO_SHIFT, type Adjustment, type Shift } from '@tutti/score';
import { moved, type DisplayItem, type Source } from '../../display/item';

/**
 * What was moved by hand in one band, by the very `Source` object that its items carry. Passes work out the automatic
 * place, and `Ink` adds the adjustment, so no kind of mark has to.
 */
export type Adjustments = Map<Source, Adjustment>;

/** A line is not dragged shorter than this. */
const LEAST_LENGTH = 1;

/** An item at its adjusted place. Only a hairpin's lines come with a `curve`, which moves their ends. */
export function adjusted(item: DisplayItem, adjustments: Adjustments): DisplayItem {
  const adjustment = item.source && adjustments.get(item.source);
  if (!adjustment) return item;
  const { shift = NO_SHIFT, curve } = adjustment;
  if (!curve || item.kind !== 'line') return moved(item, shift.x, shift.y);
  const [start = NO_SHIFT, end = NO_SHIFT] = [addShifts(shift, curve.start), addShifts(shift, curve.end)];
  const x1 = item.x1 + start.x;
  return { ...item, x1, y1: item.y1 + start.y, x2: Math.max(item.x2 + end.x, x1 + LEAST_LENGTH), y2: item.y2 + end.y };
}

/** A small band is drawn large and then shrunk, so its shifts are made larger by as much. */
export const enlarged = (shift: Shift | undefined, scale: number): Shift | undefined =>
  shift && { x: shift.x / scale, y: shift.y / scale };
