import { readTutti } from '@tutti/document';
import { backUp, restore } from '@tutti/server';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { startChoir } from './stage/choir';
import { eventually } from './stage/music';
import { startStage } from './stage/stage';
import { freshStore, scratchFolder } from './stage/store';

const words = (id, audience = 'me', text = id) => ({ id, audience, mark: { kind: 'words', text } });
const pencil = (user, score, ...put) => user.rehearsal.changePencilMarks(score, { put });
const idsSeenBy = async (user, score) => (await user.rehearsal.pencilMarks(score)).marks.map(({ id }) => id).sort();

async function topicsHeardBy(stage, user, score) {
  const topics = [];
  (await stage.connect(user, score)).on('changed', (topic) => topics.push(topic));
  return topics;
}

test('each set of pencil marks reaches its audience and nobody else', async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol } = await startChoir(stage);
  const singers = [];
  for (const [name, plays] of [
    ['Al', 'Alto'],
    ['Alma', 'altos'],
    ['Ben', 'Bass'],
  ]) {
    const singer = await enrol(name, 'play');
    await stage.request('PUT', `/api/groups/${group}/members/${singer.id}`, { token: singer.token, body: { plays } });
    singers.push(singer);
  }
  const [al, alma, ben] = singers;
  const visitor = stage.as((await dora.api.createLink(ave, { role: 'view' })).token);
  await pencil(al, ave, words('own'), words('altos', 'section'), words('tutti', 'everybody'));
  expect(await Promise.all([al, alma, ben, dora, visitor].map((each) => idsSeenBy(each, ave)))).toEqual([
    ['altos', 'own', 'tutti'],
    ['altos', 'tutti'],
    ['tutti'],
    ['tutti'],
    ['tutti'],
  ]);
  await expect(pencil(dora, ave, words('none', 'section'))).rejects.toThrow('You have no section');

  await alma.rehearsal.changePencilMarks(ave, { erase: ['own', 'altos', 'tutti'], put: [words('own', 'me', 'Alma')] });
  await dora.rehearsal.changePencilMarks(ave, { erase: ['own', 'tutti'] });
  const { marks, fingerprint } = await al.rehearsal.pencilMarks(ave);
  expect(marks.map(({ mark }) => mark.text)).toEqual(['altos', 'own']);
  expect(await al.rehearsal.pencilMarks(ave, fingerprint)).toEqual({ fingerprint });

  await dora.library.removeMember(group, al.id);
  expect((await alma.rehearsal.pencilMarks(ave)).marks.map(({ mark }) => mark.text)).toEqual(['Alma']);
});

test('a private mark is in no socket, export, copy or version, and not in a seat that is handed over', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'play', [viola]);
  const topics = await topicsHeardBy(stage, ann, score);
  const [{ id: head }] = await ann.api.versions(score);
  const { fingerprint } = await ann.rehearsal.pencilMarks(score);
  await pencil(ben, score, words('secret'));
  await ben.api.startThread(score, {}, 'This comes after');
  await eventually(() => expect(topics).toContain('comments'));
  expect(topics).not.toContain('pencil');
  expect(await ann.rehearsal.pencilMarks(score, fingerprint)).toEqual({ fingerprint });
  expect((await ann.api.versions(score))[0].id).toBe(head);

  const { id: copy } = await ben.api.duplicateScore(score);
  expect(await idsSeenBy(ben, copy)).toEqual([]);
  for (const file of [await ben.api.exportScore(score, 'tutti'), await ann.api.versionFile(score, head)]) {
    expect(readTutti(file).score.credits.title).toBe('Quartet');
    expect(inflateSync(file.subarray(7)).includes('secret')).toBe(false);
  }
  await pencil(ben, score, words('bowing', 'everybody'));
  await eventually(() => expect(topics).toContain('pencil'));

  const other = await stage.user('Other');
  await other.library.askForSeat(ben.link.token);
  await stage.request('POST', `/api/scores/${score}/seat-requests/${other.id}/accept`, ann);
  expect((await other.api.score(score)).role).toBe('play');
  expect(await idsSeenBy(other, score)).not.toContain('secret');
});

