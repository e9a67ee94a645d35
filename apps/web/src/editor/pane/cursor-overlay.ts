import type { EditorState } from '@tutti/editor';
import { yOfPosition } from '@tutti/engraver';
import { isLyricsLayer, positionOfWritten } from '@tutti/score';
import { COLORS } from '../../canvas/colors';
import type { Scene } from '../../canvas/score-canvas';
import { rectIn, staffIn } from '../../canvas/sheet';
import { caretOf, paintCaret, type Caret } from '../../canvas/caret';
import { paintHiddenStaff } from './hidden-staff';
import { paintItem, paintSelection, systemsIn } from '../../canvas/selection-overlay';

/** A letter enters the pitch within this many steps of the last one. */
const RANGE_STEPS = 3;

/** Tints each bar that is longer or shorter than its measure. The sign says which, for those who cannot tell the tints apart. */
export function paintFaults(scene: Scene): void {
  const { context, sheet } = scene;
  for (const system of systemsIn(scene)) {
    system.drawing.measures.forEach(({ bars, left, right }, offset) => {
      const tinted = new Set<string>();
      for (const { fault, elements } of bars) {
        const spot = fault && sheet.spotIn(system, system.start + offset);
        const staff = spot && staffIn(spot, elements[0]?.staff);
        if (!spot || !staff || tinted.has(staff.staff)) continue;
        tinted.add(staff.staff);
        const { x, y, width, height } = rectIn(spot, left, right, staff);
        const unit = spot.at.scale;
        context.fillStyle = fault === 'over-full' ? COLORS.overFull : COLORS.underFull;
        context.fillRect(x, y, width, height);
        context.fillStyle = COLORS.faultSign;
        context.fillRect(x + width - 1.3 * unit, y - 0.9 * unit, unit, 0.2 * unit);
        if (fault === 'over-full') context.fillRect(x + width - 0.9 * unit, y - 1.3 * unit, 0.2 * unit, unit);
      }
    });
  }
}

function paintPitchRange({ context, sheet }: Scene, { place, spot, staff, rect }: Caret, pitch: number): void {
  const where = { context: place.context, staff: staff.staff, onset: place.onset };
  const top = positionOfWritten(pitch + RANGE_STEPS, where, sheet.layout.view);
  const { scale, y } = spot.at;
  context.fillStyle = COLORS.pitchRange;
  context.fillRect(rect.x - 0.4 * scale, y + (staff.y + yOfPosition(top)) * scale, 0.8 * scale, RANGE_STEPS * scale);
}

/** My selection, or else my cursor and the note that commands would act on. */
export function paintOwnCursor(scene: Scene, state: EditorState): void {
  const { selection, current, caret: cursor, staff, keymap, input, score, typing } = state;
  if (selection) paintSelection(scene, selection, COLORS.selected, COLORS.range);
  else if (current && !typing) paintItem(scene, current, COLORS.selected);
  if (typing || (selection && !score.style.hideEmptyStaves)) return;
  const caret = caretOf(scene.sheet, cursor, staff, scene.covered);
  if (caret?.isHidden) return paintHiddenStaff(scene, caret);
  if (!caret || selection) return;
  if (keymap === 'gsharp' && !isLyricsLayer(score, caret.place.layer)) paintPitchRange(scene, caret, input.pitch);
  paintCaret(scene.context, caret.rect, COLORS.selected);
}
