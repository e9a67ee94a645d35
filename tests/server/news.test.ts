import { packRevision } from '@tutti/document';
import { withMusic } from '@tutti/score';
import { describeNews } from '@tutti/sync';
import { expect, test } from 'vitest';
import { startChoir } from './stage/choir';
import { startMailbox, tokenIn } from './stage/mailbox';
import { addNote } from './stage/music';
import { startStage } from './stage/stage';

async function newsOf({ api }, score) {
  const { unread, news } = (await api.scores()).find(({ id }) => id === score);
  return [unread, ...(news ? describeNews(news) : [])];
}

async function write(connection, layer) {
  addNote(connection.document, layer);
  await connection.whenSaved();
}

test('the list tells what is new to me and what waits for me, and a visit clears what is new', async () => {
  const stage = await startStage();
  const { ann, score, first, viola } = await stage.quartet();
  const writing = await stage.connect(ann, score);
  await write(writing, first);
  await ann.api.startThread(score, {}, 'Before anybody came');
  const ben = await stage.invite(ann, score, 'Ben Okri', 'play', [viola]);
  const cleo = await stage.invite(ann, score, 'Cleo', 'play');
  expect(await newsOf(ben, score)).toEqual([0]);

  await write(writing, first);
  expect([await newsOf(ben, score), await newsOf(cleo, score)]).toEqual([[0], [1, 'Ann changed the music']]);
  await write(writing, viola);
  const { id: thread } = await ann.api.startThread(score, {}, '@ben, softer');
  await cleo.api.reply(score, thread, 'Yes');
  const { id: suggestion } = await cleo.api.suggest(score, { layer: viola, change: {} });
  await cleo.api.suggest(score, { layer: first, change: {} });
  await cleo.api.requestLayer(score, viola);
  await (await stage.user('Other')).library.askForSeat(ben.link.token);
  const waiting = ['1 suggestion waits for you', '1 request waits for you'];
  expect(await newsOf(ben, score)).toEqual([
    5,
    '1 comment mentions you',
    ...waiting,
    'Ann changed your part',
    '1 new comment',
  ]);
  expect(await newsOf(ann, score)).toEqual([3, ...waiting, '1 new comment']);

  const { since, head, changedBy } = await ben.rehearsal.markSeen(score);
  expect(changedBy).toMatchObject([{ name: 'Ann' }]);
  expect((await ben.api.versionChanges(score, head, since)).steps.map(({ document }) => document)).toEqual([
    first,
    viola,
  ]);
  await expect(ben.api.versionChanges(score, since, head)).rejects.toMatchObject({ status: 400 });
  expect(await newsOf(ben, score)).toEqual([0, ...waiting]);
  await ben.api.decideSuggestion(score, suggestion, 'declined');
  await ben.api.dismissRequest(score, viola, cleo.id);
  expect(await newsOf(ben, score)).toEqual([0]);
});

test("a singer's part is the one that they say they sing", async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol } = await startChoir(stage);
  const al = await enrol('Al', 'view');
  await stage.request('PUT', `/api/groups/${group}/members/${al.id}`, { token: al.token, body: { plays: 'Alto' } });
  const writing = await stage.connect(dora, ave);
  const layer = (name) => writing.document.score.layers.find((each) => each.name === name).id;
  await write(writing, layer('Bass'));
  expect(await newsOf(al, ave)).toEqual([0]);
  await write(writing, layer('Alto'));
  expect(await newsOf(al, ave)).toEqual([1, 'Dora changed your part']);
});

test('a comment that is sent twice under one id is there once', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  for (let round = 0; round < 2; round++) {
    await ann.api.startThread(score, {}, 'Softer', 'one');
    await ann.api.reply(score, 'one', 'Much softer', 'two');
  }
  const ben = await stage.invite(ann, score, 'Ben', 'comment');
  await expect(ben.api.startThread(score, {}, 'Mine', 'two')).rejects.toMatchObject({ status: 409 });
  expect(await ann.api.threads(score)).toMatchObject([{ comments: [{ id: 'one' }, { id: 'two' }] }]);
});

test('a digest comes through SMTP with what is new since the last, and its link ends it', async () => {
  const mailbox = await startMailbox();
  const stage = await startStage({ smtpUrl: mailbox.smtpUrl, limits: { digestSeconds: 0.1 } });
  const { ann, score } = await stage.quartet();
  await ann.api.renameScore(score, '<a href="x">Quartet</a>');
  const ben = await stage.invite(ann, score, 'Ben', 'comment');
  await expect(ben.rehearsal.setDigest(true)).rejects.toThrow('Confirm an e-mail address first.');
  await expect(stage.as().rehearsal.setDigest(true)).rejects.toMatchObject({ status: 401 });
  await ben.api.setAccount({ username: 'ben', password: 'long enough' });
  await ben.account.setEmail('ben@example.org', 'long enough');
  await ben.account.confirmEmail(tokenIn((await mailbox.next()).link));
  await ann.api.startThread(score, {}, '@Ben, softer');
  await ben.rehearsal.setDigest(true);

  const first = await mailbox.next();
  expect(first).toMatchObject({ recipients: ['ben@example.org'], subject: 'News in 1 of your scores' });
  expect(first.html).toBeUndefined();
  expect(first.text).toContain(`“<a href="x">Quartet</a>”\n- 1 comment mentions you\n${stage.url}/s/${score}\n`);
  await ann.api.startThread(score, {}, 'And slower');
  expect((await mailbox.next()).text).toContain('”\n- 1 new comment\nhttp');

  const ending = tokenIn(first.text.trim());
  expect(first.headers.find(({ key }) => key === 'list-unsubscribe').value).toContain(`/digest/${ending}>`);
  expect(JSON.stringify(await stage.sql('select * from one_use_tokens'))).not.toContain(ending);
  await expect(stage.as().account.resetPassword(ending, 'another one')).rejects.toThrow('This link is wrong');
  await expect(stage.as().rehearsal.endDigest('wrong')).rejects.toThrow('This link is wrong');
  expect(await ben.rehearsal.digest()).toEqual({ isOn: true });
  await stage.as().rehearsal.endDigest(ending);
  expect([await ben.rehearsal.digest(), mailbox.mails]).toEqual([{ isOn: false }, []]);
});

test('a proposal waits for the owners of what it changes, and for the admins', async () => {
  const stage = await startStage();
  const { ann, score, viola, cello } = await stage.quartet();
  const [ben, cleo] = [
    await stage.invite(ann, score, 'Ben', 'play', [viola]),
    await stage.invite(ann, score, 'Cleo', 'play', [cello]),
  ];
  const eve = await stage.invite(ann, score, 'Eve', 'comment');
  const before = await stage.fetchScore(ann, score);
  await eve.api.propose(score, { change: packRevision({ before, after: withMusic(before, viola, 'C4/1') }) });
  const waits = [1, '1 proposal waits for you'];
  expect(await Promise.all([ann, ben, cleo, eve].map((user) => newsOf(user, score)))).toEqual([waits, waits, [0], [0]]);
});
