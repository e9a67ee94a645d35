import { uniqueIds, withElements } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { median, spread, times } from '../stage/figures';
import { openings } from './opening';

const SCORE = 'mozart-k157';
const EDITS = 100_000;
const EDITS_PER_SAVE = 200;
const MOST = 2;

/** Writes a new note or rest over an old one, or moves a note by a step, anywhere in the score. */
function edited(score, random, newId) {
  const { key, bars } = random.pick(score.measures);
  const { layer, slice, elements } = random.pick(bars);
  const old = random.pick(elements);
  const step = random.pick([-1, 1]);
  const isMoved = old.notes?.length === 1 && random.pick([true, false]);
  const changed = isMoved
    ? { ...old, notes: old.notes.map((note) => ({ ...note, pitch: Math.min(48, Math.max(14, note.pitch + step)) })) }
    : { ...old, id: newId() };
  return withElements(score, { layer, measure: key, slice }, elements.with(elements.indexOf(old), changed));
}

export async function wear(bench, report) {
  const [random, newId] = [new Random(1), uniqueIds()];
  const id = await bench.upload(bench.scoreOf(SCORE));
  const connection = await bench.connect(id);
  const { document } = connection;
  for (let made = 0; made < EDITS;) {
    if (document.commit(edited(document.score, random, newId), { undoable: false }).length === 0) continue;
    if (++made % EDITS_PER_SAVE === 0) await connection.whenSaved();
  }
  connection.close();
  const timesOf = async (score, name) => (await openings(bench, score, name)).map(({ firstScreenMs }) => firstScreenMs);
  const [worn, fresh] = [await timesOf(id, 'worn'), await timesOf(await bench.upload(document.score), 'fresh')];
  report.add(`Link to first screen after 100,000 edits, ${SCORE}`, {
    tutti: spread(worn),
    beside: `imported: ${spread(fresh)}`,
    value: median(worn) / median(fresh),
    most: MOST,
    show: times,
  });
}
