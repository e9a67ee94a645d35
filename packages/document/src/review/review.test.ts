import {
  countingIds,
  elementsAt,
  insertMeasures,
  pitchName,
  scoreFromTemplate,
  withElements,
  withMusic,
} from '@tutti/score';
import { restoreLayers } from '@tutti/merge';
import { Random, randomEdit } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import {
  applyRevision,
  authorsOfChanges,
  differenceOf,
  documentsIn,
  packRevision,
  passageOf,
  readTutti,
  revisionsBetween,
  ScoreDocument,
  unpackRevision,
  writeTutti,
} from '..';

const quartet = scoreFromTemplate('string-quartet');
const [violin, , viola] = quartet.layers.map(({ id }) => id);
const tune = withMusic(withMusic(quartet, violin, 'C5/2 D5 | clef=bass E3 F3 | G3 A3'), viola, 'C4/1 | D4 | E4');

const barAt = (score, layer, index) => ({ layer, measure: score.measures[index].key, slice: 'body' });
const changeBar = (score, layer, index, change) =>
  withElements(score, barAt(score, layer, index), change(elementsAt(score, barAt(score, layer, index))));
const raise = (score, layer, index) =>
  changeBar(score, layer, index, (all) =>
    all.with(-1, { ...all.at(-1), notes: all.at(-1).notes.map((note) => ({ ...note, pitch: note.pitch + 1 })) }),
  );
const pitches = (score, layer) =>
  score.measures
    .map((_, index) =>
      elementsAt(score, barAt(score, layer, index)).flatMap(({ notes }) => notes?.map(pitchName) ?? []),
    )
    .map((bar) => bar.join(' '))
    .join(' | ');

/** As the owner gets them, by way of JSON. */
const sent = (before, after) =>
  revisionsBetween(before, after).map((each) =>
    unpackRevision(each.document, JSON.parse(JSON.stringify(packRevision(each)))),
  );

test('a suggestion lands in its measure after others were inserted, and leaves later edits alone', () => {
  const [revision, ...others] = sent(tune, raise(tune, violin, 2));
  const { score, isOutdated } = applyRevision(insertMeasures(raise(tune, violin, 0), 0, 1), revision);
  expect([others, isOutdated]).toEqual([[], false]);
  expect(pitches(score, violin)).toBe(' | C5 E5 | E3 F3 | G3 B3');
  expect(pitches(revision.before, violin)).toBe(' |  | G3 A3');
});

test('a suggestion is outdated when its note has changed or its measure is gone', () => {
  const [revision] = sent(tune, raise(tune, violin, 2));
  expect(applyRevision(raise(raise(tune, violin, 2), violin, 2), revision).isOutdated).toBe(true);
  expect(applyRevision({ ...tune, measures: tune.measures.slice(0, 2) }, revision).isOutdated).toBe(true);
  expect(applyRevision(raise(tune, viola, 2), revision).isOutdated).toBe(false);
});

test('a note that has moved to another bar meanwhile does not stop a suggestion', () => {
  const [revision] = sent(tune, raise(tune, violin, 2));
  const [moved] = elementsAt(tune, barAt(tune, violin, 2));
  const now = changeBar(
    changeBar(tune, violin, 2, (all) => all.slice(1)),
    violin,
    1,
    (all) => [...all, moved],
  );
  const document = ScoreDocument.fromScore(now);
  document.commit(applyRevision(document.score, revision).score);
  expect(pitches(document.score, violin)).toBe('C5 D5 | E3 F3 G3 | B3');
});

test('notes past the end bring their measure along, and a title is a suggestion of its own', () => {
  const longer = insertMeasures(tune, 3, 1);
  const written = changeBar(longer, viola, 3, () => [{ ...elementsAt(tune, barAt(tune, viola, 0))[0], id: 'new' }]);
  expect(sent(tune, written).map(({ document }) => document)).toEqual([viola]);
  const [title] = sent(tune, { ...tune, credits: { ...tune.credits, title: 'Air' } });
  const { score } = applyRevision({ ...tune, credits: { ...tune.credits, composer: 'Bach' } }, title);
  expect(score.credits).toMatchObject({ title: 'Air', composer: 'Bach' });
});

