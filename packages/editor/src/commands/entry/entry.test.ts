import { findInstrumentType, keyOfFifths, scoreForInstruments, scoreFromTemplate, SOLO_SCORE } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, gsharp, music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { runKeys } from '../../index';
import { DURATION_COMMANDS } from '../rhythm/duration';
import { ENTRY_COMMANDS } from './entry';

const solo = (name) => scoreForInstruments([findInstrumentType(name)]);

describe('the standard keymap keeps the meter', () => {
  test.each([
    ['c d', 'C5/4 D5/4 r/2'],
    ['c d e f', 'C5/4 D5/4 E5/4 F5/4'],
    ['c d e f g', 'C5/4 D5/4 E5/4 F5/4 | G5/4 r/4 r/2'],
    ['4 c', 'C5/8 r/8 r/4 r/2'],
    ['5 . c 4 d 6 e', 'C5/4. D5/8 E5/2'],
    ['c 0 3 d', 'C5/4 r/4 D5/16 r/16 r/8 r/4'],
    ['7 0 c', 'R | C5/1'],
    ['c c c 6 d', 'C5/4 C5/4 C5/4 D5~/4 | D5/4 r/4 r/2'],
    ['8 c', 'C5~/1 | C5/1'],
    ['c E G', 'C5+E5+G5/4 r/4 r/2'],
    ['c C', 'C5+C6/4 r/4 r/2'],
    ['6 . c 6 d F', 'C5/2. D5~+F5~/4 | D5+F5/4 r/4 r/2'],
    ['E', 'E5/4 r/4 r/2'],
    ['c M-3 M-3', 'C5+E5+G5/4 r/4 r/2'],
    ['+ f M-8', 'F#4+F#5/4 r/4 r/2'],
    ['+ f f = f f', 'F#4/4 F#4/4 F4/4 F4/4'],
    ['6 - b b b', 'Bb4/2 Bb4/2 | B4/2 r/2'],
    ['c d e Left Left g', 'C5/4 G4/4 E5/4 r/4'],
    ['c d e f Home 6 g', 'G4/2 E5/4 F5/4'],
    ['c d e f Home .', 'C5/4. D5/8 E5/4 F5/4'],
    ['c d e f Home 4', 'C5/8 r/8 D5/4 E5/4 F5/4'],
    ['c d C-a 4', 'C5/8 r/8 D5/8 r/8 r/8 r/8 r/4'],
    ['c q d w', 'C5/8 D5/4 r/8 r/2'],
    ['C-u 2 . c', 'C5/4.. r/16 r/2'],
    ['C-u 5 c', 'C5/4 C5/4 C5/4 C5/4 | C5/4 r/4 r/2'],
  ])('%s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test('rests show the beats of a compound meter', () => {
    expect(music(standard('4 c', { ...SOLO_SCORE, meter: { beats: 6, unit: 8 } }))).toBe('C5/8 r/8 r/8 r/4.');
    expect(music(standard('c', { ...SOLO_SCORE, meter: { beats: 3, unit: 4 } }))).toBe('C5/4 r/4 r/4');
  });

  test('a first note lies near the middle of its staff, in the key', () => {
    expect(music(standard('f', { ...solo('Cello'), key: keyOfFifths(1) }))).toBe('F#3/4 r/4 r/2');
  });

  test('a note that cuts into a tuplet leaves rests, and a clef stays', () => {
    expect(music(standard('n . c', 'C5/4 3:2( C5/8 D5 E5 ) F5/2'))).toBe('C5/4. r/8 F5/2');
    expect(music(standard('6 c', 'C5/4 clef=bass C3 D3/2'))).toBe('C5/2 clef=bass D3/2');
  });

  test('replacing one end of a tie leaves no half tie', () => {
    expect(music(standard('C-Right d', 'C5~/1 | C5/4 r r/2'))).toBe('C5/1 | D5/4 r/4 r/2');
  });

  test('the caret moves on from a full bar, and the note just entered stays current', () => {
    const { state } = standard('7 c', 'R | R');
    expect(state.caret.measure).toBe(state.score.measures[1].key);
    expect(state.current.measure).toBe(state.score.measures[0].key);
  });

  test('percussion notes are places with the sound of the instrument', () => {
    expect(elements(standard('c', solo('Snare Drum')))[0].notes).toMatchObject([
      { pitch: 34, unpitched: true, drum: 38 },
    ]);
  });
});

