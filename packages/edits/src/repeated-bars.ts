import { barOf, NONE, withBar, withRepeatsWrittenOut, type Score, type StaffId } from '@tutti/score';
import { mapMeasures } from './elements';

/** Puts notes in place of the bar-repeat signs of some staves, from the measure at index `first` to that at `last`. */
export function withRepeatsAsNotes(score: Score, staves: readonly StaffId[], first: number, last: number): Score {
  const written = withRepeatsWrittenOut(score);
  if (written === score) return score;
  const layers = score.layers.filter((layer) => staves.includes(layer.staves[0] ?? ''));
  return mapMeasures(score, first, last, (measure, index) => {
    const source = written.measures[index] ?? measure;
    return layers
      .filter(({ id }) => barOf(source, id) !== barOf(measure, id))
      .reduce((next, { id }) => withBar(next, id, 'body', barOf(source, id)?.elements ?? NONE), measure);
  });
}
