import { expect, onTestFinished, test, vi } from 'vitest';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { eventually } from './stage/music';
import { startStage } from './stage/stage';

const seen = ({ others }) => others.map(({ user, data }) => [user.name, data]).sort();

test('cursors carry the name and colour that the server knows, and go with their page', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const ben = await stage.invite(ann, score, '<b>Ben</b>', 'view');
  const one = await stage.connect(ann, score);
  one.setPresence({ at: 1 });
  const two = await stage.connect(ben, score);
  two.setPresence({ at: 2 });
  await eventually(() => expect([seen(one), seen(two)]).toEqual([[['<b>Ben</b>', { at: 2 }]], [['Ann', { at: 1 }]]]));
  expect(one.others[0].user).toEqual(two.state.access.user);
  expect(one.others[0].user.color).not.toBe(one.state.access.user.color);

  await ben.api.rename('Benjamin');
  await eventually(() => expect(seen(one)).toEqual([['Benjamin', { at: 2 }]]));
  await stage.server.close();
  await eventually(() => expect(seen(one)).toEqual([]));
  await stage.start();
  await eventually(() => expect(seen(one)).toEqual([['Benjamin', { at: 2 }]]));
  two.close();
  await eventually(() => expect(seen(one)).toEqual([]));
});

test("a stock client can neither take another's name nor move another's cursor", async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const eve = await stage.invite(ann, score, 'Eve', 'view');
  const [victim, witness] = await Promise.all([stage.connect(ann, score), stage.connect(ann, score)]);
  victim.setPresence('mine');
  await eventually(() => expect(seen(witness)).toEqual([['Ann', 'mine']]));

  const { provider } = await stage.stock(eve, score, 'structure');
  const forged = new Awareness(Object.assign(new Y.Doc(), { clientID: witness.others[0].client }));
  forged.setLocalState({ data: 'forged' });
  provider.awareness.meta.delete(forged.clientID);
  applyAwarenessUpdate(provider.awareness, encodeAwarenessUpdate(forged, [forged.clientID]), 'local');
  forged.destroy();
  provider.awareness.setLocalState({ user: { id: ann.id, name: 'Ann' }, data: 'last' });
  await eventually(() =>
    expect(seen(witness)).toEqual([
      ['Ann', 'mine'],
      ['Eve', 'last'],
    ]),
  );
});

test('a viewer with no name shows as a guest', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const page = await stage.connect(ann, score);
  const viewer = await stage.connect(await ann.api.createLink(score, { role: 'view' }), score);
  expect(viewer.state.access).toMatchObject({ user: null, role: 'view' });
  viewer.setPresence(0);
  await eventually(() => expect(seen(page)).toEqual([['Guest', 0]]));
});

test('the server renews the presence of a tab whose timers sleep, until its socket closes', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const [hidden, witness] = [await stage.stock(ann, score, 'structure'), await stage.stock(ann, score, 'structure')];
  const [mine, theirs] = [hidden.provider.awareness, witness.provider.awareness];
  clearInterval(mine._checkInterval);
  mine.setLocalState({ data: 'asleep' });
  await eventually(() => expect(theirs.getStates().get(mine.clientID)?.data).toBe('asleep'));

  // A stock client drops a state whose clock has not risen for 30 seconds.
  const now = performance.now.bind(performance);
  const spy = vi.spyOn(performance, 'now');
  onTestFinished(() => spy.mockRestore());
  for (const seconds of [25, 50, 75]) {
    const { clock } = theirs.meta.get(mine.clientID);
    spy.mockImplementation(() => now() + 1000 * seconds);
    await eventually(() => expect(theirs.meta.get(mine.clientID).clock).toBeGreaterThan(clock));
    expect(theirs.getStates().get(mine.clientID).data).toBe('asleep');
  }
  hidden.provider.disconnect();
  await eventually(() => expect(theirs.getStates().has(mine.clientID)).toBe(false));
});
