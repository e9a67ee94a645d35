import { setTimeout as pause } from 'node:timers/promises';
import { kilobytes, median, megabytes, repeat, share, spread } from '../stage/figures';

const LINK_SHARE = { 'beethoven-5-i': 1 / 4, 'beethoven-9-iv': 1 / 6 };
const FILE_SHARE = 1 / 2;
const HEAP_SHARE = { 'beethoven-9-iv': 1 / 3 };
const MOST_SCRIPT_BYTES = 350_000;
const HOME_PAGE_MS = 1000;

function scriptBytesBefore(time) {
  return performance
    .getEntriesByType('resource')
    .filter(({ name, startTime }) => name.endsWith('.js') && startTime < time)
    .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
}

/** Opens a link again and again, each time in a new profile. */
export function openings(bench, id, name) {
  return repeat(bench.options.openings, async () => {
    const { tab, firstScreenMs } = await bench.follow(id, undefined, `link ${name}`);
    await pause(HOME_PAGE_MS);
    const scriptBytes = await tab.page.evaluate(scriptBytesBefore, firstScreenMs);
    await tab.close();
    return { firstScreenMs, scriptBytes };
  });
}

async function besideAlphaTab(bench, name, own, most) {
  const peer = (await bench.peer('alphatab', name))?.opens;
  const ratio = peer?.length > 0 && { beside: `alphaTab ${spread(peer)}`, value: median(own) / median(peer) };
  return { tutti: spread(own), ...ratio, most, show: share };
}

export async function link(bench, report) {
  const scripts = [];
  for (const name of bench.options.scores) {
    const opened = await openings(bench, await bench.upload(bench.scoreOf(name)), name);
    const own = opened.map(({ firstScreenMs }) => firstScreenMs);
    scripts.push(...opened.map(({ scriptBytes }) => scriptBytes));
    report.add(`Link to first screen, ${name}`, await besideAlphaTab(bench, name, own, LINK_SHARE[name]));
  }
  const value = Math.max(...scripts);
  report.add('Script asked for before the first screen', { value, most: MOST_SCRIPT_BYTES, show: kilobytes });
}

async function drop({ bytes, name }) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([bytes], name));
  // A hand takes a moment between bringing a file over the window and letting go.
  dispatchEvent(new DragEvent('dragover', { dataTransfer }));
  await new Promise((resolve) => setTimeout(resolve, 500));
  const start = performance.now();
  dispatchEvent(new DragEvent('drop', { dataTransfer }));
  return { shown: (await globalThis.firstScreen) - start, editable: (await globalThis.editorReady) - start };
}

export async function file(bench, report) {
  for (const name of bench.options.scores) {
    const own = await repeat(bench.options.openings, async () => {
      const tab = await bench.newTab();
      await tab.page.goto(bench.server.url);
      await pause(HOME_PAGE_MS);
      const dropped = { bytes: new Uint8Array(bench.bytesOf(name)), name: `${name}.mxl` };
      const times = await tab.profiled(`file ${name}`, () => tab.page.evaluate(drop, dropped));
      await tab.close();
      return times;
    });
    const [shown, editable] = ['shown', 'editable'].map((moment) => own.map((times) => times[moment]));
    report.add(`File to first screen, ${name}`, await besideAlphaTab(bench, name, shown, FILE_SHARE));
    report.add('… until it is stored and can be edited', await besideAlphaTab(bench, name, editable, undefined));
  }
}

export async function heapWith(bench, score) {
  const tab = await bench.settledTab(await bench.upload(score));
  const bytes = await tab.heap();
  await tab.close();
  return bytes;
}

export async function heap(bench, report) {
  for (const name of bench.options.scores.filter((each) => each in HEAP_SHARE)) {
    const [own, peer] = [await heapWith(bench, bench.scoreOf(name)), (await bench.peer('alphatab', name))?.heap];
    const ratio = peer && { beside: `alphaTab ${megabytes(peer)}`, value: own / peer };
    report.add(`Heap, ${name}`, { tutti: megabytes(own), ...ratio, most: HEAP_SHARE[name], show: share });
  }
}
