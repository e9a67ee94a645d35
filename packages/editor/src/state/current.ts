import {
  addressOf,
  elementsInRange,
  holds,
  isCluster,
  isSound,
  lastMeasureOf,
  locatedIn,
  refuse,
  requireNotesLayer,
  type Located,
} from '@tutti/edits';
import {
  isTimed,
  isBefore,
  valueOf,
  type Cluster,
  type Element,
  type MarkKind,
  type Note,
  type NoteValue,
  type Score,
  type StaffId,
} from '@tutti/score';
import { cursorIn, pastFullBar, resolveCursor, type Cursor, type CursorPlace } from './cursor';
import type { Draft } from './draft';
import { keepsMeter, type EditState, type Focus } from './edit-state';
import type { FilterKind } from './filter';
import { rangeInView } from './in-view';
import { resolveItem, type Item } from './item';
import { resolveRange, type Range } from './selection';
import { noteOnString, stringCursorOf } from './tablature';

type StateInScore = EditState & { readonly score: Score };

export const placeOf = ({ score, cursor }: StateInScore): CursorPlace =>
  resolveCursor(score, cursor) ?? refuse('The score has no layer. Add a part first.');

export function melodyPlaceOf(draft: Draft): CursorPlace {
  const place = placeOf(draft);
  requireNotesLayer(draft.score, place.layer);
  return place;
}

/** The staff on which new elements go. */
export function staffOf(draft: StateInScore): StaffId {
  const { staves } = placeOf(draft).layer;
  return staves.find((id) => id === draft.staff) ?? staves[0] ?? '';
}

/** The selected element, or else the one to the left of the cursor. */
export function currentOf(draft: StateInScore): Located | undefined {
  const found = draft.item && resolveItem(draft.score, draft.item);
  if (found && 'at' in found) return found.at;
  const place = placeOf(draft);
  return locatedIn(place, place.index === 0 && keepsMeter(draft) ? 0 : place.index - 1);
}

/** Every selected item, the one chosen last at the end. */
export const selectedItems = ({ item, others = [] }: Focus): readonly Item[] => (item ? [...others, item] : []);

const ITEM_NAMES: Readonly<Record<Exclude<Item['kind'], 'element'>, string>> = {
  mark: 'mark',
  'measure-mark': 'mark',
  spanner: 'line',
  tie: 'tie',
  tuplet: 'tuplet',
  sign: 'sign',
};

/** Refuses while a mark, a line or the like is selected: the note at the cursor is then not what the user means. */
export function requireElement({ item }: Draft): void {
  if (item && item.kind !== 'element') refuse(`A ${ITEM_NAMES[item.kind]} is selected. Select a note or rest first.`);
}

/** The current element, for a command that will change it. */
export function currentTarget(draft: Draft): Located | undefined {
  requireElement(draft);
  return currentOf(draft);
}

export function currentCluster(draft: Draft): Located<Cluster> {
  const current = currentTarget(draft);
  return current && holds(isCluster)(current) ? current : refuse('There is no note at the cursor.');
}

/** The note that was last entered or chosen, or else the highest. */
export const currentNoteOf = (state: Pick<EditState, 'note'>, cluster: Cluster): Note | undefined =>
  cluster.notes.find(({ id }) => id === state.note) ?? cluster.notes.at(-1);

export const selectedRange = (draft: Draft): Range | undefined =>
  draft.region && draft.mark ? rangeInView(draft, resolveRange(draft.score, draft.mark, draft.cursor)) : undefined;

/** Selected bars that are empty have nothing to change, so a command for the next note goes to their start. */
export function atStartOfEmptyBars(draft: Draft): Draft {
  const range = keepsMeter(draft) ? selectedRange(draft) : undefined;
  const isMusic = ({ element }: Located): boolean => isTimed(element) && !(element.kind === 'rest' && element.wholeBar);
  if (!range || range.layers.some((layer) => elementsInRange(draft.score, range, layer).some(isMusic))) return draft;
  return { ...moveTo(draft, range.from.cursor), region: undefined };
}

/** Whether a range is selected whose filter leaves this out. */
export const isLeftOut = (draft: Draft, kind: FilterKind): boolean =>
  draft.region !== undefined && draft.leftOut?.includes(kind) === true;

