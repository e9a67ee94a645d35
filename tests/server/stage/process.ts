import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { dist } from '../../../scripts/run.js';
import { Clients, portForThisTest } from './stage';

/** The built command. `npm test` builds it first. */
export const TUTTI = join(dist, 'tutti.js');

/** Settings in the developer's own environment must not reach a test's server. */
const environment = (given) => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(TUTTI_|DATABASE_URL$|REDIS_URL$|PORT$)/.test(name)),
  ),
  ...given,
});

/** Starts a program, and gathers what it prints. It is killed when the test ends. */
function launch(program, args, { env = {}, cwd = undefined } = {}) {
  const child = spawn(program, args, { cwd, env: environment(env), stdio: ['ignore', 'pipe', 'pipe'] });
  const run = { child, stdout: '', stderr: '', ended: once(child, 'close').then(([code]) => code) };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (run[stream] += text));
  onTestFinished(async () => void (child.kill('SIGKILL') && (await run.ended)));
  return run;
}

export async function runToEnd(program, args, options?) {
  const run = launch(program, args, options);
  return { code: await run.ended, stdout: run.stdout, stderr: run.stderr };
}

export const tutti = (args, options?) => runToEnd(process.execPath, [TUTTI, ...args], options);

/** `tutti serve` in a process of its own. It comes back on the same port. */
class ServerProcess extends Clients {
  run;

  constructor(readonly options) {
    super('');
  }

  async start() {
    const { data, databaseUrl, redisUrl, env, command = [TUTTI] } = this.options;
    const port = this.url ? new URL(this.url).port : String(await portForThisTest());
    const settings = { DATABASE_URL: databaseUrl, REDIS_URL: redisUrl, ...env };
    const run = (this.run = launch(process.execPath, [...command, 'serve', '--port', port, '--data', data], {
      env: settings,
    }));
    const failed = run.ended.then(() => Promise.reject(new Error(`The server did not start: ${run.stderr}`)));
    await Promise.race([once(run.child.stdout, 'data'), failed]);
    [this.url] = /http:\S+/.exec(run.stdout);
  }

  /** Gives the exit code. */
  stop(signal = 'SIGTERM') {
    this.run.child.kill(signal);
    return this.run.ended;
  }

  async metric(name) {
    const text = await (await this.request('GET', '/metrics')).text();
    return Number(new RegExp(`^${name} (.*)$`, 'm').exec(text)[1]);
  }
}

export async function serve(options) {
  const server = new ServerProcess(options);
  await server.start();
  return server;
}
