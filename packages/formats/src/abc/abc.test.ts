import { fifthsOf, measureNumbers, pitchName } from '@tutti/score';
import { expect, it } from 'vitest';
import { listTunes, readScore } from '../read';
import { elementsOf, readText, rhythmOf } from '../testing/musicxml';
import { SAMPLE } from './testing';

const tune = (music: string, key = 'C') => readText(`X:1\nM:4/4\nL:1/4\nK:${key}\n${music}\n`).score;
const elements = (score) => score.measures.flatMap(({ bars }) => bars.flatMap((bar) => bar.elements));
const pitches = (score) =>
  elements(score)
    .flatMap(({ notes = [] }) => notes.map(pitchName))
    .join(' ');
const words = (score) =>
  elements(score)
    .flatMap(({ kind, text, follows }) =>
      kind === 'syllable' ? `${text}@${(4 * follows.onset.n) / follows.onset.d}` : [],
    )
    .join(' ');

it('reads voices, words, chord symbols, ornaments and repeats', () => {
  const { score, warnings } = readText(SAMPLE);
  expect(warnings).toEqual([]);
  expect(score.credits).toMatchObject({ title: 'Café by the Gate', composer: 'Trad.' });
  expect(score.parts.map(({ name }) => name)).toEqual(['Tenor', 'Clarinets']);
  expect(score.staves.at(-1).transposition).toEqual({ steps: -1, semitones: -2 });
  expect(rhythmOf(score).slice(0, 5)).toEqual([
    'E3 at 0 for 3/16',
    'F♯3 at 3/16 for 1/16',
    'A4 at 1/4 for 0',
    'G3 at 1/4 for 1/4',
    'A3 at 1/2 for 1/12',
  ]);
  expect(rhythmOf(score, 3)).toEqual(['E3+G3 at 0 for 1/2', 'E3+G3 at 1/2 for 1/8', 'rest at 5/8 for 1/8']);
  expect(elementsOf(score)[0].marks).toMatchObject([{ kind: 'chord', quality: 'minor' }, { text: 'p' }]);
  expect(score.measures).toMatchObject([
    { repeatStart: true, marks: [{ text: 'Gently', quartersPerMinute: 90 }] },
    { endingStart: { numbers: [1] } },
    { repeatEnd: 2, endingStop: 'closed' },
    { endingStart: { numbers: [2] }, endingStop: 'open' },
  ]);
  expect(score.measures[0].spanners.map(({ kind }) => kind)).toEqual(['slur', 'crescendo']);
});

it.each([
  ['Bb', -2],
  ['F#m', 3],
  ['A Mixolydian', 2],
  ['Ddor', 0],
  ['Em clef=bass', 1],
  ['G bass', 1],
  ['HP', 2],
  ['none', 0],
  ['D =c', 1],
  ['D exp _b', -1],
])('reads the key %s', (key, fifths) => {
  expect(fifthsOf(tune('C4|', key).key)).toBe(fifths);
});

it('holds an accidental to the barline, and over it by a tie', () => {
  expect(pitches(tune('^F f =F ^C-|C C _B, B|'))).toBe('F♯4 F♯5 F4 C♯4 C♯4 C4 B♭3 B♭4');
});

it('takes a shorter unit in a short meter, and does not count upbeats', () => {
  const { score } = readText('M:2/4\nK:C\nC2|D8|E6:|F2|G8|');
  expect(rhythmOf(score)).toEqual(['C4 at 0 for 1/8']);
  expect(measureNumbers(score.measures)).toEqual([0, 1, 2, 2, 3]);
});

it('lays words under the line above them, or under all that has none yet', () => {
  expect(words(tune('CDEF|\nGABc|defg|\nw:a * b|1.~c\\-d'))).toBe('a@0 b@2 1. c-d@0');
  expect(words(tune('C2D2|\nE4|\nw:a b\n+:c'))).toBe('a@0 b@2 c@0');
});

it('gives a voice the barline that it lacks', () => {
  expect(rhythmOf(tune('V:1\nc4|d4|e4|\nV:2\nC4 D4|E4|'), 2, 1)).toEqual(['E4 at 0 for 1']);
});

it('lists the tunes of a collection, and reads the chosen one', () => {
  const book = new TextEncoder().encode('L:1/2\n\nX:5\nT:One\nK:C\nC2|\n\nA fine old air.\n\nX:9\nT:Two\nK:C\nD2|');
  expect(listTunes(book)).toEqual(['One', 'Two']);
  expect(pitches(readScore(book).score)).toBe('C4');
  expect(readScore(book).warnings[0].message).toContain('2 tunes');
  expect(rhythmOf(readScore(book, { tune: 2 }).score)).toEqual(['D4 at 0 for 1']);
  expect(() => readScore(book, { tune: 3 })).toThrow('There is no tune 3');
});

it.each([
  ['Windows line ends', SAMPLE.replaceAll('\n', '\r\n')],
  ['empty lines and indents, as from a mail', SAMPLE.replaceAll('\n', '\n\n  ')],
  ['curled quotation marks', SAMPLE.replace('"Em"', '“Em”')],
  ['no number', SAMPLE.replace('X:1\n', '')],
])('reads a tune with %s alike', (_, text) => {
  expect(readText(text)).toEqual(readText(SAMPLE));
});

it('names what it leaves out, and the cause of a refusal', () => {
  expect(readText('X:1\nK:C\n!wobble!C|').warnings[0]).toMatchObject({
    message: expect.stringContaining('"wobble"'),
    measure: '1',
  });
  expect(() => tune('')).toThrow('no music');
  expect(() => tune('Z999999|')).toThrow('measures');
});

it('a zero byte after a field changes nothing', () => {
  const read = (text) => readScore(new TextEncoder().encode(text));
  expect(read(SAMPLE.replace('\nK:', '\0\nK:'))).toEqual(read(SAMPLE));
});

it('holds an accidental for one note only in music without barlines', () => {
  const { score } = readText('X:1\n%%MIDI nobarlines\nK:C\n^F F\n%%MIDI barlines\n^G G|');
  expect(pitches(score)).toBe('F♯4 F4 G♯4 G♯4');
});

it('keeps the verses after the music', () => {
  const { score, warnings } = readText("X:1\nK:C\nC|\nW:2. Over the hill\nW:and home\nW:\nW:3. Caf\\'e\nW:");
  expect(score.texts).toMatchObject([{ text: '2. Over the hill\nand home', place: 'end' }, { text: '3. Café' }]);
  expect(warnings).toEqual([]);
});
