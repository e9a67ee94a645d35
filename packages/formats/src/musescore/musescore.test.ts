import { fifthsOf } from '@tutti/score';
import { expect, it } from 'vitest';
import { readScore } from '../read';
import { elementsOf, readText, rhythmOf } from '../testing/musicxml';
import { C4, chord, D4, file, measure, note, spanner, tag, time, VERSION_2, VERSION_4, zipped } from './testing';

const whole = measure(time(4), chord('whole', C4));

it('reads voices, tuplets, ties, lines, words and repeats', () => {
  const { score, warnings } = readText(VERSION_4);
  expect(warnings).toEqual([]);
  expect(score.credits.title).toBe('Étude No. 1');
  expect(fifthsOf(score.key)).toBe(-2);
  expect(rhythmOf(score)).toEqual([
    'C4 at 0 for 1/12',
    'D4 at 1/12 for 1/12',
    'C4 at 1/6 for 1/12',
    'D4 at 1/4 for 1/4',
  ]);
  expect(rhythmOf(score, 0, 1)).toEqual(['B♭3 at 1/4 for 1/4']);
  expect(elementsOf(score)[0].marks).toMatchObject([{ root: { step: 6, alter: -1 }, quality: 'minor-seventh' }]);
  expect(elementsOf(score, 0, 2)).toMatchObject([{ text: 'Glo', hyphen: true }]);
  expect(elementsOf(score, 1)[0].notes[0].tieLeft).toBe(true);
  expect(score.measures[0].marks).toMatchObject([
    { text: 'Lento', beat: { n: 3, d: 8 }, perMinute: '60', quartersPerMinute: 90 },
  ]);
  expect(score.measures[0].spanners.map(({ kind, to }) => `${kind} ${to.onset.n}/${to.onset.d}`)).toEqual([
    'slur 1/6',
    'crescendo 1/2',
  ]);
  expect(score.measures[1]).toMatchObject({ repeatEnd: 2, endingStart: { numbers: [1] }, endingStop: 'closed' });
});

it('reads the same from version 2, and from a zip with parts in it', () => {
  const { score } = readText(VERSION_4);
  expect(readText(VERSION_2).score).toEqual(score);
  expect(readScore(zipped(VERSION_4)).score).toEqual(score);
});

it('gives a transposing player written pitches and keys, also from a file saved at concert pitch', () => {
  const instrument = tag('transposeDiatonic', -1) + tag('transposeChromatic', -2);
  const music = measure(
    tag('KeySig', tag('concertKey', 0)),
    tag('Harmony', tag('root', 14)),
    chord('whole', note(60, 14, tag('tpc2', 16))),
  );
  const { score } = readScore(zipped(file([music], { instrument }), tag('concertPitch', 1)));
  expect(rhythmOf(score)).toEqual(['D4 at 0 for 1']);
  expect(elementsOf(score)[0].marks[0].root).toEqual({ step: 1, alter: 0 });
  expect(fifthsOf(score.key)).toBe(0);
});

it('moves the notes under an octave line to where they sound', () => {
  const line = spanner('Ottava', tag('subtype', '8va'), tag('fractions', '1/2'));
  const { score } = readText(file([measure(line, chord('half', C4), chord('half', C4))]));
  expect(rhythmOf(score)).toEqual(['C5 at 0 for 1/2', 'C4 at 1/2 for 1/2']);
});

it('does not double the music of a linked staff, a part or a multi-measure rest', () => {
  const fretted = measure(chord('whole', note(60, 14, tag('fret', 1) + tag('string', 1))));
  const music = fretted + tag('Measure', tag('multiMeasureRest', 2));
  const after = tag('Score', tag('Part', '<Staff id="1"/>'), tag('Staff', whole));
  const { score, warnings } = readText(file([music, music], { staffSettings: ['', tag('linkedTo', 1)], after }));
  expect([score.staves.length, score.measures.length]).toEqual([1, 1]);
  expect(elementsOf(score)[0].notes).toMatchObject([{ string: 2 }]);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('a second time') }]);
});

it('places drums by the drum set of the file', () => {
  const instrument = `<Drum pitch="42">${tag('head', 'cross')}${tag('line', -1)}</Drum>`;
  const staffSettings = ['<StaffType group="percussion"/>'];
  const { score } = readText(file([measure(chord('whole', note(42, 20)))], { instrument, staffSettings }));
  expect(elementsOf(score)[0].notes).toMatchObject([{ pitch: 39, drum: 42, shape: 'x', unpitched: true }]);
});

it('halves the notes of a tremolo between two, and keeps a measure-repeat sign', () => {
  const tremolo = measure(time(2), chord('half', C4, tag('TremoloTwoChord', tag('subtype', 'c16'))), chord('half', D4));
  const { score } = readText(file([tremolo + measure(tag('MeasureRepeat', tag('subtype', 1)))]));
  expect(rhythmOf(score)).toEqual(['C4 at 0 for 1/4', 'D4 at 1/4 for 1/4']);
  expect(elementsOf(score, 1)).toMatchObject([{ repeats: 1 }]);
});

it('starts a movement after a section break', () => {
  const first = tag('Measure', tag('LayoutBreak', tag('subtype', 'section')), tag('voice', chord('whole', C4)));
  const heading = tag('VBox', tag('Text', tag('style', 'subtitle'), tag('text', 'II. Air')));
  expect(readText(file([first + heading + whole])).score.measures[1]).toMatchObject({
    break: 'section',
    movementTitle: 'II. Air',
    number: 1,
  });
});

it('tries a newer version, and names what it does not know', () => {
  const { score, warnings } = readText(file([measure('<Hologram/>', chord('whole', C4))], { version: '5.00' }));
  expect(rhythmOf(score)).toEqual(['C4 at 0 for 1']);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('newer'),
    expect.stringContaining('"Hologram"'),
  ]);
});

it.each([
  [file([whole], { version: '1.14' }), /MuseScore 1.*save it again/],
  [file(['']), /no music/],
  [VERSION_4.slice(0, 900), /cut short/],
  [file(['<Measure len="9999/1"/>']), /longer than/],
])('names the cause of refusal %#', (text, cause) => {
  expect(() => readText(text)).toThrow(cause);
});

it('keeps the verses in frames after the music', () => {
  const verse = (words) => tag('HBox', tag('Text', tag('style', 'Frame'), tag('text', words)));
  const { score, warnings } = readText(file([whole + tag('VBox', verse('2.\nOver the hill'), verse('3.\nAnd home'))]));
  expect(score.texts).toMatchObject([{ text: '2.\nOver the hill', place: 'end' }, { text: '3.\nAnd home' }]);
  expect(warnings).toEqual([]);
});

it('moves a note that is too low up by octaves', () => {
  const { score, warnings } = readText(file([measure(chord('whole', note(2, 16)))]));
  expect(rhythmOf(score)).toEqual(['D0 at 0 for 1']);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('by octaves') }]);
});
