// Preloaded into a server, which then prints its memory on each SIGUSR2: with --expose-gc, after a full collection.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';

const MB = 2 ** 20;

function liveBytes() {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Buffers and statements are freed by finalizers, a turn later, and what they held by the next collection. */
async function collect() {
  let before;
  do {
    before = liveBytes();
    globalThis.gc();
    await nextTurn();
  } while (liveBytes() < before - MB / 100);
}

process.on('SIGUSR2', async () => {
  if (globalThis.gc) await collect();
  const heap = { youngMb: 0, oldMb: 0 };
  for (const { space_name, physical_space_size } of getHeapSpaceStatistics())
    heap[space_name.startsWith('new_') ? 'youngMb' : 'oldMb'] += physical_space_size / MB;
  const { user, system } = process.cpuUsage();
  const figures = { residentMb: process.memoryUsage.rss() / MB, ...heap, cpuSeconds: (user + system) / 1e6 };
  if (globalThis.gc) figures.liveMb = liveBytes() / MB;
  console.log(JSON.stringify(figures, (_name, value) => (typeof value === 'number' ? +value.toFixed(1) : value)));
});
