import { layer, withInstrumentation } from '@tutti/score';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { addNote, eventually, notesIn } from './stage/music';
import { syncMessage } from './stage/protocol';
import { startStage } from './stage/stage';

const QUESTION = syncMessage(0, Uint8Array.of(0));

async function setUp(limits) {
  const stage = await startStage({ limits });
  const quartet = await stage.quartet();
  const bare = () => stage.socket(`${quartet.score}/${quartet.viola}?token=${quartet.ann.token}`);
  return { stage, bare, ...quartet };
}

test('a malformed or oversized message closes that socket and harms nobody else', async () => {
  const { stage, bare, ann, score, viola } = await setUp({ messageBytes: 10_000 });
  const page = await stage.connect(ann, score);
  const truncated = syncMessage(2, Uint8Array.of(1, 1, 5));
  for (const [message, code] of [
    ['text', 4400],
    [Uint8Array.of(), 4400],
    [Uint8Array.of(77), 4400],
    [truncated, 4400],
    [new Uint8Array(10_001), 1009],
  ]) {
    const { socket, closed } = await bare();
    socket.send(message);
    expect(await closed).toBe(code);
  }
  addNote(page.document, viola);
  await page.whenSaved();
});

test('a full layer refuses more, and can still be emptied', async () => {
  const { stage, ann, score, viola } = await setUp({ documentBytes: 2000 });
  const page = await stage.connect(ann, score);
  addNote(page.document, viola);
  await page.whenSaved();
  page.document.open(viola).getMap('ballast').set('text', 'x'.repeat(2000));
  await expect(page.whenSaved()).rejects.toThrow('One layer can hold at most 2 kB.');
  page.document.commit({ ...page.document.score, measures: [{ ...page.document.score.measures[0], bars: [] }] });
  await page.whenSaved();
  expect(notesIn(await stage.fetchScore(ann, score))).toEqual([]);
});

test('layers are counted, in edits and in new scores', async () => {
  const { stage, ann, score } = await setUp({ layers: 4 });
  const page = await stage.connect(ann, score);
  const { layers, staves } = page.document.score;
  page.document.commit(
    withInstrumentation(page.document.score, {
      layers: [...layers, layer({ id: 'fifth', name: 'Fifth', staves: [staves[0].id] })],
    }),
  );
  await expect(page.whenSaved()).rejects.toThrow('at most 4 layers');
  expect(page.document.score.layers).toHaveLength(4);

  const small = await startStage({ limits: { layers: 3 } });
  await expect(small.quartet()).rejects.toMatchObject({ status: 413 });
});

test('a list of layers may be as long as the limit on layers says', async () => {
  const { stage, ann, score, viola } = await setUp({ layers: 600 });
  const statuses = (count) => {
    const layers = Array(count).fill(viola);
    return Promise.all([
      stage.request('POST', `/api/scores/${score}/links`, { ...ann, body: { role: 'edit', layers } }),
      stage.request('PUT', `/api/scores/${score}/owners`, { ...ann, body: { user: ann.id, layers } }),
    ]).then((answers) => answers.map(({ status }) => status));
  };
  expect([await statuses(600), await statuses(601)]).toEqual([
    [200, 204],
    [400, 400],
  ]);
});

test('an upload past the limit is refused with the limit', async () => {
  const { ann } = await setUp({ uploadBytes: 4096 });
  await expect(ann.api.createScore(new Uint8Array(5000))).rejects.toMatchObject({
    status: 413,
    message: 'The server takes at most 4 kB here.',
  });
});

test('sockets are counted, and a place that comes free is given again', async () => {
  const { stage, bare, ann, score } = await setUp({ socketsPerAddress: 2 });
  const [one] = [await bare(), await bare()];
  expect(await (await bare()).closed).toBe(4529);
  const page = stage.dial(ann, score);
  await eventually(() => expect(page.state.trouble).toBe('Too many connections.'));
  one.socket.close();
  await page.whenLoaded();
});

test('a flood of messages or requests is stopped', async () => {
  const { stage, bare, ann } = await setUp({ messagesPerTenSeconds: 20, requestsPerMinute: 10 });
  const { socket, closed } = await bare();
  for (let count = 0; count < 200; count++) socket.send(QUESTION);
  expect(await closed).toBe(4529);
  const answers = await Promise.all(Array.from({ length: 30 }, () => stage.request('GET', '/api/me', ann)));
  expect(answers.find(({ status }) => status === 429).headers.get('retry-after')).toBe('10');
  expect((await stage.request('GET', '/healthz')).status).toBe(200);
});

test('a reader that has stopped reading is dropped, and the others go on', async () => {
  const { stage, bare, ann, score, viola } = await setUp({
    backlogBytes: 1_000_000,
    documentBytes: 2 ** 30,
    scoreBytes: 2 ** 30,
  });
  const page = await stage.connect(ann, score);
  const { socket, messages } = await bare();
  socket.send(QUESTION);
  await eventually(() => expect(messages).toHaveLength(2));
  socket.pause();
  const sockets = async () => /^tutti_sockets (\d+)/m.exec(await (await stage.request('GET', '/metrics')).text())[1];
  // The system's own buffers take the first megabytes.
  for (let sent = 0; sent < 100 && (await sockets()) === '2'; sent++) {
    page.document.open(viola).getMap('ballast').set('bytes', new Uint8Array(500_000));
    await page.whenSaved();
  }
  expect([await sockets(), page.state.status]).toEqual(['1', 'saved']);
});

test('a choir of 120 behind one address gets in at once', async () => {
  const { stage, ann, score } = await setUp({});
  const link = await ann.api.createLink(score, { role: 'comment' });
  const singers = Array.from({ length: 120 }, async (_, index) => {
    const singer = await stage.user(`Singer ${index}`);
    await singer.api.join(link.token);
    return (await stage.stock(singer, score, 'structure', new Y.Doc())).code;
  });
  expect(await Promise.all(singers)).toEqual(Array(120).fill(undefined));
});
