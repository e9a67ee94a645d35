import { barView, endOf, gapAt, holds, isChord, isFull, isNotesLayer, locatedIn, refuse } from '@tutti/edits';
import { barOf, isBefore, measureNumbers, measurePlace, startsPage, type Measure, type Score } from '@tutti/score';
import { currentNoteOf, currentOf, focusOn, moveTo, placeOf, selectedRange } from '../../state/current';
import { cursorIn, pastFullBar, type Cursor, type CursorPlace } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { layersInView, shownAsOne } from '../../state/in-view';
import { integer } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { auditioned } from '../common/audition';

/** Where a move leads. Each is used both to go there and to select up to there. */
export type Motion = (draft: Draft, place: CursorPlace) => Cursor;

const startOf = ({ score }: Draft, { layer }: CursorPlace, index: number): Cursor =>
  cursorIn(barView(score, layer.id, index), 0);

function endOfBar({ score }: Draft, { layer }: CursorPlace, index: number): Cursor {
  const bar = barView(score, layer.id, index);
  return cursorIn(bar, bar.elements.length);
}

/** A multi-measure rest is one step, which lands on its first measure. */
function neighbourIndex(draft: Draft, { measureIndex, address }: CursorPlace, by: 1 | -1): number {
  if (address.slice !== 'body') refuse(`This is the ${by > 0 ? 'end' : 'start'} of the ${address.slice} slice.`);
  const { measures } = draft.score;
  if (!measures[measureIndex + by]) refuse(`This is the ${by > 0 ? 'end' : 'start'} of the score.`);
  return by > 0
    ? Math.min(shownAsOne(draft, measureIndex)[1] + 1, measures.length - 1)
    : shownAsOne(draft, measureIndex - 1)[0];
}

/** The barline is a step of its own, unless the meter is kept and the bar before it is full. */
export const forward: Motion = (draft, place) => {
  if (place.index < place.elements.length) return cursorIn(place, place.index + 1);
  const next = barView(draft.score, place.layer.id, neighbourIndex(draft, place, 1));
  return cursorIn(next, keepsMeter(draft) && isFull(place) && next.elements.length > 0 ? 1 : 0);
};

export const backward: Motion = (draft, place) => {
  if (place.index > 0 || place.onset.n > 0) return cursorIn(place, Math.max(0, place.index - 1));
  const before = barView(draft.score, place.layer.id, neighbourIndex(draft, place, -1));
  return cursorIn(before, before.elements.length - (keepsMeter(draft) && isFull(before) ? 1 : 0));
};

export const forwardMeasure: Motion = (draft, place) => {
  const staysInLast = place.measureIndex === draft.score.measures.length - 1 && place.index < place.elements.length;
  return staysInLast ? cursorIn(place, place.elements.length) : startOf(draft, place, neighbourIndex(draft, place, 1));
};

/** From inside a measure, the standard keymap goes to its own start first. */
export const backwardMeasure: Motion = (draft, place) =>
  place.index > 0 && (keepsMeter(draft) || place.measureIndex === 0)
    ? cursorIn(place, 0)
    : startOf(draft, place, neighbourIndex(draft, place, -1));

/** The indices of the first and last measure of the line or page around one, from the host or from the forced breaks. */
function spanAround({ score, host }: Draft, index: number, unit: 'line' | 'page'): readonly [number, number] {
  const { measures } = score;
  const known = (unit === 'line' ? host.lineOf : host.pageOf)?.(measures[index]?.key ?? '');
  const indexOf = (key: string): number => Math.min(measurePlace(measures, key), measures.length - 1);
  if (known) return [indexOf(known.first), indexOf(known.last)];
  const starts = (measure: Measure | undefined): boolean =>
    unit === 'line' ? !!measure?.break : !!measure && startsPage(measure);
  let [first, last] = [index, index];
  while (first > 0 && !starts(measures[first])) first--;
  while (last < measures.length - 1 && !starts(measures[last + 1])) last++;
  return [first, last];
}

export const lineStart: Motion = (draft, place) =>
  startOf(draft, place, spanAround(draft, place.measureIndex, 'line')[0]);
export const lineEnd: Motion = (draft, place) =>
  endOfBar(draft, place, spanAround(draft, place.measureIndex, 'line')[1]);
export const scoreStart: Motion = (draft, place) => startOf(draft, place, 0);
export const scoreEnd: Motion = (draft, place) => endOfBar(draft, place, draft.score.measures.length - 1);

const nextPage: Motion = (draft, place) => {
  const index = spanAround(draft, place.measureIndex, 'page')[1] + 1;
  return draft.score.measures[index] ? startOf(draft, place, index) : refuse('This is the last page.');
};

