import {
  holds,
  isChord,
  isSound,
  locatedIn,
  nextAfter,
  refuse,
  takesTime,
  type Located,
  type Sound,
} from '@tutti/edits';
import {
  isSign,
  lengthOf,
  sameFraction,
  sameValue,
  withItem,
  type Mark,
  type SignKind,
  type SignName,
} from '@tutti/score';
import { currentOf, isLeftOut, melodyPlaceOf, placeOf, selectedRange, staffOf, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { filterOfMark } from '../../state/filter';
import { editElements, withRestsToEnd } from '../common/edit-elements';
import { writeChordSymbol } from '../words/typed-words';

export const parseFigures = (text: string): string[] =>
  text
    .split(/[\s,/]+/)
    .filter(Boolean)
    .map((figure) => figure.replaceAll('#', '♯').replaceAll('b', '♭').replaceAll('n', '♮'));

/** An empty bar gets a rest, so that a mark has something to stand on. */
function withRestIfEmpty(draft: Draft): Draft {
  if (selectedRange(draft) ?? draft.item) return draft;
  const place = melodyPlaceOf(draft);
  return place.elements.length > 0 ? draft : withRestsToEnd(draft, place, staffOf(draft));
}

function targetSounds(draft: Draft, kind: Mark['kind']): Located<Sound>[] {
  const first = !draft.region && !draft.item && !currentOf(draft) ? locatedIn(placeOf(draft), 0) : undefined;
  return first && holds(isSound)(first) ? [first] : targetsOf(draft, isSound, 'note or rest', kind);
}

const editMarks = (
  draft: Draft,
  targets: readonly Located<Sound>[],
  change: (marks: readonly Mark[]) => readonly Mark[],
): Draft => editElements(draft, targets, (sound) => ({ ...sound, marks: change(sound.marks) }));

/** Takes the mark away if all targets have it. Otherwise it gives it to all, in place of those that it `replaces`. */
function toggleMark(
  draft: Draft,
  targets: readonly Located<Sound>[],
  mark: Mark,
  replaces: (other: Mark) => boolean,
): Draft {
  const isSame = (other: Mark): boolean => replaces(other) && sameValue({ ...other, ...mark, id: other.id }, other);
  const removes = targets.every(({ element }) => element.marks.some(isSame));
  return editMarks(draft, targets, (marks) => {
    const others = marks.filter((other) => !replaces(other));
    return removes ? others : withItem(others, mark);
  });
}

export function toggleSign(given: Draft, kind: SignKind, name: SignName): Draft {
  const fitsRests = kind === 'fermata' || name === 'breath-mark' || name === 'caesura';
  const draft = fitsRests ? withRestIfEmpty(given) : given;
  const targets = fitsRests ? targetSounds(draft, kind) : targetsOf(draft, isChord, 'note', kind);
  const mark = { id: kind === 'fermata' ? kind : name, kind, name };
  return toggleMark(
    draft,
    targets,
    mark,
    (other) => other.kind === kind && isSign(other) && (kind === 'fermata' || other.name === name),
  );
}

/** Words and dynamics go once into each selected layer, at its first element. Scattered notes each get one. */
export function addToEachLayer(given: Draft, mark: Mark, replaces: (other: Mark) => boolean = () => false): Draft {
  const draft = withRestIfEmpty(given);
  const targets = targetSounds(draft, mark.kind);
  const firsts = new Map(targets.toReversed().map((at) => [at.bar.address.layer, at]));
  return editMarks(draft, draft.others ? targets : [...firsts.values()], (marks) =>
    withItem(
      marks.filter((other) => !replaces(other)),
      mark,
    ),
  );
}

export const isOfKindAtOnset =
  (kind: Mark['kind']) =>
  (mark: Mark): boolean =>
    mark.kind === kind && !mark.offset;

export function addChordSymbol(draft: Draft, text: string): Draft {
  const place = melodyPlaceOf(draft);
  const from = (draft.item ?? draft.region) && targetsOf(draft, isSound, 'note or rest', 'chord')[0];
  const { bar, onset } = from ?? currentOf(draft) ?? { bar: place, onset: place.onset };
  if (bar.address.slice !== 'body') refuse('Chord symbols stand in the body slice.');
  return writeChordSymbol(draft, { kind: 'chord', ...bar.address, onset, staff: staffOf(draft), verse: 1 }, text);
}

/** Between the current note and the next, which keep their values. */
export function toggleAlternatingTremolo(draft: Draft, strokes: number): Draft {
  const [first] = targetsOf(draft, isChord, 'note', 'tremolo');
  const second = nextAfter(draft.score, first, takesTime);
  const fits =
    second?.element.kind === 'cluster' &&
    second.bar.elements === first.bar.elements &&
    sameFraction(lengthOf(first.element), lengthOf(second.element));
  if (!second || !fits) return refuse('It needs two notes of one value in the same bar.');
  const removes = first.element.marks.some(
    (mark) => mark.kind === 'tremolo' && mark.role === 'start' && mark.strokes === strokes,
  );
  return editElements<Sound>(draft, [first, second], (sound) => {
    const others = sound.marks.filter(({ kind }) => kind !== 'tremolo');
    const role = sound === first.element ? 'start' : 'stop';
    return {
      ...sound,
      marks: removes ? others : withItem<Mark>(others, { id: 'tremolo', kind: 'tremolo', strokes, role }),
    };
  });
}

export const toggleMarkOnNotes = (draft: Draft, mark: Mark): Draft =>
  toggleMark(draft, targetsOf(draft, isChord, 'note', mark.kind), mark, isOfKindAtOnset(mark.kind));

/** R and L for the hands, B for both, and K or F for a foot. */
export const parseSticking = (text: string): string[] | undefined =>
  /^[RLBKF\s]+$/i.test(text) ? [...text.replace(/\s/g, '')] : undefined;

/** Each layer goes through the pattern from its start. Grace notes, and notes that a tie leads to, are passed over. */
export function addSticking(draft: Draft, pattern: readonly string[]): Draft {
  const targets = targetsOf(draft, isChord, 'note', 'sticking');
  const isHeld = (index: number): boolean =>
    targets[index - 1]?.element.notes.every(({ tieRight }) => tieRight) ?? false;
  const struck = targets.filter(({ element }, index) => targets.length === 1 || (!element.grace && !isHeld(index)));
  const counts = new Map<string, number>();
  return editElements(draft, struck, (chord, { bar: { address } }) => {
    const count = counts.get(address.layer) ?? 0;
    counts.set(address.layer, count + 1);
    const text = pattern[count % pattern.length] ?? '';
    return { ...chord, marks: withItem<Mark>(chord.marks, { id: 'sticking', kind: 'sticking', text }) };
  });
}

/** Takes off the selected elements all their marks, but for those that the filter leaves out. */
export function removeMarks(draft: Draft): Draft {
  const targets = targetsOf(draft, isSound, 'note or rest');
  return editMarks(draft, targets, (marks) => marks.filter((mark) => isLeftOut(draft, filterOfMark(mark))));
}
