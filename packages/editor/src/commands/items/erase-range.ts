import {
  barView,
  clearToRests,
  closeGap,
  contextAt,
  elementsInRange,
  gapAt,
  isNotesLayer,
  isSound,
  locatedIn,
  refuse,
  replaceElements,
  spliceBars,
  syllablesOf,
  timesCovered,
  withoutSpannersAt,
  type Located,
} from '@tutti/edits';
import { isTimed, minus, plus, ZERO, type Fraction, type Mark, type Score, type Spanner } from '@tutti/score';
import { focusOn, isLeftOut, moveTo } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { filterOfMark, filterOfSpanner } from '../../state/filter';
import type { Range } from '../../state/selection';
import { editElements } from '../common/edit-elements';

const sparing = (draft: Draft) => ({
  sparesMark: (mark: Mark): boolean => isLeftOut(draft, filterOfMark(mark)),
  sparesSpanner: (spanner: Spanner): boolean => isLeftOut(draft, filterOfSpanner(spanner)),
});

/** The elements of a range with the syllables that are sung to them, unless the filter leaves lyrics out. */
function contentsOf(draft: Draft, range: Range): Located[] {
  const selected = range.layers.flatMap((layer) => elementsInRange(draft.score, range, layer));
  if (isLeftOut(draft, 'lyrics')) return selected.filter(({ element }) => element.kind !== 'syllable');
  return [...selected, ...syllablesOf(draft.score, selected).filter(({ bar }) => draft.mayWrite(bar.address.layer))];
}

/** With notes left out of the selection, only what is written at them goes. */
function stripNotes(draft: Draft, targets: readonly Located[]): Score {
  const { sparesMark, sparesSpanner } = sparing(draft);
  return replaceElements(withoutSpannersAt(draft.score, targets, sparesSpanner), targets, (element) => {
    if (element.kind === 'syllable') return undefined;
    return isSound(element) ? { ...element, marks: element.marks.filter(sparesMark) } : element;
  });
}

/** In Gsharp's keymap, one layer closes up over the region as text does. Otherwise rests keep the time. */
export function eraseRange(draft: Draft, range: Range): Draft {
  const { from, to, layers } = range;
  const targets = contentsOf(draft, range);
  if (isLeftOut(draft, 'notes')) return { ...draft, score: stripNotes(draft, targets) };
  const left = { ...moveTo(draft, from.cursor), region: undefined };
  if (keepsMeter(draft) || layers.length > 1) {
    // Clefs and keys hold for the music after the range too, so they go only if nothing else is selected.
    const timed = targets.filter(({ element }) => isTimed(element));
    const options = { keepsMarks: false, keepsTuplets: false, ...sparing(draft) };
    return { ...left, score: clearToRests(draft.score, timed.length > 0 ? timed : targets, draft.newId, options) };
  }
  const sung = targets.filter(({ bar }) => bar.address.layer !== from.layer.id);
  const score = replaceElements(withoutSpannersAt(draft.score, targets), sung, () => undefined);
  if (from.address.slice !== 'body' || to.address.slice !== 'body')
    return editElements({ ...left, score }, targets, () => undefined);
  const joined = [...from.elements.slice(0, from.index), ...to.elements.slice(to.index)];
  const count = to.measureIndex - from.measureIndex + 1;
  return { ...left, score: spliceBars({ ...draft, score }, from.layer.id, from.measureIndex, count, [joined]) };
}

function lengthOfRange(score: Score, range: Range): Fraction {
  let length = ZERO;
  for (let index = range.from.measureIndex; index <= range.to.measureIndex; index++) {
    const [from, to] = timesCovered(range, index, contextAt(score, index).length);
    length = plus(length, minus(to, from));
  }
  return length;
}

/** Takes the time of a range out of its layers, and selects what moves into its place. */
export function closeUp(draft: Draft, range: Range): Draft {
  const { from } = range;
  const layers = draft.score.layers.filter((each) => range.layers.includes(each.id) && isNotesLayer(draft.score, each));
  const length = lengthOfRange(draft.score, range);
  if (layers.length === 0 || length.n === 0 || from.address.slice !== 'body') return eraseRange(draft, range);
  if (draft.region && draft.leftOut) refuse('Closing up takes out everything. Clear the filter first.');
  const { measureIndex, onset } = from;
  const contents = contentsOf(draft, range);
  const bare = replaceElements(withoutSpannersAt(draft.score, contents), contents, (element) =>
    element.kind === 'syllable' ? undefined : element,
  );
  const score = layers.reduce(
    (next, { id }) => closeGap({ ...draft, score: next }, { layer: id, measureIndex, onset }, length),
    bare,
  );
  const bar = barView(score, from.layer.id, measureIndex);
  const index = gapAt(bar, onset);
  const closed = { ...moveTo(draft, cursorIn(bar, index)), region: undefined, score };
  const next = locatedIn(bar, index);
  return next && (draft.item ?? draft.region) ? focusOn(closed, next) : closed;
}
