import {
  lengthOf,
  orderNotes,
  samePitch,
  sameValue,
  valueOf,
  isTimed,
  type Cluster,
  type Element,
  type IdSource,
  type Note,
  type SpelledPitch,
  type TimedElement,
} from '@tutti/score';
import { mergeById } from '../values/lists';
import { clashes, mapThree, mergeFields, mergeValue, type Chooser, type Three } from '../values/three-way';

const pitchOf = ({ pitch, alter }: SpelledPitch): SpelledPitch => ({ pitch, alter });

/** For each note of `base`, what it has become. It is known by its pitch, else by its id, else by being the only one. */
function successors(base: readonly Note[], side: readonly Note[]): (Note | undefined)[] {
  const found = base.map((old) => side.find((note) => samePitch(note, old)));
  const isFree = (note: Note): boolean => !found.includes(note);
  base.forEach((old, index) => (found[index] ??= side.find((note) => note.id === old.id && isFree(note))));
  const [only, ...others] = side.filter(isFree);
  const lost = found.filter((note) => !note).length;
  return lost === 1 && others.length === 0 ? found.map((note) => note ?? only) : found;
}

/** The notes of one chord, or nothing if the writers gave one of them different pitches. A pitch is one value. */
function mergeNotes(notes: Three<readonly Note[]>, choose: Chooser, newId: IdSource): readonly Note[] | undefined {
  const [mine, theirs] = [successors(notes.base, notes.mine), successors(notes.base, notes.theirs)];
  const merged: Note[] = [];
  for (const [index, base] of notes.base.entries()) {
    const [own, other] = [mine[index], theirs[index]];
    if (own && other) {
      const three = { base, mine: own, theirs: other };
      if (clashes(mapThree(three, pitchOf))) return undefined;
      merged.push({ ...mergeFields(three, choose), ...mergeValue(mapThree(three, pitchOf), choose) });
    } else {
      // A new pitch beats a deletion that did not see it.
      const left = own ?? other;
      if (left && !samePitch(left, base)) merged.push(left);
    }
  }
  const [myNew, theirNew] = [
    notes.mine.filter((note) => !mine.includes(note)),
    notes.theirs.filter((note) => !theirs.includes(note)),
  ];
  const bothReplaced = mine.some((note, index) => !note && !theirs[index]) && myNew.length > 0 && theirNew.length > 0;
  if (bothReplaced && !sameValue(myNew.map(pitchOf), theirNew.map(pitchOf))) return undefined;
  const ids = new Set<string>();
  return orderNotes([...merged, ...theirNew, ...myNew]).map((note) => {
    const unique = ids.has(note.id) ? { ...note, id: newId() } : note;
    ids.add(unique.id);
    return unique;
  });
}

const areAll = <T extends Element>(values: Three<Element>, test: (each: Element) => each is T): values is Three<T> =>
  test(values.base) && test(values.mine) && test(values.theirs);

function mergeTimed<T extends TimedElement>(values: Three<T>, choose: Chooser): T | undefined {
  const lengths = mapThree(values, (element) => lengthOf(element, element.tuplets));
  if (clashes(lengths)) return undefined;
  // Head, flags and dots are one value: a dot from one writer on a half from another is a length that nobody wrote.
  const source = sameValue(lengths.base, lengths.mine) ? values.theirs : values.mine;
  const value = sameValue(lengths.mine, lengths.theirs)
    ? mergeValue(mapThree(values, valueOf), choose)
    : valueOf(source);
  const marks = mergeById(
    mapThree(values, (element) => element.marks),
    choose,
  );
  return { ...mergeFields(values, choose), ...value, marks, id: values.theirs.id };
}

/** One element with the changes of both writers, or nothing if they gave it different pitches, lengths or words. */
export function mergeElement(values: Three<Element>, choose: Chooser, newId: IdSource): Element | undefined {
  const { base, mine, theirs } = values;
  if (sameValue(base, mine)) return theirs;
  if (sameValue(base, theirs)) return mine;
  if (base.kind !== mine.kind || base.kind !== theirs.kind) return undefined;
  if (!areAll(values, isTimed)) return mergeValue(values, choose);
  if (areAll(values, (each): each is Cluster => each.kind === 'cluster')) {
    const chord = mergeTimed<Cluster>(values, choose);
    const notes = mergeNotes(
      mapThree<Cluster, readonly Note[]>(values, (each) => each.notes),
      choose,
      newId,
    );
    return chord && notes && { ...chord, notes };
  }
  const texts = mapThree<TimedElement, string>(values, (each) => (each.kind === 'syllable' ? each.text : ''));
  return clashes(texts) ? undefined : mergeTimed(values, choose);
}
