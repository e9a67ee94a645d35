import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { startStage } from '../server/stage/stage';
import { freshStore } from '../server/stage/store';

/** A server whose way to PostgreSQL can go silent: neither end gets another byte, nor hears of a close. */
async function stageOnLink(limits) {
  const store = await freshStore();
  const url = new URL(store.databaseUrl);
  const port = Number(url.port);
  const pairs = [];
  const link = {
    /** While it is down, new connections are silent too. */
    isDown: false,
    /** Everything goes silent in place of the next statement that has this text. */
    silentAt: undefined,
    silence: () => pairs.forEach((pair) => (pair.isSilent = true)),
  };
  const relay = createServer((near) => {
    const pair = { near, far: connect(port, '127.0.0.1'), isSilent: link.isDown };
    pairs.push(pair);
    near.on('data', (bytes) => {
      if (!link.silentAt || !bytes.includes(link.silentAt)) return;
      link.silentAt = undefined;
      link.silence();
    });
    for (const [from, to] of [
      [near, pair.far],
      [pair.far, near],
    ]) {
      from.setNoDelay().on('error', () => undefined);
      from.on('data', (bytes) => pair.isSilent || to.write(bytes)).on('close', () => pair.isSilent || to.destroy());
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    relay.close();
    for (const { near, far } of pairs) for (const socket of [near, far]) socket.destroy();
  });
  url.port = relay.address().port;
  return { link, stage: await startStage({ ...store, databaseUrl: url.href, limits }) };
}

// By default it runs with short time-outs. With this variable it takes the shipped ones, and the same 30 seconds.
const limits = process.env.TUTTI_TEST_REAL_TIMEOUTS ? {} : { databaseSeconds: 3 };

test('saving resumes after every connection has gone silent in the middle of a commit', async () => {
  const { link, stage } = await stageOnLink(limits);
  const { ann, score, viola } = await stage.quartet();
  const [writer, reader] = [await stage.connect(ann, score), await stage.connect(ann, score)];
  // Fills the pool with connections that will be dead.
  await Promise.all(Array.from({ length: 100 }, () => ann.api.me()));

  // PostgreSQL is left with a transaction that has the score's lock.
  link.silentAt = 'commit';
  const notes = [addNote(writer.document, viola)];
  await eventually(() => expect(notesIn(reader.document.score)).toEqual(notes));
  await writer.whenSaved();
  expect([link.silentAt, notesIn(await stage.fetchScore(ann, score))]).toEqual([undefined, notes]);
});

test('while the database is silent, the health check and requests get a 503', async () => {
  const { link, stage } = await stageOnLink(limits);
  const ann = await stage.user('Ann');
  const statuses = () =>
    Promise.all(['/healthz', '/api/me'].map(async (path) => (await stage.request('GET', path, ann)).status));
  link.isDown = true;
  link.silence();
  expect(await statuses()).toEqual([503, 503]);
  link.isDown = false;
  await eventually(async () => expect(await statuses()).toEqual([200, 200]));
});
