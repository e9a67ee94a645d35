import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';

test('each pupil gets one copy, which the teacher watches live and no other pupil opens', async () => {
  const stage = await startStage();
  const { ann, score, first, viola } = await stage.quartet();
  const original = await stage.connect(ann, score);
  const given = addNote(original.document, first);
  await original.whenSaved();
  const link = await ann.api.createLink(score, { role: 'play', layers: [viola], copyForEach: true });
  expect(await ann.api.join(link.token)).toEqual({ score, role: 'admin' });
  const [ben, cleo] = [await stage.user('Ben'), await stage.user('Cleo')];
  const [{ score: bens }, again] = await Promise.all([ben.api.join(link.token), ben.api.join(link.token)]);
  expect(again).toEqual({ score: bens, role: 'play' });
  const { score: cleos } = await cleo.api.join(link.token);
  for (const other of [score, cleos]) await expect(ben.api.score(other)).rejects.toMatchObject({ status: 404 });
  expect((await cleo.api.score(cleos)).layers[2].owner).toBe(cleo.id);

  const [watching, writing] = [await stage.connect(ann, bens), await stage.connect(ben, bens)];
  const answer = addNote(writing.document, viola);
  await eventually(() => expect(notesIn(watching.document.score)).toEqual([given, answer]));
  for (const other of [score, cleos]) expect(notesIn(await stage.fetchScore(ann, other))).toEqual([given]);
  expect(await ann.library.copies(score)).toMatchObject([
    { id: bens, user: { name: 'Ben' }, changedAt: expect.any(Number) },
    { id: cleos, user: { name: 'Cleo' }, changedAt: null },
  ]);
  expect((await ann.api.scores()).find(({ id }) => id === bens).copy).toEqual({ of: score, for: 'Ben' });
  expect((await ben.api.scores())[0].copy).toBeUndefined();
  expect(await (await stage.invite(ann, score, 'Head', 'admin')).library.copies(score)).toEqual([]);

  await ann.api.revokeLink(score, link.id);
  await eventually(() => expect(writing.state.ended?.cause).toBe('revoked'));
  expect(await cleo.api.scores()).toEqual([]);
  expect(await ann.library.copies(score)).toHaveLength(2);
});

test('a link for copies never opens the original, and makes none when it should not', async () => {
  const stage = await startStage({ limits: { copiesPerLink: 1 } });
  const { ann, score } = await stage.quartet();
  const tom = await stage.invite(ann, score, 'Tom', 'admin');
  const [link, toms] = await Promise.all(
    [ann, tom].map(({ api }) => api.createLink(score, { role: 'view', copyForEach: true })),
  );
  await expect(stage.as().api.join(link.token)).rejects.toMatchObject({ status: 401 });
  await expect(stage.as(link.token).api.score(score)).rejects.toMatchObject({ status: 401 });
  const [ben, cleo] = [await stage.user('Ben'), await stage.user('Cleo')];
  await expect(ben.library.askForSeat(link.token)).rejects.toMatchObject({ status: 400 });
  const joined = await ben.api.join(link.token);
  await expect(cleo.api.join(link.token)).rejects.toThrow('at most 1 copies');
  await ann.api.removeMember(score, tom.id);
  for (const { api } of [cleo, tom]) await expect(api.join(toms.token)).rejects.toThrow('no longer manages');
  await stage.sql('update links set expires_at = 1');
  expect(await ben.api.join(link.token)).toEqual(joined);
  await expect(cleo.api.join(link.token)).rejects.toThrow('expired');
});

test("copies count against the teacher's room", async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const link = await ann.api.createLink(score, { role: 'edit', copyForEach: true });
  const [{ bytes }] = await stage.sql(`select bytes from usage where user_id = '${ann.id}'`);
  stage.options.limits = { diskBytesPerUser: bytes + 1 };
  await stage.restart();
  await expect((await stage.user('Ben')).api.join(link.token)).rejects.toMatchObject({ status: 507 });
});
