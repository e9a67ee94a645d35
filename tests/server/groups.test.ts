import { backUp, restore } from '@tutti/server';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rolesOf, startChoir } from './stage/choir';
import { addNote, eventually, notesIn } from './stage/music';
import { startStage } from './stage/stage';
import { dump, freshStore, scratchFolder } from './stage/store';

test('one link gives every score of a group, now and later, each member in a colour of their own', async () => {
  const stage = await startStage();
  const { dora, group, ave, addScore } = await startChoir(stage);
  const link = await dora.library.createGroupLink(group, { role: 'comment' });
  expect(await stage.as().api.previewLink(link.token)).toEqual({
    group,
    role: 'comment',
    title: 'Choir',
    from: 'Dora',
  });
  await expect(stage.as().api.followLink(link.token)).rejects.toMatchObject({ status: 401 });
  const singers = await Promise.all(['Al', 'Bo', 'Cy'].map((name) => stage.user(name)));
  const [later] = await Promise.all([addScore('Sanctus'), ...singers.map(({ api }) => api.followLink(link.token))]);
  for (const singer of singers)
    expect(await rolesOf(singer)).toEqual({ Ave: 'comment', Gloria: 'comment', Sanctus: 'comment' });
  for (const score of [ave, later])
    expect(new Set((await dora.api.members(score)).map(({ color }) => color)).size).toBe(4);
  expect((await singers[0].api.scores())[0].groups).toEqual([group]);
  expect(await dora.api.followLink(link.token)).toEqual({ group, role: 'admin' });
  expect(JSON.stringify(await dump(stage.options))).not.toContain(link.token);
});

test.each([
  ['removal', ({ dora, group }, al) => dora.library.removeMember(group, al.id)],
  ['leaving', ({ group }, al) => al.library.removeMember(group, al.id)],
  ['revoking the link', ({ dora, group }, al) => dora.library.revokeGroupLink(group, al.link.id)],
  ['taking the score out', ({ dora, group, ave }) => dora.library.removeFromGroup(group, ave)],
  ['deleting the group', ({ dora, group }) => dora.library.deleteGroup(group)],
])('%s closes open pages and frees layers, and leaves other access', async (_name, end) => {
  const stage = await startStage();
  const choir = await startChoir(stage);
  const { dora, ave, gloria } = choir;
  const al = await choir.enrol('Al', 'edit');
  await al.api.join((await dora.api.createLink(gloria, { role: 'admin' })).token);
  const [{ id: layer }] = (await al.api.score(ave)).layers;
  await al.api.setOwner(ave, layer, al.id);
  const page = await stage.connect(al, ave);
  const note = addNote(page.document, layer);
  await page.whenSaved();

  await end(choir, al);
  await expect(al.api.score(ave)).rejects.toMatchObject({ status: 404 });
  await eventually(() => expect(page.state.ended?.cause).toBe('revoked'));
  expect(await rolesOf(al)).toEqual({ Gloria: 'admin' });
  expect((await dora.api.score(ave)).layers[0].owner).toBeNull();
  expect(notesIn(await stage.fetchScore(dora, ave))).toContain(note);
});

test('a changed role and what one plays reach open pages, and later scores', async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol, addScore } = await startChoir(stage);
  const al = await enrol('Al', 'edit');
  const page = await stage.connect(al, ave);
  await al.library.changeMember(group, al.id, { plays: 'Alto' });
  await dora.library.changeMember(group, al.id, { role: 'view' });
  await eventually(() => expect(page.state.access).toMatchObject({ role: 'view', plays: 'Alto' }));
  expect(await al.api.followLink(al.link.token)).toEqual({ group, role: 'view' });
  expect((await dora.api.members(await addScore('Sanctus'))).at(-1)).toMatchObject({ role: 'view', plays: 'Alto' });
  await al.library.changeMember(group, al.id, { plays: '' });
  await eventually(() => expect(page.state.access.plays).toBeUndefined());
});

