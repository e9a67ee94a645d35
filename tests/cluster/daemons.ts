// Throw-away PostgreSQL, PgBouncer, Redis and nginx, each on a free loopback port and in a folder of its own.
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
  if (!path)
    throw new Error(`${program} is missing. On Debian: apt-get install postgresql pgbouncer redis-server nginx-light`);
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
    get pid() {
      return child.pid;
    },
    start,
    stop,
    async remove() {
      await stop();
      await release();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** PostgreSQL and PgBouncer refuse to run as root. Gives the options for `spawn`. */
function withoutRoot(folder) {
  if (process.getuid() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  chownSync(folder, uid, gid);
  return { uid, gid };
}

/** Its `stop` is a crash, which the next start recovers from. */
export async function startPostgres() {
  const [{ port, release }, folder] = [await reservePort(), newFolder()];
  const options = withoutRoot(folder);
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

/** In front of the PostgreSQL at `url`, with its defaults but for `settings`. */
export async function startPgBouncer(url, settings) {
  const [{ port, release }, folder] = [await reservePort(), newFolder()];
  const own = { listen_addr: '127.0.0.1', listen_port: port, unix_socket_dir: '', auth_type: 'any', ...settings };
  const lines = ['[databases]', `* = host=127.0.0.1 port=${new URL(url).port} user=tutti`, '[pgbouncer]'];
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    [...lines, ...Object.entries(own).map((pair) => pair.join(' = '))].join('\n'),
  );
  return daemon({
    url: `postgres://tutti@127.0.0.1:${port}`,
    release,
    folder,
    program: 'pgbouncer',
    args: ['pgbouncer.ini'],
    options: withoutRoot(folder),
    quit: 'SIGKILL',
    probe: () => accepts(port),
  });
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

/** Runs the two files of infra/, with only their addresses, paths and user changed. */
export async function startNginx(servers) {
  const [{ port, release }, folder] = [await reservePort(), newFolder()];
  const shipped = (name) => readFileSync(join(import.meta.dirname, '../../infra', name), 'utf8');
  const site = shipped('nginx.conf')
    .replace(/tutti-(\d):3000/g, (_, number) => new URL(servers[number - 1].url).host)
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replaceAll('/var/log/nginx', folder);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  const main = shipped('nginx-main.conf')
    .replace('user nginx;', process.getuid() === 0 ? 'user root;' : '')
    .replace('include /etc/nginx/conf.d/tutti.conf;', () => `${paths.join(' ')}\n${site}`);
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; pid nginx.pid;\n${main}`);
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
