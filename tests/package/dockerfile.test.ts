// Runs the steps of infra/Dockerfile without a container engine: each stage gets a scratch folder for its root.
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { runToEnd, serve } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const linesOf = (name) =>
  readFileSync(join(root, 'infra', name), 'utf8')
    .replaceAll('\\\n', '')
    .split('\n')
    .filter((line) => /^[^#]/.test(line));

const IGNORED = new RegExp(
  `^(${linesOf('Dockerfile.dockerignore')
    .map((pattern) => pattern.replaceAll('.', '\\.').replace('**/', '(.*/)?'))
    .join('|')})$`,
);

async function succeed(program, args, options?) {
  const { code, stdout, stderr } = await runToEnd(program, args, options);
  expect(code, stdout + stderr).toBe(0);
}

function newStage() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'tmp'));
  const within = (text) => text.replace(/(?<=^|[ =])\/(?=source|tmp|opt|data)/g, `${folder}/`);
  return { within, cwd: folder, env: {}, command: [], healthCheck: [] };
}

async function run(stage, script) {
  // The machine's own packages stand in for the image's, so they must be installed.
  const [, packages] = /apt-get install(?: -\S+)* ([^&]+)/.exec(script) ?? [];
  if (packages) return succeed('dpkg', ['--status', ...packages.trim().split(' ')]);
  const { uid, gid } = userInfo();
  return succeed('sh', ['-c', stage.within(script).replace('-o node -g node', `-o ${uid} -g ${gid}`)], stage);
}

/** Gives the last stage. */
async function build() {
  const stages = new Map();
  let stage;
  const instructions = {
    FROM: (text) => stages.set(text.split(' AS ')[1], (stage = newStage())),
    WORKDIR: (path) => mkdirSync((stage.cwd = stage.within(path))),
    COPY(text) {
      if (text === '. .')
        return cpSync(root, stage.cwd, { recursive: true, filter: (path) => !IGNORED.test(relative(root, path)) });
      const [, name, from, to] = /^--from=(\S+) (\S+) (\S+)$/.exec(text);
      cpSync(stages.get(name).within(from), stage.within(to), { recursive: true, verbatimSymlinks: true });
    },
    RUN: (script) => run(stage, script),
    ENV(text) {
      for (const [name, value] of text.split(' ').map((pair) => pair.split('=')))
        stage.env[name] = stage.within(value).replace('$PATH', process.env.PATH);
    },
    ENTRYPOINT: (json) => stage.command.push(...JSON.parse(json)),
    CMD: (json) => stage.command.push(...JSON.parse(json)),
    HEALTHCHECK: (text) => (stage.healthCheck = JSON.parse(text.split(' CMD ')[1])),
  };
  for (const line of linesOf('Dockerfile')) {
    const [, name, text] = /^(\w+) (.*)/.exec(line);
    if (!['ARG', 'USER', 'VOLUME', 'EXPOSE'].includes(name)) await instructions[name](text);
  }
  return stage;
}

// It installs and builds everything anew, which takes minutes.
test.runIf(process.env.TUTTI_TEST_DOCKERFILE)(
  "the Dockerfile's steps give a healthy server that has the page and writes Japanese",
  { timeout: 900_000 },
  async () => {
    const { command, env, healthCheck } = await build();
    expect(command).toEqual(['tutti', 'serve']);
    const server = await serve({
      command: [join(env.PATH.split(':')[0], command[0])],
      data: env.TUTTI_DATA,
      env: { ...env, TUTTI_HOST: '127.0.0.1' },
    });
    const [program, ...args] = healthCheck.map((word) => word.replace('http://127.0.0.1:3000', server.url));
    expect(args.join(' ')).toContain(server.url);
    await succeed(program, args);
    expect(await (await server.request('GET', '/')).text()).toContain('<script type="module"');
    const ann = await server.user('Ann');
    const { id } = await ann.api.createScore({ title: 'さくら' });
    const { status, headers } = await server.request('GET', `/api/scores/${id}/export/pdf`, ann);
    expect([status, headers.get('tutti-warnings')]).toEqual([200, null]);
    await succeed(command[0], ['backup', join(env.TUTTI_DATA, 'backup.db')], { env });
  },
);