test('a link can end without its members, and a raised role outlives it', async () => {
  const stage = await startStage();
  const { dora, group, enrol } = await startChoir(stage);
  const [al, bo, cy] = [await enrol('Al', 'comment'), await enrol('Bo', 'view'), await enrol('Cy', 'view')];
  await dora.library.changeMember(group, bo.id, { role: 'edit' });
  const leaked = await dora.library.createGroupLink(group, { role: 'admin' });
  await cy.api.followLink(leaked.token);
  await dora.library.revokeGroupLink(group, al.link.id, { keepMembers: true });
  for (const { id } of [bo.link, leaked]) await dora.library.revokeGroupLink(group, id);
  expect((await dora.library.group(group)).members.map(({ role }) => role)).toEqual([
    'admin',
    'comment',
    'edit',
    'view',
  ]);
  await expect(cy.api.followLink(al.link.token)).rejects.toMatchObject({ status: 404 });

  await stage.sql('update group_links set expires_at = 1');
  await expect((await stage.user('Late')).api.followLink(cy.link.token)).rejects.toMatchObject({ status: 410 });
  expect(await cy.api.followLink(cy.link.token)).toEqual({ group, role: 'view' });
});

test('neither a group nor a score is left without an admin, and a score does not drop a member of its group', async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol } = await startChoir(stage);
  await expect(dora.library.removeMember(group, dora.id)).rejects.toMatchObject({ status: 409 });
  await expect(dora.library.changeMember(group, dora.id, { role: 'edit' })).rejects.toMatchObject({ status: 409 });
  const al = await enrol('Al', 'admin');
  await expect(dora.api.removeMember(ave, al.id)).rejects.toThrow('This access comes from a group.');
  await al.api.setRole(ave, dora.id, 'view');
  await dora.library.removeMember(group, al.id);
  expect(await rolesOf(dora)).toEqual({ Ave: 'admin', Gloria: 'admin' });
});

test("only a score's admin shares it, and can take it back after leaving the group", async () => {
  const stage = await startStage();
  const { dora, group, enrol } = await startChoir(stage);
  const al = await enrol('Al', 'edit');
  const { ann, score } = await stage.quartet();
  await expect(al.library.addToGroup(group, score)).rejects.toMatchObject({ status: 404 });
  await al.api.join((await ann.api.createLink(score, { role: 'edit' })).token);
  await expect(al.library.addToGroup(group, score)).rejects.toMatchObject({ status: 403 });
  await ann.api.followLink(al.link.token);
  await ann.library.addToGroup(group, score);
  await ann.library.removeMember(group, ann.id);
  expect(await rolesOf(dora)).toHaveProperty('Quartet');
  await ann.library.removeFromGroup(group, score);
  expect(await rolesOf(dora)).not.toHaveProperty('Quartet');
});

test('a setlist keeps its order, and shows only what its reader can open', async () => {
  const stage = await startStage();
  const { dora, group, ave, gloria, enrol } = await startChoir(stage);
  const al = await enrol('Al', 'view');
  const { id: secret } = await dora.api.createScore({ title: 'Secret' });
  await expect(dora.library.createSetlist({ name: 'Mass', group, scores: [secret] })).rejects.toMatchObject({
    status: 400,
  });
  await expect(al.library.createSetlist({ name: 'Mine', scores: [secret] })).rejects.toMatchObject({ status: 400 });
  await dora.library.createSetlist({ name: 'Private', scores: [secret] });
  await dora.library.createSetlist({ name: 'Mass', group, scores: [gloria, ave, gloria] });
  await al.library.createSetlist({ name: 'Practice', scores: [ave, gloria] });
  const titles = async () =>
    (await al.library.setlists()).map(({ name, scores }) => `${name}: ${scores.map(({ title }) => title).join()}`);
  expect(await titles()).toEqual(['Mass: Gloria,Ave,Gloria', 'Practice: Ave,Gloria']);
  await dora.api.trashScore(ave);
  expect(await titles()).toEqual(['Mass: Gloria,Gloria', 'Practice: Gloria']);
  await dora.library.removeMember(group, al.id);
  expect(await titles()).toEqual(['Practice: ']);
});

