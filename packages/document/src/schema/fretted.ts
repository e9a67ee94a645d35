import type { BendPoint, FretDiagram, Tablature } from '@tutti/score';
import { id, integer, list, number } from './codec';
import { optional, record, required } from './record';

const MOST_STRINGS = 16;
const HIGHEST_FRET = 99;

export const string = integer(1, MOST_STRINGS);
export const fret = integer(0, HIGHEST_FRET);

export const bend = list(
  record<BendPoint>({ at: required(0, number(0, 1)), semitones: required(1, number(-24, 24)) }),
  1,
  32,
);

export const tablature = record<Tablature>({
  strings: required(0, list(integer(0, 127), 1, MOST_STRINGS)),
  capo: optional(1, fret),
  mirrors: optional(2, id),
});

export const fretDiagram = record<FretDiagram>({
  frets: required(0, list(integer(-1, HIGHEST_FRET), 1, MOST_STRINGS)),
  fingers: optional(1, list(integer(0, 5), 1, MOST_STRINGS)),
  barres: optional(2, list(fret, 0, 4)),
});
