import { Api } from '@tutti/sync';
import { expect, test } from 'vitest';
import { eventually } from './stage/music';
import { startStage } from './stage/stage';

const ownersOf = async ({ api }, score) => (await api.score(score)).layers.map(({ owner }) => owner);
const expire = (stage) =>
  stage.sql('update links set expires_at = 1; update scores set members_revision = members_revision + 1');

test('the first to join by a link owns its layers, and its maker does not count', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const link = await ann.api.createLink(score, { role: 'edit', layers: [viola] });
  expect(link.url).toBe(`${stage.url}/join/${link.token}`);
  expect(await ann.api.join(link.token)).toEqual({ score, role: 'admin' });
  const visitor = new Api({ url: stage.url });
  expect(await visitor.invitation(link.token)).toEqual({
    score,
    role: 'edit',
    title: 'Quartet',
    from: 'Ann',
    layers: ['Viola'],
  });
  await expect(visitor.join(link.token)).rejects.toMatchObject({ status: 401 });

  const players = await Promise.all(['Ben', 'Cleo', 'Dan'].map((name) => stage.user(name)));
  await Promise.all(players.map(({ api }) => api.join(link.token)));
  const owners = await ownersOf(ann, score);
  expect(players.map(({ id }) => id)).toContain(owners[2]);
  for (const { api } of players) await api.join(link.token);
  expect(await ownersOf(ann, score)).toEqual([null, null, owners[2], null]);
  expect(await ann.api.links(score)).toMatchObject([{ id: link.id, used: true }]);
});

test('a link that makes no sense is not made', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  for (const link of [
    { role: 'owner' },
    { role: 'view', layers: [viola] },
    { role: 'edit', layers: ['harp'] },
    { role: 'edit', expiresAt: 5 },
  ]) {
    await expect(ann.api.createLink(score, link)).rejects.toMatchObject({ status: 400 });
  }
  await expect(ann.api.join('wrong')).rejects.toThrow('This link is wrong, or it has been revoked.');
});

test('an expired link lets nobody in and ends nameless viewing, but members stay', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const link = await ann.api.createLink(score, { role: 'view', expiresAt: Date.now() + 3_600_000 });
  const [early, late] = [await stage.user('Early'), await stage.user('Late')];
  await early.api.join(link.token);
  const viewer = await stage.connect(link, score);
  await expire(stage);
  await expect(late.api.join(link.token)).rejects.toMatchObject({ status: 410, message: 'This link has expired.' });
  expect(await early.api.join(link.token)).toEqual({ score, role: 'view' });
  await eventually(() => expect(viewer.state.ended?.cause).toBe('revoked'));
});

test('revoking a link ends only the access that it gave', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit', [viola]);
  await ben.api.join((await ann.api.createLink(score, { role: 'view' })).token);
  expect((await ben.api.score(score)).role).toBe('edit');
  await ann.api.revokeLink(score, ben.link.id);
  expect((await ben.api.score(score)).role).toBe('view');
  expect(await ownersOf(ann, score)).toEqual([null, null, null, null]);
  await expect(ben.api.join(ben.link.token)).rejects.toMatchObject({ status: 404 });
});

test('opening a link again does not undo a lowered role, and a raised one outlives the link', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const ben = await stage.invite(ann, score, 'Ben', 'edit');
  await ann.api.setRole(score, ben.id, 'view');
  expect((await ben.api.join(ben.link.token)).role).toBe('view');
  await ann.api.setRole(score, ben.id, 'admin');
  await ann.api.revokeLink(score, ben.link.id);
  expect(await ann.api.members(score)).toMatchObject([
    { name: 'Ann', role: 'admin' },
    { name: 'Ben', role: 'admin' },
  ]);
});

test('a score always has an admin', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  await expect(ann.api.removeMember(score, ann.id)).rejects.toMatchObject({ status: 409 });
  await expect(ann.api.setRole(score, ann.id, 'edit')).rejects.toMatchObject({ status: 409 });
  const ben = await stage.invite(ann, score, 'Ben', 'admin');
  await ann.api.removeMember(score, ann.id);
  await expect(ben.api.revokeLink(score, ben.link.id)).rejects.toMatchObject({ status: 409 });
  expect(await ben.api.members(score)).toMatchObject([{ name: 'Ben' }]);
});

test('of two who claim a layer at once, one gets it', async () => {
  const stage = await startStage();
  const { ann, score, cello } = await stage.quartet();
  const rivals = [await stage.invite(ann, score, 'Ben', 'edit'), await stage.invite(ann, score, 'Cleo', 'edit')];
  const claims = await Promise.allSettled(rivals.map(({ api, id }) => api.setOwner(score, cello, id)));
  expect(claims.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('a layer is asked for, handed over and released, and open pages see it', async () => {
  const stage = await startStage();
  const { ann, score, viola } = await stage.quartet();
  const [ben, cleo] = [
    await stage.invite(ann, score, 'Ben', 'edit', [viola]),
    await stage.invite(ann, score, 'Cleo', 'edit'),
  ];
  const viewer = await stage.invite(ann, score, 'Vi', 'view');
  const page = await stage.connect(cleo, score);
  const topics = [];
  page.on('changed', (topic) => topics.push(topic));
  expect(page.whyNotWrite(viola)).toMatchObject({ message: 'This layer belongs to Ben.', owner: { id: ben.id } });

  await cleo.api.requestLayer(score, viola);
  await eventually(() => expect(topics).toEqual(['members']));
  expect(await ben.api.layerRequests(score)).toMatchObject([{ layer: viola, user: { name: 'Cleo' } }]);
  await expect(ben.api.setOwner(score, viola, viewer.id)).rejects.toMatchObject({ status: 400 });
  await ben.api.setOwner(score, viola, cleo.id);
  await eventually(() => expect(page.whyNotWrite(viola)).toBeUndefined());
  expect(await ben.api.layerRequests(score)).toEqual([]);
  await cleo.api.setOwner(score, viola, null);
  expect(await ownersOf(ann, score)).toEqual([null, null, null, null]);
});