test("folders are each user's own, and their scores outlive them", async () => {
  const stage = await startStage();
  const { dora, ave, enrol } = await startChoir(stage);
  const al = await enrol('Al', 'view');
  const { id } = await al.library.createFolder('Advent');
  await al.library.moveToFolder(ave, id);
  const folderOfAve = async ({ api }) => (await api.scores()).find((score) => score.id === ave).folder;
  expect([await folderOfAve(al), await folderOfAve(dora)]).toEqual([id, undefined]);
  await expect(dora.library.moveToFolder(ave, id)).rejects.toMatchObject({ status: 404 });
  await al.library.deleteFolder(id);
  expect(await folderOfAve(al)).toBeUndefined();
});

test('each limit refuses with its figure, and changes nothing', async () => {
  const limits = {
    groupsPerUser: 1,
    groupMembers: 2,
    groupShares: 5,
    setlists: 1,
    setlistScores: 2,
    folders: 1,
    links: 1,
  };
  const stage = await startStage({ limits });
  const { dora, group, ave, enrol } = await startChoir(stage);
  const { link } = await enrol('Al', 'view');
  const bo = await stage.user('Bo');
  const { id: third } = await dora.api.createScore({ title: 'Third' });
  const { id: setlist } = await dora.library.createSetlist({ name: 'Mass', group });
  await dora.library.createFolder('Advent');
  const before = await dump(stage.options);
  await expect(dora.library.createGroup('Band')).rejects.toThrow('at most 1 groups');
  await expect(bo.api.followLink(link.token)).rejects.toThrow('at most 2 members');
  await expect(dora.library.addToGroup(group, third)).rejects.toThrow('at most 5');
  await expect(dora.library.createGroupLink(group, { role: 'view' })).rejects.toThrow('at most 1 links');
  await expect(dora.library.createSetlist({ name: 'More', group })).rejects.toThrow('at most 1 setlists');
  await expect(dora.library.changeSetlist(setlist, { scores: [ave, ave, ave] })).rejects.toThrow('at most 2 scores');
  await expect(dora.library.createFolder('Lent')).rejects.toThrow('at most 1 folders');
  for (const name of ['', '  ', 'a\nb', 'a\0', 'x'.repeat(121)])
    await expect(dora.library.renameGroup(group, name)).rejects.toMatchObject({ status: 400 });
  expect(await dump(stage.options)).toEqual(before);
});

test('a backup holds groups, setlists, folders, copies and requests for seats', async () => {
  const stage = await startStage();
  const { dora, group, ave, enrol } = await startChoir(stage);
  const al = await enrol('Al', 'view');
  await al.library.changeMember(group, al.id, { plays: 'Alto' });
  await dora.library.createSetlist({ name: 'Mass', group, scores: [ave] });
  await al.library.moveToFolder(ave, (await al.library.createFolder('Advent')).id);
  await al.api.join((await dora.api.createLink(ave, { role: 'edit', copyForEach: true })).token);
  const bo = await stage.invite(dora, ave, 'Bo', 'play', [(await dora.api.score(ave)).layers[0].id]);
  await al.library.askForSeat(bo.link.token);
  const [file, restored] = [join(scratchFolder(), 'backup'), await freshStore()];
  await backUp(stage.options, file);
  await restore(restored, file);
  const stored = await dump(stage.options);
  for (const table of ['group_links', 'setlists', 'folder_scores', 'copies', 'seat_requests'])
    expect(stored[table]).toHaveLength(1);
  expect(await dump(restored)).toEqual(stored);
});
