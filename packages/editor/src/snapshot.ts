import { addressOf } from '@tutti/edits';
import { findLayer, findStaff, NONE, type NoteValue, type Score, type StaffId } from '@tutti/score';
import type { KeymapName } from './keys/keymap-name';
import type { Minibuffer } from './minibuffer/minibuffer';
import { currentNoteOf, currentOf, nextValueOf, selectedItems, staffOf } from './state/current';
import { pastFullBar, resolveCursor, type Cursor } from './state/cursor';
import { keepsMeter, type EditState, type Help, type InputState, type Typing } from './state/edit-state';
import type { FilterKind } from './state/filter';
import { resolveItem, type Item } from './state/item';
import type { Preferences } from './state/preferences';
import type { Selection } from './state/selection';
import { stringCursorOf, type StringCursor } from './state/tablature';

/** All that a page shows of the editor. A new one is made after each change. */
export interface EditorState {
  readonly score: Score;
  /** For presence, and for `resolveCursor` and `describePlace`. */
  readonly cursor: Cursor;
  /** Where to draw it: the cursor, or the start of the next bar when the next note would go there. */
  readonly caret: Cursor;
  /** The staff on which new elements go. Absent in a score without layers. */
  readonly staff?: StaffId;
  /** The tablature and the string that the cursor is on. */
  readonly onString?: StringCursor;
  /** The element, and its note, on which commands act while nothing is selected. */
  readonly current?: Extract<Item, { kind: 'element' }>;
  readonly selection?: Selection;
  readonly input: InputState;
  /** The value that a letter typed now would enter: that of the selected note, or else of the input state. */
  readonly nextValue: NoteValue;
  readonly isInserting: boolean;
  /** What ranges do not include. */
  readonly leftOut: readonly FilterKind[];
  readonly typing?: Typing;
  readonly minibuffer?: Minibuffer;
  /** The keys of an unfinished sequence, or "". */
  readonly pendingKeys: string;
  /** `keys` are those that meant nothing, if that is what it says. */
  readonly message?: { readonly text: string; readonly isError: boolean; readonly keys?: string };
  readonly help?: Help;
  readonly isRecording: boolean;
  /** A slur is growing with each note entered. */
  readonly isSlurring: boolean;
  readonly keymap: KeymapName;
  readonly preferences: Preferences;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** The state in a later score: cursors follow their elements, and what is gone is let go of. */
export function followScore(state: EditState, score: Score): EditState {
  const { cursor, mark, typing } = state;
  const items = selectedItems(state).filter((item) => resolveItem(score, item));
  const canType = typing && findLayer(score, typing.layer) && findStaff(score, typing.staff);
  return {
    ...state,
    cursor: resolveCursor(score, cursor)?.cursor ?? cursor,
    mark: mark && resolveCursor(score, mark)?.cursor,
    item: items.at(-1),
    others: items.length > 1 ? items.slice(0, -1) : undefined,
    typing: canType && typing,
  };
}

type Shown = Omit<EditorState, 'minibuffer' | 'pendingKeys' | 'message' | 'canUndo' | 'canRedo'>;

export function showState(state: EditState, score: Score): Shown {
  const { cursor, mark, region, item, others, input, typing, help, preferences, leftOut } = state;
  const place = resolveCursor(score, cursor);
  const situation = { ...state, score };
  const current = place && currentOf(situation);
  const note = current?.element.kind === 'cluster' ? currentNoteOf(state, current.element)?.id : undefined;
  const range = region && mark && { kind: 'range' as const, anchor: mark, head: cursor, ...(leftOut && { leftOut }) };
  return {
    score,
    cursor,
    caret: place && keepsMeter(state) && !range ? pastFullBar(score, place) : cursor,
    staff: place && staffOf(situation),
    onString: stringCursorOf(situation),
    current: current && { kind: 'element', ...addressOf(current), note },
    selection: range ?? (item && { kind: 'item', item, ...(others && { others }) }),
    input,
    nextValue: place ? nextValueOf(situation) : input,
    isInserting: keepsMeter(state) && state.inserts === true,
    leftOut: leftOut ?? NONE,
    typing,
    help,
    isRecording: state.recording !== undefined,
    isSlurring: state.slur !== undefined,
    keymap: preferences.keymap,
    preferences,
  };
}
