import {
  contextsOf,
  findInstrumentType,
  fretMeasure,
  scoreForInstruments,
  scoreFromTemplate,
  withMusic,
} from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { describePlace } from '../../describe';
import { elements, lines, music, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { FRET_COMMANDS } from './frets';
import { TABLATURE_COMMANDS } from './setup';
import { TECHNIQUE_COMMANDS } from './techniques';

const GUITAR = scoreForInstruments([findInstrumentType('Guitar')]);
const written = (text) => withMusic(GUITAR, GUITAR.layers[0].id, text);
const onStaff = (keys, text = '') => standard(`{Set Tablature under} ${keys}`, written(text));
const onTab = (keys, text = '') => standard(`{Set Tablature alone} ${keys}`, written(text));

/** Each note as string/fret. */
function tab({ state: { score } }) {
  const staff = score.staves.find(({ tablature }) => tablature);
  const chords = contextsOf(score).flatMap((context) => [...fretMeasure(score, context, staff).values()]);
  return chords.map((places) => places.map((at) => (at ? `${at.string}/${at.fret}` : '?')).join('+')).join(' ');
}
const kinds = ({ state }) =>
  state.score.staves.map(({ tablature, kind }) => (tablature ? (tablature.mirrors ? 'under' : 'alone') : kind));

describe('setting up', () => {
  test('a tablature goes under its staff and verses, stands alone and goes, and the notes stay', () => {
    const editor = standard('l la ESC {Set Tablature under}', written('E3/1'));
    const { measures } = editor.state.score;
    expect(kinds(editor)).toEqual(['five-line', 'lyrics', 'under']);
    expect(kinds(press(editor, '{Set Tablature alone}'))).toEqual(['alone', 'lyrics']);
    expect(kinds(press(editor, '{Set Tablature none}'))).toEqual(['five-line', 'lyrics']);
    expect(editor.state.score.measures).toBe(measures);
  });

  test('a tuning or a capo moves the frets, not the pitches', () => {
    expect(tab(onStaff('', 'D2/2 A2'))).toBe('? 5/0');
    expect(tab(onStaff('{Set String Tuning drop d}', 'D2/2 A2'))).toBe('6/0 5/0');
    expect(tab(onStaff('{Set String Tuning C2 Ab2 Eb3} {Set Capo 1}', 'D2/2 A2'))).toBe('3/1 2/0');
    expect(refusal(onStaff(''), '{Set String Tuning E A D}')).toMatch(/E A D/);
  });

  test('the tablature follows a change of instrument, and goes with its staff', () => {
    expect(onStaff('{Change Instrument Guitar; Ukulele}').state.score.staves[1].tablature.strings).toEqual([
      69, 64, 60, 67,
    ]);
    expect(kinds(onStaff('{Change Instrument Guitar; Flute}'))).toEqual(['five-line']);
    expect(kinds(onStaff('{Add Part Flute} {Delete Staff Guitar}'))).toEqual(['five-line']);
  });

  test('the rock band has it for its guitars and its bass', () => {
    const { staves } = scoreFromTemplate('rock-band');
    expect(staves.flatMap(({ tablature }) => tablature?.strings.length ?? [])).toEqual([6, 6, 4]);
  });
});

describe('typing frets', () => {
  test('a riff, with chords and frets of two digits', () => {
    const editor = onTab('M-4 Up 0 Right 3 Up 5 Right 1 2 Right ; M-6 2 7');
    expect(tab(editor)).toBe('6/0 6/3+5/5 5/12 5/7');
    expect(music(editor)).toBe('E2/8 G2+D3/8 A3/8 r/8 E3/2');
  });

  test('goes on over barlines, in the chosen value whatever rests are there', () => {
    const editor = onTab('M-6 0 Right 1 Right 2', 'r/8 r/8 r/4 r/2');
    expect(music(editor)).toBe('E4/2 F4/2 | F#4/2 r/2');
  });

  test('a fret of two digits is one step to undo', () => {
    expect(tab(onTab('3 Right 1 2 C-z'))).toBe('1/3');
    expect(tab(onTab('3 Right Left 1 2 C-z'))).toBe('1/3');
  });

  test('changes one string of a chord, and the others stay where they are shown', () => {
    expect(tab(onTab('Down 1 0', 'C3+E3+G3+C4+E4/1'))).toBe('5/3+4/2+3/0+1/0+2/10');
    expect(tab(onTab('Down 5', 'E4/1'))).toBe('2/5+1/0');
    expect(tab(onTab('Down Delete', 'G3+C4+E4/1'))).toBe('3/0+1/0');
    expect(music(onTab('3', 'E4~/1 | E4/1'))).toBe('G4~/1 | G4/1');
  });

  test('digits are durations on the staff, and frets on the tablature under it', () => {
    const editor = onStaff('6 e C-Home v t 7 v t 5 Right f');
    expect([tab(editor), music(editor)]).toEqual(['1/7 2/6', 'B4/4 F4/4 r/2']);
  });

  test('a fretboard enters notes and chords', () => {
    const editor = onStaff('');
    for (const line of ['5 3', '4 5 yes', '1 0']) editor.run(`Enter Fret ${line}`);
    expect(tab(editor)).toBe('5/3+4/5 1/0');
    expect(editor.run('Enter Fret 7 0').message).toMatch(/no fret 0 on string 7/);
  });

  test('the status line names the string and the fret', () => {
    const { state } = onTab('Down 7 b');
    expect(describePlace(state.score, state)).toMatch(/F♯4 quarter, bend, string 2, fret 7$/);
  });
});

describe('strings', () => {
  test('a note moves to another string, keeps it while its pitch changes, and can be left to Tutti again', () => {
    const editor = onTab('0 M-S-Down M-S-Down M-S-Up +');
    expect(tab(editor)).toBe('2/6');
    expect(tab(press(editor, '{Choose Strings Anew}'))).toBe('1/1');
    expect(refusal(editor, 'M-S-Up')).toMatch(/No free string above/);
  });

  test('transposing frets a chord anew', () => {
    expect(tab(onTab('0 Down 1 Down 0 Down 2 Down 3 C-a {Transpose -M3}'))).toBe('6/4+5/3+4/1+3/1+2/1');
  });
});

describe('techniques', () => {
  const first = (editor) => elements(editor)[0].notes[0];

  test('of one note come and go', () => {
    expect(first(onTab('5 {Bend half bend-and-release} ~ x'))).toMatchObject({
      vibrato: true,
      dead: true,
      bend: { length: 4 },
    });
    expect(first(onTab('5 b b ~ ~ x x'))).toEqual(first(onTab('5')));
  });

  test('a harmonic sounds as its fret makes it', () => {
    expect([music(onTab('7 y')), tab(onTab('7 y')), music(onTab('5 y y'))]).toEqual([
      'B5/4 r/4 r/2',
      '1/7',
      'A4/4 r/4 r/2',
    ]);
    expect(music(onTab('5 {Toggle Harmonic artificial}'))).toBe('A5/4 r/4 r/2');
    expect(refusal(onTab('1'), 'y')).toMatch(/No harmonic sounds at fret 1/);
  });

  test('hammer-ons and slides join neighbours, on one string', () => {
    expect(lines(onTab('5 Right 7 h Right 9 s'))).toEqual(['hammer-pull 0-1', 'slide 1-2']);
    const editor = onTab('C-a h', 'A3/4 B3 C4');
    expect([lines(editor), tab(editor)]).toEqual([['hammer-pull 0-1', 'hammer-pull 1-2'], '3/2 3/4 3/5']);
    expect(lines(press(editor, 'h'))).toEqual([]);
    expect(refusal(onTab('5'), 's')).toMatch(/two notes/);
  });

  test('a palm mute grows as notes are typed', () => {
    expect(lines(onTab('0 p Right 0 p Right 0 p p Right 3 i'))).toEqual(['let-ring 3-3', 'palm-mute 0-1']);
  });

  test('a downstroke starts from the lowest note', () => {
    expect(elements(onTab('0 Down 1 {Toggle Strum down}'))[0].marks).toMatchObject([{ style: 'up', strum: true }]);
  });
});

testEveryCommandRan(TABLATURE_COMMANDS, FRET_COMMANDS, TECHNIQUE_COMMANDS);
