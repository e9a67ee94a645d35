import { Editor } from '@tutti/editor';
import { median, repeat, spread, times } from '../stage/figures';
import { openings } from './opening';

const SCORE = 'beethoven-5-i';
const EDITS = 1000;
const RUNS = 3;
const LAYER = 'Viola';

/** What somebody else does while the page is offline. */
const MEANWHILE = {
  'notes in the same layer': ['Go To Measure 20', 'Insert Note c', 'Insert Note d'],
  'a transposition': ['Transpose To Key D'],
  'a new meter': ['Set Time Signature 3/4'],
};

/** From the moment when the network is back until a frame shows the merged score as saved. */
async function timeToMerge() {
  await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
  const start = performance.now();
  do await new Promise(requestAnimationFrame);
  while (![...document.querySelectorAll('[role=status]')].some((each) => each.textContent === 'Saved'));
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now() - start;
}

async function mergeOnce(bench, score, lines) {
  const id = await bench.upload(score);
  const layer = score.layers.find(({ name }) => name.startsWith(LAYER)).id;
  const tab = await bench.settledTab(id, [layer]);
  const { page } = tab;
  await page.context().setOffline(true);
  await page.keyboard.type(`4${'cdefgfed'.repeat(EDITS / 8)}`);
  const other = await bench.connect(id);
  const editor = new Editor({ document: other.document, layer });
  for (const line of lines) if (editor.run(line).status !== 'done') throw new Error(`${line} was refused.`);
  await other.whenSaved();
  other.close();
  const merging = page.evaluate(timeToMerge);
  await page.evaluate('0');
  const [ms] = await tab.profiled('merging', () => Promise.all([merging, page.context().setOffline(false)]));
  await tab.close();
  return ms;
}

export async function merging(bench, report) {
  const score = bench.scoreOf(SCORE);
  const opened = (await openings(bench, await bench.upload(score), SCORE)).map(({ firstScreenMs }) => firstScreenMs);
  for (const [name, lines] of Object.entries(MEANWHILE)) {
    const merged = await repeat(RUNS, () => mergeOnce(bench, score, lines));
    report.add(`Merging 1,000 offline edits with ${name}, ${SCORE}`, {
      tutti: spread(merged),
      beside: `opening: ${spread(opened)}`,
      value: median(merged) / median(opened),
      most: 1,
      show: times,
    });
  }
}
