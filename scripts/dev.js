// The server from its source, restarted on a change, behind Vite, which reloads the page's modules in place.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from './run.js';

const PAGE_PORT = Number(process.env.PORT ?? 3000);
const SERVER_PORT = PAGE_PORT + 1;
const PAGE_URL = `http://127.0.0.1:${PAGE_PORT}`;

const children = [
  spawn(
    process.execPath,
    ['node_modules/tsx/dist/cli.mjs', 'watch', '--clear-screen=false', 'apps/cli/src/main.ts', 'serve'],
    {
      cwd: root,
      env: { ...process.env, PORT: SERVER_PORT, TUTTI_PUBLIC_URL: PAGE_URL, TUTTI_LOG_LEVEL: 'warn' },
      // The address that it prints is not the one to open.
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  ),
  spawn(
    process.execPath,
    [join(root, 'node_modules/vite/bin/vite.js'), '--host', '127.0.0.1', '--port', PAGE_PORT, '--strictPort'],
    {
      cwd: join(root, 'apps/web'),
      env: { ...process.env, TUTTI_SERVER: `http://127.0.0.1:${SERVER_PORT}` },
      stdio: ['ignore', 'inherit', 'inherit'],
    },
  ),
];

const stop = () => children.forEach((child) => child.kill());
process.on('SIGINT', stop).on('SIGTERM', stop);
for (const child of children) {
  child.on('exit', (code) => {
    process.exitCode ||= code ?? 0;
    stop();
  });
}
