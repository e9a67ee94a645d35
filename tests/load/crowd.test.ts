import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';
import { serve, TUTTI } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const SCORES = 100;
const SOCKETS_PER_SCORE = 10;
/** V8 shrinks its heap once the process is quiet, and at the latest 100 seconds after a full collection. */
const REST_MS = 130_000;

function serveWithProbe(...flags) {
  const command = [...flags, '--import', join(import.meta.dirname, 'memory-probe.js'), TUTTI];
  return serve({ data: scratchFolder(), command, env: { TUTTI_IDLE_SECONDS: '0' } });
}

async function measure({ run }) {
  run.child.kill('SIGUSR2');
  return JSON.parse(await once(run.child.stdout, 'data'));
}

/** Fills scores with pages that each show a cursor and write a note, and waits until all have every note. */
async function gather(server, scores) {
  const pages = [];
  for (let count = 0; count < scores; count++) {
    const { ann, score, first, second, viola, cello } = await server.quartet();
    const own = await Promise.all(Array.from({ length: SOCKETS_PER_SCORE }, () => server.connect(ann, score)));
    const layers = [first, second, viola, cello];
    pages.push(...own.map((page, index) => ({ page, layer: layers[index % 4], measure: index >> 2 })));
  }
  for (const { page, layer, measure } of pages) {
    page.setPresence({ layer, element: addNote(page.document, layer, 'C4/4', measure) });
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

test('a server holds 1,000 sockets across 100 scores, and gives the memory back', { timeout: 900_000 }, async () => {
  const server = await serveWithProbe('--expose-gc');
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

  console.table({ before, full, after });
  expect(after.liveMb - before.liveMb).toBeLessThan((full.liveMb - before.liveMb) / 4);
});

// No collection is forced here, so it takes over ten minutes, most of them idle.
test.runIf(process.env.TUTTI_TEST_RESIDENT)(
  'left alone, a server gives most resident memory back, crowd after crowd',
  { timeout: 1_800_000 },
  async () => {
    const server = await serveWithProbe();
    const rested = () => pause(REST_MS).then(() => measure(server));
    await (
      await gather(server, 3)
    )();
    const rows = { before: await rested() };
    for (const crowd of [1, 2, 3]) {
      const leave = await gather(server, SCORES);
      rows[`full ${crowd}`] = await measure(server);
      await leave();
      rows[`left ${crowd}`] = await measure(server);
      rows[`rested ${crowd}`] = await rested();
    }
    console.table(rows);
    // Not all of it comes back: glibc does not shrink malloc's arenas, which the next crowd uses again.
    const growth = (row) => rows[row].residentMb - rows.before.residentMb;
    expect(growth('rested 3')).toBeLessThan(growth('full 3') / 2);
  },
);
