import {
  addressOf,
  barView,
  clearToRests,
  elementsInRange,
  holds,
  isChord,
  isFull,
  lastBefore,
  locate,
  locatedIn,
  refuse,
  replaceElements,
  silenced,
  spliceBars,
  syllablesOf,
  takesTime,
  withoutBlankMeasure,
  withoutSpannersAt,
  type Located,
} from '@tutti/edits';
import { isTimed, updateMeasure, withoutSpanner } from '@tutti/score';
import { currentOf, focusOn, moveTo, placeOf, selectedRange } from '../../state/current';
import { cursorIn, type CursorPlace } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { resolveItem, type FoundItem } from '../../state/item';
import type { Range } from '../../state/selection';
import { command, opposedTo, REPEATS } from '../../table/command';
import { editElements, spliceAt } from '../common/edit-elements';
import { overwrites } from '../entry/enter';
import { setTies } from '../rhythm/set-ties';
import { removeTuplet } from '../rhythm/tuplets';
import { deleteSign } from './signs';

function bodyPlaceOf(draft: Draft): CursorPlace {
  const place = placeOf(draft);
  return place.address.slice === 'body' ? place : refuse(`The ${place.address.slice} slice holds no barlines.`);
}

function insertBarline(draft: Draft): Draft {
  const { layer, measureIndex, elements, index } = bodyPlaceOf(draft);
  const score = spliceBars(draft, layer.id, measureIndex, 1, [elements.slice(0, index), elements.slice(index)]);
  return { ...moveTo(draft, cursorIn(barView(score, layer.id, measureIndex + 1), 0)), score, slur: draft.slur };
}

/** Joins the cursor's bar and the one before or after it, and leaves the cursor where the barline was. */
function eraseBarline(draft: Draft, by: 1 | -1): Draft {
  const { layer, measureIndex } = bodyPlaceOf(draft);
  const first = by > 0 ? measureIndex : measureIndex - 1;
  const second = draft.score.measures[first + 1];
  const edge = by > 0 ? 'end' : 'start';
  if (first < 0 || !second) refuse(`This is the ${edge} of the score.`);
  if (second.startsSegment) refuse(`This is the ${edge} of the segment.`);
  const [left = [], right = []] = [first, first + 1].map((index) => barView(draft.score, layer.id, index).elements);
  const score = spliceBars(draft, layer.id, first, 2, [[...left, ...right]]);
  return { ...moveTo(draft, cursorIn(barView(score, layer.id, first), left.length)), score };
}

function isOnPlainBarline(draft: Draft): boolean {
  const { barline, repeatEnd } = placeOf(draft).context.measure;
  return draft.item?.kind === 'sign' && draft.item.sign === 'barline' && !barline && !repeatEnd;
}

const removeElement = (by: 1 | -1) => (draft: Draft) => {
  if (isOnPlainBarline(draft)) return eraseBarline(draft, 1);
  if (draft.region === 'shift' || (draft.item && draft.item.kind !== 'element')) return deleteSelection(draft);
  const place = placeOf(draft);
  const index = by > 0 ? place.index : place.index - 1;
  return place.elements[index] ? spliceAt(draft, place, 1, [], index) : eraseBarline(draft, by);
};

/** In Gsharp's keymap, one layer closes up over the region as text does. Otherwise rests keep the time. */
export function eraseRange(draft: Draft, range: Range): Draft {
  const { from, to, layers } = range;
  const selected = layers.flatMap((layer) => elementsInRange(draft.score, range, layer));
  const sung = syllablesOf(draft.score, selected).filter(({ bar }) => draft.mayWrite(bar.address.layer));
  const targets = [...selected, ...sung];
  const left = { ...moveTo(draft, from.cursor), region: undefined };
  if (keepsMeter(draft) || layers.length > 1) {
    return {
      ...left,
      score: clearToRests(draft.score, targets, draft.newId, { keepsMarks: false, keepsTuplets: false }),
    };
  }
  const score = replaceElements(withoutSpannersAt(draft.score, targets), sung, () => undefined);
  if (from.address.slice !== 'body' || to.address.slice !== 'body')
    return editElements({ ...left, score }, targets, () => undefined);
  const joined = [...from.elements.slice(0, from.index), ...to.elements.slice(to.index)];
  return {
    ...left,
    score: spliceBars({ ...draft, score }, from.layer.id, from.measureIndex, to.measureIndex - from.measureIndex + 1, [
      joined,
    ]),
  };
}

