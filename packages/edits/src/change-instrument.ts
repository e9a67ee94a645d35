import {
  freeName,
  GUITAR_FRETBOARD,
  holdsNotes,
  invertInterval,
  isTimed,
  layer as newLayer,
  restsBetween,
  sameFraction,
  sameValue,
  soundOf,
  staff as newStaff,
  staffStateAt,
  tablatureOf,
  UNISON,
  usualStrings,
  withBar,
  withElements,
  withInstrumentation,
  withItem,
  withTablature,
  writtenKey,
  ZERO,
  type Element,
  type InstrumentType,
  type Interval,
  type Key,
  type Mark,
  type Part,
  type Score,
  type Staff,
  type StaffChange,
  type StaffState,
} from '@tutti/score';
import { barView, contextAt, gapAt } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures, replaceElements } from './elements';
import { layersOn, userOfStaff, withoutStaves, withPart } from './instrumentation';
import { locate } from './located';
import { elementsInRange, type ScoreRange } from './range';
import { refuse } from './refusal';
import { respellForKeys } from './respell';
import { isChord, takesTime } from './sound';
import { transposeForInstrument } from './transpose-range';

const stavesOf = (score: Score, part: Part): Staff[] =>
  score.staves.filter((staff) => staff.part === part.id && holdsNotes(staff));

/** A staff's layers from a measure up to its next change of instrument, or the end. */
function reachOf(score: Score, staff: Staff, first: number): ScoreRange | undefined {
  const layers = layersOn(score, staff.id).map(({ id }) => id);
  const [top] = layers;
  if (top === undefined) return undefined;
  const from = { ...barView(score, top, first), index: 0, onset: ZERO };
  for (let index = first; index < score.measures.length; index++) {
    const next = contextAt(score, index).changes.find(
      ({ element, onset }) =>
        element.kind === 'transposition' && element.staff === staff.id && (index > first || onset.n > 0),
    );
    if (!next) continue;
    const bar = barView(score, top, index);
    return { from, to: { ...bar, index: gapAt(bar, next.onset), onset: next.onset }, layers };
  }
  const last = barView(score, top, score.measures.length - 1);
  return { from, to: { ...last, index: last.elements.length, onset: last.context.duration }, layers };
}

const contentsOf = (score: Score, range: ScoreRange | undefined) =>
  range?.layers.flatMap((layer) => elementsInRange(score, range, layer)) ?? [];

/** From the written pitches of one transposition to those of another that sound the same. */
const between = (from: Interval, to: Interval): Interval => ({
  steps: from.steps - to.steps,
  semitones: from.semitones - to.semitones,
});

/** Writes a staff's music for another instrument, from a measure on. The old instrument's changes of clef go. */
function rewritten(editing: Editing, staff: Staff, first: number, type: InstrumentType, rank: number): Score {
  const { score } = editing;
  const range = reachOf(score, staff, first);
  const state = contextAt(score, first).staves.get(staff.id) ?? staff;
  if (!range) return score;
  const chords = contentsOf(score, range).flatMap(({ element }) => (isChord(element) ? element.notes : []));
  if (chords.some(({ unpitched = false }) => unpitched !== !type.range))
    refuse(`${type.name} cannot play these notes: one instrument has pitches, and the other has none.`);
  const by = between(state.transposition, type.transposition ?? UNISON);
  const moved = sameValue(by, UNISON) ? score : transposeForInstrument(editing, range, by);
  const keepsClefs = sameValue(state.clef, type.clefs[rank] ?? state.clef);
  return replaceElements(moved, contentsOf(moved, reachOf(moved, staff, first)), (element) => {
    if (element.kind === 'clef' && !keepsClefs) return undefined;
    if (element.kind === 'key') return { ...element, key: keyAfter(element.key, by, staff) };
    if (type.drum === undefined || !isChord(element)) return element;
    return { ...element, notes: element.notes.map((note) => ({ ...note, drum: type.drum })) };
  });
}

const keyAfter = (key: Key, by: Interval, { clef }: Staff): Key =>
  writtenKey(key, { clef, transposition: invertInterval(by) });

/** The next instrument keeps its clef and key, which it may have shared with the one that has been replaced. */
function withNextKept(before: Score, { score, newId }: Editing, staff: Staff, first: number): Score {
  const to = reachOf(score, staff, first)?.to;
  const change = to?.context.changes.find(
    ({ element, onset }) =>
      element.kind === 'transposition' && element.staff === staff.id && sameFraction(onset, to.onset),
  );
  const at = to && change && locate(score, { ...to.address, layer: change.layer, element: change.element.id });
  if (!at) return score;
  const stateIn = (each: Score): StaffState => staffStateAt(contextAt(each, at.bar.measureIndex), staff.id, at.onset);
  const [was, is] = [stateIn(before), stateIn(score)];
  const signs: StaffChange[] = [
    ...(sameValue(was.clef, is.clef) ? [] : [{ kind: 'clef' as const, id: newId(), staff: staff.id, clef: was.clef }]),
    ...(sameValue(was.key, is.key) ? [] : [{ kind: 'key' as const, id: newId(), staff: staff.id, key: was.key }]),
  ];
  return withElements(score, at.bar.address, at.bar.elements.toSpliced(at.index + 1, 0, ...signs));
}

/** Once the new keys are known: spells the notes for them, and ends them where the next instrument takes over. */
function settled(before: Editing, after: Score, part: Part, first: number): Score {
  const staves = stavesOf(after, part);
  const moved = staves.flatMap((staff) => contentsOf(after, reachOf(after, staff, first)));
  return staves.reduce(
    (score, staff) => withNextKept(before.score, { ...before, score }, staff, first),
    respellForKeys(before.score, after, moved),
  );
}

