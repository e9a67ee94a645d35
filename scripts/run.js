import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

export const root = join(import.meta.dirname, '..');

/** Where the build goes, and where the browser tests look for it. It must be inside the checkout. */
export const dist = resolve(root, process.env.TUTTI_DIST ?? 'dist');

/** Runs a program at the root, and ends this process with it if it fails. */
export function run(command, args, options = {}) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs one of the workspace's own tools. */
export const runTool = (tool, args, options) => run('npx', ['--no-install', tool, ...args], options);
