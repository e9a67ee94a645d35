import { contextsOf, scoreFromTemplate, segmentsOf } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, gsharp, lines, music, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { LAYER_COMMANDS } from './layers';
import { PAGE_COMMANDS } from './page';
import { PART_COMMANDS } from './parts';
import { SEGMENT_COMMANDS } from './segments';
import { STAFF_COMMANDS } from './staves';

const QUARTET = scoreFromTemplate('string-quartet');
const names = (editor, what) => editor.state.score[what].map(({ name }) => name);
const BASS = '{Insert Staff Below; default staff; low; five-line}';

describe('staves', () => {
  test('are inserted, renamed and deleted', () => {
    const editor = gsharp(`${BASS} {Insert Staff Above; low; my words; lyrics} {Rename Staff; default staff; high}`);
    expect(names(editor, 'staves')).toEqual(['high', 'my words', 'low']);
    expect(names(press(editor, '{Delete Staff; "my words"}'), 'staves')).toEqual(['high', 'low']);
    press(editor, '{Set Staff Lines; low; 1} {Set Staff Transposition; low; down octave}');
    expect(editor.state.score.staves[1]).toMatchObject({ lines: 1, transposition: { steps: -7, semitones: -12 } });
  });

  test('a name that is taken rejects the whole command', () => {
    expect(refusal(gsharp(BASS), BASS)).toBe('There is already a staff named "low".');
    expect(refusal(gsharp(BASS), '{Rename Staff; low; default staff}')).toBe(
      'There is already a staff named "default staff".',
    );
    expect(refusal(gsharp(''), '{Add Layer; Melody; default staff}')).toBe('There is already a layer named "Melody".');
    expect(refusal(gsharp(`${BASS} c`), '{Delete Staff; default staff}')).toBe('Melody has music on default staff.');
  });

  test('a layer writes on its current staff, and a chord may span two', () => {
    const editor = gsharp(`${BASS} {Add Staff To Layer; low} c {Rotate Staves} d {Next Staff} e {Previous Staff} G`);
    const [high, low] = editor.state.score.staves.map(({ id }) => id);
    expect(elements(editor).map(({ staff }) => staff)).toEqual([low, high, low]);
    expect(elements(editor)[2].notes.map(({ staff }) => staff)).toEqual([undefined, high]);
    expect(refusal(editor, '{Delete Staff From Layer; low}')).toBe('Melody has music on low.');
    expect(press(editor, 'C-u 3 C-h {Delete Staff From Layer; low}').state.score.layers[0].staves).toEqual([high]);
  });
});

describe('layers', () => {
  test('are added, selected, renamed and deleted', () => {
    const editor = gsharp(
      'c {Add Layer; Descant; default staff} e {Select Layer; Melody} d {Rename Layer; Melody; Tune}',
    );
    expect([names(editor, 'layers'), music(editor), music(editor, 1)]).toEqual([
      ['Tune', 'Descant'],
      'C5/4 D5/4',
      'E5/4',
    ]);
    press(editor, '{Delete Layer; Tune} {Set Layer Stem Direction; up} {Set Layer Instrument; oboe}');
    expect(editor.state.score.layers).toMatchObject([{ name: 'Descant', stem: 'up', instrument: { program: 68 } }]);
    expect(refusal(editor, '{Delete Layer; Descant}')).toBe('A score keeps at least one layer.');
  });

  test('voices are made when they are first needed', () => {
    const editor = standard('7 e v 2 6 c b v 1 7 d {Add Voice}');
    expect(names(editor, 'layers')).toEqual(['Melody', 'Melody voice 2', 'Melody voice 3']);
    expect([music(editor), music(editor, 1)]).toEqual(['E5/1 | D5/1', 'C5/2 B4/2 |']);
  });

  test('a verse goes with its staff', () => {
    expect(names(standard('c l a RET {Add Verse} b RET {Remove Verse; 1}'), 'staves')).toEqual([
      'default staff',
      'Verse 2',
    ]);
  });
});

describe('parts', () => {
  const bracket = ({ state: { score } }) =>
    score.groups.map(({ first, last }) =>
      [first, last].map((id) => score.parts.find((part) => part.id === id).name).join(' to '),
    );

  test('are added with their clefs, and the cursor goes there', () => {
    const editor = standard('i bassoon RET 7 c', QUARTET);
    expect([names(editor, 'parts')[0], music(editor, 0)]).toEqual(['Bassoon', 'C3/1']);
    editor.run('Move Part To Bassoon 5');
    expect([names(editor, 'parts')[4], music(editor, 4)]).toEqual(['Bassoon', 'C3/1']);
  });

  test('are reordered and removed inside their bracket', () => {
    const editor = standard('c {Move Part Up; Cello} {Move Part Down; Violin I}', QUARTET);
    expect([names(editor, 'parts'), bracket(editor)]).toEqual([
      ['Violin II', 'Violin I', 'Cello', 'Viola'],
      ['Violin II to Viola'],
    ]);
    press(editor, '{Remove Part; Viola} {Remove Part; Violin I}');
    expect([names(editor, 'layers'), bracket(editor)]).toEqual([['Violin II', 'Cello'], ['Violin II to Cello']]);
  });

  test('are named and grouped', () => {
    const editor = standard(
      '{Rename Part; Cello; Bass} {Set Part Abbreviation; Bass; B.} {Ungroup Parts; Viola} {Group Parts; Violin II; Violin I; brace; no}',
      QUARTET,
    );
    expect([editor.state.score.parts[3], bracket(editor)]).toMatchObject([
      { name: 'Bass', abbreviation: 'B.' },
      ['Violin I to Violin II'],
    ]);
  });
});

