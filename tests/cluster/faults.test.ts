import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { killRounds, Writers } from '../faults/writers';
import { Cable } from '../server/stage/cable';
import { eventually } from '../server/stage/music';
import { forThisTest, startCluster } from './cluster';
import { startPostgres } from './daemons';

test('after 20 rounds of kill -9 of both servers under eight writers, every edit that was called saved is there', async () => {
  await killRounds((await startCluster()).servers, 20, new Random(2));
});

test('Redis, PostgreSQL and a server each stop and start during editing, and all converge with nothing lost', async () => {
  const postgres = await forThisTest(startPostgres());
  const { servers, redis } = await startCluster({ postgres });
  const writers = await Writers.assemble(servers[0]);
  // As behind a proxy, each new socket goes to the next server.
  await writers.open(
    servers,
    (turn) => new Cable((url) => url.replace(/:\d+/, `:${new URL(servers[turn++ % 2].url).port}`)),
  );
  const statuses = () => new Set(writers.pages.map(({ state }) => state.status));
  const converged = async () => {
    await writers.stopTyping();
    for (const { document } of writers.pages)
      await eventually(() => expect(writers.missing('written', document.score)).toEqual([]));
  };

  writers.startTyping();
  await writers.more('saved', 30);
  await redis.stop();
  await writers.more('saved', 30);
  await converged();
  writers.startTyping();
  await redis.start();
  await writers.more('saved', 30);

  await postgres.stop();
  await eventually(() => expect(statuses()).toEqual(new Set(['offline'])));
  const saved = writers.saved.length;
  await writers.more('written', 30);
  expect([writers.saved.length, (await servers[0].request('GET', '/healthz')).status]).toEqual([saved, 503]);
  await writers.stopTyping();
  await postgres.start();
  await converged();

  writers.startTyping();
  await writers.more('saved', 30);
  await servers[0].stop('SIGKILL');
  await writers.more('saved', 30);
  await converged();
  await servers[0].start();

  await eventually(() => expect(statuses()).toEqual(new Set(['saved'])));
  const stored = await servers[0].fetchScore(writers.players[0], writers.score);
  for (const { document } of writers.pages) expect(document.score).toEqual(stored);

  const [left, right] = await Promise.all(servers.map((server) => server.connect(writers.players[0], writers.score)));
  left.setPresence('back');
  await eventually(() => expect(right.others).toMatchObject([{ data: 'back' }]));
});