test('pencil marks follow a guest into an account and into a backup, and go with the account', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const [guest, vi] = [await stage.invite(ann, score, 'Vi', 'view'), await stage.user('Vi')];
  await pencil(guest, score, words('breath'));
  await guest.account.continueHere((await vi.account.createDeviceLink()).token, { mergeGuest: true });
  expect(await idsSeenBy(vi, score)).toEqual(['breath']);

  const [file, store] = [join(scratchFolder(), 'backup.db'), await freshStore()];
  await backUp(stage.options, file);
  await restore(store, file);
  expect(await idsSeenBy((await startStage(store)).as(vi.token), score)).toEqual(['breath']);

  const usage = () => stage.sql(`select bytes from usage where user_id = '${vi.id}'`);
  expect((await usage())[0].bytes).toBeGreaterThan(100);
  await vi.account.deleteAccount();
  expect([await stage.sql('select id from pencil_marks'), await usage()]).toEqual([[], [{ bytes: 0 }]]);
});

test('pencil marks have limits, and a refused change changes nothing', async () => {
  const stage = await startStage({ limits: { pencilMarks: 2, pencilBytes: 1000 } });
  const { ann, score } = await stage.quartet();
  await pencil(ann, score, words('a'), words('a'), words('b', 'me', 'A \0 and <b>'));
  for (const [marks, status] of [
    [[words('c')], 409],
    [[words('a', 'me', 'x'.repeat(1000))], 409],
    [[words('a', 'me', 'x'.repeat(20_000))], 413],
    [[words('a', 'the world')], 400],
    [[words('a b')], 400],
    [Array(51).fill(words('a')), 400],
  ])
    await expect(pencil(ann, score, ...marks)).rejects.toMatchObject({ status });
  expect((await ann.rehearsal.pencilMarks(score)).marks.map(({ mark }) => mark.text)).toEqual(['a', 'A \0 and <b>']);
});

test('a call reaches every piece of the setlist, but nobody outside it, until it is ended or old', async () => {
  const stage = await startStage();
  const { dora, group, ave, gloria, enrol } = await startChoir(stage);
  const [al, guest] = [await enrol('Al', 'play'), await stage.invite(dora, ave, 'Guest', 'edit')];
  const { id: setlist } = await dora.library.createSetlist({ name: 'Mass', group, scores: [ave, gloria] });
  const topics = await topicsHeardBy(stage, al, ave);
  const call = { id: 'first', measure: 'a5', label: '6', book: { setlist, index: 1 } };
  await expect(dora.rehearsal.makeCall(ave, call)).rejects.toMatchObject({ status: 409 });
  await expect(guest.rehearsal.makeCall(ave, { ...call, book: { setlist, index: 0 } })).rejects.toMatchObject({
    status: 404,
  });
  await dora.rehearsal.makeCall(gloria, call);
  await eventually(() => expect(topics).toContain('call'));
  expect(await al.rehearsal.call(ave)).toMatchObject({ ...call, score: gloria, leader: { name: 'Dora' } });
  expect(await guest.rehearsal.call(ave)).toBeNull();

  await dora.rehearsal.makeCall(gloria, { ...call, measure: 'a6' });
  expect([(await al.rehearsal.call(ave)).measure, (await al.rehearsal.call(gloria)).measure]).toEqual(['a5', 'a6']);
  await dora.rehearsal.endRehearsal(ave);
  expect([await al.rehearsal.call(ave), await al.rehearsal.call(gloria)]).toEqual([null, null]);

  await dora.rehearsal.makeCall(ave, { ...call, book: { setlist, index: 0 } });
  expect(await guest.rehearsal.call(ave)).not.toHaveProperty('book');
  await stage.sql('update calls set called_at = called_at - 3 * 3600 * 1000');
  expect(await al.rehearsal.call(ave)).toBeNull();
});
