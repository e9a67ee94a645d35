import { Api } from '@tutti/sync';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';
import { dump } from './stage/store';

const ACCOUNT = { username: 'Ann', password: 'correct horse' };
const cookiesOf = (response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

test('a guest is known by the cookie or the token', async () => {
  const stage = await startStage();
  const response = await stage.request('POST', '/api/users', { body: { name: ' Ann ' } });
  const { id, token } = await response.json();
  const me = { user: { id, name: 'Ann', username: null }, mayCreateScores: true };
  for (const options of [{ token }, { headers: { cookie: cookiesOf(response) } }]) {
    expect(await (await stage.request('GET', '/api/me', options)).json()).toEqual(me);
  }
  expect((await new Api({ url: stage.url }).me()).user).toBeNull();
});

test.each([{}, { name: ' ' }, { name: 7 }, { name: 'a\0b' }, { name: 'x'.repeat(81) }, '{"name":', '[]'])(
  '%j makes no user',
  async (body) => {
    const stage = await startStage();
    const response = await stage.request('POST', '/api/users', { body });
    expect([response.status, await response.json()]).toEqual([400, { message: expect.any(String) }]);
    expect(await stage.sql('select * from users')).toEqual([]);
  },
);

test('an account opens the same scores on another device, which can sign out alone', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  await ann.api.setAccount(ACCOUNT);
  const visitor = new Api({ url: stage.url });
  await expect(visitor.signIn('ann', 'wrong horse')).rejects.toMatchObject({ status: 401 });
  await expect(visitor.signIn('bob', ACCOUNT.password)).rejects.toMatchObject({ status: 401 });
  const phone = visitor.withToken((await visitor.signIn('ANN', ACCOUNT.password)).token);
  expect(await phone.scores()).toMatchObject([{ id: score }]);
  await phone.signOut();
  await expect(phone.scores()).rejects.toMatchObject({ status: 401 });
  expect(await ann.api.scores()).toHaveLength(1);
  await expect((await stage.user('Ben')).api.setAccount(ACCOUNT)).rejects.toThrow('This username is taken.');
});

test('a new password takes the old one, and signs the other devices out', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  await ann.api.setAccount(ACCOUNT);
  const phone = await stage.connect(await new Api({ url: stage.url }).signIn('ann', ACCOUNT.password), score);
  const next = { username: 'ann', password: 'battery staple' };
  await expect(ann.api.setAccount(next)).rejects.toMatchObject({ status: 403 });
  await ann.api.setAccount({ ...next, currentPassword: ACCOUNT.password });
  await eventually(() => expect(phone.state.ended?.cause).toBe('signed-out'));
  expect((await ann.api.me()).user.username).toBe('ann');
});

test('guessing is limited, also with many guesses at once', async () => {
  const stage = await startStage({ limits: { wrongPasswordsPerTenMinutes: 2 } });
  const visitor = new Api({ url: stage.url });
  const guesses = ['a', 'b', 'c', 'd'].map((guess) => visitor.signIn('ann', guess).catch(({ status }) => status));
  expect((await Promise.all(guesses)).sort()).toEqual([401, 401, 429, 429]);
});

test('a guest who signs in brings along their scores, layers and unsent edits', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.user('Ben');
  await ben.api.setAccount({ ...ACCOUNT, username: 'ben' });
  const guest = await stage.invite(ann, score, 'Ben on the tablet', 'edit', [viola]);
  const { id: own } = await guest.api.createScore({ title: 'Sketch' });
  const page = await stage.connect(guest, score);
  const notes = [addNote(page.document, viola)];
  await page.whenSaved();
  page.close();
  notes.push(addNote(page.document, viola));

  await stage.connect(await guest.api.signIn('ben', ACCOUNT.password), score, page.document);
  expect((await ben.api.scores()).map(({ id, role }) => [id, role]).sort()).toEqual(
    [
      [own, 'admin'],
      [score, 'edit'],
    ].sort(),
  );
  expect((await ann.api.members(score)).map(({ name }) => name)).toEqual(['Ann', 'Ben']);
  expect((await ann.api.score(score)).layers[2].owner).toBe(ben.id);
  expect(notesIn(await stage.fetchScore(ann, score))).toEqual(notes);
});

test('a view link opens with no name, and still counts after a later sign-up', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const link = await ann.api.createLink(score, { role: 'view' });
  const joined = await stage.request('POST', '/api/join', { body: { token: link.token } });
  expect(await joined.json()).toEqual({ score, role: 'view' });
  const headers = { cookie: cookiesOf(joined) };
  expect((await stage.request('GET', `/api/scores/${score}`, { headers })).status).toBe(200);
  const { messages } = await stage.socket(score, { headers });
  await eventually(() => expect(messages).toHaveLength(1));

  const { token } = await (await stage.request('POST', '/api/users', { headers, body: { name: 'Vi' } })).json();
  expect(await ann.api.withToken(token).scores()).toMatchObject([{ id: score, role: 'view' }]);
  await ann.api.revokeLink(score, link.id);
  expect(await ann.api.withToken(token).scores()).toEqual([]);
  expect((await stage.request('GET', `/api/scores/${score}`, { headers })).status).toBe(401);
});

test.each([
  ['accounts', [false, true, true]],
  [['ann'], [false, true, false]],
])('creators can be limited to %j', async (creators, expected) => {
  const stage = await startStage({ creators });
  const users = [await stage.user('Guest'), await stage.user('Ann'), await stage.user('Ben')];
  for (const { api, name } of users.slice(1)) await api.setAccount({ ...ACCOUNT, username: name });
  for (const [index, { api }] of users.entries()) {
    expect((await api.me()).mayCreateScores).toBe(expected[index]);
    expect(
      await api.createScore({ title: '' }).then(
        () => 200,
        ({ status }) => status,
      ),
    ).toBe(expected[index] ? 200 : 403);
  }
});

test('no token or password is stored as it is', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  await ann.api.setAccount(ACCOUNT);
  const link = await ann.api.createLink(score, { role: 'edit' });
  const stored = JSON.stringify(await dump(stage.options, ['users', 'sessions', 'links']));
  expect(stored).toContain('scrypt');
  for (const secret of [ann.token, link.token, ACCOUNT.password]) expect(stored).not.toContain(secret);
});
