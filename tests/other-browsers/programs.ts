import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The programs behind one browser, with a home folder of their own. */
export class Programs {
  home = mkdtempSync(join(tmpdir(), 'tutti-other-browser-'));
  /** All that they have printed. */
  output = '';
  #children = [];

  async start(command, args, settings = {}) {
    const env = { PATH: process.env.PATH, HOME: this.home, LANG: 'C.UTF-8', ...settings };
    // In a group of its own, which the browser's other processes join.
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.output += text));
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`${command} did not start. \`.ci/run\` names the packages to install.`, { cause });
    });
    this.#children.unshift(child);
  }

  async stop() {
    for (const child of this.#children.filter(({ exitCode, signalCode }) => exitCode === null && !signalCode)) {
      process.kill(-child.pid);
      await once(child, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}
