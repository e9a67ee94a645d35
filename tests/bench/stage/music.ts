import { countingIds, insertMeasures, isLyricsLayer, parseBars, scoreFromTemplate, withBar } from '@tutti/score';
import { Random } from '@tutti/score/testing';

const RHYTHMS = [
  [4, 4, 4, 4],
  [8, 8, 8, 8, 4, 4],
  [2, 8, 8, 4],
  [8, 8, 8, 8, 8, 8, 8, 8],
  [4, 16, 16, 16, 16, 2],
];
const PITCHES = ['C', 'D', 'E', 'F', 'F#', 'G', 'A', 'Bb', 'B'];

/** A piano piece of any length, of even density. */
export function pianoPiece(measureCount) {
  const [random, newId] = [new Random(1), countingIds('n')];
  const blank = scoreFromTemplate('piano', `${measureCount} measures`);
  const { measures } = insertMeasures({ ...blank, measures: [] }, 0, measureCount);
  const filled = (measure, { id, staves }, hand) => {
    const notes = random.pick(RHYTHMS).map((value) => `${random.pick(PITCHES)}${4 - hand}/${value}`);
    return withBar(measure, id, 'body', parseBars(notes.join(' '), staves[0], newId)[0]);
  };
  return { ...blank, measures: measures.map((measure) => blank.layers.reduce(filled, measure)) };
}

/** The melody layers from the top down, and the index of the one with the most elements. */
export function busiestOf(score) {
  const layers = score.layers.filter((layer) => !isLyricsLayer(score, layer)).map(({ id }) => id);
  const bars = score.measures.flatMap((measure) => measure.bars);
  const sizes = layers.map((id) => bars.reduce((sum, bar) => sum + (bar.layer === id ? bar.elements.length : 0), 0));
  return { layers, busiest: sizes.indexOf(Math.max(...sizes)) };
}

export const middleOf = (score) => score.measures.length >> 1;
