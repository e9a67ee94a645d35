import type { EditorState } from '@tutti/editor';
import { positionOfString, yOnStaff } from '@tutti/engraver';
import { STRING_GAP } from '@tutti/score';
import { caretOf } from '../../canvas/caret';
import { COLORS } from '../../canvas/colors';
import type { Scene } from '../../canvas/scene';
import { HALF_HEAD_SPACES, xOfOnset } from '../../canvas/sheet';

/** In staff spaces: wide enough for a fret of two digits. */
const WIDTH = 2.4;
const LINE_PIXELS = 1.5;

/** On a tablature, the cursor is a box round the place where a digit would go. Says whether it was painted. */
export function paintStringCursor(
  { context, sheet, covered }: Scene,
  { onString, caret: cursor }: EditorState,
): boolean {
  const caret = onString && caretOf(sheet, cursor, onString.staff.id, covered);
  if (!caret || caret.staff.staff !== onString.staff.id) return false;
  const { place, spot, staff } = caret;
  const bar = spot.geometry.bars.find(
    ({ address }) => address.layer === place.layer.id && address.slice === place.address.slice,
  );
  const next = place.elements[place.index];
  const left =
    (next?.kind === 'cluster' ? bar?.elements[place.index]?.x : undefined) ?? xOfOnset(spot.geometry, place.onset);
  const { x, y, scale } = spot.at;
  const box = [
    x + (left + HALF_HEAD_SPACES - WIDTH / 2) * scale,
    y + (yOnStaff(staff, positionOfString(onString.string)) - STRING_GAP / 2) * scale,
    WIDTH * scale,
    STRING_GAP * scale,
  ] as const;
  context.fillStyle = COLORS.range;
  context.fillRect(...box);
  context.strokeStyle = COLORS.selected;
  context.lineWidth = LINE_PIXELS;
  context.strokeRect(...box);
  return true;
}
