import { contextsOf, fifthsOf, measureNumbers, scoreFromTemplate } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import {
  elements,
  gsharp,
  lines,
  music,
  press,
  refusal,
  spanners,
  standard,
  testEveryCommandRan,
} from '../../editing.fixture';
import { MEASURE_MARK_COMMANDS } from '../marks/measure-mark-kinds';
import { MEASURE_COMMANDS } from './measures';
import { SIGNATURE_COMMANDS } from './signatures';

const THREE = 'C5/1 | D5 | E5';
const measures = (editor) => editor.state.score.measures;
const staffKeys = ({ state: { score } }, staff = 0) =>
  contextsOf(score).map(({ stavesAfter }) => fifthsOf(stavesAfter.get(score.staves[staff].id).key));

describe('measures', () => {
  test.each([
    ['Right Insert', 'C5/1 | | D5/1 | E5/1'],
    ['{Insert Measures; 2} 7 g', 'G4/1 | | C5/1 | D5/1 | E5/1'],
    ['C-b', 'C5/1 | D5/1 | E5/1 |'],
    ['Right C-Delete', 'C5/1 | E5/1'],
    ['Right S-Right C-Delete', 'C5/1'],
    ['C-a C-Delete', ''],
    ['{Set Pickup; quarter} g', 'G4/4 | C5/1 | D5/1 | E5/1'],
    ['Right {Insert Clef; bass} C-Delete', 'C5/1 | clef=bass E5/1'],
  ])('%s', (keys, expected) => expect(music(standard(keys, THREE))).toBe(expected));

  test.each([
    ['{Set Barline; double}', [{ barline: 'double' }, {}, {}]],
    ['Right S-Right {Toggle Start Repeat} {Toggle End Repeat}', [{}, { repeatStart: true }, { repeatEnd: 2 }]],
    ['C-u 3 {Toggle End Repeat}', [{ repeatEnd: 3 }, {}, {}]],
    [
      'S-Right S-Right {Set Ending; 1-2} Right {Set Ending; 3}',
      [
        { endingStart: { numbers: [1, 2] } },
        { endingStop: 'closed' },
        { endingStart: { numbers: [3] }, endingStop: 'open' },
      ],
    ],
    ['{Set Break; page}', [{}, { break: 'page' }, {}]],
    ['Right {Set Key; D} C-Delete', [{}, { signature: { alters: [1, 0, 0, 1, 0, 0, 0] } }]],
    ['{Set Tempo; Allegro}', [{ marks: [{ text: 'Allegro', quartersPerMinute: 132 }] }, {}, {}]],
    [
      '{Set Tempo; 90} {Set Tempo; dotted quarter = 60}',
      [{ marks: [{ beat: { n: 3, d: 8 }, perMinute: '60', quartersPerMinute: 90 }] }, {}, {}],
    ],
    ['C-m RET Right C-m RET', [{ marks: [{ text: 'A' }] }, { marks: [{ text: 'B' }] }, {}]],
    ['{Add System Text; rit.}', [{ marks: [{ kind: 'text', text: 'rit.' }] }, {}, {}]],
    [
      '{Toggle Navigation; segno} {Toggle Navigation; fine} {Toggle Navigation; segno}',
      [{ marks: [{ name: 'fine' }] }, {}, {}],
    ],
  ])('%s', (keys, expected) => expect(measures(standard(keys, THREE))).toMatchObject(expected));

  test('an ending goes as a whole', () => {
    const editor = standard('S-Right S-Right {Set Ending; 1} Home Right {Remove Ending}', THREE);
    expect(measures(editor).filter(({ endingStart, endingStop }) => endingStart || endingStop)).toEqual([]);
    expect(refusal(editor, '{Remove Ending}')).toBe('There is no ending here.');
  });

  test('a pickup is short and not counted', () => {
    const editor = standard('g {Set Pickup; quarter} 7 c');
    expect([music(editor), measureNumbers(measures(editor))]).toEqual(['G4/4 | C5/1', [0, 1]]);
    expect(music(press(editor, '{Set Pickup; none}'))).toBe('G4/4 r/4 r/2 | C5/1');
    expect(music(standard('{Set Measure Length; 5/4} 7 c d'))).toBe('C5/1 D5~/4 | D5/2. r/4');
  });

  test('numbers can skip and start anew', () => {
    expect(
      measureNumbers(measures(standard('Right {Toggle Measure Counted} Right {Set Measure Number; 17}', THREE))),
    ).toEqual([1, 1, 17]);
  });

  test('a hairpin that ended in deleted measures ends before them', () => {
    const editor = standard('C-a < C-End C-Delete', THREE);
    expect(spanners(editor)).toMatchObject([{ to: { measure: measures(editor)[1].key, onset: { n: 1, d: 1 } } }]);
  });
});

