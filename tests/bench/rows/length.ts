import { ScoreDocument } from '@tutti/document';
import { Engraver } from '@tutti/engraver';
import { readScore, writeScore } from '@tutti/formats';
import { median, megabytes, ms, repeat, spread, times } from '../stage/figures';
import { Keyboard } from '../stage/keyboard';
import { pianoPiece } from '../stage/music';
import { heapWith } from './opening';

/** The lengths of the two scores that are compared, in measures. */
const SHORT = 1000;
const LONG = 10_000;
const MOST_FOR_AN_EDIT = 1.5;
const MOST_FOR_THE_WHOLE = 12;
const ROUNDS = 3;

const PLACES = { start: () => 1, middle: (length) => length / 2, end: (length) => length - 5 };

async function notesIn(bench, length) {
  const id = await bench.upload(pianoPiece(length));
  const [tab, witness] = [await bench.settledTab(id), await bench.connect(id)];
  const keyboard = new Keyboard(tab, witness);
  await keyboard.warmUp(length / 4);
  const work = {};
  for (const [place, measureIn] of Object.entries(PLACES)) {
    const enter = () => keyboard.enterNotes(measureIn(length), bench.options.samples);
    work[place] = await tab.profiled(`note ${place} ${length}`, enter);
  }
  witness.close();
  await tab.close();
  return work;
}

export async function length(bench, report) {
  const [short, long] = [await notesIn(bench, SHORT), await notesIn(bench, LONG)];
  for (const place of Object.keys(PLACES)) {
    report.add(`Entered note, ${place} of 10,000 measures`, {
      tutti: spread(long[place]),
      beside: `1,000: ${spread(short[place])}`,
      value: median(long[place]) / median(short[place]),
      most: MOST_FOR_AN_EDIT,
      show: times,
    });
  }
}

function timed(work) {
  globalThis.gc();
  const start = performance.now();
  return { result: work(), time: performance.now() - start };
}

/** These run here and not in the page, whose fixed costs would flatter the ratio. */
async function wholeScoreWork(measureCount) {
  const bytes = await writeScore(pianoPiece(measureCount), 'musicxml');
  const rounds = await repeat(ROUNDS, () => {
    const read = timed(() => ScoreDocument.fromScore(readScore(bytes).score).score);
    return [read.time, timed(() => new Engraver().layout(read.result).pages[0].systems).time];
  });
  return { Import: median(rounds.map(([time]) => time)), 'Fresh layout': median(rounds.map(([, time]) => time)) };
}

export async function growth(bench, report) {
  const add = (what, long, short, unit) =>
    report.add(`${what}, 10,000 measures`, {
      tutti: unit(long),
      beside: `1,000: ${unit(short)}`,
      value: long / short,
      most: MOST_FOR_THE_WHOLE,
      show: times,
    });
  // The long one goes first, so that the short one does not pay for compiling.
  const [long, short] = [await wholeScoreWork(LONG), await wholeScoreWork(SHORT)];
  for (const what of Object.keys(long)) add(what, long[what], short[what], ms);
  const heapAt = (measureCount) => heapWith(bench, pianoPiece(measureCount));
  const bare = await heapAt(1);
  add('Heap beyond that of one measure', (await heapAt(LONG)) - bare, (await heapAt(SHORT)) - bare, megabytes);
}
