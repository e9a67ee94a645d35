import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dist } from '../../../scripts/run.js';
import { reservePort } from '../../server/stage/port';

const TUTTI = join(dist, 'tutti.js');

/** The built `tutti serve`, on a data folder of its own. It keeps its port across a restart. */
export class Server {
  url = '';
  wasStopped = false;
  #data = mkdtempSync(join(tmpdir(), 'tutti-browser-'));
  #process;
  #reserved;

  async start(settings = {}) {
    const { port } = (this.#reserved ??= await reservePort());
    const env = { ...process.env, TUTTI_LOG_LEVEL: 'error', ...settings };
    const args = [TUTTI, 'serve', '--port', String(port), '--data', this.#data];
    this.#process = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    this.url = await new Promise((resolve, reject) => {
      this.#process.on('exit', (code) => reject(new Error(`The server ended with ${code}.`)));
      this.#process.stdout.on('data', (text) => {
        const [url] = /http:\/\/[\d.:]+/.exec(text) ?? [];
        if (url) resolve(url);
      });
    });
  }

  async stop(signal = 'SIGKILL') {
    this.wasStopped = true;
    if (this.#process.kill(signal)) await once(this.#process, 'exit');
  }

  /** Empties the data folder of a stopped server, and lets `fill` put other files in it. */
  replaceData(fill) {
    rmSync(this.#data, { recursive: true });
    mkdirSync(this.#data);
    fill(this.#data);
  }

  async remove() {
    await this.stop();
    await this.#reserved.release();
    rmSync(this.#data, { recursive: true, force: true });
  }
}
