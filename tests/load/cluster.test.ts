// The load test of the shipped cluster. It runs on request, on loopback, and for a set time: see docs/operations.md.
import { ScoreDocument } from '@tutti/document';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { forThisTest, startCluster } from '../cluster/cluster';
import { startNginx, startPostgres } from '../cluster/daemons';
import { addNote, notesIn } from '../server/stage/music';
import { Clients } from '../server/stage/stage';
import { query } from '../server/stage/store';

const SOCKETS = Number(process.env.TUTTI_LOAD_SOCKETS ?? 0);
const MOST_SOCKETS = 10_000;
const SOCKETS_PER_SCORE = 10;
const SOCKETS_PER_WRITER = 20;
/** Each writer's pace. */
const EDIT_INTERVAL_MS = 1000 * Number(process.env.TUTTI_LOAD_EDIT_SECONDS ?? 2);
/** How long they write with two servers, and again with one. */
const PHASE_MS = 30_000;
const SCORES_JOINING_AT_ONCE = 10;
const TICKS_PER_SECOND = 100;
const LONGEST_WAIT_MS = 300_000;
const LONGEST_RUN_MS = 1_200_000;

const until = (check) => vi.waitFor(check, { timeout: LONGEST_WAIT_MS, interval: 250 });
const secondsSince = (start) => Math.round((Date.now() - start) / 100) / 10;

/** Ten pages that each show a cursor. They come from an address of their own, as a proxy in front would say. */
async function openScore(site, number) {
  const { ann, score, viola } = await site.quartet();
  const headers = { 'x-forwarded-for': `10.0.${number >> 8}.${number & 255}` };
  class FromAddress extends WebSocket {
    constructor(url) {
      super(url, { headers });
    }
  }
  const pages = await Promise.all(
    Array.from({ length: SOCKETS_PER_SCORE }, () => site.connect(ann, score, undefined, { WebSocket: FromAddress })),
  );
  for (const page of pages) page.setPresence({ layer: viola });
  return { id: score, layer: viola, pages, edits: [] };
}

/** The first page writes, and notes when each edit is called saved and when the last page has it. */
async function write({ layer, pages, edits }, offsetMs, signal) {
  const [writer, witness] = [pages[0], pages.at(-1)];
  witness.document.onChange(() => {
    const present = new Set(notesIn(witness.document.score));
    for (const edit of edits) if (present.has(edit.note)) edit.seenAt ??= Date.now();
  });
  await pause(offsetMs);
  while (!signal.aborted) {
    const edit = { madeAt: Date.now(), note: addNote(writer.document, layer, 'C4/4', edits.length % 8) };
    edits.push(edit);
    writer.setPresence({ layer, element: edit.note });
    writer.whenSaved().then(
      () => (edit.savedAt = Date.now()),
      () => undefined,
    );
    await pause(EDIT_INTERVAL_MS);
  }
}

/** The notes that a score's log had at some time. Pages resend what they hold, so a later look could hide a loss. */
async function notesInLog(store, score, time) {
  const document = new ScoreDocument();
  const rows = `select document, data from updates where score_id = '${score}' and created_at <= ${time} order by seq`;
  for (const row of await query(store, rows)) document.applyUpdate(row.document, row.data);
  return new Set(notesIn(document.score));
}

async function lostBy(time, store, scores) {
  const lost = [];
  for (const { id, edits } of scores) {
    const stored = await notesInLog(store, id, time);
    lost.push(...edits.filter(({ savedAt, note }) => savedAt <= time && !stored.has(note)));
  }
  return lost;
}

/** Its own time and that of its children that have ended. `ps` would round each of PostgreSQL's down to seconds. */
function ticksOf(pid) {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0);
  } catch {
    // It has just ended.
    return 0;
  }
}

/** The processor seconds and the proportional memory of a process and its children. Linux only. */
function usageOf(pid) {
  const lines = execFileSync('ps', ['-o', 'pid=,pss=', '--pid', pid, '--ppid', pid], { encoding: 'utf8' });
  const usage = { cpuSeconds: 0, mb: 0 };
  for (const [, each, kilobytes] of lines.matchAll(/(\d+) +(\d+)/g)) {
    usage.cpuSeconds += ticksOf(each) / TICKS_PER_SECOND;
    usage.mb += Number(kilobytes) / 1024;
  }
  return { ...usage, mb: Math.round(usage.mb) };
}

