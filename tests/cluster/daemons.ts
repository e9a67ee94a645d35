// Throw-away PostgreSQL, Redis and nginx, each on a free loopback port and in a folder of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { reservePort } from '../server/stage/port';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const START_ATTEMPTS = 1200;

function find(program) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
    ...process.env.PATH.split(delimiter),
    '/usr/sbin',
  ];
  const path = folders.map((folder) => join(folder, program)).find(existsSync);
  if (!path) throw new Error(`${program} is missing. On Debian: apt-get install postgresql redis-server nginx-light`);
  return path;
}

async function accepts(port) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect').finally(() => socket.destroy());
}

const newFolder = () => mkdtempSync(join(tmpdir(), 'tutti-daemon-'));

/** `quit` is the signal that ends it at once, with its child processes. */
async function daemon({ url, release, folder, program, args, options = {}, quit, probe }) {
  let child;
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const start = async () => {
    let output = '';
    child = spawn(find(program), args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'], ...options });
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output = (output + text).slice(-2000)));
    for (let attempt = 0; attempt < START_ATTEMPTS && isRunning(); attempt++) {
      if (
        await probe().then(
          () => true,
          () => false,
        )
      )
        return;
      await pause(50);
    }
    throw new Error(`${program} did not start: ${output}`);
  };
  const stop = async () => void (isRunning() && child.kill(quit) && (await once(child, 'exit')));
  await start();
  return {
    url,
    folder,
    start,
    stop,
    async remove() {
      await stop();
      await release();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Its `stop` is a crash, which the next start recovers from. */
export async function startPostgres() {
  const [{ port, release }, folder] = [await reservePort(), newFolder()];
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const options = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (options.uid) chownSync(folder, options.uid, options.gid);
  execFileSync(find('initdb'), ['-D', folder, '-U', 'tutti', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'], {
    cwd: folder,
    ...options,
  });
  const url = `postgres://tutti@127.0.0.1:${port}`;
  const probe = async () => {
    const client = new pg.Client(`${url}/postgres`);
    await client.connect().finally(() => client.end());
  };
  // With many cores all test files run at once, and each server has a pool of 16.
  const args = ['-D', folder, '-h', '127.0.0.1', '-p', port, '-k', folder, '-N', 300];
  return daemon({ url, release, folder, program: 'postgres', args, options, quit: 'SIGQUIT', probe });
}

export async function startRedis() {
  const { port, release } = await reservePort();
  const args = ['--bind', '127.0.0.1', '--port', port, '--save', ''];
  return daemon({
    url: `redis://127.0.0.1:${port}`,
    release,
    folder: newFolder(),
    program: 'redis-server',
    args,
    quit: 'SIGKILL',
    probe: () => accepts(port),
  });
}

/** Runs infra/nginx.conf, with only its addresses and its logs' folder changed. */
export async function startNginx(servers) {
  const [{ port, release }, folder] = [await reservePort(), newFolder()];
  const site = readFileSync(join(import.meta.dirname, '../../infra/nginx.conf'), 'utf8')
    .replace(/tutti-(\d):3000/g, (_, number) => new URL(servers[number - 1].url).host)
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replaceAll('/var/log/nginx', folder);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  const user = process.getuid() === 0 ? 'user root;' : '';
  writeFileSync(
    join(folder, 'nginx.conf'),
    `${user} daemon off; pid nginx.pid; events {} http { access_log off; ${paths.join(' ')}\n${site} }`,
  );
  const args = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  return daemon({
    url: `http://127.0.0.1:${port}`,
    release,
    folder,
    program: 'nginx',
    args,
    quit: 'SIGTERM',
    probe: () => accepts(port),
  });
}
