import { ScoreDocument } from '@tutti/document';
import {
  addPart,
  CLEFS,
  findInstrumentType,
  insertMeasures,
  keyOfFifths,
  uniqueIds,
  updateMeasure,
  withElements,
  withInstrumentation,
  withSpanner,
  ZERO,
} from '@tutti/score';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { addNote, eventually, notesIn } from './stage/music';
import { afterCommands, ownedViola, withNotes } from './stage/owned-viola';
import { settled } from './stage/protocol';
import { dump } from './stage/store';

const newId = uniqueIds();
const TONE = { steps: 1, semitones: 2 };

const changing = (list) => (score, id, change) =>
  withInstrumentation(score, { [list]: score[list].map((each) => (each.id === id ? { ...each, ...change } : each)) });
const [withPart, withStaff, withLayer] = ['parts', 'staves', 'layers'].map(changing);
const withoutLayer = (score, layer) => ({ ...score, layers: score.layers.filter(({ id }) => id !== layer) });
const withElement = (score, layer, element) =>
  withElements(score, { layer, measure: score.measures[2].key, slice: 'body' }, [{ id: newId(), ...element }]);
const aNote = (score) => score.measures[0].bars[0].elements[0];

/** Writes one document as an unchanged y-websocket client does, which asks nobody. */
async function writeRaw({ stage, id, user, admin }, name, write) {
  // The stock client prints each refusal.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const client = await stage.stock(user, id, name);
  const copy = new ScoreDocument();
  for (const each of admin.document.documents.keys()) copy.applyUpdate(each, admin.document.stateOf(each));
  const next = write(copy.score, copy.open(name));
  if (next?.measures) expect(copy.commit(next)).toContain(name);
  Y.applyUpdate(client.doc, copy.stateOf(name));
  await settled(client.provider);
  client.close();
}

async function expectRefused(cast, name, write, label) {
  const [before, shown] = [await dump(cast.stage.options), await cast.stage.fetchScore(cast.ann, cast.id)];
  await writeRaw(cast, name, write);
  expect(await dump(cast.stage.options), label).toEqual(before);
  expect(await cast.stage.fetchScore(cast.ann, cast.id), label).toEqual(shown);
}

/** Each is a document, and what is written to it. The user may write all of these documents. */
const waysRound = ({ first, viola, voice, verse, staff, part, staffOf }) => ({
  'renaming the part': ['structure', (s) => withPart(s, part, { abbreviation: 'Mine' })],
  'its own layout': ['structure', (s) => withPart(s, part, { noAutomaticCues: true })],
  ...Object.fromEntries(
    Object.entries({ clef: CLEFS.bass, key: keyOfFifths(3), lines: 1, transposition: TONE, name: 'Mine' }).map(
      ([field, value]) => [`the staff's ${field}`, ['structure', (s) => withStaff(s, staff, { [field]: value })]],
    ),
  ),
  'moving its staff away': ['structure', (s) => withStaff(s, staff, { part: staffOf(first).part })],
  'moving a staff into it': ['structure', (s) => withStaff(s, staffOf(first).id, { part })],
  'swapping its staves': ['structure', (s) => withInstrumentation(s, { staves: s.staves.toReversed() })],
  "taking its staff's name": ['structure', (s) => withStaff(s, staffOf(first).id, { name: staffOf(viola).name })],
  'erasing the structure': [
    'structure',
    (_, doc) => ['parts', 'staves', 'measures', 'score'].forEach((root) => doc.getMap(root).clear()),
  ],
  'recording that it was transposed': [
    'structure',
    (s) => ({ ...s, operations: [{ kind: 'transpose', id: 'x', by: TONE, layers: [viola] }] }),
  ],
  "taking its layer's name": [first, (s) => withLayer(s, first, { name: 'Viola' })],
  'listing its staff': [first, (s) => withLayer(s, first, { staves: [staffOf(first).id, staff] })],
  'notes on its staff': [first, (s) => withNotes(s, first, 2, 'C4/1', staff)],
  'one head on its staff': [
    first,
    (s) => withElement(s, first, { ...aNote(s), id: 'x', notes: [{ ...aNote(s).notes[0], staff }] }),
  ],
  'a mark on its staff': [
    first,
    (s) => withElement(s, first, { ...aNote(s), id: 'x', marks: [{ id: 'm', kind: 'dynamic', text: 'ff', staff }] }),
  ],
  'a line on its staff': [
    first,
    (s) => {
      const from = { layer: first, measure: s.measures[0].key, onset: ZERO };
      return withSpanner(s, {
        id: 'x',
        kind: 'octave',
        octaves: 1,
        staff,
        from,
        to: { ...from, measure: s.measures[1].key },
      });
    },
  ],
  'a clef in its free voice': [voice, (s) => withElement(s, voice, { kind: 'clef', staff, clef: CLEFS.bass })],
  'a key in its free voice': [voice, (s) => withElement(s, voice, { kind: 'key', staff, key: keyOfFifths(2) })],
  'a transposition in its free voice': [
    voice,
    (s) => withElement(s, voice, { kind: 'transposition', staff, transposition: TONE }),
  ],
  'notes in its verse': [verse, (s) => withNotes(s, verse, 2, 'C4/1')],
  'deleting its verse': [verse, (s) => withoutLayer(s, verse)],
  'deleting its free voice': [voice, (s) => withoutLayer(s, voice)],
  'a new layer on it': [
    'new',
    (s) => ({ ...s, layers: [...s.layers, { ...s.layers[0], id: 'new', name: 'New', staves: [staff] }] }),
  ],
});

