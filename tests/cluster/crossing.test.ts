import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { startCluster } from './cluster';

const seen = ({ others }) => others.map(({ user, data }) => [user.name, data]);

test('edits, presence, comments, ownership, groups and revocation cross servers', async () => {
  const {
    servers: [one, two],
    redis,
  } = await startCluster();
  const { ann, score, first, viola } = await one.quartet();
  const ben = await two.invite(ann, score, 'Ben', 'edit', [viola]);
  const left = await one.connect(ann, score);
  left.setPresence('early');
  const witness = await one.connect(ann, score);
  await eventually(() => expect(seen(witness)).toEqual([['Ann', 'early']]));

  const right = await two.connect(ben, score);
  right.setPresence('late');
  await eventually(() => expect([seen(left), seen(right)]).toEqual([[['Ben', 'late']], [['Ann', 'early']]]));
  const notes = [addNote(left.document, first), addNote(right.document, viola)];
  for (const { document } of [left, right]) await eventually(() => expect(notesIn(document.score)).toEqual(notes));

  const topics = [];
  right.on('changed', (topic) => topics.push(topic));
  await ann.api.startThread(score, {}, 'Softer');
  await ann.rehearsal.changePencilMarks(score, { put: [{ id: 'bow', audience: 'everybody', mark: {} }] });
  await ann.rehearsal.makeCall(score, { id: 'call', measure: 'a0', label: '1' });
  await eventually(() => expect(topics).toEqual(expect.arrayContaining(['comments', 'pencil', 'call'])));
  expect([(await ben.rehearsal.pencilMarks(score)).marks, await ben.rehearsal.call(score)]).toMatchObject([
    [{ id: 'bow' }],
    { id: 'call' },
  ]);
  await ann.api.setOwner(score, first, ann.id);
  await eventually(() => expect(right.whyNotWrite(first)?.cause).toBe('owner'));
  await ann.api.revokeLink(score, ben.link.id);
  await eventually(() => expect([right.state.ended?.cause, seen(left)]).toEqual(['revoked', []]));

  const { id: group } = await ann.library.createGroup('Quartet');
  await ann.library.addToGroup(group, score);
  await ben.api.followLink((await ann.library.createGroupLink(group, { role: 'view' })).token);
  const { token } = await two.as().account.continueHere((await one.as(ben.token).account.createDeviceLink()).token);
  const phone = await two.connect({ token }, score);
  await ann.library.removeMember(group, ben.id);
  await eventually(() => expect(phone.state.ended?.cause).toBe('revoked'));

  // With Redis gone, the other server has not heard of the change when the edit arrives.
  const cleo = await two.invite(ann, score, 'Cleo', 'edit', [viola]);
  const page = await two.connect(cleo, score);
  await redis.stop();
  await ann.api.setOwner(score, viola, ann.id);
  addNote(page.document, viola);
  await expect(page.whenSaved()).rejects.toThrow('This layer belongs to Ann.');
  expect(notesIn(await one.fetchScore(ann, score))).toEqual(notes);
});
