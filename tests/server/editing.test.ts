import { readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import { layer, SOLO_SCORE, withInstrumentation, withMusic } from '@tutti/score';
import { readVarUint } from 'lib0/decoding';
import { expect, test, vi } from 'vitest';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';

test('two people write at once, and all is there after a restart', async () => {
  const stage = await startStage();
  const { ann, score, first, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit', [viola]);
  const [one, two] = await Promise.all([stage.connect(ann, score), stage.connect(ben, score)]);
  const notes = [addNote(one.document, first), addNote(two.document, viola)];
  expect(one.state).toMatchObject({ status: 'saving', unsaved: true });
  await Promise.all([one.whenSaved(), two.whenSaved()]);
  expect(one.state).toMatchObject({ status: 'saved', unsaved: false });
  for (const { document } of [one, two]) await eventually(() => expect(notesIn(document.score)).toEqual(notes));

  await stage.restart();
  expect(await stage.fetchScore(ben, score)).toEqual(one.document.score);
});

test('edits and a layer made during an outage go up by themselves', async () => {
  const stage = await startStage();
  const { ann, score, cello } = await stage.quartet();
  const [writer, reader] = await Promise.all([stage.connect(ann, score), stage.connect(ann, score)]);
  await stage.server.close();
  await eventually(() => expect(writer.state).toMatchObject({ status: 'offline', loaded: true, unsaved: false }));

  const { document } = writer;
  const extra = layer({ id: 'extra', name: 'Divisi', staves: [document.score.staves[0].id], voice: 2 });
  document.commit(withInstrumentation(document.score, { layers: [...document.score.layers, extra] }));
  addNote(document, 'extra');
  addNote(document, cello);
  expect(writer.state).toMatchObject({ status: 'offline', unsaved: true });

  await stage.start();
  await writer.whenSaved();
  await eventually(() => expect(reader.document.score).toEqual(document.score));
  const names = (await ann.api.score(score)).layers.map(({ name }) => name);
  expect(names).toEqual(['Violin I', 'Divisi', 'Violin II', 'Viola', 'Cello']);
});

test('a deletion alone, made offline, is saved', async () => {
  const stage = await startStage();
  const { ann, score, first } = await stage.quartet();
  const connection = await stage.connect(ann, score);
  addNote(connection.document, first);
  await connection.whenSaved();
  connection.close();
  connection.document.undo();
  await stage.connect(ann, score, connection.document);
  expect(notesIn(await stage.fetchScore(ann, score))).toEqual([]);
});

test('edits to a layer that went to somebody else are handed over, and the others merge', async () => {
  const stage = await startStage();
  const { ann, score, viola, cello } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit', [viola]);
  const before = await stage.connect(ben, score);
  const { document } = before;
  const kept = addNote(document, viola);
  await before.whenSaved();
  before.close();
  const [refused, merged] = [addNote(document, viola), addNote(document, cello)];
  await ann.api.setOwner(score, viola, ann.id);

  const connection = stage.dial(ben, score, document);
  const heard = [];
  connection.on('withheld', ({ refusal, local, shared }) =>
    heard.push([refusal.owner.name, notesIn(local), notesIn(shared)]),
  );
  await expect(connection.whenSaved()).rejects.toThrow('This layer belongs to Ann.');
  await connection.whenSaved();
  const all = [kept, refused, merged];
  expect(heard).toEqual([['Ann', all, [kept, merged]]]);
  expect(connection.whyNotWrite(viola).cause).toBe('owner');
  expect(await stage.fetchScore(ann, score)).toEqual(document.score);

  await ann.api.setOwner(score, viola, ben.id);
  const again = addNote(document, viola);
  await connection.whenSaved();
  expect(notesIn(await stage.fetchScore(ann, score), viola)).toEqual([kept, again]);
});

test('a viewer who knows of deletions is not taken for a writer', async () => {
  const stage = await startStage();
  const { ann, score, first } = await stage.quartet();
  const writer = await stage.connect(ann, score);
  addNote(writer.document, first);
  writer.document.undo();
  await writer.whenSaved();
  const viewer = await stage.invite(ann, score, 'Vi', 'view');
  const connection = stage.dial(viewer, score, readTutti(writeTutti(writer.document)));
  const refused = vi.fn();
  connection.on('withheld', refused);
  await connection.whenSaved();
  expect(refused).not.toHaveBeenCalled();
});

test('a stock client and the page share edits, offline ones too', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const page = await stage.connect(ann, score);
  const own = new ScoreDocument();
  await stage.stock(ann, score, 'structure', own.open('structure'));
  const { provider } = await stage.stock(ann, score, viola, own.open(viola));
  const notes = [addNote(page.document, viola)];
  await eventually(() => expect(notesIn(own.score)).toEqual(notes));

  provider.disconnect();
  notes.push(addNote(own, viola));
  provider.connect();
  // This one arrives before the answer that has the one before it.
  provider.once('status', () => queueMicrotask(() => notes.push(addNote(own, viola))));
  await eventually(() => expect(notesIn(page.document.score)).toHaveLength(3));
  expect(notesIn(page.document.score)).toEqual(notes);
});

test('the document that was uploaded goes on as the live one', async () => {
  const stage = await startStage();
  const ann = await stage.user('Ann');
  const document = ScoreDocument.fromScore(
    withMusic(SOLO_SCORE, 'melody', Array(400).fill('C4/8 D4 E4 F4 G4/2').join('|')),
  );
  const { id } = await ann.api.createScore(writeTutti(document));
  addNote(document, 'melody');
  await stage.connect(ann, id, document);
  expect(await stage.fetchScore(ann, id)).toEqual(document.score);
  expect(readTutti(await ann.api.exportScore(id, 'tutti')).score).toEqual(document.score);
  expect((await ann.api.score(id)).layers).toEqual([{ id: 'melody', name: 'Melody', owner: null }]);
});

test('a page of another version is told to reload, and its edits stay out', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const { closed, messages } = await stage.socket(`${score}?token=${ann.token}&version=0.1`);
  expect([await closed, messages]).toEqual([4426, []]);
});

test('a stock client can ask when its edits are saved', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const { doc, provider } = await stage.stock(ann, score, viola);
  const echo = new Promise(
    (resolve) => (provider.messageHandlers[100] = (_encoder, decoder) => resolve(readVarUint(decoder))),
  );
  doc.getMap('probe').set('written', true);
  provider.ws.send(Uint8Array.of(100, 7));
  expect(await echo).toBe(7);
  expect(await stage.sql(`select seq from updates where document = '${viola}'`)).toHaveLength(2);
});

test("an edit made in the very task in which another's arrives is sent", async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const [leader, follower] = [await stage.connect(ann, score), await stage.connect(ann, score)];
  const stop = follower.document.onChange(() => {
    stop();
    follower.document.open(viola).getMap('probe').set('answered', true);
  });
  addNote(leader.document, viola);
  await eventually(() => expect(leader.document.open(viola).getMap('probe').has('answered')).toBe(true));
});