describe('meters', () => {
  test.each([
    ['C5/4 D5 E5 F5 | G5/1', '3/4', 'C5/4 D5/4 E5/4 | F5/4 G5~/2 | G5/2 r/4'],
    ['C5/4 D5 r/2', '2/4', 'C5/4 D5/4'],
    ['C5/1 | D5', '4/2', 'C5/1 D5/1'],
    ['C5/1 | R | D5/1', '2/4', 'C5~/2 | C5/2 | | | D5~/2 | D5/2'],
    ['C5/2 D5', 'cut', 'C5/2 D5/2'],
  ])('%s flows into %s', (start, meter, expected) => expect(music(standard(`T ${meter} RET`, start))).toBe(expected));

  test('slurs, lyrics, marks and a closing repeat go with the music', () => {
    const editor = standard('6 c d s e s f C-m RET {Toggle End Repeat} l la RET Home T 2/4 RET');
    expect([music(editor, 1), lines(editor)]).toEqual(['| | | la', ['slur 1-2']]);
    expect(measures(editor).map(({ repeatEnd, marks }) => [repeatEnd, marks.length])).toEqual([
      [undefined, 0],
      [undefined, 0],
      [undefined, 1],
      [2, 0],
    ]);
  });

  test('a change holds until the next, and Gsharp leaves the bars alone', () => {
    expect(music(standard('C-End T 2/2 RET Home T 2/4 RET', 'C5/1 | D5'))).toBe('C5~/2 | C5/2 | D5/1');
    const editor = gsharp(
      '{Insert Time Signature; 3/4} c {Insert Time Signature; 2/4} | {Insert Staff Time Signature; 6/8}',
    );
    expect([editor.state.score.meter, music(editor)]).toEqual([{ beats: 3, unit: 4 }, 'C5/4 meter=2/4 | meter=6/8']);
  });
});

describe('keys and clefs', () => {
  test('Set Key holds for all staves, and the key before takes it away', () => {
    const editor = standard('K Eb RET Right K f# SPC minor RET', THREE);
    expect(staffKeys(editor)).toEqual([-3, 3, 3]);
    expect(measures(press(editor, 'K Eb RET'))[1].signature).toBeUndefined();
  });

  test("More Sharps changes the staff's key where it was written", () => {
    const editor = gsharp('M-# M-# f | K M-@ M-@ M-@ b | c M-@', scoreFromTemplate('piano'));
    expect([music(editor), staffKeys(editor), staffKeys(editor, 1)]).toEqual([
      'F#4/4 | key=-2 Bb4/4 | C5/4',
      [2, -2, -2],
      [0, 0, 0],
    ]);
    expect(staffKeys(gsharp('c | {Set Key; G} d | k #'))).toEqual([0, 2, 2]);
    expect(gsharp('C-u 8 M-#').state.message.text).toBe('Every note is already sharp.');
  });

  test('clefs', () => {
    expect(gsharp('{Set Clef; default staff; bass}').state.score.staves[0].clef).toEqual({
      sign: 'bass',
      line: 6,
      octave: 0,
    });
    expect(gsharp('{Set Clef "default staff" c 6}').state.score.staves[0].clef.line).toBe(6);
    expect(standard('{Insert Clef; alto}').state.score.staves[0].clef.sign).toBe('c');
    expect(music(standard('c {Insert Clef; alto} {Insert Clef; bass} d'))).toBe('C5/4 clef=bass D3/4 r/2');
    expect(music(standard('7 c {Insert Clef; bass} d'))).toBe('C5/1 | clef=bass D3/1');
    expect(music(gsharp('c {Insert Transposition; down fifth}'))).toBe('C5/4 transposition');
  });
});

describe('re-barring there and back', () => {
  test.each([
    ['C5/2 D5 | E5 F5', '3/4'],
    ['C5/1 | D5', '5/8'],
  ])('%s by way of %s joins what it tied', (start, meter) => {
    const there = `{Set Time Signature ${meter}} {Set Time Signature 4/4}`;
    expect(music(standard(there, start))).toBe(music(standard('', start)));
  });

  test('a tie inside a bar stays, and so does a tied note with a mark', () => {
    expect(music(standard('c t 6 d Home {Set Time Signature 2/4}'))).toBe('C5~/4 C5/4 | D5/2');
    expect(music(standard('7 c t S Home {Set Time Signature 4/2}'))).toBe('C5~/1 C5/1');
  });
});

test.each([
  ['{Insert Clef bass} RET alto RET', 'C5/4 clef=c'],
  ['K RET D SPC major RET', 'C5/4 key=2'],
  ['{Insert Time Signature 3/4} RET 6/8 RET', 'C5/4 meter=6/8'],
])('Enter changes the sign that %s puts in a bar', (keys, expected) => {
  expect(music(gsharp(`c ${keys}`))).toBe(expected);
});

test.each([
  ['as it is entered', 'C5/2 E5', 'C5/4 E5/4 | C5/4 E5/4'],
  ['as files write it', '2:1( C5/1 E5 )', 'C5/2:2 E5/2:2 | C5/2:2 E5/2:2'],
])('an alternating tremolo that a new barline cuts is one in each bar, %s', (_, start, expected) => {
  const editor = standard('C-Home {Toggle Alternating Tremolo; 3} T 2/4 RET', start);
  expect(music(editor)).toBe(expected);
  expect(elements(editor).map(({ marks }) => marks[0].role)).toEqual(['start', 'stop', 'start', 'stop']);
});

testEveryCommandRan(MEASURE_COMMANDS, MEASURE_MARK_COMMANDS, SIGNATURE_COMMANDS);
