import { ScoreDocument } from '@tutti/document';
import { Editor, resolveCursor } from '@tutti/editor';
import { Engraver } from '@tutti/engraver';
import { typist } from '../stage/bench';
import { mean, median, ms, p95, repeat, share, spread, times } from '../stage/figures';
import { Keyboard, letter, thirdAbove } from '../stage/keyboard';
import { busiestOf, middleOf } from '../stage/music';

const SHARE_OF_ALPHATAB = { 'beethoven-5-i': 1 / 50, 'beethoven-9-iv': 1 / 150 };
const MOST_OF_A_NOTE = 2;
const SIXTY_FOURTHS = '1';

/** Types 64ths into a copy of the score. Gives runs of keys, of which the last moves an end of the cursor's line. */
function runsThatMoveBreaks(score, layer, measure, count) {
  const [editor, engraver] = [new Editor({ document: ScoreDocument.fromScore(score), layer }), new Engraver()];
  editor.run(`Go To Measure ${measure}`);
  editor.press(SIXTY_FOURTHS);
  const lineAt = (index) => {
    const { start, end } = engraver.layout(editor.state.score).systemOf(index);
    return `${start} ${end}`;
  };
  const runs = [[]];
  for (let round = 0; runs.length <= count; round++) {
    const { measureIndex } = resolveCursor(editor.state.score, editor.state.caret);
    const before = lineAt(measureIndex);
    editor.press(letter(round));
    runs.at(-1).push(letter(round));
    if (lineAt(measureIndex) !== before) runs.push([]);
  }
  return runs.slice(0, count);
}

/** Each gives the work of `count` edits. They run in this order, and the undos take back the entered notes. */
const OTHER_EDITS = {
  undo: ({ keyboard, count }) => repeat(count, () => keyboard.workOfKey('Control+z')),

  async 'remote edit'({ keyboard, count, witness, neighbour, measure }) {
    await keyboard.goTo(measure);
    const type = typist(witness, neighbour, measure);
    return repeat(count, () => keyboard.workOf(type));
  },

  async 'chord note'({ keyboard, count, measure }) {
    await keyboard.goTo(measure);
    return repeat(count, async (round) => {
      await keyboard.press(letter(round));
      await keyboard.rest();
      return keyboard.workOfKey(`Shift+${thirdAbove(round)}`);
    });
  },

  async slur({ keyboard, count, measure }) {
    await keyboard.goTo(measure);
    return repeat(count, async (round) => {
      await keyboard.press(letter(round), letter(round + 1), 'Shift+ArrowLeft', 'Shift+ArrowLeft');
      await keyboard.rest();
      const work = await keyboard.workOfKey('s');
      await keyboard.press('Escape', 'ArrowRight', 'ArrowRight');
      return work;
    });
  },

  async 'note that moves a line break'({ keyboard, count, witness, layer, measure }) {
    await keyboard.goTo(measure);
    await keyboard.press(SIXTY_FOURTHS);
    const runs = runsThatMoveBreaks(witness.document.score, layer, measure, count);
    return repeat(count, async (round) => {
      await keyboard.press(...runs[round].slice(0, -1));
      await keyboard.rest();
      return keyboard.workOfKey(runs[round].at(-1));
    });
  },
};

async function measureScore(bench, report, name, others) {
  const score = bench.scoreOf(name);
  const { layers, busiest } = busiestOf(score);
  const [layer, neighbour] = [layers[busiest], layers[busiest + 1] ?? layers[busiest - 1]];
  const [measure, count] = [middleOf(score), bench.options.samples];
  const peer = (await bench.peer('alphatab', name))?.edits;
  const id = await bench.upload(score);
  const [tab, witness] = [await bench.settledTab(id, [layer]), await bench.connect(id)];
  const keyboard = new Keyboard(tab, witness);
  await keyboard.warmUp(measure - 20);

  const notes = await tab.profiled(`note ${name}`, () => keyboard.enterNotes(measure, count));
  report.add(`Entered note, ${name}`, {
    tutti: `${spread(notes)}, mean ${ms(mean(notes))}`,
    beside: peer && `alphaTab ${spread(peer)}`,
    value: peer && mean(notes) / median(peer),
    most: SHARE_OF_ALPHATAB[name],
    show: share,
  });
  for (const [edit, measureEdit] of Object.entries(others)) {
    const stage = { keyboard, count, witness, layer, neighbour, measure };
    const work = await tab.profiled(`${edit} ${name}`, () => measureEdit(stage));
    const ratio = { value: p95(work) / p95(notes), most: MOST_OF_A_NOTE, show: times };
    report.add(`… ${edit}, at p95`, { tutti: spread(work), beside: `note ${ms(p95(notes))}`, ...ratio });
  }
  witness.close();
  await tab.close();
}

const measuring = (others) => async (bench, report) => {
  for (const name of bench.options.scores)
    if (name in SHARE_OF_ALPHATAB) await measureScore(bench, report, name, others);
};

export const note = measuring({});
export const edits = measuring(OTHER_EDITS);
