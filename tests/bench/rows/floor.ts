import { repeat, spread } from '../stage/figures';
import { PACE_MS } from '../stage/keyboard';
import { Tab } from '../stage/tab';

const PAGE = `<canvas width="1022" height="1230"></canvas><p style="position: fixed; top: 0">0</p>
<script>
  const [context, { firstChild: text }] = [document.querySelector('canvas').getContext('2d'), document.querySelector('p')];
  onkeydown = () => requestAnimationFrame(() => context.fillRect(++text.data * 6, 40, 5, 5));
</script>`;

/** What the browser takes for a key that changes one word and a few pixels. No editor can take less. */
export async function floor(bench, report) {
  const tab = await Tab.open(bench);
  await tab.page.setContent(PAGE);
  const work = await repeat(bench.options.samples, () => tab.workOf(() => tab.page.keyboard.press('c'), PACE_MS));
  await tab.close();
  report.add('A key in a bare page with a canvas', { beside: spread(work) });
}
