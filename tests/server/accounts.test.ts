import { makeResetLink } from '@tutti/server';
import { expect, test } from 'vitest';
import { rolesOf, startChoir } from './stage/choir';
import { startMailbox, tokenIn } from './stage/mailbox';
import { addNote, eventually } from './stage/music';
import { startStage } from './stage/stage';
import { dump } from './stage/store';

const PASSWORD = 'allegro assai';
const ownersOf = async ({ api }, score) => (await api.score(score)).layers.map(({ owner }) => owner);

test('a device link makes the same user once, briefly, and is stored as a hash', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const { account } = stage.as();
  const replaced = await ann.account.createDeviceLink();
  const link = await ann.account.createDeviceLink();
  expect(link.url).toBe(`${stage.url}/device/${link.token}`);
  expect(JSON.stringify(await dump(stage.options, ['one_use_tokens']))).not.toContain(link.token);
  await expect(stage.as(link.token).api.scores()).rejects.toMatchObject({ status: 401 });
  await expect(account.resetPassword(link.token, PASSWORD)).rejects.toMatchObject({ status: 401 });
  expect(await account.deviceLinkOwner(link.token)).toEqual({ id: ann.id, name: 'Ann' });
  const tries = await Promise.allSettled([replaced, link, link, link].map(({ token }) => account.continueHere(token)));
  const granted = tries.flatMap(({ value }) => value ?? []);
  expect(granted).toMatchObject([{ id: ann.id }]);
  for (const { token } of [ann, granted[0]]) expect((await stage.as(token).api.score(score)).role).toBe('admin');

  const late = await ann.account.createDeviceLink();
  await stage.sql('update one_use_tokens set expires_at = 1');
  await expect(account.continueHere(late.token)).rejects.toMatchObject({ status: 401 });
  const left = await ann.account.createDeviceLink();
  await ann.api.signOut();
  await expect(account.continueHere(left.token)).rejects.toMatchObject({ status: 401 });
});

test("a device link takes a guest's things only if asked to, and then all of them", async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol } = await startChoir(stage);
  const [phone, laptop] = [await enrol('Al', 'edit'), await stage.user('Al')];
  await phone.library.changeMember(group, phone.id, { plays: 'Alto' });
  await phone.api.setOwner(ave, (await phone.api.score(ave)).layers[0].id, phone.id);
  await phone.library.moveToFolder(ave, (await phone.library.createFolder('Advent')).id);
  await phone.library.createSetlist({ name: 'Practice', scores: [ave] });
  await phone.library.createGroup('Trio');

  await phone.account.continueHere((await laptop.account.createDeviceLink()).token);
  expect(await rolesOf(laptop)).toEqual({});
  await phone.account.continueHere((await laptop.account.createDeviceLink()).token, { mergeGuest: true });
  expect([await rolesOf(laptop), await rolesOf(phone)]).toEqual([{ Ave: 'edit', Gloria: 'edit' }, {}]);
  expect((await ownersOf(dora, ave))[0]).toBe(laptop.id);
  expect(await laptop.library.groups()).toMatchObject([{ role: 'edit', plays: 'Alto' }, { role: 'admin' }]);
  expect(await laptop.library.setlists()).toMatchObject([{ scores: [{ id: ave }] }]);
  expect((await laptop.api.scores()).filter(({ folder }) => folder)).toHaveLength(1);
  await dora.library.revokeGroupLink(group, phone.link.id);
  expect(await rolesOf(laptop)).toEqual({});
});

test('a taken link says so, and the admin hands the seat to the new device', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const lost = await stage.invite(ann, score, 'Ben', 'play', [viola]);
  const [{ token }, found] = [lost.link, await stage.user('Ben again')];
  expect(await found.api.invitation(token)).toMatchObject({ layers: [], taken: { by: 'Ben', layers: ['Viola'] } });
  for (const { api } of [lost, ann]) expect((await api.invitation(token)).taken).toBeUndefined();
  await expect(found.api.followLink(token, { unlessTaken: true })).rejects.toMatchObject({ status: 409 });
  expect(await rolesOf(found)).toEqual({});

  await found.library.askForSeat(token);
  expect(await ann.library.seatRequests(score)).toMatchObject([
    { user: { id: found.id }, holder: { name: 'Ben' }, layers: [viola] },
  ]);
  expect((await ownersOf(ann, score))[2]).toBe(lost.id);
  await (await stage.user('Cleo')).library.askForSeat(token);
  const old = await stage.connect(lost, score);
  await ann.library.handOverSeat(score, found.id);
  await eventually(() => expect(old.state.ended?.cause).toBe('revoked'));
  const page = await stage.connect(found, score);
  addNote(page.document, viola);
  await page.whenSaved();
  expect((await ownersOf(ann, score))[2]).toBe(found.id);
  expect(await ann.library.seatRequests(score)).toMatchObject([{ user: { name: 'Cleo' }, holder: { id: found.id } }]);
});

test("an admin's seat passes on only its layers", async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'play', [viola]);
  await ann.api.setRole(score, ben.id, 'admin');
  const other = await stage.user('Other');
  await other.library.askForSeat(ben.link.token);
  await ann.library.handOverSeat(score, other.id);
  expect([await rolesOf(ben), await rolesOf(other)]).toEqual([{ Quartet: 'admin' }, { Quartet: 'play' }]);
  expect((await ownersOf(ann, score))[2]).toBe(other.id);
});

