import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const VIEWPORT = { width: 1280, height: 800 };
const MARK = 'the measured thread';

/** A page in a new profile, with the instruments that Tutti and the peers are both measured by. */
export class Tab {
  errors = [];

  constructor(
    readonly page,
    readonly devtools,
    readonly profiles,
  ) {
    page.on('pageerror', (error) => this.errors.push(error));
  }

  static async open({ browser, options }) {
    const page = await (await browser.newContext({ viewport: VIEWPORT })).newPage();
    return new Tab(page, await page.context().newCDPSession(page), options.profiles);
  }

  async #threadMs() {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  }

  /** The main thread's processor time, whatever it is spent on, from `act` until `settleMs` after it. */
  async workOf(act, settleMs) {
    await this.devtools.send('Performance.enable');
    const before = await this.#threadMs();
    await act();
    await pause(settleMs);
    return (await this.#threadMs()) - before;
  }

  /** Each task of the main thread during `act`: its time by the clock, and on the processor. */
  async tasksOf(act) {
    const browser = this.page.context().browser();
    await browser.startTracing(this.page, { categories: ['toplevel', 'blink.user_timing'] });
    await this.page.evaluate((mark) => void performance.mark(mark), MARK);
    await act();
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const main = traceEvents.find(({ name }) => name === MARK);
    return traceEvents
      .filter(({ pid, tid, name, dur }) => pid === main.pid && tid === main.tid && name.endsWith('RunTask') && dur)
      .map(({ dur, tdur = 0 }) => ({ clockMs: dur / 1000, processorMs: tdur / 1000 }));
  }

  /** Live objects and the buffers behind them, in bytes. */
  async heap() {
    await this.devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.devtools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }

  /** With `--profiles`, keeps a profile of `act` for the browser's developer tools. */
  async profiled(name, act) {
    if (!this.profiles) return act();
    await this.devtools.send('Profiler.enable');
    await this.devtools.send('Profiler.setSamplingInterval', { interval: 250 });
    await this.devtools.send('Profiler.start');
    const result = await act();
    const { profile } = await this.devtools.send('Profiler.stop');
    writeFileSync(join(this.profiles, `${name.replace(/\W+/g, '-')}.cpuprofile`), JSON.stringify(profile));
    return result;
  }

  async close() {
    await this.page.context().close();
    if (this.errors.length > 0) throw this.errors[0];
  }
}
