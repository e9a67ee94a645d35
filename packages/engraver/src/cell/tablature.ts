import { fretMusic, isSign, toNumber, type Cluster, type FrettedMeasure, type Mark, type Note } from '@tutti/score';
import { SIGN_PLACES } from '../metrics/sign-glyphs';
import { isMirror, type Band } from '../staves/visible-staves';
import { stateAt, type CellInput } from './input';

/** The strings and frets of a cell's notes, if its band is a tablature. */
export const fretsOf = (input: CellInput): FrettedMeasure | undefined =>
  input.band.tablature &&
  fretMusic(input.band.tablature, {
    bars: input.bars,
    ties: input.ties,
    semitonesAt: (onset) => stateAt(input, 0, toNumber(onset)).transposition.semitones,
  });

export function tieOnTablature({ ties, key }: CellInput, cluster: Cluster, note: Note): 'inside' | 'over' | undefined {
  const tie = ties.find(({ to }) => to.cluster.id === cluster.id && to.note.id === note.id);
  return tie && (tie.from.measure === key && !tie.from.cluster.grace ? 'inside' : 'over');
}

function tellsTheHands(mark: Mark): boolean {
  const place = isSign(mark) && SIGN_PLACES[mark.name];
  return mark.kind === 'arpeggio' || place === 'before note' || place === 'after note';
}

/** Under a staff, a tablature repeats only strums and slides. It never needs the numbers of strings and frets. */
export const marksOnTablature = (marks: readonly Mark[], band: Band): readonly Mark[] =>
  marks.filter((mark) =>
    isMirror(band) ? tellsTheHands(mark) : mark.kind !== 'fingering' || !mark.style || mark.style === 'pluck',
  );