test('a confirmed address resets the password through a real mail server, and no answer tells who is known', async () => {
  const mailbox = await startMailbox();
  const publicUrl = 'https://tutti.example';
  const stage = await startStage({ smtpUrl: mailbox.smtpUrl, publicUrl, limits: { mailsPerHour: 2 } });
  const { ann, score } = await stage.quartet();
  const visitor = stage.as();
  await expect(ann.account.setEmail('ann@example.org', '')).rejects.toMatchObject({ status: 403 });
  await ann.api.setAccount({ username: 'ann', password: PASSWORD });
  await expect(ann.account.setEmail('ann@example.org', 'wrong')).rejects.toMatchObject({ status: 403 });
  for (const bad of ['ann', 'a@example.org, b@example.org', 'a@example.org\r\nBcc: b@example.org'])
    await expect(ann.account.setEmail(bad, PASSWORD)).rejects.toMatchObject({ status: 400 });
  await expect(ann.account.setEmail('refused@example.org', PASSWORD)).rejects.toMatchObject({ status: 502 });
  await ann.account.setEmail(' Ann@Example.org ', PASSWORD);
  await expect(ann.account.setEmail('more@example.org', PASSWORD)).rejects.toMatchObject({ status: 429 });
  const confirmation = await mailbox.next();
  expect(confirmation).toMatchObject({ recipients: ['ann@example.org'], from: { address: 'tutti@tutti.example' } });
  expect(await ann.account.email()).toEqual({ isAvailable: true, email: null, unconfirmed: 'ann@example.org' });
  await visitor.account.askForReset('ann@example.org');
  await stage.restart();
  expect(mailbox.mails).toEqual([]);
  await visitor.account.confirmEmail(tokenIn(confirmation.link));

  const answers = [];
  for (const account of ['nobody@example.org', 'ANN@example.org', 'ann', 'ann']) {
    const response = await stage.request('POST', '/api/password-resets', { body: { account } });
    answers.push([response.status, await response.text()]);
    if (answers.length > 1 && answers.length < 4)
      await eventually(() => expect(mailbox.mails).toHaveLength(answers.length - 1));
  }
  expect(answers).toEqual(Array(4).fill([204, '']));
  await stage.restart();
  const [replaced, reset, ...overLimit] = mailbox.mails;
  expect(overLimit).toEqual([]);
  expect(reset.link).toBe(`${publicUrl}/reset/${tokenIn(reset.link)}`);
  expect(reset.html).toBeUndefined();

  const [page, device] = [await stage.connect(ann, score), await ann.account.createDeviceLink()];
  await expect(visitor.account.resetPassword(tokenIn(reset.link), 'short')).rejects.toMatchObject({ status: 400 });
  await expect(visitor.account.resetPassword(tokenIn(replaced.link), 'andante con moto')).rejects.toMatchObject({
    status: 401,
  });
  expect(await visitor.account.resetPassword(tokenIn(reset.link), 'andante con moto')).toMatchObject({ id: ann.id });
  await expect(visitor.account.resetPassword(tokenIn(reset.link), 'once more')).rejects.toMatchObject({ status: 401 });
  await expect(visitor.account.continueHere(device.token)).rejects.toMatchObject({ status: 401 });
  await eventually(() => expect(page.state.ended?.cause).toBe('signed-out'));
  await expect(visitor.api.signIn('ann', PASSWORD)).rejects.toMatchObject({ status: 401 });
  expect(await visitor.api.signIn('ann', 'andante con moto')).toMatchObject({ id: ann.id });
});

test('without a mail server, the operator makes the reset link', async () => {
  const stage = await startStage();
  const ann = await stage.user('Ann');
  await ann.api.setAccount({ username: 'ann', password: PASSWORD });
  await expect(stage.as().account.askForReset('ann')).rejects.toThrow('sends no e-mail');
  await expect(makeResetLink(stage.options, 'nobody')).rejects.toThrow('There is no account');
  const link = await makeResetLink({ ...stage.options, port: stage.server.port }, 'Ann');
  expect(link).toBe(`${stage.url}/reset/${tokenIn(link)}`);
  expect(await stage.as().account.resetPassword(tokenIn(link), 'andante con moto')).toMatchObject({ id: ann.id });
});

test("a deleted account takes what was only its own, and leaves the others' music", async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol } = await startChoir(stage);
  const [al, bo] = [await enrol('Al', 'view'), await enrol('Bo', 'edit')];
  await dora.api.setAccount({ username: 'dora', password: PASSWORD });
  const { id: diary } = await dora.api.createScore({ title: 'Diary' });
  await dora.library.addToGroup((await dora.library.createGroup('Dora alone')).id, diary);
  await dora.library.createSetlist({ name: 'Dora only', scores: [diary] });
  await dora.library.createFolder('Dora only');
  await dora.api.startThread(ave, {}, 'Softer');
  const page = await stage.connect(dora, ave);
  await expect(dora.account.deleteAccount('wrong')).rejects.toMatchObject({ status: 403 });
  await dora.account.deleteAccount(PASSWORD);

  await eventually(() => expect(page.state.ended).toBeDefined());
  await expect(dora.api.scores()).rejects.toMatchObject({ status: 401 });
  expect([await rolesOf(al), await rolesOf(bo)]).toEqual([
    { Ave: 'view', Gloria: 'view' },
    { Ave: 'admin', Gloria: 'admin' },
  ]);
  expect((await bo.library.group(group)).role).toBe('admin');
  expect((await al.api.threads(ave))[0].comments[0]).toMatchObject({
    text: 'Softer',
    author: { name: 'Deleted user' },
  });
  const left = JSON.stringify(await dump(stage.options, ['users', 'scores', 'groups', 'setlists', 'folders']));
  expect(left).not.toMatch(/\b(dora|diary|scrypt)\b/i);
  await al.account.deleteAccount();
  expect((await bo.library.group(group)).members).toHaveLength(1);
});
