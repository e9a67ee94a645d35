import { orderNotes } from '../element';
import { bendThrough } from '../frets';
import { HARMONICS, type Fretting } from '../fretted';
import type { IdSource } from '../id';
import { findStaff, type Score } from '../score';
import { holdsNotes } from '../staff-kind';
import { STRING_TUNINGS } from '../string-tunings';
import { withElements } from '../update';
import { withTablature } from '../with-tablature';
import type { Random } from './random';
import { randomEdit } from './random-edit';

/** A tablature under a staff or in its place, or none. */
function changeTablature(score: Score, random: Random, newId: IdSource): Score {
  const own = findStaff(score, random.pick(score.layers).staves[0]);
  if (!own || !holdsNotes(own)) return score;
  const tablature = { strings: random.pick(STRING_TUNINGS).strings, ...(random.chance(0.3) && { capo: 2 }) };
  return withTablature(score, own.id, random.pick(['under', 'under', 'alone', 'alone', 'none']), tablature, newId);
}

const randomFretting = (random: Random): Fretting =>
  random.pick<Fretting>([
    {},
    { string: random.int(1, 6) },
    { string: random.int(1, 6) },
    { bend: bendThrough(random.pick([[0, 2], [0, 1, 0], [2, 0], [3]])) },
    { vibrato: true },
    { dead: true },
    { harmonic: random.pick(HARMONICS) },
  ]);

function changeFretting(score: Score, random: Random): Score {
  const { key, bars } = random.pick(score.measures);
  if (bars.length === 0) return score;
  const { layer, slice, elements } = random.pick(bars);
  const changed = elements.map((each) =>
    each.kind === 'cluster'
      ? { ...each, notes: orderNotes(each.notes.map((note) => ({ ...note, ...randomFretting(random) }))) }
      : each,
  );
  return withElements(score, { layer, measure: key, slice }, changed);
}

/** As `randomEdit`, with tablatures and the guitar's techniques among the edits. */
export function randomGuitarEdit(score: Score, random: Random, newId: IdSource): Score {
  if (random.chance(0.04) || !score.staves.some(({ tablature }) => tablature))
    return changeTablature(score, random, newId);
  return random.chance(0.1) ? changeFretting(score, random) : randomEdit(score, random, newId);
}
