import {
  addressOf,
  barView,
  clearToRests,
  holds,
  isChord,
  isFull,
  isSound,
  lastBefore,
  locate,
  locatedIn,
  refuse,
  replaceElements,
  silenced,
  spliceBars,
  takesTime,
  tupletsOf,
  withoutBlankMeasure,
  withoutSpannersAt,
  type Located,
} from '@tutti/edits';
import { isTimed, updateMeasure, withoutSpanner } from '@tutti/score';
import {
  currentOf,
  focusOn,
  moveTo,
  placeOf,
  requireElement,
  selectedElement,
  selectedItems,
  selectedRange,
  targetsOf,
} from '../../state/current';
import { cursorIn, type CursorPlace } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { resolveItem, type FoundItem, type Item } from '../../state/item';
import { resolveRange, type Range } from '../../state/selection';
import { command, opposedTo, REPEATS } from '../../table/command';
import { editElements, spliceAt } from '../common/edit-elements';
import { pickedNotes } from '../common/notes';
import { overwrites, pushes } from '../entry/enter';
import { setTies } from '../rhythm/set-ties';
import { removeTuplet } from '../rhythm/tuplets';
import { closeUp, eraseRange } from './erase-range';
import { deleteSign } from './signs';

function bodyPlaceOf(draft: Draft): CursorPlace {
  const place = placeOf(draft);
  return place.address.slice === 'body' ? place : refuse(`The ${place.address.slice} slice holds no barlines.`);
}

function insertBarline(draft: Draft): Draft {
  requireElement(draft);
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
  if (draft.region === 'shift' || draft.others || (draft.item && draft.item.kind !== 'element'))
    return deleteSelection(draft);
  const place = placeOf(draft);
  const selected = selectedElement(draft);
  if (selected) return spliceAt(draft, place, 1, [], selected.index);
  const index = by > 0 ? place.index : place.index - 1;
  return place.elements[index] ? spliceAt(draft, place, 1, [], index) : eraseBarline(draft, by);
};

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

function deleteOne(draft: Draft, item: Item): Draft {
  const found = resolveItem(draft.score, item);
  return found ? deleteItem({ ...draft, item, others: undefined }, found) : draft;
}

function deleteLeavingRests(draft: Draft): Draft {
  const range = selectedRange(draft);
  if (range) return eraseRange(draft, range);
  if (draft.item) return selectedItems(draft).reduce(deleteOne, draft);
  return deleteElement(draft, currentOf(draft) ?? refuse('There is nothing to delete here.'));
}

const rangeOver = ({ score }: Draft, { bar, index }: Located): Range =>
  resolveRange(score, cursorIn(bar, index), cursorIn(bar, index + 1)) ?? refuse('There is nothing to delete here.');

/** Scattered notes go from the end, so that none moves before its turn. */
function deleteAndCloseUp(draft: Draft): Draft {
  const range = selectedRange(draft);
  if (range) return closeUp(draft, range);
  return targetsOf(draft, isSound, 'note or rest').reduceRight((next, old) => {
    const at = locate(next.score, addressOf(old));
    return at ? closeUp(next, rangeOver(next, at)) : next;
  }, draft);
}

/** Whether Delete would take whole notes or rests out, as opposed to marks or some notes of a chord. */
function deletesTime(draft: Draft): boolean {
  if (draft.region) return !draft.leftOut;
  const isWhole = (at: Located | undefined): boolean =>
    at !== undefined &&
    takesTime(at.element) &&
    at.element.tuplets.length === 0 &&
    !(holds(isChord)(at) && pickedNotes(draft, at).length < at.element.notes.length);
  if (!draft.item) return isWhole(currentOf(draft));
  return selectedItems(draft).every((item) => item.kind === 'element' && isWhole(locate(draft.score, item)));
}

const deleteSelection = (draft: Draft): Draft =>
  pushes(draft) && deletesTime(draft) ? deleteAndCloseUp(draft) : deleteLeavingRests(draft);

/** Reverses entering a note: it becomes a rest, and a measure that was added for it goes. */
function takeBack(draft: Draft): Draft {
  if (draft.item ?? selectedRange(draft)) return deleteSelection(draft);
  if (!overwrites(draft)) return removeElement(-1)(draft);
  const place = placeOf(draft);
  const at =
    locatedIn(place, place.index - 1) ??
    lastBefore(draft.score, { bar: place, index: 0 }, isTimed) ??
    refuse('There is nothing before the cursor.');
  if (pushes(draft) && tupletsOf(at.element).length === 0) return closeUp(draft, rangeOver(draft, at));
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
  command(
    'Delete And Close Up',
    'Takes out the selected notes and rests, and pulls what follows back across the barlines.',
    deleteAndCloseUp,
    REPEATS,
  ),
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