/** A note leaves its chord, the last note leaves a rest, and a rest joins the rests around it. */
function deleteElement(draft: Draft, at: Located): Draft {
  const note = draft.item?.kind === 'element' ? draft.item.note : undefined;
  if (holds(isChord)(at) && at.element.notes.length > 1 && note !== undefined) {
    const fewer = editElements(draft, [at], (chord) => ({
      ...chord,
      notes: chord.notes.filter(({ id }) => id !== note),
    }));
    return focusOn(fewer, at);
  }
  const before = moveTo(draft, cursorIn(at.bar, at.index));
  if (at.element.kind === 'rest') {
    return {
      ...before,
      score: clearToRests(draft.score, [at], draft.newId, { keepsMarks: false, keepsTuplets: false }),
    };
  }
  const score = replaceElements(withoutSpannersAt(draft.score, [at]), [at], (element) => silenced(element, true));
  return locate(score, addressOf(at)) ? { ...draft, score } : { ...before, score };
}

function deleteItem(draft: Draft, found: FoundItem): Draft {
  switch (found.kind) {
    case 'element':
      return deleteElement(draft, found.at);
    case 'mark': {
      const next = editElements(draft, [found.at], (element) =>
        isTimed(element) ? { ...element, marks: element.marks.filter((mark) => mark !== found.mark) } : element,
      );
      return focusOn(next, found.at);
    }
    case 'tie':
      return focusOn(setTies(draft, [found], found.note.tieRight ? 'Right' : 'Left', false), found.at, found.note.id);
    case 'tuplet':
      return removeTuplet(draft);
    case 'sign':
      return deleteSign(draft, found);
    case 'spanner':
      return { ...draft, slur: undefined, score: withoutSpanner(draft.score, found.spanner) };
    case 'measure-mark':
      return {
        ...draft,
        score: updateMeasure(draft.score, found.measure, (measure) => ({
          ...measure,
          marks: measure.marks.filter((mark) => mark !== found.mark),
        })),
      };
  }
}

function deleteSelection(draft: Draft): Draft {
  const range = selectedRange(draft);
  if (range) return eraseRange(draft, range);
  const found = draft.item && resolveItem(draft.score, draft.item);
  return found
    ? deleteItem(draft, found)
    : deleteElement(draft, currentOf(draft) ?? refuse('There is nothing to delete here.'));
}

/** Reverses entering a note: it becomes a rest, and a measure that was added for it goes. */
function takeBack(draft: Draft): Draft {
  if (draft.item ?? selectedRange(draft)) return deleteSelection(draft);
  if (!overwrites(draft)) return removeElement(-1)(draft);
  const place = placeOf(draft);
  const at =
    locatedIn(place, place.index - 1) ??
    lastBefore(draft.score, { bar: place, index: 0 }, isTimed) ??
    refuse('There is nothing before the cursor.');
  const { layer } = at.bar.address;
  const index = at.bar.measureIndex;
  const cleared = clearToRests(draft.score, [at], draft.newId, {
    keepsMarks: true,
    keepsTuplets: at.element.kind !== 'rest',
  });
  const before = index > 0 && at.index === 0 ? barView(cleared, layer, index - 1) : undefined;
  if (before && isFull(before) && takesTime(at.element)) {
    const score = index === cleared.measures.length - 1 ? withoutBlankMeasure(cleared, index) : cleared;
    return { ...moveTo(draft, cursorIn(before, before.elements.length)), score };
  }
  const kept = cursorIn(at.bar, at.index);
  const stays = locate(cleared, { ...kept, element: kept.after ?? '' });
  return { ...moveTo(draft, stays ? kept : { ...at.bar.address, onset: at.onset }), score: cleared };
}

export const ERASING_COMMANDS = [
  command('Delete', 'Removes what is selected, or the current element. Notes leave rests.', deleteSelection),
  command('Take Back', 'Turns the element before the cursor into a rest, and steps back over it.', takeBack, REPEATS),
  command(
    'Erase Element',
    'Takes out the element or barline to the left. What follows closes up.',
    removeElement(-1),
    opposedTo('Delete Element'),
  ),
  command(
    'Delete Element',
    'Takes out the element or barline to the right. What follows closes up.',
    removeElement(1),
    opposedTo('Erase Element'),
  ),
  command(
    'Insert Barline',
    "Ends the layer's bar here. Its later bars shift, up to the end of the segment.",
    insertBarline,
    REPEATS,
  ),
];