/** Adds the staves that an instrument needs, and takes away empty ones that it does not. */
function withStaffCount({ score, newId }: Editing, part: Part, type: InstrumentType): Score {
  const own = stavesOf(score, part);
  const spare = own.slice(type.clefs.length).filter(({ id }) => !userOfStaff(score, id));
  if (spare.length > 0)
    return withoutStaves(
      score,
      spare.map(({ id }) => id),
    );
  return type.clefs.slice(own.length).reduce((next, clef) => {
    const name = freeName(part.name, [...next.staves, ...next.layers]);
    const staff = newStaff({ id: newId(), part: part.id, name, clef, transposition: type.transposition ?? UNISON });
    const layer = newLayer({ id: newId(), name, staves: [staff.id], instrument: soundOf(type) });
    return withInstrumentation(next, { staves: [...next.staves, staff], layers: [...next.layers, layer] });
  }, score);
}

/** A tablature gets the strings of a new instrument, or goes if that has none. One guitar keeps the tuning of another. */
function restrung({ score, newId }: Editing, staves: readonly Staff[], type: InstrumentType): Score {
  const strings = usualStrings(soundOf(type));
  return staves.reduce((next, { id }) => {
    const old = tablatureOf(next, id)?.tablature;
    if (!old || (old.strings.length === GUITAR_FRETBOARD.strings.length && strings === GUITAR_FRETBOARD.strings))
      return next;
    return withTablature(
      next,
      id,
      !strings ? 'none' : old.mirrors ? 'under' : 'alone',
      { strings: strings ?? [] },
      newId,
    );
  }, score);
}

/** Gives a part another instrument: its names, sound, staves, clefs and transposition. Its music sounds as it did. */
export function withInstrument(editing: Editing, part: Part, type: InstrumentType): Score {
  const own = stavesOf(editing.score, part);
  const moved = own.reduce(
    (score, staff, rank) => rewritten({ ...editing, score }, staff, 0, type, rank),
    editing.score,
  );
  const name = freeName(
    type.name,
    moved.parts.filter(({ id }) => id !== part.id),
  );
  const renamed = (old: string): string =>
    part.name && old.startsWith(part.name) ? name + old.slice(part.name.length) : old;
  const { transposition = UNISON, lines = 5 } = type;
  const staves = moved.staves.map((staff) => {
    if (staff.part !== part.id) return staff;
    const rank = own.findIndex(({ id }) => id === staff.id);
    if (rank < 0) return { ...staff, name: renamed(staff.name) };
    const key = staff.key && type.range && keyAfter(staff.key, between(staff.transposition, transposition), staff);
    return { ...staff, name: renamed(staff.name), clef: type.clefs[rank] ?? staff.clef, transposition, lines, key };
  });
  const layers = moved.layers.map((layer) => {
    const home = moved.staves.find(({ id }) => id === layer.staves[0]);
    if (home?.part !== part.id) return layer;
    return { ...layer, name: renamed(layer.name), ...(holdsNotes(home) && { instrument: soundOf(type) }) };
  });
  const changed = { ...part, name, abbreviation: type.abbreviation };
  const score = settled(editing, withPart(withInstrumentation(moved, { staves, layers }), changed), part, 0);
  return withStaffCount({ ...editing, score: restrung({ ...editing, score }, own, type) }, changed, type);
}

/** The signs with which a staff goes over to an instrument at a barline. */
function changesFor(
  { score, newId }: Editing,
  staff: Staff,
  index: number,
  type: InstrumentType,
  rank: number,
): StaffChange[] {
  const { stavesBefore, key: concert, measure } = contextAt(score, index);
  const before = stavesBefore.get(staff.id);
  const { transposition = UNISON } = type;
  const clef = type.clefs[rank] ?? before?.clef ?? staff.clef;
  const key = writtenKey(concert, { clef, transposition });
  const at = (): { id: string; staff: string } => ({ id: newId(), staff: staff.id });
  return [
    { kind: 'transposition', ...at(), transposition, instrument: soundOf(type) },
    ...(sameValue(clef, before?.clef) ? [] : [{ kind: 'clef' as const, ...at(), clef }]),
    ...(measure.signature || sameValue(key, before?.key) ? [] : [{ kind: 'key' as const, ...at(), key }]),
  ];
}

/** The player of a part takes another instrument at the start of a measure, where words name it. */
export function withInstrumentFrom(editing: Editing, part: Part, index: number, type: InstrumentType): Score {
  const { newId } = editing;
  const context = contextAt(editing.score, index);
  const name: Mark = { id: 'instrument', kind: 'text', text: type.name, bold: true, placement: 'above' };
  const changed = stavesOf(editing.score, part).reduce((given, staff, rank) => {
    const [layer] = layersOn(given, staff.id);
    if (!layer) return given;
    const score = rewritten({ ...editing, score: given }, staff, index, type, rank);
    const old = barView(score, layer.id, index);
    const isReplaced = (element: Element, at: number): boolean =>
      !isTimed(element) && element.kind !== 'meter' && element.staff === staff.id && old.onsets[at]?.n === 0;
    const kept = old.elements.filter((element, at) => !isReplaced(element, at));
    const music = kept.some(takesTime)
      ? kept
      : [...kept, ...restsBetween(ZERO, context.length, { context, staff: staff.id, newId })];
    const first = rank === 0 ? music.find(takesTime) : undefined;
    const named = music.map((each) => (each === first ? { ...first, marks: withItem(first.marks, name) } : each));
    const elements = [...changesFor({ ...editing, score }, staff, index, type, rank), ...named];
    return mapMeasures(score, index, index, (measure) => withBar(measure, layer.id, 'body', elements));
  }, editing.score);
  return settled(editing, changed, part, index);
}
