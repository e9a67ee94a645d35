import type { EditorState } from '@tutti/editor';
import { yOnStaff } from '@tutti/engraver';
import { isLyricsLayer, positionOfWritten, shownPitchOf } from '@tutti/score';
import { caretOf, paintCaret, type Caret } from '../../canvas/caret';
import { COLORS } from '../../canvas/colors';
import type { Scene } from '../../canvas/scene';
import { paintItem, paintSelection } from '../../canvas/selection-overlay';
import { paintHiddenStaff } from './hidden-staff';
import { paintStringCursor } from './string-cursor';

/** A letter enters the pitch within this many steps of the last one. */
const RANGE_STEPS = 3;

function paintPitchRange({ context, sheet }: Scene, { place, spot, staff, rect }: Caret, pitch: number): void {
  const where = { context: place.context, staff: staff.staff, onset: place.onset };
  const top = positionOfWritten(pitch + RANGE_STEPS, where, {
    shownPitch: shownPitchOf(sheet.layout.score, where.staff, sheet.layout.view),
  });
  const { scale, y } = spot.at;
  context.fillStyle = COLORS.pitchRange;
  context.fillRect(
    rect.x - 0.4 * scale,
    y + yOnStaff(staff, top) * scale,
    0.8 * scale,
    RANGE_STEPS * scale * (staff.scale ?? 1),
  );
}

/** My selection, or else my cursor and the note that commands would act on. */
export function paintOwnCursor(scene: Scene, state: EditorState): void {
  const { selection, current, caret: cursor, staff, keymap, input, score, typing } = state;
  if (selection) paintSelection(scene, selection, COLORS.selected, COLORS.range);
  else if (current && !typing) paintItem(scene, current, COLORS.selected);
  if (!typing && selection?.kind !== 'range' && paintStringCursor(scene, state)) return;
  if (typing || (selection && !score.style.hideEmptyStaves)) return;
  const caret = caretOf(scene.sheet, cursor, staff, scene.covered);
  if (caret?.isHidden) return paintHiddenStaff(scene, caret);
  if (!caret || selection) return;
  if (keymap === 'gsharp' && !isLyricsLayer(score, caret.place.layer)) paintPitchRange(scene, caret, input.pitch);
  paintCaret(scene.context, caret.rect, COLORS.selected);
}
