import { ScoreDocument } from '@tutti/document';
import Database from 'libsql';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { reservePort } from '../../server/stage/port';
import { Crowd } from '../stage/crowd';
import { median, ms, percentile, perSecond, repeat, times } from '../stage/figures';
import { pianoPiece } from '../stage/music';
import { PEERS_FOLDER } from '../stage/peers';

const CLIENTS = 50;
const EDITS_EACH = 20;
const ROUNDS = 3;
/** Each client types about four notes a second. */
const PACE = { intervalMs: 5, edits: 1000 };
const COMMITS = 300;

const p99 = (values) => percentile(values, 0.99);

async function startPeer() {
  const env = { HOST: '127.0.0.1', PORT: `${(await reservePort()).port}` };
  const program = join(PEERS_FOLDER, 'node_modules/@y/websocket-server/src/server.js');
  const child = spawn(process.execPath, [program], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const failed = once(child, 'exit').then(() => Promise.reject(new Error('The peer relay did not start.')));
  await Promise.race([once(child.stdout, 'data'), failed]);
  return { child, url: `ws://${env.HOST}:${env.PORT}/score` };
}

/** The times of durable commits of one small row, on the disk that the server uses. */
async function diskCommits() {
  const folder = mkdtempSync(join(tmpdir(), 'tutti-bench-'));
  const database = new Database(join(folder, 'commits.db'));
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE log (entry BLOB)');
  const commits = await repeat(COMMITS, async () => {
    await pause(PACE.intervalMs);
    const start = performance.now();
    database.exec('INSERT INTO log VALUES (randomblob(64))');
    return performance.now() - start;
  });
  database.close();
  rmSync(folder, { recursive: true });
  return commits;
}

async function load(url, value, limitSeconds) {
  const crowd = new Crowd(value);
  const limit = pause(1000 * limitSeconds, undefined, { ref: false }).then(() => {
    throw new Error('Some edits were not relayed within the time limit.');
  });
  const measure = async () => {
    await crowd.connect(url, CLIENTS);
    const rate = median(await repeat(ROUNDS, () => crowd.throughput(EDITS_EACH)));
    return { rate, delays: await crowd.delaysAt(PACE.intervalMs, PACE.edits) };
  };
  return Promise.race([measure(), limit]).finally(() => crowd.close());
}

export async function relay(bench, report) {
  const score = pianoPiece(1);
  const layer = score.layers[0].id;
  const note = ScoreDocument.fromScore(score).open(layer).getArray('elements').get(0);
  const address = `${bench.server.url.replace('http', 'ws')}/sync/${await bench.upload(score)}/${layer}`;
  const own = await load(`${address}?token=${bench.user.token}`, note, bench.options.limit);
  const { child, url } = await startPeer();
  const peer = await load(url, note, bench.options.limit).finally(() => child.kill());
  const commit = p99(await diskCommits());
  report.add('Edits relayed among 50 clients', {
    tutti: perSecond(own.rate),
    beside: `@y/websocket-server ${perSecond(peer.rate)}`,
    value: own.rate / peer.rate,
    least: 1,
    show: times,
  });
  report.add('Delay of the relay, at p99', {
    tutti: `median ${ms(median(own.delays))}`,
    beside: `@y/websocket-server ${ms(p99(peer.delays))}, a commit ${ms(commit)}`,
    value: p99(own.delays),
    most: p99(peer.delays) + 2 * commit,
    show: ms,
  });
}
