import type { Slice } from '../bar';
import { CLEFS } from '../clef';
import { cluster, isTimed, orderNotes, rest, syllable, type Element, type Note, type TimedElement } from '../element';
import { fraction, ZERO } from '../fraction';
import { freeName } from '../free-name';
import type { IdSource, StaffId } from '../id';
import { INSTRUMENT_TYPES } from '../instruments';
import { keyOfFifths } from '../key';
import { layer } from '../layer';
import { SIGN_NAMES, type Mark } from '../mark';
import { BARLINES, type MeasureAttributes } from '../measure';
import { findLayer, findStaff, isLyricsLayer, measureIndex, type Score } from '../score';
import { SPANNER_KINDS, type Anchor } from '../spanner';
import { staff } from '../staff';
import { addPart } from '../template';
import {
  elementsAt,
  insertMeasures,
  updateMeasure,
  withElements,
  withInstrumentation,
  withItem,
  withoutSpanner,
  withSpanner,
  type BarAddress,
} from '../update';
import type { Random } from './random';

/** The bar that an edit is aimed at, and its means. */
interface Target {
  readonly score: Score;
  readonly address: BarAddress;
  readonly elements: readonly Element[];
  readonly staff: StaffId;
  readonly random: Random;
  readonly newId: IdSource;
}

type Edit = (target: Target) => Score;

const MOST_LAYERS = 7;
const WORDS = ['la', 'Glo', 'ri', 'a', 'strength', 'dolce'];

const randomNote = ({ random, newId }: Target): Note => ({
  id: newId(),
  pitch: random.int(20, 42),
  alter: random.pick([0, 0, 0, 0, 1, -1]),
  ...(random.chance(0.15) && { tieRight: true }),
});

function randomElement(target: Target): Element {
  const { random, newId, staff } = target;
  const id = newId();
  const beams = random.pick([0, 0, 1, 1, 2]);
  const notehead = random.pick(['filled', 'filled', 'filled', 'half', 'whole'] as const);
  const timed = { id, staff, notehead, lbeams: beams, rbeams: beams, ...(random.chance(0.6) && { autoBeam: true }) };
  if (random.chance(0.04)) return { kind: 'clef', id, staff, clef: random.pick([CLEFS.treble, CLEFS.bass, CLEFS.c]) };
  if (random.chance(0.02)) return { kind: 'key', id, staff, key: keyOfFifths(random.int(-4, 4)) };
  if (random.chance(0.15)) return rest(timed);
  return cluster({
    ...timed,
    notes: [randomNote(target)],
    ...(random.chance(0.05) && { grace: 'acciaccatura' }),
    ...(random.chance(0.05) && { tuplets: [{ id: 'triplet', actual: 3, normal: 2 }] }),
  });
}

const randomMark = (random: Random): Mark =>
  random.pick<Mark>([
    { id: 'articulation', kind: 'articulation', name: random.pick(SIGN_NAMES.articulation.slice(0, 4)) },
    { id: 'fermata', kind: 'fermata', name: 'normal' },
    { id: 'dynamic', kind: 'dynamic', text: random.pick(['p', 'mf', 'sfz']) },
    { id: 'text', kind: 'text', text: random.pick(WORDS), italic: true },
    { id: 'chord', kind: 'chord', root: { step: random.int(0, 6), alter: 0 }, quality: 'minor' },
  ]);

const randomAttributes = (random: Random): Partial<MeasureAttributes> =>
  random.pick<Partial<MeasureAttributes>>([
    { meter: { beats: random.int(2, 6), unit: random.pick([4, 8]) } },
    { signature: keyOfFifths(random.int(-5, 5)) },
    { meter: undefined, signature: undefined, break: undefined },
    { startsSegment: true },
    { break: random.pick(['line', 'line', 'page'] as const) },
    { barline: random.pick(BARLINES) },
    { repeatStart: true },
    { repeatEnd: 2, endingStart: { numbers: [1] }, endingStop: 'closed' },
    { marks: [{ id: 'rehearsal', kind: 'rehearsal', onset: ZERO, text: random.pick(['A', 'B']) }] },
  ]);

const insert: Edit = (target) => {
  const { score, address, elements, random } = target;
  return withElements(score, address, elements.toSpliced(random.int(0, elements.length), 0, randomElement(target)));
};

const erase: Edit = ({ score, address, elements, random }) =>
  withElements(score, address, elements.toSpliced(random.int(0, elements.length), 1));

const changing =
  (change: (element: TimedElement, target: Target) => Element): Edit =>
  (target) => {
    const index = target.random.int(0, target.elements.length - 1);
    const element = target.elements[index];
    if (!element || !isTimed(element)) return target.score;
    return withElements(target.score, target.address, target.elements.with(index, change(element, target)));
  };

const changingNotes = (change: (notes: readonly Note[], target: Target) => readonly Note[]): Edit =>
  changing((element, target) =>
    element.kind === 'cluster' ? { ...element, notes: orderNotes(change(element.notes, target)) } : element,
  );