test.each([null, 7, {}, { before: 'AAAA', after: '!' }])('%j is no revision', (stored) => {
  expect(unpackRevision(violin, stored)).toBeUndefined();
});

function edited(document, seed, count) {
  const [random, newId] = [new Random(seed), countingIds(`s${seed}-`)];
  for (let left = count; left > 0; left--) document.commit(randomEdit(document.score, random, newId));
  return document.score;
}

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

test.each(SEEDS)('accepting all suggestions of a fork gives its music (seed %i)', (seed) => {
  const document = ScoreDocument.fromScore(tune);
  const before = edited(document, seed, 30);
  document.startFork();
  const after = edited(document, seed + 100, 8);
  expect(document.sharedScore).toBe(before);
  document.discardFork();
  for (const revision of sent(before, after).reverse()) document.commit(applyRevision(document.score, revision).score);
  expect(differenceOf(document.score, after)).toMatchObject({ bars: [], layers: [], measures: [] });
});

test.each(SEEDS)('a restored score is the version, and a restored layer changes no other (seed %i)', (seed) => {
  const document = ScoreDocument.fromScore(tune);
  edited(document, seed, 20);
  const version = readTutti(writeTutti(document)).score;
  const present = edited(document, seed + 100, 30);
  const { id } = version.layers[0];
  const written = document.commit(restoreLayers(present, version, [id]));
  expect(written.filter((name) => name !== id && name !== 'structure')).toEqual([]);
  expect(differenceOf(document.score, version).bars.filter(({ layer }) => layer === id)).toEqual([]);
  document.commit(version);
  expect(documentsIn(differenceOf(document.score, version))).toEqual([]);
});

test("a fork takes in the others' edits, has its own undo, and leaves no trace", () => {
  const mine = ScoreDocument.fromScore(tune);
  const theirs = readTutti(writeTutti(mine));
  theirs.onUpdate((name, update) => mine.applyUpdate(name, update));
  mine.startFork();
  mine.commit(raise(mine.score, violin, 0));
  mine.commit(raise(mine.score, violin, 2));
  theirs.commit(raise(theirs.score, violin, 1));
  mine.undo();
  expect(pitches(mine.score, violin)).toBe('C5 E5 | E3 G3 | G3 A3');
  expect(differenceOf(mine.sharedScore, mine.score).bars).toHaveLength(1);
  mine.discardFork();
  expect([pitches(mine.score, violin), mine.nextUndo]).toEqual(['C5 D5 | E3 G3 | G3 A3', undefined]);
});

test('each change is put down to its last author', () => {
  const live = ScoreDocument.fromScore(tune);
  const earlier = readTutti(writeTutti(live));
  const steps = [];
  let author = 'Ann';
  live.onUpdate((document, update) => steps.push({ author, document, update }));
  live.commit(raise(raise(live.score, violin, 1), violin, 2));
  author = 'Ben';
  live.commit(changeBar(raise(live.score, violin, 2), viola, 1, () => []));
  const authorship = authorsOfChanges(earlier, steps);
  const authorsIn = (index) =>
    elementsAt(tune, barAt(tune, violin, index)).map(({ id }) => authorship.ofElement(violin, id));
  expect([authorsIn(1), authorsIn(2)]).toEqual([
    [undefined, undefined, 'Ann'],
    [undefined, 'Ben'],
  ]);
  expect(authorship.erasures.get(tune.measures[1].key).get(viola)).toBe('Ben');
  expect(authorship.first).toBe(tune.measures[1].key);
});

test('a passage keeps its clef and its number', () => {
  const [{ before }] = sent(tune, raise(tune, violin, 2));
  const passage = passageOf(before, tune.measures[2].key, tune.measures[2].key);
  expect(passage.staves.map(({ clef }) => clef)).toEqual([elementsAt(tune, barAt(tune, violin, 1))[0].clef]);
  expect(passage.measures.map(({ number }) => number)).toEqual([3]);
});