describe("Gsharp's keymap inserts", () => {
  test.each([
    ['c , SPC', 'C5/4 r/4 s/4'],
    ['c d e f g', 'C5/4 D5/4 E5/4 F5/4 G5/4'],
    ['f e', 'F4/4 E4/4'],
    ['c E G G A', 'C5+E5+G5+A5/4'],
    ['c A', 'A4+C5/4'],
    ['SPC C', 'C5/4'],
    ['c e C-b d', 'C5/4 D5/4 E5/4'],
    ['c E {Remove Current Note}', 'C5/4'],
    ['c {Remove Current Note}', 's/4'],
    ['c # c', 'C#5/4 C5/4'],
  ])('%s', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));

  test('a note needs a cluster to join', () => {
    expect(refusal(gsharp(','), 'C')).toBe('There is no note at the cursor.');
  });
});

describe('MIDI keys', () => {
  test('are spelled by the key', () => {
    const editor = open({ ...SOLO_SCORE, key: keyOfFifths(-3) });
    editor.run('Enter Midi Keys', { keys: [68, 63] });
    editor.run('Add Midi Keys', { keys: [73] });
    expect(music(editor)).toBe('Eb4+Ab4+Db5/4 r/4 r/2');
  });

  test('are written for a transposing instrument, and sound as they were played', () => {
    const heard = [];
    const editor = open(solo('Clarinet in B♭'), { host: { audition: ({ keys }) => heard.push(keys) } });
    editor.run('Enter Midi Keys', { keys: [64] });
    expect([music(editor), heard]).toEqual(['F#4/4 r/4 r/2', [[64]]]);
  });
});

test('typing in one part leaves the others empty', () => {
  const editor = press(open(scoreFromTemplate('string-quartet')), 'M-Down M-Down 7 c d');
  expect([0, 2].map((layer) => music(editor, layer))).toEqual(['|', 'C4/1 | D4/1']);
});

describe('a dot or accidental typed after its note', () => {
  test.each([
    ['c . d', 'C5/4 D5/4. r/8 r/4'],
    ['f + g', 'F4/4 G#4/4 r/2'],
    ['c . 4 d', 'C5/4. D5/8 r/2'],
    ['0 . 4 g', 'r/4. G4/8 r/2'],
    ['c d e f . 4 g', 'C5/4 D5/4 E5/4 F5~/4 | F5/8 G5/8 r/4 r/2'],
    ['f + . RET 4 g', 'F#4/4. G4/8 r/2'],
    ['c d ESC + e', 'C5/4 D#5/4 E5/4 r/4'],
    ['c ESC . d', 'C5/4. D5/4 r/8 r/4'],
    ['c 5 . 4 d', 'C5/4 D5/8 r/8 r/2'],
    ['. c 4 d', 'C5/4. D5/8 r/2'],
  ])('%s gives %s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test('is not lost at the end of a script', () => {
    const editor = standard('');
    expect(runKeys(editor, 'b -').status).toBe('done');
    expect(music(editor)).toBe('Bb4/4 r/4 r/2');
  });
});

test('a MIDI key on a drum set is written as the kit has it', () => {
  const editor = standard('{Set Clef; ; percussion}');
  for (const key of [42, 36, 81]) editor.run('Enter Midi Keys', { keys: [key] });
  const strokes = [0, 1].flatMap((layer) => elements(editor, layer)).flatMap(({ notes = [] }) => notes);
  expect(strokes.map(({ pitch, shape, drum }) => [pitch, shape, drum])).toEqual([
    [39, 'x', 42],
    [35, undefined, 81],
    [31, undefined, 36],
  ]);
});

describe('a letter on a selected note', () => {
  test.each([
    ['6 ESC Right g', 'C5/4 G4/4 E5/4 F5/4'],
    ['6 S-Right g', 'G4/4 D5/4 E5/4 F5/4'],
    ['6 Right 0', 'C5/4 r/4 E5/4 F5/4'],
    ['6 Right e d', 'C5/4 E5/4 D5/4 F5/4'],
  ])('keeps its length: %s', (keys, expected) => expect(music(standard(keys, 'C5/4 D5 E5 F5'))).toBe(expected));

  test('has the value that the toolbar is told', () => {
    const valueAfter = (keys, start) => standard(keys, start).state.nextValue.notehead;
    expect([valueAfter('6 Right', 'C5/4 D5 E5/2'), valueAfter('6 Right ESC', 'C5/4 D5 E5/2')]).toEqual([
      'filled',
      'half',
    ]);
    expect(valueAfter('6 C-Home', 'R')).toBe('half');
  });
});

test('insert mode is for the standard keys', () => {
  expect([standard('I').state.isInserting, standard('I C-i').state.isInserting]).toEqual([true, false]);
  expect(gsharp('').whyNot('Toggle Insert Mode')).toBe("Gsharp's keys always insert.");
});

testEveryCommandRan(ENTRY_COMMANDS, DURATION_COMMANDS);
