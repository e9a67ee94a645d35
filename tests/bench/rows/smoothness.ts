import { setTimeout as pause } from 'node:timers/promises';
import { typist } from '../stage/bench';
import { ms, repeat } from '../stage/figures';
import { Keyboard, STORED_AFTER_MS } from '../stage/keyboard';
import { busiestOf, middleOf } from '../stage/music';

const SCORE = 'beethoven-9-iv';
const THREE_FRAMES_MS = 50;
const FRAME_MS = 16;
const TYPISTS = 10;
const NOTES_EACH = 40;
const NOTE_MS = 200;

async function turnWheel({ page }, notches, pixels) {
  await repeat(notches, async () => {
    await page.mouse.wheel(0, pixels);
    await pause(FRAME_MS);
  });
}

/** Each prepares an activity, and returns it. */
const ACTIVITIES = {
  scrolling: ({ tab }) =>
    async function scroll() {
      await turnWheel(tab, 150, 120);
      await turnWheel(tab, 20, 5000);
    },

  zooming: ({ tab }) =>
    async function zoom() {
      await tab.page.keyboard.down('Control');
      await turnWheel(tab, 10, 100);
      await turnWheel(tab, 18, -100);
      await turnWheel(tab, 8, 100);
      await tab.page.keyboard.up('Control');
    },

  async 'ten people typing'({ keyboard, measure, crowd, layers }) {
    await keyboard.goTo(measure);
    const typists = crowd.map((connection, index) => typist(connection, layers[index], measure));
    return async function type() {
      await repeat(TYPISTS * NOTES_EACH, async (round) => {
        typists[round % TYPISTS]();
        await pause(NOTE_MS / TYPISTS);
      });
      await pause(STORED_AFTER_MS);
    };
  },

  async 'changing the spacing style'({ keyboard, crowd: [witness] }) {
    await keyboard.fill('Alt+x', 'Set Style spacing 0.75');
    return async function change() {
      await keyboard.press('Enter');
      await pause(STORED_AFTER_MS);
      if (witness.document.score.style.spacing !== 0.75) throw new Error('The spacing did not change.');
    };
  },
};

export async function smoothness(bench, report) {
  const score = bench.scoreOf(SCORE);
  const id = await bench.upload(score);
  const crowd = await repeat(TYPISTS, () => bench.connect(id));
  const tab = await bench.settledTab(id);
  await tab.page.getByRole('application', { name: 'Score' }).hover();
  const stage = { tab, keyboard: new Keyboard(tab, crowd[0]), measure: middleOf(score), crowd, ...busiestOf(score) };
  for (const [name, prepare] of Object.entries(ACTIVITIES)) {
    const activity = await prepare(stage);
    const tasks = await tab.profiled(name, () => tab.tasksOf(() => activity().then(() => pause(500))));
    const longest = (clock) => tasks.reduce((most, task) => Math.max(most, task[clock]), 0);
    const late = tasks.filter(({ clockMs }) => clockMs > THREE_FRAMES_MS).length;
    report.add(`Longest task while ${name}, ${SCORE}`, {
      tutti: `${ms(longest('processorMs'))} on the processor; ${late} tasks over`,
      value: longest('clockMs'),
      most: THREE_FRAMES_MS,
      show: ms,
    });
  }
  for (const connection of crowd) connection.close();
  await tab.close();
}
