import { readTutti } from '@tutti/document';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';

test('a thread is stamped by the server, answered, resolved and reopened, live for everybody', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'comment');
  const topics = [];
  (await stage.connect(ann, score)).on('changed', (topic) => topics.push(topic));
  const [passage, text] = [{ from: ['a0', 'x\0'] }, '<script>alert(1)</script>\nToo loud?'];
  const body = { passage, text, author: { id: ann.id, name: 'Ann' } };
  const { id } = await (await stage.request('POST', `/api/scores/${score}/threads`, { ...ben, body })).json();
  await eventually(() => expect(topics).toEqual(['comments']));

  await ann.api.setResolved(score, id, true);
  expect(await ben.api.threads(score)).toMatchObject([{ id, passage, resolvedBy: { name: 'Ann' } }]);
  await ann.api.reply(score, id, 'Yes.');
  await ann.api.removeMember(score, ben.id);
  const [thread] = await ann.api.threads(score);
  expect(thread).toMatchObject({
    resolvedBy: null,
    comments: [{ author: { id: ben.id, name: 'Ben' }, text }, { author: { name: 'Ann' } }],
  });
  for (const comment of thread.comments) await ann.api.deleteComment(score, id, comment.id);
  expect(await ann.api.threads(score)).toEqual([]);
});

test('a thread of one score cannot be reached through another', async () => {
  const stage = await startStage();
  const [one, other] = [await stage.quartet(), await stage.quartet()];
  const { id } = await one.ann.api.startThread(one.score, null, 'Private');
  await expect(other.ann.api.reply(other.score, id, 'Hello')).rejects.toMatchObject({ status: 404 });
});

test('a change that was made while a page was away is told when it is back', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const topics = [];
  (await stage.connect(ann, score)).on('changed', (topic) => topics.push(topic));
  await stage.server.close();
  await stage.sql('update scores set suggestions_revision = 9');
  await stage.start();
  await eventually(() => expect(topics).toEqual(['suggestions']));
});

test("a suggestion is made once, decided once by the layer's owner, and withdrawn only by its author", async () => {
  const stage = await startStage({ limits: { suggestionBytes: 1024 } });
  const { ann, score, viola } = await stage.quartet();
  const [owner, ben] = [
    await stage.invite(ann, score, 'Olga', 'edit', [viola]),
    await stage.invite(ann, score, 'Ben', 'comment'),
  ];
  const suggestion = { id: 'retried', layer: viola, note: 'Higher?', change: { before: [1], after: [2] } };
  await Promise.all([ben.api.suggest(score, suggestion), ben.api.suggest(score, suggestion)]);
  expect(await owner.api.suggestions(score)).toMatchObject([{ author: { name: 'Ben' }, state: 'open' }]);
  expect(await owner.api.suggestion(score, 'retried')).toMatchObject(suggestion);

  await expect(ben.api.decideSuggestion(score, 'retried', 'accepted')).rejects.toMatchObject({ status: 403 });
  await expect(owner.api.decideSuggestion(score, 'retried', 'withdrawn')).rejects.toMatchObject({ status: 403 });
  await owner.api.decideSuggestion(score, 'retried', 'accepted');
  await expect(ann.api.decideSuggestion(score, 'retried', 'declined')).rejects.toThrow('has been accepted');
  await expect(ben.api.decideSuggestion(score, 'retried', 'withdrawn')).rejects.toThrow('has been accepted');
  await owner.api.decideSuggestion(score, 'retried', 'open');
  await ben.api.decideSuggestion(score, 'retried', 'withdrawn');
  expect(await ann.api.suggestions(score)).toMatchObject([{ state: 'withdrawn', decidedBy: { name: 'Ben' } }]);
  await expect(ben.api.suggest(score, { layer: viola, change: 'x'.repeat(2000) })).rejects.toMatchObject({
    status: 413,
  });
});

test('versions come by name and after a pause, know who did what, and restore as a new edit', async () => {
  const stage = await startStage();
  const { ann, score, first, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit');
  const [one, two] = [await stage.connect(ann, score), await stage.connect(ben, score)];
  const write = async (page, layer) => {
    const id = addNote(page.document, layer);
    await page.whenSaved();
    return id;
  };
  const notes = [await write(one, first)];
  await ann.api.saveVersion(score, 'First idea');
  notes.push(await write(two, viola), await write(two, viola), await write(one, viola));
  await stage.sql('update scores set changed_at = changed_at - 600000');
  await stage.restart();
  notes.push(await write(two, viola));

  const versions = await ben.api.versions(score);
  expect(versions.map(({ name, authors }) => [name, ...authors.map((author) => author.name)])).toEqual([
    [null, 'Ben'],
    [null, 'Ben', 'Ann'],
    ['First idea', 'Ann'],
    [null, 'Ann'],
  ]);
  expect(versions[0].authors[0].documents).toEqual([viola]);

  const { since, steps } = await ben.api.versionChanges(score, versions[1].id);
  const old = readTutti(await ben.api.versionFile(score, since));
  const idea = old.score;
  const replayed = steps.map(({ author, document, update }) => {
    Y.applyUpdate(old.open(document), Buffer.from(update, 'base64'));
    return [author.name, notesIn(old.score).length];
  });
  expect([notesIn(idea), replayed]).toEqual([
    [notes[0]],
    [
      ['Ben', 3],
      ['Ann', 4],
    ],
  ]);

  await ann.api.nameVersion(score, versions[0].id, 'Before restoring');
  await eventually(() => expect(notesIn(one.document.score)).toHaveLength(5));
  one.document.commit(idea);
  await one.whenSaved();
  await eventually(() => expect(two.document.score).toEqual(idea));
  expect(notesIn(readTutti(await ann.api.versionFile(score, versions[0].id)).score).sort()).toEqual(notes.sort());
  expect(await ann.api.versions(score)).toHaveLength(5);
});
