import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { eventually } from '../server/stage/music';
import { serve } from '../server/stage/process';
import { freshStore } from '../server/stage/store';
import { killRounds, Writers } from './writers';

test(
  'after 20 rounds of kill -9 under eight writers, every edit that was called saved is there',
  { timeout: 900_000 },
  async () => {
    await killRounds([await serve(await freshStore())], 20, new Random(1));
  },
);

test('SIGTERM confirms all that it has committed, and the clients bring the rest to the next server', async () => {
  const server = await serve(await freshStore());
  const writers = await Writers.assemble(server);
  await writers.open([server]);
  writers.startTyping();
  await writers.more('saved', 50);
  expect(await server.stop('SIGTERM')).toBe(0);
  await writers.stopTyping();
  // The last confirmations come just before the close.
  for (const page of writers.pages) await eventually(() => expect(page.state.status).toBe('offline'));

  const other = await serve(server.options);
  const stored = await other.fetchScore(writers.players[0], writers.score);
  expect(writers.missing('written', stored)).toEqual(writers.written.filter((note) => !writers.saved.includes(note)));
  await other.stop();

  await server.start();
  await Promise.all(writers.pages.map((page) => page.whenSaved()));
  expect(writers.missing('written', await server.fetchScore(writers.players[0], writers.score))).toEqual([]);
});