describe.each(['edit', 'play'])('a stock client with the role %s', (role) => {
  test('finds no way round the owner of a part', async () => {
    const cast = await ownedViola(role);
    for (const [label, [name, write]] of Object.entries(waysRound(cast))) await expectRefused(cast, name, write, label);
  });

  test('cannot change the rows of a part that is deleted or missing', async () => {
    const cast = await ownedViola(role);
    const { admin, viola, staff, part } = cast;
    const setClef = (_, doc) => void doc.getMap('staves').set(`${staff}/7`, 1);
    admin.document.open('structure').getMap('staves').delete(staff);
    await admin.whenSaved();
    await expectRefused(cast, 'structure', setClef, 'shown for its music');
    admin.document.commit(afterCommands(admin.document.score, viola, ['Remove Part', { part }]));
    await admin.whenSaved();
    await expectRefused(cast, 'structure', setClef, 'hidden');
    admin.document.commit(
      withInstrumentation(admin.document.score, {
        layers: [
          ...admin.document.score.layers,
          { ...admin.document.score.layers[0], id: viola, name: 'Viola', staves: ['missing'] },
        ],
      }),
    );
    await admin.whenSaved();
    await expectRefused(cast, 'structure', (s) => withStaff(s, 'missing', { lines: 1 }), 'missing');
  });
});

test('a refusal names its scope and its owner, and later edits are saved', async () => {
  const { stage, id, user, olga, admin, part, first } = await ownedViola('edit');
  const page = await stage.connect(user, id);
  const refusals = [];
  page.on('withheld', ({ refusal }) => refusals.push(refusal));
  page.document.commit(withPart(page.document.score, part, { name: 'Mine' }));
  await expect(page.whenSaved()).rejects.toThrow('This part belongs to Olga.');
  expect(refusals).toMatchObject([{ cause: 'owner', scope: `part:${part}`, owner: { id: olga.id } }]);
  const note = addNote(page.document, first, 'C4/1', 4);
  await page.whenSaved();
  await eventually(() => expect(notesIn(admin.document.score, first)).toContain(note));
});

test("an editor's stock client changes free parts, free layers and the order of parts", async () => {
  const cast = await ownedViola('edit');
  const { admin, cello, voice, staffOf } = cast;
  const edits = [
    [
      'structure',
      (s) => withStaff(withPart(s, staffOf(cello).part, { name: 'Bass' }), staffOf(cello).id, { clef: CLEFS.tenor }),
    ],
    ['structure', (s) => withInstrumentation(s, { parts: s.parts.toReversed() })],
    [cello, (s) => withElement(s, cello, { kind: 'clef', staff: staffOf(cello).id, clef: CLEFS.bass })],
    [voice, (s) => withNotes(s, voice, 0, 'C3/1')],
  ];
  for (const [name, write] of edits) {
    let next;
    await writeRaw(cast, name, (score) => (next = write(score)));
    await eventually(() => expect(admin.document.score).toEqual(next));
  }
});

test('a poet writes the verse that was given to them, and has no say in the part', async () => {
  const { stage, id, ann, verse, part, staffOf } = await ownedViola('edit');
  const page = await stage.connect(await stage.invite(ann, id, 'Poet', 'play', [verse]), id);
  const { notes, stem, ...timed } = aNote(page.document.score);
  page.document.commit(
    withElement(page.document.score, verse, { ...timed, kind: 'syllable', staff: staffOf(verse).id, text: 'la' }),
  );
  await page.whenSaved();
  page.document.commit(withPart(page.document.score, part, { name: 'Poem' }));
  await expect(page.whenSaved()).rejects.toThrow('belongs to Olga');
});

