import { contextsOf } from './context';
import type { Instrument } from './instrument';
import type { Score } from './score';

/** The instruments that the players start with, and those that they change to. */
export const instrumentsOf = (score: Score): Instrument[] => [
  ...score.layers.map(({ instrument }) => instrument),
  ...contextsOf(score).flatMap(({ changes }) =>
    changes.flatMap(({ element }) => (element.kind === 'transposition' && element.instrument) || []),
  ),
];