/** Lets the writers write for a while, and gives the time of that with what each process took. */
async function phase(processes) {
  const lag = monitorEventLoopDelay();
  const [from, before] = [Date.now(), Object.values(processes).map(usageOf)];
  lag.enable();
  await pause(PHASE_MS);
  lag.disable();
  const usage = Object.entries(processes).map(([name, pid], index) => {
    const { cpuSeconds, mb } = usageOf(pid);
    return [name, `${mb} MB, ${(cpuSeconds - before[index].cpuSeconds).toFixed(1)} s`];
  });
  const machine = { load: loadavg()[0], 'clients late, 99%': `${Math.round(lag.percentile(99) / 1e6)} ms` };
  return { from, to: Date.now(), figures: { ...Object.fromEntries(usage), ...machine } };
}

function report({ from, to, figures }, all) {
  const edits = all.filter(({ madeAt }) => madeAt >= from && madeAt < to);
  const delays = (moment) => {
    const sorted = edits.map((edit) => edit[moment] - edit.madeAt).sort((a, b) => a - b);
    return `${[0.5, 0.95, 0.99].map((share) => sorted[Math.floor(share * sorted.length)]).join(', ')} ms`;
  };
  return {
    edits: edits.length,
    'saved: 50, 95, 99%': delays('savedAt'),
    'seen: 50, 95, 99%': delays('seenAt'),
    ...figures,
  };
}

test.runIf(SOCKETS)(
  `${SOCKETS} sockets through nginx outlive the kill of a server, and no saved edit is lost`,
  { timeout: LONGEST_RUN_MS },
  async () => {
    expect(SOCKETS).toBeLessThanOrEqual(MOST_SOCKETS);
    expect(SOCKETS % (SOCKETS_PER_SCORE * SCORES_JOINING_AT_ONCE), 'whole hundreds').toBe(0);
    const postgres = await forThisTest(startPostgres());
    const { servers, redis, options } = await startCluster({ postgres, env: { TUTTI_PROXIES: '1' } });
    const nginx = await forThisTest(startNginx(servers));
    const [survivor, victim] = servers;
    const others = { nginx: nginx.pid, postgres: postgres.pid, redis: redis.pid };
    const atRest = `${usageOf(survivor.run.child.pid).mb} MB`;
    const stop = new AbortController();
    onTestFinished(() => stop.abort());

    const [site, scores, startedAt] = [new Clients(nginx.url), [], Date.now()];
    while (scores.length < SOCKETS / SOCKETS_PER_SCORE) {
      const joining = Array.from({ length: SCORES_JOINING_AT_ONCE }, (_, index) =>
        openScore(site, scores.length + index),
      );
      scores.push(...(await Promise.all(joining)));
    }
    const sockets = await Promise.all(servers.map((server) => server.metric('tutti_sockets')));
    console.log({ atRest, joinSeconds: secondsSince(startedAt), sockets });
    expect(sockets[0] + sockets[1]).toBeGreaterThanOrEqual(SOCKETS);
    expect(Math.min(...sockets)).toBeGreaterThan(SOCKETS / 4);

    const written = scores.slice(0, SOCKETS / SOCKETS_PER_WRITER);
    const writers = written.map((score, index) =>
      write(score, (index / written.length) * EDIT_INTERVAL_MS, stop.signal),
    );
    const two = await phase({ server: survivor.run.child.pid, 'other server': victim.run.child.pid, ...others });

    console.log(two.figures);

    const killedAt = Date.now();
    await victim.stop('SIGKILL');
    const pages = scores.flatMap((score) => score.pages);
    await until(async () => {
      expect(pages.filter(({ state }) => !['saved', 'saving'].includes(state.status)).length).toBe(0);
      expect(await survivor.metric('tutti_sockets')).toBeGreaterThanOrEqual(SOCKETS);
      expect(
        written.filter(({ edits }) => !edits.some(({ madeAt, savedAt }) => madeAt > killedAt && savedAt)).length,
      ).toBe(0);
    });
    console.log({ backSeconds: secondsSince(killedAt) });
    const one = await phase({ server: survivor.run.child.pid, ...others });

    stop.abort();
    await Promise.all(writers);
    const edits = written.flatMap((score) => score.edits);
    await until(() => expect(edits.filter(({ savedAt, seenAt }) => !savedAt || !seenAt).length).toBe(0));
    console.log({ 'two servers': report(two, edits), 'one server': report(one, edits) });

    for (const { pages, edits } of written)
      await until(() =>
        expect(pages.map(({ document }) => notesIn(document.score).length)).toEqual(pages.map(() => edits.length)),
      );
    for (const page of pages) page.close();
    for (const time of [killedAt, Date.now()]) expect(await lostBy(time, options, written)).toEqual([]);
  },
);
