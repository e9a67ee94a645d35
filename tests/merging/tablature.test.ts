import { insertMeasures, scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { mergedAndInTurn } from './in-turn';
import { NOTE_GESTURES } from './random-edits';

const BAND = insertMeasures(scoreFromTemplate('rock-band'), 1, 5);
const PLAYERS = BAND.layers.filter(({ name }) => /Guitar/.test(name));
const START = withMusic(BAND, PLAYERS[0].id, 'E3/4 G3 A3 B3 | D4/2 E3+B3+E4 | E3/1');

const fret = (random) => `${random.pick(['Up', 'Down', 'Down Down'])} ${random.pick(['0', '3', '5', '7', '1 2'])}`;
const ON_TABLATURE = [
  (random) => `v t M-${random.int(4, 6)} ${fret(random)} Right ${fret(random)} ${fret(random)}`,
  (random) => `v t ${fret(random)} ${random.pick(['b', '~', 'x', 'o', 'y', 'p', 'i', 'M-S-Down', 'Delete'])}`,
  (random) => `v t ${fret(random)} Right 9 ${random.pick(['h', 's'])}`,
];

test('frets and techniques that players type, and a score-wide command, merge to those edits made in turn', () => {
  const gestures = [...ON_TABLATURE, ...ON_TABLATURE, ...NOTE_GESTURES.slice(0, 5)];
  for (let seed = 1; seed <= 25; seed++) {
    const rehearsal = { layers: PLAYERS.map(({ name }) => name), measures: [0, 3], edits: 8, gestures } as const;
    const { merged, inTurn, story } = mergedAndInTurn(START, seed, rehearsal);
    for (const lines of merged) expect(lines, [`Seed ${seed}`, ...story].join('\n')).toEqual(inTurn);
  }
});
