import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { serve, TUTTI } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const SCORES = 100;
const SOCKETS_PER_SCORE = 10;
const MB = 2 ** 20;

/** Memory that the server holds on to, that is without what its allocator keeps for later. */
async function measure({ run }) {
  run.child.kill('SIGUSR2');
  const { heapUsed, external, rss, cpu } = JSON.parse(await once(run.child.stdout, 'data'));
  return { liveMb: (heapUsed + external) / MB, residentMb: rss / MB, cpuSeconds: (cpu.user + cpu.system) / 1e6 };
}

/** Fills scores with pages that each show a cursor and write a note, and waits until all have every note. */
async function gather(server, scores) {
  const pages = [];
  for (let count = 0; count < scores; count++) {
    const { ann, score, first, second, viola, cello } = await server.quartet();
    const own = await Promise.all(Array.from({ length: SOCKETS_PER_SCORE }, () => server.connect(ann, score)));
    pages.push(...own.map((page, index) => ({ page, layer: [first, second, viola, cello][index % 4] })));
  }
  for (const { page, layer } of pages) {
    page.setPresence({ layer, element: addNote(page.document, layer) });
  }
  await Promise.all(pages.map(({ page }) => page.whenSaved()));
  for (const { page } of pages) {
    await eventually(() =>
      expect([notesIn(page.document.score).length, page.others.length]).toEqual([
        SOCKETS_PER_SCORE,
        SOCKETS_PER_SCORE - 1,
      ]),
    );
  }
  return async function leave() {
    for (const { page } of pages) page.close();
    await eventually(async () =>
      expect([await server.metric('tutti_sockets'), await server.metric('tutti_rooms')]).toEqual([0, 0]),
    );
  };
}

test('a server holds 1,000 sockets across 100 scores, and gives the memory back', { timeout: 300_000 }, async () => {
  const command = ['--expose-gc', '--import', join(import.meta.dirname, 'memory-probe.js'), TUTTI];
  const server = await serve({ data: scratchFolder(), command, env: { TUTTI_IDLE_SECONDS: '0' } });
  // Code that has run once stays compiled, and that is no leak.
  await (
    await gather(server, 3)
  )();
  const before = await measure(server);

  const leave = await gather(server, SCORES);
  expect([await server.metric('tutti_sockets'), await server.metric('tutti_rooms')]).toEqual([
    SCORES * SOCKETS_PER_SCORE,
    SCORES,
  ]);
  const full = await measure(server);
  await leave();
  const after = await measure(server);

  const rounded = (figures) =>
    Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, +value.toFixed(1)]));
  console.table({ before: rounded(before), full: rounded(full), after: rounded(after) });
  expect(after.liveMb - before.liveMb).toBeLessThan((full.liveMb - before.liveMb) / 4);
});
