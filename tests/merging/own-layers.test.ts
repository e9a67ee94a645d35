import { insertMeasures, scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { mergedAndInTurn } from './in-turn';

const EMPTY = insertMeasures(scoreFromTemplate('string-quartet'), 1, 5);
const START = [
  [0, 'C5/4 D5 E5 F5 | G5/2 F5/4 E5 | C5/1'],
  [2, 'C4/2 D4 | E4/4. F4/8 G4/2 | C4/1'],
].reduce((score, [layer, music]) => withMusic(score, score.layers[layer].id, music), EMPTY);
const LAYERS = START.layers.map(({ name }) => name);

test.each([
  [4, 60],
  [12, 25],
])('%i edits in own layers and a score-wide command merge to those edits made in turn', (edits, seeds) => {
  for (let seed = 1; seed <= seeds; seed++) {
    const layers = LAYERS.slice(0, 2 + (seed % 2));
    const { merged, inTurn, story } = mergedAndInTurn(START, seed, { layers, measures: [0, 3], edits });
    for (const lines of merged) expect(lines, [`Seed ${seed}`, ...story].join('\n')).toEqual(inTurn);
  }
});
