import { describe, expect, it } from 'vitest';
import {
  alterInForce,
  bendsTempo,
  binarySearch,
  contextsOf,
  fraction,
  gradualChangeOf,
  lengthOf,
  markSettingAt,
  namesTempo,
  pitchName,
  printedAccidentals,
  scoreFromTemplate,
  sideOfMark,
  spaceValuesFor,
  speedOfWords,
  stemAt,
  toNumber,
  valuesFor,
  withMusic,
} from '.';

const solo = scoreFromTemplate('solo');
const [{ id: upper }] = solo.layers;
const written = (text) => withMusic(solo, upper, text);
const twoVoices = (top, bottom) =>
  withMusic({ ...written(top), layers: [...solo.layers, { ...solo.layers[0], id: 'z', voice: 2 }] }, 'z', bottom);
const placeIn = (score, layer, index) => {
  const [context] = contextsOf(score);
  return { score, context, bar: context.bars.find(({ bar }) => bar.layer === layer), index };
};

describe('accidentals', () => {
  const printed = (score) =>
    contextsOf(score).map((context) => [...printedAccidentals(context).values()].flat().map(pitchName).join(' '));

  it.each([
    ['F#4/4 F#4 F4 F#5 | F4 F4 F4 F4', ['F♯4 F4 F♯5', '']],
    ['C4/2 F#4~ | F#4/4 F4 F4 F4', ['F♯4', 'F4']],
    ['C4/2 F#4~ | F#4/4 F#4 F#4 F#4', ['F♯4', 'F♯4']],
    ['F4+F#4/2 F#4', ['F4 F♯4 F♯4']],
    ['F#4/2 key=-1 F4', ['F♯4']],
    ['gF#4/8 F4/1', ['F♯4 F4']],
  ])('%s', (text, expected) => expect(printed(written(text)).slice(0, expected.length)).toEqual(expected));

  it('hold for a note that is entered after them, and not before', () => {
    const [context] = contextsOf(written('C4/4 F#4 G4 A4'));
    const alters = [0, 1, 2].map((beat) => alterInForce(context, solo.staves[0].id, fraction(beat, 4), 31));
    expect(alters).toEqual([0, 0, 1]);
  });
});

describe('stems', () => {
  const stems = (score, layer, count) => Array.from({ length: count }, (_, i) => stemAt(placeIn(score, layer, i)));

  it('go by position, and together under a beam', () => {
    expect(stems(written('A4/4 B4 C5/8 D4 r/4'), upper, 4)).toEqual(['up', 'down', 'up', 'up']);
  });

  it("follow their layer's direction", () => {
    const score = written('A5/4');
    expect(stems({ ...score, layers: [{ ...score.layers[0], stem: 'up' }] }, upper, 1)).toEqual(['up']);
  });

  it('part where two voices sound together, and take their marks along', () => {
    const score = twoVoices('A5/2 A5', 'C4/2');
    expect([...stems(score, upper, 2), ...stems(score, 'z', 1)]).toEqual(['up', 'down', 'down']);
    const staccato = { id: 's', kind: 'articulation', name: 'staccato' };
    expect(sideOfMark(staccato, markSettingAt(placeIn(score, 'z', 0)))).toBe('below');
    expect(sideOfMark(staccato, markSettingAt(placeIn(written('C5/1'), upper, 0)))).toBe('above');
  });
});

it('reads tempo words', () => {
  expect(['Allegro', 'Molto prestissimo', 'Andante, ma largo', 'dolce'].map(speedOfWords)).toEqual([
    132,
    200,
    84,
    undefined,
  ]);
  expect(['Un poco allegro', 'Sehr langsam', 'largamente'].map(namesTempo)).toEqual([true, true, false]);
  expect(['poco rit.', 'a tempo', 'string.', 'Strings'].map(bendsTempo)).toEqual([true, true, true, false]);
  expect(['molto rall.', 'accelerando', 'spirito'].map(gradualChangeOf)).toEqual([0.75, 1.25, undefined]);
});

it('writes a length as note values', () => {
  expect(valuesFor(fraction(13, 16)).map((value) => toNumber(lengthOf(value)))).toEqual([3 / 4, 1 / 16]);
  expect(spaceValuesFor(fraction(5, 12)).map(({ value, ratio }) => [toNumber(lengthOf(value)), ratio.actual])).toEqual([
    [1 / 2, 3],
    [1 / 8, 3],
  ]);
});

it('finds by bisection where a sorted list turns', () => {
  const list = [1, 3, 3, 5];
  expect([0, 3, 4, 9].map((value) => binarySearch(list.length, (i) => list[i] < value))).toEqual([0, 1, 3, 4]);
});
