import type { EditorState } from '@tutti/editor';
import { yOnStaff, type DisplayItem } from '@tutti/engraver';
import { MIDDLE_POSITION, stemByPosition } from '@tutti/score';
import { COLORS } from '../../canvas/colors';
import { staffAt } from '../../canvas/hit';
import { paintItems } from '../../canvas/painter';
import type { Scene } from '../../canvas/scene';
import type { Point } from '../../canvas/sheet';
import type { Tool } from '../../open-score/workspace';
import { stroke, notePicture, restPicture } from '../pictures/note-picture';
import { targetAt } from './pointer-target';

/** The positions of a staff's outer lines. */
const BOTTOM_LINE = 0;
const TOP_LINE = 2 * MIDDLE_POSITION;

/** From the note's own y. */
function ledgerLines(position: number): DisplayItem[] {
  const lines: number[] = [];
  for (let at = TOP_LINE + 2; at <= position; at += 2) lines.push(at);
  for (let at = BOTTOM_LINE - 2; at >= position; at -= 2) lines.push(at);
  return lines.map((at) => stroke(-0.4, (position - at) / 2, 1.6, (position - at) / 2));
}

/** Shows what a click would enter, and where. */
export function paintShadowNote({ context, sheet }: Scene, state: EditorState, pointer: Point, tool: Tool): void {
  const hit = staffAt(sheet, pointer);
  const target = hit && targetAt(sheet, state, hit, 'entry');
  if (!hit || target?.pitch === undefined) return;
  const { input } = state;
  const position = tool === 'rest' ? MIDDLE_POSITION + (input.notehead === 'whole' ? 2 : 0) : hit.position;
  const stems = [stemByPosition([position]) === 'up' ? 1 : -1] as const;
  const items = tool === 'rest' ? restPicture(input) : [...notePicture(input, { stems }), ...ledgerLines(position)];
  const { x, y, scale } = hit.spot.at;
  paintItems(
    context,
    items,
    { x: x + target.x * scale, y: y + yOnStaff(hit.staff, position) * scale, scale: scale * (hit.staff.scale ?? 1) },
    COLORS.shadowNote,
  );
}