test('a layer that is added to a part of my own is mine, and one that is added to a free part is free', async () => {
  const { stage, id, user, first, cello } = await ownedViola('edit');
  const page = await stage.connect(user, id);
  for (const layer of [first, cello]) page.document.commit(afterCommands(page.document.score, layer, ['Add Voice']));
  await page.whenSaved();
  const owners = Object.fromEntries((await user.api.score(id)).layers.map(({ name, owner }) => [name, owner]));
  expect(owners).toMatchObject({ 'Violin I voice 2': user.id, 'Cello voice 2': null });
});

describe('a player', () => {
  test('writes their part and its free verse, types past the end, and takes that back', async () => {
    const { stage, id, user, admin, first, ownVerse, staffOf } = await ownedViola('play');
    const page = await stage.connect(user, id);
    const { document } = page;
    const edits = [
      () => document.commit(withPart(document.score, staffOf(first).part, { name: 'Fiddle' })),
      () => document.commit(withLayer(document.score, ownVerse, { name: 'Words' })),
      () => document.commit(afterCommands(document.score, first, ['Add Verse'])),
      () => addNote(document, first, 'C4/1', 5),
      () => document.undo(),
    ];
    for (const edit of edits) {
      edit();
      await page.whenSaved();
      await eventually(() => expect(admin.document.score).toEqual(document.score));
    }
    expect(document.score.measures).toHaveLength(4);
  });

  test('brings back a deleted measure by writing in it', async () => {
    const cast = await ownedViola('play');
    const { admin, first } = cast;
    const { score } = admin.document;
    admin.document.commit({ ...score, measures: score.measures.toSpliced(2, 1) });
    await admin.whenSaved();
    await writeRaw(cast, first, () => withNotes(score, first, 2, 'C4/1'));
    await eventually(() => expect(admin.document.score.measures).toHaveLength(4));
  });

  test('writes nothing else', async () => {
    const cast = await ownedViola('play');
    const { first, cello, verse, staffOf } = cast;
    const future = (s) => insertMeasures(s, 4, 1).measures[4].key;
    const writes = {
      'a free layer': [cello, (s) => withNotes(s, cello, 2, 'C3/1')],
      "another's free verse": [verse, (s) => withLayer(s, verse, { name: 'Words' })],
      'a free part': ['structure', (s) => withPart(s, staffOf(cello).part, { name: 'Bass' })],
      'a new part': ['structure', (s) => addPart(s, findInstrumentType('Flute'), newId)],
      'a part made up by a layer': [
        'new',
        (s) => ({ ...s, layers: [...s.layers, { ...s.layers[0], id: 'new', name: 'New', staves: ['nowhere'] }] }),
      ],
      'the order of parts': ['structure', (s) => withInstrumentation(s, { parts: s.parts.toReversed() })],
      'the title': ['structure', (s) => ({ ...s, credits: { ...s.credits, title: 'Mine' } })],
      'a repeat': ['structure', (s) => updateMeasure(s, s.measures[1].key, (each) => ({ ...each, repeatEnd: 2 }))],
      'a repeat past the end': ['structure', (s) => updateMeasure(s, future(s), (each) => ({ ...each, repeatEnd: 2 }))],
      'a repeat in a measure to come': ['structure', (s, doc) => void doc.getMap('measures').set(`${future(s)}/10`, 2)],
      'a measure in the middle': ['structure', (s) => insertMeasures(s, 1, 1)],
      'a measure made up by notes': [first, (s) => withNotes(insertMeasures(s, 1, 1), first, 1, 'C4/1')],
      'deleting a measure in the middle': ['structure', (s) => ({ ...s, measures: s.measures.toSpliced(2, 1) })],
      'a recorded command': ['structure', (s) => ({ ...s, operations: [{ kind: 'transpose', id: 'x', by: TONE }] })],
    };
    for (const [label, [name, write]] of Object.entries(writes)) await expectRefused(cast, name, write, label);
  });

  test('claims, and decides suggestions for, the free layers of their part only', async () => {
    const { id, ann, user, cello, ownVerse } = await ownedViola('play');
    const decide = async (layer) =>
      user.api.decideSuggestion(id, (await ann.api.suggest(id, { layer, change: {} })).id, 'declined');
    for (const layer of [cello, 'structure']) await expect(decide(layer)).rejects.toThrow('only your own part');
    await expect(user.api.setOwner(id, cello, user.id)).rejects.toThrow('only your own part');
    await decide(ownVerse);
    await user.api.setOwner(id, ownVerse, user.id);
  });
});