const previousPage: Motion = (draft, place) => {
  const [first] = spanAround(draft, place.measureIndex, 'page');
  if (first === 0) refuse('This is the first page.');
  return startOf(draft, place, spanAround(draft, first - 1, 'page')[0]);
};

/** Goes to a gap. In the standard keymap the element after it is then selected, as in MuseScore. */
function goTo(draft: Draft, cursor: Cursor): Draft {
  const moved = moveTo(draft, cursor);
  if (!keepsMeter(draft) || moved.region) return moved;
  const caret = { ...moved, cursor: pastFullBar(draft.score, placeOf(moved)) };
  const place = placeOf(caret);
  const next = locatedIn(place, place.index);
  return next ? auditioned(focusOn(caret, next)) : caret;
}

const go = (motion: Motion) => (draft: Draft) => goTo(draft, motion(draft, placeOf(draft)));

/** As in text, an arrow first goes to that end of the selection. */
const step = (motion: Motion, end: 'from' | 'to') => (draft: Draft) => {
  const range = draft.region === 'shift' ? selectedRange(draft) : undefined;
  return range ? goTo(draft, { ...range[end].cursor }) : go(motion)(draft);
};

/** The same moment in another layer, or the start of the element that sounds then. */
export function sameTimeIn(score: Score, place: CursorPlace, layer: string, onset = place.onset): Cursor {
  const bar = barView(score, layer, place.measureIndex);
  const gap = gapAt(bar, onset);
  return cursorIn(bar, gap > 0 && isBefore(onset, bar.onsets[gap] ?? endOf(bar)) ? gap - 1 : gap);
}

/** Moves up or down through the notes of a chord, and then to the next layer that has music here or begins a staff. */
const goAcross = (by: 1 | -1) => (draft: Draft) => {
  const [place, current] = [placeOf(draft), currentOf(draft)];
  if (current && holds(isChord)(current)) {
    const { notes } = current.element;
    const note = notes[notes.findIndex((each) => each === currentNoteOf(draft, current.element)) - by];
    if (note) return focusOn(draft, current, note.id);
  }
  const layers = layersInView(draft, place.layer);
  const stops = layers.filter(
    (layer, index) =>
      layer === place.layer ||
      (isNotesLayer(draft.score, layer) &&
        (layers[index - 1]?.staves[0] !== layer.staves[0] || barOf(place.context.measure, layer.id))),
  );
  const layer =
    stops[stops.indexOf(place.layer) + by] ?? refuse(`There is no staff or voice ${by > 0 ? 'below' : 'above'}.`);
  const onset = keepsMeter(draft) ? current?.onset : undefined;
  return goTo({ ...draft, staff: undefined }, sameTimeIn(draft.score, place, layer.id, onset));
};

function goToMeasure(draft: Draft, number: number): Draft {
  const index = measureNumbers(draft.score.measures).indexOf(number);
  return index < 0 ? refuse(`There is no measure ${number}.`) : goTo(draft, startOf(draft, placeOf(draft), index));
}

export const MOVEMENT_COMMANDS = [
  command('Forward Element', 'Moves the cursor over one element.', step(forward, 'to'), opposedTo('Backward Element')),
  command(
    'Backward Element',
    'Moves the cursor back over one element.',
    step(backward, 'from'),
    opposedTo('Forward Element'),
  ),
  command(
    'Forward Measure',
    'Goes to the start of the next measure.',
    go(forwardMeasure),
    opposedTo('Backward Measure'),
  ),
  command(
    'Backward Measure',
    'Goes back to the start of a measure.',
    go(backwardMeasure),
    opposedTo('Forward Measure'),
  ),
  command('Beginning Of Line', 'Goes to the start of the line.', go(lineStart)),
  command('End Of Line', 'Goes to the end of the line.', (draft) => moveTo(draft, lineEnd(draft, placeOf(draft)))),
  command('Beginning Of Score', 'Goes to the start of the score.', go(scoreStart)),
  command('End Of Score', 'Goes to the end of the score.', go(scoreEnd)),
  command('Next Page', 'Goes to the start of the next page.', go(nextPage), opposedTo('Previous Page')),
  command('Previous Page', 'Goes to the start of the previous page.', go(previousPage), opposedTo('Next Page')),
  command('Go Up', 'Goes to the note above in the chord, or to the layer above.', goAcross(-1), opposedTo('Go Down')),
  command('Go Down', 'Goes to the note below in the chord, or to the layer below.', goAcross(1), opposedTo('Go Up')),
  commandWith(
    'Go To Measure',
    'Goes to a measure by its number.',
    { count: integer('Measure', 0, 999_999) },
    (draft, { count }) => goToMeasure(draft, count),
  ),
];
