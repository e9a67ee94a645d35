import { resolveCursor, resolveRange, type Cursor, type CursorPlace, type EditorState } from '@tutti/editor';
import { findLayer, measureNumbers, measurePlace, ZERO, type ElementId, type Score } from '@tutti/score';
import { readCursor } from '../read-cursor';

/** What a thread is about, as plain JSON. */
export interface Passage {
  readonly from: Cursor;
  readonly to: Cursor;
  /** A cursor is anchored to the element at its left, but a passage should start at its own first note. */
  readonly first?: ElementId;
  /** Where it was when the thread began, for when it is gone. */
  readonly label: string;
}

type Ends = Pick<Passage, 'from' | 'to'>;

const LONGEST_LABEL = 300;

/** A passage from another client, which may have sent anything. */
export function readPassage(data: unknown): Passage | undefined {
  const fields = Object(data) as Record<string, unknown>;
  const [from, to] = [readCursor(fields.from), readCursor(fields.to)];
  if (!from || !to || typeof fields.label !== 'string') return undefined;
  const first = typeof fields.first === 'string' ? fields.first : undefined;
  return { from, to, first, label: fields.label.slice(0, LONGEST_LABEL) };
}

/** The gap before an element, if that is still in the score. */
function gapBefore(score: Score, near: Cursor, element: ElementId | undefined): Cursor | undefined {
  const place = element === undefined ? undefined : resolveCursor(score, { ...near, after: element });
  if (!place || place.cursor.after !== element) return undefined;
  const { address, elements, onsets, index } = place;
  return { ...address, after: elements[index - 2]?.id, onset: onsets[index - 1] ?? ZERO };
}

/** Where a passage is now. Nothing if its layers or all of its measures are deleted. */
export function findPassage(score: Score, { from, to, first }: Passage): Ends | undefined {
  const layer = [from.layer, to.layer].find((id) => findLayer(score, id));
  if (layer === undefined) return undefined;
  const inScore = (end: Cursor): Cursor => (findLayer(score, end.layer) ? end : { ...end, layer });
  const start = gapBefore(score, inScore(from), first);
  const next = score.measures[measurePlace(score.measures, from.measure)]?.key;
  const endsAtDownbeat = to.measure > from.measure && to.onset.n === 0 && to.after === undefined;
  const hasMeasure = next !== undefined && (endsAtDownbeat ? next < to.measure : next <= to.measure);
  return start || hasMeasure ? { from: start ?? inScore(from), to: inScore(to) } : undefined;
}

/** Such as "Viola, measures 3–4". */
export function describePassage(score: Score, { from: anchor, to: head }: Ends): string {
  const range = resolveRange(score, anchor, head);
  if (!range) return '';
  const { from, to, layers } = range;
  const numbers = measureNumbers(score.measures);
  const last = to.onset.n === 0 ? Math.max(from.measureIndex, to.measureIndex - 1) : to.measureIndex;
  const names = [...new Set([layers[0], layers.at(-1)])].map((id) => findLayer(score, id ?? '')?.name);
  const [start, end] = [numbers[from.measureIndex], numbers[last]];
  return `${names.join(' to ')}, ${start === end ? `measure ${start}` : `measures ${start}–${end}`}`;
}

const wholeBar = ({ address, context }: CursorPlace): Ends => ({
  from: { ...address, onset: ZERO },
  to: { ...address, onset: context.duration },
});

/** What is selected, or else the cursor's bar. */
export function selectedPassage({ score, selection, cursor }: EditorState): Passage | undefined {
  const place = resolveCursor(score, cursor);
  if (!place) return undefined;
  const range = selection?.kind === 'range' ? resolveRange(score, selection.anchor, selection.head) : undefined;
  const element = selection?.kind === 'item' && 'element' in selection.item ? selection.item.element : undefined;
  const before = gapBefore(score, cursor, element);
  const [ends, first] = range
    ? [{ from: range.from.cursor, to: range.to.cursor }, range.from.elements[range.from.index]?.id]
    : before
      ? [{ from: before, to: resolveCursor(score, { ...before, after: element })?.cursor ?? cursor }, element]
      : [wholeBar(place), undefined];
  return { ...ends, first, label: describePassage(score, ends) };
}
