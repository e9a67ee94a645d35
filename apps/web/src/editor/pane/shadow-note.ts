import type { EditorState } from '@tutti/editor';
import { yOfPosition, type DisplayItem } from '@tutti/engraver';
import { COLORS } from '../../canvas/colors';
import { paintItems } from '../../canvas/painter';
import type { Scene } from '../../canvas/score-canvas';
import type { Point } from '../../canvas/sheet';
import type { Tool } from '../../open-score/workspace';
import { aimAt } from './pointer-target';
import { staffAt } from '../../canvas/hit';
import { line, notePicture, restPicture } from '../pictures/note-picture';

const [BOTTOM_LINE, MIDDLE_LINE, TOP_LINE] = [0, 4, 8];

/** From the note's own y. */
function ledgerLines(position: number): DisplayItem[] {
  const lines: number[] = [];
  for (let at = TOP_LINE + 2; at <= position; at += 2) lines.push(at);
  for (let at = BOTTOM_LINE - 2; at >= position; at -= 2) lines.push(at);
  return lines.map((at) => line(-0.4, (position - at) / 2, 1.6, (position - at) / 2));
}

/** Shows what a click would enter, and where. */
export function paintShadow({ context, sheet }: Scene, state: EditorState, pointer: Point, tool: Tool): void {
  const hit = staffAt(sheet, pointer);
  const aim = hit && aimAt(sheet, state, hit, 'entry');
  if (!hit || aim?.pitch === undefined) return;
  const { input } = state;
  const position = tool === 'rest' ? MIDDLE_LINE + (input.notehead === 'whole' ? 2 : 0) : hit.position;
  const stems = [position < MIDDLE_LINE ? 1 : -1] as const;
  const items = tool === 'rest' ? restPicture(input) : [...notePicture(input, { stems }), ...ledgerLines(position)];
  const { x, y, scale } = hit.spot.at;
  paintItems(
    context,
    items,
    { x: x + aim.x * scale, y: y + (hit.staff.y + yOfPosition(position)) * scale, scale },
    COLORS.shadowNote,
  );
}
