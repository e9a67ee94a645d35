import {
  contextsOf,
  fifthsOf,
  findInstrumentType,
  notesOutOfRange,
  pitchName,
  scoreForInstruments,
  withMusic,
} from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, music, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { INSTRUMENT_COMMANDS } from './instruments';

function band(tunes) {
  const empty = scoreForInstruments(Object.keys(tunes).map(findInstrumentType));
  return Object.values(tunes).reduce((score, tune, index) => withMusic(score, score.layers[index].id, tune), empty);
}

const shownKeys = ({ state: { score } }, staff = 0) =>
  contextsOf(score).map(({ staves }) => fifthsOf(staves.get(score.staves[staff].id).key));

describe('Change Instrument', () => {
  test('changes name, sound, clef and transposition, and keeps the sounding pitch', () => {
    const editor = standard('{Change Instrument Cello; Horn in F}', band({ Cello: 'C4/2 clef=c F4' }));
    const { parts, staves, layers, key } = editor.state.score;
    expect([parts[0], staves[0], layers[0]]).toMatchObject([
      { name: 'Horn in F', abbreviation: 'Hn.' },
      { clef: { sign: 'treble' }, transposition: { semitones: -7 } },
      { name: 'Horn in F', instrument: { program: 60 } },
    ]);
    expect([music(editor), shownKeys(editor), fifthsOf(key)]).toEqual(['G4/2 C5/2', [1], 0]);
  });

  test('adds the staves that are needed, and takes only empty ones away', () => {
    const editor = standard('{Change Instrument Flute; Piano}', band({ Flute: 'C5/1' }));
    expect(editor.state.score.staves.map(({ clef }) => clef.sign)).toEqual(['treble', 'bass']);
    expect(press(editor, '{Change Instrument Piano; Oboe}').state.score.staves).toHaveLength(1);
    press(editor, 'C-z {Next Staff} c {Change Instrument Piano; Oboe}');
    expect(editor.state.score.staves).toHaveLength(2);
  });

  test('does not turn pitches into strokes', () => {
    expect(refusal(standard('', band({ Flute: 'C5/1' })), '{Change Instrument Flute; Triangle}')).toMatch(
      /cannot play/,
    );
  });

  test('in mid-piece it holds up to the next change, and is named', () => {
    const keys =
      'C-Right C-Right {Change Instrument Here Piccolo} C-Home C-Right {Change Instrument Here Clarinet in A}';
    const editor = standard(keys, band({ Flute: 'C5/1 | C5 | C6' }));
    expect(music(editor)).toBe('C5/1 | transposition key=-3 Eb5/1 | transposition key=0 C5/1');
    expect(shownKeys(editor)).toEqual([0, -3, 0]);
    expect(elements(editor).slice(1, 4)).toMatchObject([
      { instrument: { program: 71 } },
      {},
      { marks: [{ text: 'Clarinet in A' }] },
    ]);
    press(editor, 'C-Home C-Right {Change Instrument Here Oboe}');
    expect(music(editor)).toBe('C5/1 | transposition C5/1 | transposition key=0 C5/1');
  });
});

describe('notes are spelled for the key that their staff shows', () => {
  const DUO = band({ Flute: 'C5/4 D5 E5 F5', 'Alto Saxophone': 'A4/4 B4 C#5 D5' });
  const IN_A_FLAT = 'Ab4/4 Bb4/4 C5/4 Db5/4';

  test('after transposing, there and back', () => {
    const editor = standard('{Transpose To Key B}', DUO);
    expect([music(editor, 1), shownKeys(editor, 1)]).toEqual([IN_A_FLAT, [-4]]);
    expect(music(press(editor, '{Transpose To Key C}'), 1)).toBe('A4/4 B4/4 C#5/4 D5/4');
  });

  test('after pasting, both ways', () => {
    const editor = standard('{Transpose To Key B} C-S-Right C-c C-Home M-Down C-v', DUO);
    expect(music(editor, 1)).toBe('Ab5/4 Bb5/4 C6/4 Db6/4');
    expect(music(press(editor, 'C-z C-Home C-S-Right C-c C-Home M-Up C-v'))).toBe('B3/4 C#4/4 D#4/4 E4/4');
  });

  test('after a change of instrument', () => {
    const editor = standard('{Transpose To Key B} {Change Instrument Flute; Alto Saxophone}', DUO);
    expect(music(editor)).toBe('Ab5/4 Bb5/4 C6/4 Db6/4');
  });
});

test('the range is that of the sounding pitch, and of the instrument in hand', () => {
  const beyond = ({ state: { score } }, first = 0) =>
    notesOutOfRange(score, first, 9).map(({ note }) => pitchName(note));
  expect(beyond(standard('', band({ 'Clarinet in B♭': 'E3/2 Eb3' })))).toEqual(['E♭3']);
  const editor = standard('C-Right {Change Instrument Here Violin}', band({ Flute: 'B3/1 | B3 | B3/2 F3' }));
  expect([beyond(editor), beyond(editor, 2)]).toEqual([['B3', 'F3'], ['F3']]);
});

testEveryCommandRan(INSTRUMENT_COMMANDS);
