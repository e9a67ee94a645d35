import { findInstrumentType, fraction, kitOf, scoreForInstruments } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { describePlace } from '../../describe';
import { elements, gsharp, music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { DRUM_COMMANDS } from './drums';
import { KIT_COMMANDS } from './kit';

const KIT = scoreForInstruments([findInstrumentType('Drum Set')]);
const drums = (keys) => standard(keys, KIT);
const place = ({ state }) => describePlace(state.score, state).split(': ')[1];
/** Each voice's chords as their drums, heads and stems. */
const strokes = (editor) =>
  editor.state.score.layers.map((_, layer) =>
    elements(editor, layer)
      .flatMap(({ notes, stem }) =>
        notes ? `${notes.map(({ drum, shape = '' }) => drum + shape).join('+')} ${stem}` : [],
      )
      .join(', '),
  );

describe('a drum has its head, place, voice and stem', () => {
  const measure = KIT.measures[0].key;
  const ways = {
    letters: (editor) => press(editor, 'g F c'),
    pad: (editor) => press(editor, '{Insert Drum hi-hat} {Add Drum 36} {Insert Drum snare}'),
    piano: (editor) => [[36, 42], [38]].forEach((keys) => editor.run('Enter Midi Keys', { keys })),
    'piano, one key at a time': (editor) =>
      [
        ['Enter', 36],
        ['Add', 42],
        ['Enter', 38],
      ].forEach(([verb, key]) => editor.run(`${verb} Midi Keys`, { keys: [key] })),
    clicks: (editor) =>
      [
        [39, 0],
        [31, 0],
        [35, 1],
      ].forEach(([pitch, beat]) => editor.run('Enter Note At', { measure, pitch, onset: fraction(beat, 4) })),
  };
  test.each(Object.keys(ways))('by %s', (way) => {
    const editor = open(KIT);
    ways[way](editor);
    expect(strokes(editor)).toEqual(['42x up, 38 up', '36 down']);
    expect([music(editor), music(editor, 1)]).toEqual(['G5/4 C5/4 r/2', 'F4/4 r/4 r/2']);
  });

  test("with Gsharp's keys, in the cursor's layer", () => {
    expect(strokes(gsharp('g f', KIT))).toEqual(['42x up, 36 down']);
  });
});

test('hands and feet take turns, and neither writes over the other', () => {
  const editor = drums('f c f c C-Home 4 g g');
  expect([music(editor), music(editor, 1)]).toEqual(['G5/8 G5/8 C5/4 r/4 C5/4', 'F4/4 r/4 F4/4 r/4']);
  expect(press(drums('f'), 'C-z').state.score.layers).toHaveLength(1);
});

test('a foot joins the triplet of the hands', () => {
  const editor = drums('5 C-3 y F f Y y');
  expect([music(editor), music(editor, 1)]).toEqual(['F5/8:3 F5/8:3 F5/8:3 r/4 r/2', 'F4/8:3 F4/8:3 r/8:3 r/4 r/2']);
});

test('the status line names drums', () => {
  expect(['g', 'g C', 'f', 'z', 'g Z'].map((keys) => place(drums(keys)))).toEqual([
    'hi-hat quarter',
    'snare in snare and hi-hat quarter',
    'bass drum quarter',
    'open hi-hat quarter',
    'open hi-hat quarter',
  ]);
  expect(place(standard('c', scoreForInstruments([findInstrumentType('Triangle')])))).toBe('triangle quarter');
});

test('a stroke that is moved, or gets another head, is another drum', () => {
  expect(strokes(drums('g Down'))).toEqual(['51x up']);
  expect(strokes(drums('g Down Down'))).toEqual(['48 up']);
  expect(strokes(drums('c {Set Head Shape x}'))).toEqual(['37x up']);
  expect(strokes(drums('g g C C-a {Change Drum ride}'))).toEqual(['51x up, 38+51x up']);
});

test('flams, drags, rolls, and open and closed come and go', () => {
  expect(music(drums('g C {Toggle Flam}'))).toBe('gC5/8 C5+G5/4 r/4 r/2');
  expect(music(drums('c {Toggle Flam} {Toggle Drag}'))).toBe('gC5/16 gC5/16 C5/4 r/4 r/2');
  expect(music(drums('c {Toggle Drag} {Toggle Drag}'))).toBe('C5/4 r/4 r/2');
  const marks = (keys) =>
    elements(drums(keys)).flatMap((each) => each.marks.map(({ name, role, strokes }) => name ?? role ?? strokes));
  expect(marks('c 4 c C-a {Toggle Roll}')).toEqual([3, 2]);
  expect(marks('c {Toggle Roll} {Toggle Buzz Roll}')).toEqual(['unmeasured']);
  expect(marks('g {Toggle Open} {Toggle Closed}')).toEqual(['stopped']);
});

test('sticking repeats its pattern over the strokes', () => {
  const editor = drums('4 c c {Toggle Flam} c 0 c c C-a {Add Sticking RLL}');
  expect(
    elements(editor)
      .flatMap(({ marks }) => marks.map(({ text }) => text))
      .join(''),
  ).toBe('RLLRL');
  expect(refusal(editor, '{Add Sticking hello}')).toMatch(/not understood/);
});

describe('the kit', () => {
  const edit = (editor, values) => editor.run('Edit Drum', values);

  test('moves written strokes, renames, and hands a key to another drum', () => {
    const editor = drums('g c');
    edit(editor, { drum: 'hi-hat', name: 'Hats', position: 10, head: 'diamond' });
    edit(editor, { drum: 'claves', position: 3, voice: 'feet', key: 'c' });
    expect([strokes(press(editor, 'c g')), place(editor)]).toEqual([
      ['42diamond up, 38 up, 42diamond up', '75 down'],
      'Hats quarter',
    ]);
    press(editor, '{Reset Drum Hats} {Reset Drum claves}');
    expect([music(editor), editor.state.score.staves[0].drums]).toEqual(['G5/4 C5/4 r/4 G5/4', undefined]);
    expect(kitOf(editor.state.score.staves[0]).find(({ letter }) => letter === 'c').name).toBe('snare');
  });

  test('writes pasted strokes in its own way', () => {
    const editor = drums('g C-a C-c ESC');
    edit(editor, { drum: 'hi-hat', position: 10 });
    expect(music(press(editor, 'C-End C-v'))).toBe('A5/4 r/4 r/2 | A5/4 r/4 r/2');
  });

  test('refuses what would lose a stroke or confuse two drums', () => {
    expect(edit(drums('g C'), { drum: 'snare', position: 9 }).message).toMatch(/struck together/);
    expect(edit(open(KIT), { drum: 'snare', name: 'Ride' }).message).toMatch(/already/);
    expect(refusal(open(), 'y')).toMatch(/drum set's staff/);
  });
});

testEveryCommandRan(DRUM_COMMANDS, KIT_COMMANDS);
