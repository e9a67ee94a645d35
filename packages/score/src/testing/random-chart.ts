import { CHORD_STYLES } from '../chord-style';
import { parseChordSymbol } from '../chord-symbol';
import { isTimed, rest, SLASHES, type TimedElement } from '../element';
import { ZERO } from '../fraction';
import { diagramOfFrets } from '../fret-diagram';
import type { IdSource } from '../id';
import type { Mark } from '../mark';
import { isLyricsLayer, type Score } from '../score';
import { DIAGRAM_PLACES } from '../style';
import { elementsAt, updateMeasure, withElements, withItem } from '../update';
import type { Random } from './random';
import { randomEdit } from './random-edit';

function randomMark(random: Random, { kind }: TimedElement): Mark {
  if (kind === 'cluster' && random.chance(0.3))
    return { id: 'sticking', kind: 'sticking', text: random.pick(['R', 'L']) };
  const frets = Array.from({ length: random.pick([4, 6]) }, (_, string) => random.int(string > 0 ? -1 : 0, 7));
  const symbol = parseChordSymbol(random.pick(['C^7', 'F#m7b5/A', 'Bb7alt', 'G']));
  return { id: 'chord', kind: 'chord', ...symbol, ...(random.chance(0.6) && { diagram: diagramOfFrets(frets) }) };
}

/** Any edit, and often one of slashes, bar repeats, chord symbols, diagrams, sticking or swing. For property tests. */
export function randomChartEdit(score: Score, random: Random, newId: IdSource): Score {
  const layer = random.pick(score.layers);
  if (random.chance(0.6) || isLyricsLayer(score, layer)) return randomEdit(score, random, newId);
  const first = random.int(0, score.measures.length - 1);
  const addressOf = (measure = '') => ({ layer: layer.id, measure, slice: 'body' as const });
  const address = addressOf(score.measures[first]?.key);
  const changing = (change: (element: TimedElement) => TimedElement): Score =>
    withElements(
      score,
      address,
      elementsAt(score, address).map((each) => (isTimed(each) && random.chance(0.6) ? change(each) : each)),
    );
  const repeating = (): Score => {
    const repeats = random.pick([1, 1, 2, 4]);
    const sign = { staff: layer.staves[0] ?? '', notehead: 'whole', wholeBar: true, repeats } as const;
    return score.measures
      .slice(first, first + random.int(1, 4))
      .reduce((next, { key }) => withElements(next, addressOf(key), [rest({ id: newId(), ...sign })]), score);
  };
  const swing = {
    id: 'swing',
    kind: 'text',
    onset: ZERO,
    text: random.pick(['Swing', '']),
    swing: { unit: 8, percent: 60 },
  } as const;
  return random.pick([
    () =>
      changing((each) => (each.kind === 'cluster' && !each.grace ? { ...each, slash: random.pick(SLASHES) } : each)),
    () => changing((each) => ({ ...each, marks: withItem(each.marks, randomMark(random, each)) })),
    () => changing((each) => ({ ...each, marks: withItem(each.marks, randomMark(random, each)) })),
    repeating,
    () => updateMeasure(score, address.measure, (measure) => ({ ...measure, marks: withItem(measure.marks, swing) })),
    () => ({
      ...score,
      style: {
        ...score.style,
        chordStyle: random.pick(CHORD_STYLES),
        diagramPlace: random.pick([undefined, ...DIAGRAM_PLACES]),
      },
    }),
  ])();
}