describe('segments', () => {
  const sizes = (editor) => segmentsOf(editor.state.score.measures).map(({ start, end }) => end - start);

  test.each([
    ['c | d {Insert Segment After} e {Insert Segment Before} f', 'C5/4 | D5/4 | F5/4 | E5/4', [2, 1, 1]],
    ['c {Insert Segment Before} d {Forward Segment} e', 'D5/4 | E5/4 C5/4', [1, 1]],
    ['c | d {Copy Segment} e {Backward Segment} f', 'F5/4 C5/4 | D5/4 | E5/4 C5/4 | D5/4', [2, 2]],
    ['c {Insert Segment After} d {Backward Segment} {Delete Segment}', 'D5/4', [1]],
    ['c | d {Toggle Segment Start}', 'C5/4 | D5/4', [1, 1]],
  ])('%s', (keys, expected, segments) =>
    expect([music(gsharp(keys)), sizes(gsharp(keys))]).toEqual([expected, segments]),
  );

  test('a copy has its own slurs', () => {
    expect(lines(gsharp('c {Slur} d {Slur} {Copy Segment}'))).toEqual(['slur 0-1', 'slur 2-3']);
    expect(refusal(gsharp('c'), '{Delete Segment}')).toBe('A score keeps at least one segment.');
  });

  test('tempo and tuning stop at its end', () => {
    const editor = gsharp('{Insert Segment Before} {Set Segment Tempo; 72} {Set Segment Tuning; 415; 1200; 696.6; 50}');
    const contexts = contextsOf(editor.state.score);
    expect(contexts.map(({ measure }) => measure.marks[0].quartersPerMinute)).toEqual([72, 120]);
    expect(contexts.map(({ tuning }) => [tuning.a4, tuning.fifth])).toEqual([
      [415, 696.6],
      [440, 700],
    ]);
  });

  test('the first head makes a pickup of its own length, which goes with it', () => {
    const editor = gsharp('c {Head Slice} g a ]');
    expect(editor.state.score.measures).toMatchObject([{ length: { n: 3, d: 8 }, uncounted: true }, {}]);
    expect(press(editor, 'C-h').state.score.measures[0].length).toEqual({ n: 1, d: 4 });
    expect(music(press(editor, 'C-h'))).toBe('C5/4');
  });

  test('a head stands in its first measure, and a tail in the next segment', () => {
    const editor = gsharp('c | d {Head Slice} g {Tail Slice} a {Body Slice} e');
    expect(['head', 'body', 'tail'].map((slice) => music(editor, 0, slice))).toEqual([
      '| G5/4 | |',
      '| C5/4 | D5/4 E5/4 |',
      '| | | A5/4',
    ]);
  });
});

describe('the page', () => {
  test('has credits and settings', () => {
    const { credits, style } = standard(
      '{Set Title; Ode to Joy} {Set Credit composer L. van Beethoven} {Set Paper Letter landscape} {Set Style; spacing; 0,6} {Toggle Empty Staves}',
    ).state.score;
    expect(credits).toMatchObject({ title: 'Ode to Joy', composer: 'L. van Beethoven' });
    expect(style).toMatchObject({ pageWidthMm: 279.4, spacing: 0.6, hideEmptyStaves: true });
    expect(refusal(standard(''), '{Set Style; spacing; 2}')).toBe('spacing: expected a number from 0 to 1.');
  });
});

test('the page is suited to the ensemble again, and a part loses its own', () => {
  const editor = standard('{Set Paper; A3} {Set Style; staffSpaceMm; 3} {Suit Page To Ensemble}', QUARTET);
  editor.run('Set Paper', { paper: 'A5', part: 'Violin I' });
  expect(editor.state.score.parts[0].style).toMatchObject({ pageWidthMm: 148 });
  expect(press(editor, '{Reset Part Layout}').state.score).toEqual(QUARTET);
});

test('distances are set in staff spaces', () => {
  const { style } = standard('{Set Distance staves; 7} {Set Distance systems; 12.5}').state.score;
  expect(style).toMatchObject({ staffDistance: 7, systemDistance: 12.5 });
});

testEveryCommandRan(STAFF_COMMANDS, LAYER_COMMANDS, PART_COMMANDS, SEGMENT_COMMANDS, PAGE_COMMANDS);
