import type { Cursor, EditorState } from '@tutti/editor';
import { readCursor, textOrNothing } from '../read-cursor';

/** Where somebody's cursor and selection are, as their page sends it to the collaborators. */
export interface Presence {
  readonly cursor: Cursor;
  readonly staff?: string;
  /** The other end of a selected passage. */
  readonly anchor?: Cursor;
}

export function presenceOf({ caret, staff, selection }: EditorState): Presence {
  return { cursor: caret, staff, anchor: selection?.kind === 'range' ? selection.anchor : undefined };
}

export function readPresence(data: unknown): Presence | undefined {
  const fields = Object(data) as Record<string, unknown>;
  const cursor = readCursor(fields.cursor);
  return cursor && { cursor, staff: textOrNothing(fields.staff), anchor: readCursor(fields.anchor) };
}
