import type { Fretboard } from './fretted';
import type { IdSource, StaffId } from './id';
import { freeName } from './free-name';
import { findStaff, type Score } from './score';
import { staff } from './staff';
import { holdsLyrics } from './staff-kind';
import { withInstrumentation } from './update';

export const TABLATURE_PLACES = ['under', 'alone', 'none'] as const;
export type TablaturePlace = (typeof TABLATURE_PLACES)[number];

/** Shows a staff's notes with a tablature under them, as a tablature alone, or without one. No note changes. */
export function withTablature(
  score: Score,
  id: StaffId,
  where: TablaturePlace,
  board: Fretboard,
  newId: IdSource,
): Score {
  const own = findStaff(score, id);
  if (!own) return score;
  const { tablature: _, ...plain } = own;
  const tablature = { strings: board.strings, ...(board.capo && { capo: board.capo }) };
  const old = score.staves.find((each) => each.tablature?.mirrors === id);
  const staves = score.staves
    .filter((each) => each.tablature?.mirrors !== id)
    .map((each) => (each !== own ? each : where === 'alone' ? { ...plain, tablature } : plain));
  if (where !== 'under') return withInstrumentation(score, { staves });
  // The verses stay next to their melody.
  const next = staves.findIndex((each, index) => index > staves.indexOf(plain) && !holdsLyrics(each));
  const mirror = old ?? staff({ id: newId(), part: own.part, name: freeName(`${own.name} tablature`, staves) });
  const added = { ...mirror, tablature: { ...tablature, mirrors: id } };
  return withInstrumentation(score, { staves: staves.toSpliced(next < 0 ? staves.length : next, 0, added) });
}