/** The selected elements in the order of time, or the current one. A selected mark of `markKind` stands for its own. */
function selectedElements(draft: Draft, markKind: MarkKind | undefined): Located[] {
  const found = selectedItems(draft).flatMap((item) => {
    const each = resolveItem(draft.score, item);
    return each?.kind === 'element' || (each?.kind === 'mark' && each.mark.kind === markKind) ? [each.at] : [];
  });
  if (found.length === 0) return [currentTarget(draft)].filter((each) => each !== undefined);
  const once = new Map(found.map((at) => [at.element, at]));
  return [...once.values()].sort((a, b) => a.bar.measureIndex - b.bar.measureIndex || a.index - b.index);
}

/**
 * What a command acts on: the elements of one kind in the selection, or the current one. A command that writes a mark
 * gives its kind, so that it can replace one that is selected.
 */
export function targetsOf<T extends Element>(
  draft: Draft,
  test: (element: Element) => element is T,
  what: string,
  markKind?: MarkKind,
): [Located<T>, ...Located<T>[]] {
  const range = selectedRange(draft);
  if (isLeftOut(draft, 'notes') && !markKind) refuse('The filter leaves notes out of the selection.');
  const all = range
    ? range.layers.flatMap((layer) => elementsInRange(draft.score, range, layer))
    : selectedElements(draft, markKind);
  const [first, ...others] = all.filter(holds(test));
  return first ? [first, ...others] : refuse(`There is no ${what} ${range ? 'in the selection' : 'at the cursor'}.`);
}

/** Puts the cursor somewhere, and lets go of what was selected unless the mark holds the region. */
export function moveTo(draft: Draft, cursor: Cursor): Draft {
  const region = draft.region === 'sticky' ? draft.region : undefined;
  return { ...draft, cursor, region, item: undefined, others: undefined, note: undefined, slur: undefined };
}

/**
 * Makes an element the current one. When the meter is kept it is selected with the cursor before it, so that the next
 * note replaces it; otherwise the cursor goes after it. On a tablature, the note on the cursor's string is meant.
 */
export function focusOn(draft: Draft, at: Located, wanted?: string): Draft {
  const onString = wanted === undefined && stringCursorOf({ ...draft, cursor: cursorIn(at.bar, at.index) });
  const note = onString && holds(isCluster)(at) ? noteOnString(draft.score, at, onString)?.id : wanted;
  const moved = { ...moveTo(draft, cursorIn(at.bar, at.index + (keepsMeter(draft) ? 0 : 1))), note };
  if (!keepsMeter(draft) || moved.region) return moved;
  return { ...moved, staff: at.element.staff, item: { kind: 'element', ...addressOf(at), note } };
}

/** The element that was clicked or reached by the arrows, as opposed to the one just entered. */
export function selectedElement(draft: Draft): Located | undefined {
  return draft.item?.kind === 'element' ? currentOf(draft) : undefined;
}

/** The indices of the first and last selected measure, or twice that of the cursor's. */
export function measuresOf(draft: Draft): readonly [number, number] {
  const range = selectedRange(draft);
  if (!range) {
    const index = currentOf(draft)?.bar.measureIndex ?? placeOf(draft).measureIndex;
    return [index, index];
  }
  const { from } = range;
  const last = lastMeasureOf(range);
  const startsAtBarline = !isBefore(from.onset, from.context.duration) && from.measureIndex < last;
  return [from.measureIndex + (startsAtBarline ? 1 : 0), last];
}

/**
 * The value of the next note. One that replaces a selected note or rest keeps its length, so that correcting a pitch
 * harms no neighbour.
 */
export function nextValueOf(state: StateInScore): NoteValue {
  const { score, item, region, mark, cursor, input } = state;
  if (!keepsMeter(state)) return input;
  const from = region && mark && resolveRange(score, mark, cursor)?.from;
  const start = from && resolveCursor(score, pastFullBar(score, from));
  const element = start ? start.elements[start.index] : item?.kind === 'element' && currentOf(state)?.element;
  return element && isSound(element) && !(element.kind === 'rest' && element.wholeBar) ? valueOf(element) : input;
}
