// npm run bench -- DIR: measures the built Tutti beside its peers. docs/performance.md has the method.
import { existsSync, mkdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { edits, note } from './rows/edits';
import { floor } from './rows/floor';
import { home } from './rows/home';
import { growth, length } from './rows/length';
import { merging } from './rows/merging';
import { file, heap, link } from './rows/opening';
import { peers } from './rows/peers';
import { relay } from './rows/relay';
import { smoothness } from './rows/smoothness';
import { wear } from './rows/wear';
import { Bench } from './stage/bench';
import { installPeers, PEERS } from './stage/peers';
import { Report } from './stage/report';

const FULL_RUN = { edits, floor, length, link, file, heap, smoothness, growth, wear, home, merging, relay, peers };
/** `note` is the first row of `edits` alone. */
const ROWS = { ...FULL_RUN, note };
const SCORES = ['mozart-k157', 'beethoven-5-i', 'beethoven-9-iv'];

const USAGE = `Usage: npm run bench -- DIR [options]
  DIR             holds ${SCORES.map((name) => `${name}.mxl`).join(', ')}
  --rows A,B      of ${Object.keys(ROWS).join(', ')}
  --peers A,B     of ${Object.keys(PEERS).join(', ')}; or none
  --scores A,B    other .mxl files of DIR, without the extension
  --samples N     edits of each kind (20)
  --openings N    openings of each score (5)
  --limit N       seconds that a peer may take for one step (60)
  --profiles DIR  keeps processor profiles of the page, which slows it`;

function fail(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(1);
}

function readArguments() {
  const defaults = {
    rows: Object.keys(FULL_RUN).join(),
    peers: Object.keys(PEERS).join(),
    scores: SCORES.join(),
    samples: '20',
    openings: '5',
    limit: '60',
    profiles: '',
  };
  const options = Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: 'string' }]));
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const given = { ...defaults, ...values };
  const path = (name) => resolve(process.env.INIT_CWD ?? '', name);
  const folder = path(positionals[0] ?? fail('Name the folder of scores.'));
  const list = (name, isKnown) =>
    given[name]
      .split(',')
      .filter((each) => each !== 'none')
      .map((each) => (isKnown(each) ? each : fail(`--${name}: there is no ${each}.`)));
  const count = (name) => (/^[1-9]\d*$/.test(given[name]) ? Number(given[name]) : fail(`--${name} takes a number.`));
  return {
    folder,
    rows: list('rows', (name) => Object.hasOwn(ROWS, name)),
    peers: list('peers', (name) => Object.hasOwn(PEERS, name)),
    scores: list('scores', (name) => existsSync(join(folder, `${name}.mxl`))),
    samples: count('samples'),
    openings: count('openings'),
    limit: count('limit'),
    profiles: given.profiles && path(given.profiles),
  };
}

const { folder, rows, ...options } = await Promise.resolve()
  .then(readArguments)
  .catch((error) => fail(error.message));
if (options.profiles) mkdirSync(options.profiles, { recursive: true });
if (options.peers.length > 0 || rows.includes('relay')) installPeers();

const bench = new Bench(folder, options);
try {
  await bench.start();
  const machine = `${cpus().length} × ${cpus()[0].model.trim()}, load ${loadavg()[0].toFixed(1)}`;
  console.log(`${machine}; Chromium ${bench.browser.version()}; Node ${process.version}\n`);
  const report = new Report();
  for (const row of rows) await ROWS[row](bench, report);
  console.log(`\n${report.met} met, ${report.missed} missed.`);
} finally {
  await bench.stop();
}
