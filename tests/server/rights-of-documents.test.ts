import { expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { addNote, eventually, notesIn } from './stage/music';
import { settled } from './stage/protocol';
import { startStage } from './stage/stage';
import { dump } from './stage/store';

const KINDS = ['structure', 'free', 'own', 'owned', 'new'];

/** What each may write. `own` is a layer that was theirs when they were an editor. */
const WRITES = { link: [], view: [], comment: [], edit: ['structure', 'free', 'own', 'new'], admin: KINDS };

async function setUp() {
  const stage = await startStage();
  const { ann, score, first, second, viola } = await stage.quartet();
  await stage.invite(ann, score, 'Olga', 'edit', [viola]);
  const user = await stage.invite(ann, score, 'Me', 'edit', [second]);
  const witness = await stage.connect(ann, score);
  const names = { structure: 'structure', free: first, own: second, owned: viola, new: 'made-offline' };
  return { stage, ann, user, score, witness, names };
}

const probed = (doc) => doc?.getMap('probe').has('written') ?? false;

/** Adds something, and deletes all that is there. */
function vandalise(doc) {
  doc.getMap('probe').set('written', true);
  for (const root of ['parts', 'layer']) doc.getMap(root).clear();
}

test.each(Object.entries(WRITES))(
  'a stock client with the role %s writes %j, and nothing else',
  async (role, writes) => {
    // The stock client prints each refusal.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    const { stage, ann, user, score, witness, names } = await setUp();
    const caller = role === 'link' ? await ann.api.createLink(score, { role: 'view' }) : user;
    if (role !== 'link') await ann.api.setRole(score, user.id, role);

    for (const kind of KINDS) {
      const [name, mayWrite] = [names[kind], writes.includes(kind)];
      const before = await dump(stage.options);
      const shown = witness.document.score;
      for (const when of ['online', 'offline']) {
        const doc = new Y.Doc();
        if (when === 'offline') doc.getMap('probe').set('written', true);
        const client = await stage.stock(caller, score, name, doc);
        expect(client.code).toBe(kind === 'new' && !mayWrite ? 4404 : undefined);
        if (when === 'online') vandalise(doc);
        if (!client.code) await settled(client.provider);
        client.close();
      }
      if (mayWrite) {
        await eventually(() => expect(probed(witness.document.documents.get(name))).toBe(true));
      } else {
        expect(await dump(stage.options), kind).toEqual(before);
        expect(witness.document.score, kind).toBe(shown);
      }
      expect(probed((await stage.stock(ann, score, name)).doc), kind).toBe(mayWrite);
      expect(probed(witness.document.documents.get(name)), kind).toBe(mayWrite);
    }
  },
);

test('an outsider gets no byte of any document, and the same answer as for no score', async () => {
  const { stage, ann, user, score, names } = await setUp();
  await ann.api.revokeLink(score, user.link.id);
  const editLink = await ann.api.createLink(score, { role: 'edit' });
  const { ann: stranger, score: other } = await stage.quartet();
  const otherLink = await stranger.api.createLink(other, { role: 'view' });
  const before = await dump(stage.options);
  for (const { token } of [{ token: '' }, { token: 'wrong' }, stranger, user, editLink, otherLink]) {
    for (const path of [score, 'no-such-score', ...Object.values(names).map((name) => `${score}/${name}`)]) {
      const { closed, messages } = await stage.socket(`${path}?token=${token}`);
      expect([await closed, messages]).toEqual([4404, []]);
    }
    const doc = new Y.Doc();
    vandalise(doc);
    expect((await stage.stock({ token }, score, 'structure', doc)).code).toBe(4404);
  }
  expect(await dump(stage.options)).toEqual(before);
});

test.each([
  ['revoked', ({ ann, score, user }) => ann.api.revokeLink(score, user.link.id), 4403],
  ['revoked', ({ ann, score, user }) => ann.api.removeMember(score, user.id), 4403],
  ['signed-out', ({ user }) => user.api.signOut(), 4401],
  ['trashed', ({ ann, score }) => ann.api.trashScore(score), 4410],
])('access that is %s ends on open sockets', async (cause, end, code) => {
  const context = await setUp();
  const { stage, user, score, names } = context;
  const [page, stock] = [await stage.connect(user, score), await stage.stock(user, score, names.own)];
  await end(context);
  const before = await dump(stage.options);
  vandalise(stock.doc);
  addNote(page.document, names.own);
  await eventually(() => expect([page.state.ended?.cause, stock.code]).toEqual([cause, code]));
  await expect(page.whenSaved()).rejects.toThrow();
  expect(notesIn(page.document.score)).toHaveLength(1);
  expect(await dump(stage.options)).toEqual(before);
});

test('a lowered role reaches an open page, and frees its layers', async () => {
  const { stage, ann, user, score, names, witness } = await setUp();
  const page = await stage.connect(user, score);
  expect(page.whyNotWrite(names.own)).toBeUndefined();
  await ann.api.setRole(score, user.id, 'comment');
  addNote(page.document, names.own);
  await expect(page.whenSaved()).rejects.toThrow('You may comment');
  expect(page.state.access.role).toBe('comment');
  expect(notesIn(page.document.score)).toEqual([]);
  await eventually(() => expect(witness.state.access.layers).toContainEqual({ id: names.own, owner: null }));
});

test('rights are read in the transaction that appends, even if no message told of the change', async () => {
  const { stage, ann, user, score, names } = await setUp();
  const page = await stage.connect(user, score);
  await stage.sql(`update layers set user_id = '${ann.id}'; update scores set members_revision = members_revision + 1`);
  addNote(page.document, names.own);
  await expect(page.whenSaved()).rejects.toThrow('belongs to Ann');
});

test("nobody writes under another user's client id, also after a restart", async () => {
  const { stage, user, score, names, witness } = await setUp();
  addNote(witness.document, names.free);
  await witness.whenSaved();
  await stage.restart();
  const before = await dump(stage.options);
  const client = await stage.stock(user, score, names.free);
  const forged = new Y.Doc();
  Y.applyUpdate(forged, Y.encodeStateAsUpdate(client.doc));
  forged.clientID = witness.document.open(names.free).clientID;
  forged.getMap('probe').set('written', true);
  Y.applyUpdate(client.doc, Y.encodeStateAsUpdate(forged));
  await eventually(() => expect(client.code).toBe(4400));
  expect(await dump(stage.options)).toEqual(before);
});
