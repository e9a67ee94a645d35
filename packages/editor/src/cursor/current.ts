import { isLyricsLayer, isTimed, type Cluster, type Element, type Note, type Score, type StaffId } from '@tutti/score';
import { keepsMeter, type Draft, type EditState } from '../draft';
import { refuse } from '../refusal';
import { barView, cursorIn, resolveCursor, type BarView, type Cursor, type CursorPlace } from './cursor';
import { rangeInView } from './in-view';
import { addressOf, allIn, locatedIn, resolveItem, type Located } from './item';
import { elementsInRange, resolveRange, type Range } from './selection';

type Situation = EditState & { readonly score: Score };

export const placeOf = ({ score, cursor }: Situation): CursorPlace =>
  resolveCursor(score, cursor) ?? refuse('The score has no layer. Add a part first.');

export function melodyPlaceOf(draft: Draft): CursorPlace {
  const place = placeOf(draft);
  return isLyricsLayer(draft.score, place.layer) ? refuse(`${place.layer.name} holds lyrics, not notes.`) : place;
}

/** The staff on which new elements go. */
export function staffOf(draft: Situation): StaffId {
  const { staves } = placeOf(draft).layer;
  return staves.find((id) => id === draft.staff) ?? staves[0] ?? '';
}

/** The selected element, or else the one to the left of the cursor. */
export function currentOf(draft: Situation): Located | undefined {
  const found = draft.item && resolveItem(draft.score, draft.item);
  if (found && 'at' in found) return found.at;
  const place = placeOf(draft);
  return locatedIn(place, place.index === 0 && keepsMeter(draft) ? 0 : place.index - 1);
}

export const holds =
  <T extends Element>(test: (element: Element) => element is T) =>
  (located: Located): located is Located<T> =>
    test(located.element);

export const isCluster = (element: Element): element is Cluster => element.kind === 'cluster';
export const isChord = (element: Element): element is Cluster => isCluster(element) && element.notes.length > 0;

export function currentCluster(draft: Draft): Located<Cluster> {
  const current = currentOf(draft);
  return current && holds(isCluster)(current) ? current : refuse('There is no note at the cursor.');
}

/** The note that was last entered or chosen, or else the highest. */
export const currentNoteOf = (state: Pick<EditState, 'note'>, cluster: Cluster): Note | undefined =>
  cluster.notes.find(({ id }) => id === state.note) ?? cluster.notes.at(-1);

export const selectedRange = (draft: Draft): Range | undefined =>
  draft.region && draft.mark ? rangeInView(draft, resolveRange(draft.score, draft.mark, draft.cursor)) : undefined;

/** What a command acts on: the elements of one kind in the selection, or the current one. */
export function targetsOf<T extends Element>(
  draft: Draft,
  test: (element: Element) => element is T,
  what: string,
): [Located<T>, ...Located<T>[]] {
  const range = selectedRange(draft);
  const all = range ? range.layers.flatMap((layer) => elementsInRange(draft.score, range, layer)) : [currentOf(draft)];
  const [first, ...others] = all.filter((each) => each !== undefined).filter(holds(test));
  return first ? [first, ...others] : refuse(`There is no ${what} ${range ? 'in the selection' : 'at the cursor'}.`);
}

/** Puts the cursor somewhere, and lets go of what was selected unless the mark holds the region. */
export function moveTo(draft: Draft, cursor: Cursor): Draft {
  const region = draft.region === 'sticky' ? draft.region : undefined;
  return { ...draft, cursor, region, item: undefined, note: undefined, slur: undefined };
}

/**
 * Makes an element the current one. When the meter is kept it is selected with the cursor before it, so that the next
 * note replaces it; otherwise the cursor goes after it.
 */
export function focusOn(draft: Draft, at: Located, note?: string): Draft {
  const moved = { ...moveTo(draft, cursorIn(at.bar, at.index + (keepsMeter(draft) ? 0 : 1))), note };
  if (!keepsMeter(draft) || moved.region) return moved;
  return { ...moved, staff: at.element.staff, item: { kind: 'element', ...addressOf(at), note } };
}

/** How many empty bars a search for a neighbour crosses, so that a keystroke never reads a whole symphony. */
const NEARBY_MEASURES = 64;

/** The timed elements of a layer from a gap on, forwards or backwards. */
function* elementsFrom(score: Score, bar: BarView, gap: number, direction: 1 | -1): Generator<Located> {
  const inOrder = (all: Located[]): Located[] => (direction > 0 ? all : all.toReversed());
  const own = allIn(bar);
  yield* inOrder(direction > 0 ? own.slice(gap) : own.slice(0, gap)).filter(holds(isTimed));
  const { layer, slice } = bar.address;
  const start = bar.measureIndex + (slice === 'head' && direction > 0 ? 0 : direction);
  for (let index = start; score.measures[index] && Math.abs(index - start) < NEARBY_MEASURES; index += direction) {
    yield* inOrder(allIn(barView(score, layer, index))).filter(holds(isTimed));
  }
}

/** The nearest element of a kind before or after a gap. */
function neighbour<T extends Element>(
  score: Score,
  from: { readonly bar: BarView; readonly gap: number },
  direction: 1 | -1,
  test: (element: Element) => element is T,
): Located<T> | undefined {
  for (const each of elementsFrom(score, from.bar, from.gap, direction)) if (holds(test)(each)) return each;
  return undefined;
}

export const nextAfter = <T extends Element>(
  score: Score,
  { bar, index }: Pick<Located, 'bar' | 'index'>,
  test: (element: Element) => element is T,
): Located<T> | undefined => neighbour(score, { bar, gap: index + 1 }, 1, test);

export const lastBefore = <T extends Element>(
  score: Score,
  { bar, index }: Pick<Located, 'bar' | 'index'>,
  test: (element: Element) => element is T,
): Located<T> | undefined => neighbour(score, { bar, gap: index }, -1, test);