/** Moves the next bar's elements into this one, as erasing a barline does. */
const joinBars: Edit = ({ score, address, elements }) => {
  const next = score.measures[measureIndex(score, address.measure) + 1];
  if (!next) return score;
  const following = { ...address, measure: next.key };
  return withElements(withElements(score, address, [...elements, ...elementsAt(score, following)]), following, []);
};

function anchorIn(score: Score, address: BarAddress, random: Random): Anchor {
  const timed = elementsAt(score, address).filter(isTimed);
  const place = { layer: address.layer, measure: address.measure, onset: fraction(random.int(0, 1), 4) };
  return timed.length > 0 ? { ...place, element: random.pick(timed).id } : place;
}

const addSpanner: Edit = ({ score, address, staff, random, newId }) => {
  const last = score.measures[measureIndex(score, address.measure) + random.int(0, 3)]?.key ?? address.measure;
  const kind = random.pick(['slur', 'slur', ...SPANNER_KINDS] as const);
  const from = anchorIn(score, { ...address, slice: 'body' }, random);
  const to = anchorIn(score, { ...address, measure: last, slice: 'body' }, random);
  return withSpanner(score, { id: newId(), kind, staff, from, to, ...(kind === 'octave' && { octaves: 1 }) });
};

const removeSpanner: Edit = ({ score, random }) => {
  const { spanners } = random.pick(score.measures);
  return spanners.length > 0 ? withoutSpanner(score, random.pick(spanners)) : score;
};

const deleteMeasure: Edit = ({ score, address }) =>
  score.measures.length > 1
    ? { ...score, measures: score.measures.filter(({ key }) => key !== address.measure) }
    : score;

const addLayer: Edit = ({ score, staff: home, random, newId }) => {
  const part = findStaff(score, home)?.part;
  if (score.layers.length >= MOST_LAYERS || !part) return score;
  if (random.chance(0.3)) return addPart(score, random.pick(INSTRUMENT_TYPES), newId);
  const verse =
    random.chance(0.5) && staff({ id: newId(), part, kind: 'lyrics', name: freeName('Verse', score.staves) });
  const added = layer({
    id: newId(),
    name: freeName('Layer', score.layers),
    staves: [verse ? verse.id : home],
    voice: 2,
  });
  return withInstrumentation(score, {
    staves: verse ? [...score.staves, verse] : score.staves,
    layers: [...score.layers, added],
  });
};

const addSyllable: Edit = ({ score, address, elements, staff, random, newId }) => {
  const melody = random.pick(score.layers);
  const { element, onset } = anchorIn(score, { ...address, layer: melody.id }, random);
  const follows = element && !isLyricsLayer(score, melody) ? { layer: melody.id, element, onset } : undefined;
  const added = syllable({
    id: newId(),
    staff,
    text: random.pick(WORDS),
    follows,
    hyphen: random.chance(0.3) || undefined,
  });
  return withElements(score, address, [...elements, added]);
};

const MELODY_EDITS: readonly Edit[] = [
  ...Array<Edit>(12).fill(insert),
  erase,
  erase,
  changing((element, { random }) => ({ ...element, dots: random.int(0, 2) })),
  changing((element, { random }) => ({ ...element, marks: withItem(element.marks, randomMark(random)) })),
  changing((element) => ({ ...element, marks: element.marks.slice(1) })),
  changingNotes((notes, target) => [...notes, randomNote(target)]),
  changingNotes((notes) => notes.map((note, index) => (index ? note : { ...note, pitch: note.pitch + 1 }))),
  changingNotes((notes) => notes.slice(1)),
  ({ score, address, elements }) => withElements(score, address, elements.toReversed()),
  joinBars,
  addSpanner,
  addSpanner,
  removeSpanner,
  ({ score, random }) => insertMeasures(score, random.int(0, score.measures.length), random.int(1, 2)),
  ({ score }) => insertMeasures(score, score.measures.length, 1),
  deleteMeasure,
  ({ score, address, random }) =>
    updateMeasure(score, address.measure, (old) => ({ ...old, ...randomAttributes(random) })),
  ({ score, random }) => ({ ...score, credits: { ...score.credits, title: random.pick(WORDS) } }),
  ({ score }) => withInstrumentation(score, { parts: score.parts.toReversed() }),
  addLayer,
];

/** One edit of any kind, somewhere in a score that has a layer. For property tests. */
export function randomEdit(score: Score, random: Random, newId: IdSource): Score {
  const { id, staves } = random.pick(score.layers);
  const slice: Slice = random.chance(0.04) ? random.pick(['head', 'tail'] as const) : 'body';
  const address = { layer: id, measure: random.pick(score.measures).key, slice };
  const target = { score, address, elements: elementsAt(score, address), staff: random.pick(staves), random, newId };
  const aimed = findLayer(score, id);
  const lyrics = aimed && isLyricsLayer(score, aimed);
  return random.pick(lyrics ? [addSyllable, addSyllable, erase] : MELODY_EDITS)(target);
}
