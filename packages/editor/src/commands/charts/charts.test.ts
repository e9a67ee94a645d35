import {
  findInstrumentType,
  fretsText,
  insertMeasures,
  scoreForInstruments,
  SOLO_SCORE,
  swingOf,
  withMusic,
  withRepeatsWrittenOut,
} from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { describePlace } from '../../describe';
import { elements, music, open, press, refusal, spanners, standard, testEveryCommandRan } from '../../editing.fixture';
import { CHART_COMMANDS } from './chart';
import { DIAGRAM_COMMANDS } from './diagrams';
import { SLASH_COMMANDS } from './slashes';

const band = (...names) => insertMeasures(scoreForInstruments(names.map(findInstrumentType)), 1, 3);
const slashes = (editor, layer) =>
  elements(editor, layer)
    .map(({ slash, repeats }) => slash?.[0] ?? repeats ?? '.')
    .join('');
const chords = (editor, layer) =>
  elements(editor, layer).flatMap(({ marks }) => marks.filter(({ kind }) => kind === 'chord'));
const heard = ({ state }) => music({ state: { score: withRepeatsWrittenOut(state.score) } });
const place = ({ state }) => describePlace(state.score, state);

describe('slashes', () => {
  test('fill the beats of a selection, keep its chord symbols in time, and take its slurs away', () => {
    const editor = standard('k C SPC SPC F ESC C-Home s ESC C-Home C-S-Right |', 'C5/2. D5/4 | E5/1');
    expect(slashes(editor)).toBe('bbbb.');
    expect(elements(editor).map(({ marks }) => marks[0]?.root.step)).toEqual([0, undefined, 3, undefined, undefined]);
    expect(spanners(editor)).toEqual([]);
  });

  test('go bar by bar without a selection, by the beats of the meter', () => {
    expect(music(standard('| |'))).toBe('B4/4 B4/4 B4/4 B4/4 | B4/4 B4/4 B4/4 B4/4');
    expect(music(standard('{Set Time Signature 6/8} |'))).toBe('B4/4. B4/4.');
    expect(slashes(standard('c |'))).toBe('.bbb');
    expect(place(standard('|'))).toMatch(/beat 4: slash$/);
  });

  test('fill several staves, and leave a beat that is only partly selected', () => {
    const editor = standard('C-S-Right S-Down |', band('Guitar', 'Bass Guitar'));
    expect([slashes(editor, 0), music(editor, 1)]).toEqual(['bbbb', 'D3/4 D3/4 D3/4 D3/4 | | |']);
    expect(refusal(standard('ESC S-Right', 'C5/8 D5 E5/4 F5/2'), '|')).toMatch(/whole beat/);
  });

  test('with rhythm are typed, or made of notes that come back', () => {
    expect(slashes(standard('4 \\ 0 5 \\'))).toBe('r.r.');
    const editor = standard('C-a {Toggle Rhythm Slashes}', 'C5/2 D5+F5');
    expect(slashes(editor)).toBe('rr');
    expect([slashes(press(editor, '{Toggle Rhythm Slashes}')), music(editor)]).toEqual(['..', 'C5/2 D5+F5/2']);
    expect(slashes(standard('C-S-Right {Toggle Rhythm Slashes}', band('Guitar')))).toBe('rrrr');
  });
});

describe('bar repeats', () => {
  test('follow their source, and can be written out', () => {
    const editor = standard('6 c d % %');
    expect([slashes(editor), place(editor)]).toEqual([
      '..11',
      expect.stringMatching(/measure 3.*repeat of the bar before/),
    ]);
    expect(heard(press(editor, 'C-Home e'))).toBe('E5/2 D5/2 | E5/2 D5/2 | E5/2 D5/2');
    expect(music(press(editor, 'C-End {Write Out Repeats}'))).toBe('E5/2 D5/2 | R | E5/2 D5/2');
  });

  test('of two bars take them in turn', () => {
    expect(heard(standard('7 c d {Repeat Bars 2} {Repeat Bars 4}'))).toBe(Array(4).fill('C5/1 | D5/1').join(' | '));
  });

  test('keep the chord symbols of their bar, and give way to notes and to Delete', () => {
    const editor = standard('C-Right k F SPC SPC G ESC C-Home C-Right C-S-Right %', 'C5/1 | D5/2 E5 | F5/1');
    expect(chords(editor).map(({ offset }) => offset?.d)).toEqual([undefined, 2]);
    expect(slashes(press(editor, 'ESC C-Home C-Right 6 g'))).toBe('....');
    expect(slashes(standard('7 c % Left Delete'))).toBe('.');
  });

  test('are copied as signs, and become notes when their music leaves its barlines', () => {
    expect(music(standard('6 c d % C-Home I e'))).toBe('E5/2 C5/2 | D5/2 C5/2 | D5/2 r/2');
    expect(slashes(standard('7 c % Left r'))).toBe('.11');
    expect(music(standard('6 c d % C-Home {Set Time Signature 2/4}'))).toBe('C5/2 | D5/2 | C5/2 | D5/2');
  });

  test('need bars to repeat', () => {
    expect(refusal(open(), '%')).toMatch(/no bar before/);
    expect(refusal(standard('7 c d C-Home C-Right ESC'), '%')).toMatch(/Select their bars/);
    expect(refusal(standard('7 c'), '{Repeat Bars 2}')).toMatch(/not 2 bars/);
    expect(
      refusal(standard('7 c d e f g a b C-Home C-Right C-Right C-S-Right C-S-Right C-S-Right'), '{Repeat Bars 2}'),
    ).toMatch(/multiple of 2/);
  });
});

describe('bars to a line', () => {
  const breaks = ({ state }) => state.score.measures.flatMap((measure, index) => (measure.break ? index : []));
  const long = insertMeasures(SOLO_SCORE, 1, 13);

  test('are counted after an upbeat, and anew from a rehearsal mark', () => {
    expect(breaks(standard('{Four Bars To A Line}', long))).toEqual([4, 8, 12]);
    const editor = standard('{Set Pickup quarter} {Go To Measure 7} C-m RET {Four Bars To A Line}', long);
    expect(breaks(editor)).toEqual([5, 7, 11]);
    expect(breaks(press(editor, '{Set Bars Per Line 0}'))).toEqual([]);
  });

  test('of a part that is shown alone are its own, and leave its long rests whole', () => {
    const empty = insertMeasures(band('Guitar', 'Piano'), 1, 10);
    const score = withMusic(empty, empty.layers[0].id, 'C4/1 | C4 | C4 | C4 | C4');
    const editor = standard('{Four Bars To A Line}', score, { host: { shownParts: () => [score.parts[0].id] } });
    expect([breaks(editor), editor.state.score.parts[0].breaks]).toEqual([
      [],
      [{ id: score.measures[4].key, kind: 'line' }],
    ]);
  });
});

test("swing is words for everybody, and the style of chord symbols is the score's", () => {
  const editor = standard('{Set Swing Swing} {Set Swing Shuffle 60} {Set Chord Style jazz}');
  const { measures, style } = editor.state.score;
  expect([measures[0].marks.map(({ text }) => text), swingOf(measures[0].marks[0]), style.chordStyle]).toEqual([
    ['Shuffle'],
    { unit: 8, percent: 60 },
    'jazz',
  ]);
});

describe('fret diagrams', () => {
  const grips = (editor) =>
    chords(editor)
      .map(({ diagram }) => (diagram ? fretsText(diagram.frets) : '-'))
      .join(' ');
  const song = (...names) => standard('k C TAB G TAB C TAB Cwhat ESC ESC {Add Fret Diagrams}', band(...names));

  test('are offered in the tuning of the band, and follow their symbols', () => {
    expect(grips(song('Voice', 'Bass Guitar', 'Ukulele'))).toBe('0003 0232 0003 -');
    const editor = song('Guitar');
    expect([grips(editor), editor.state.message.text]).toEqual([
      'x32010 320003 x32010 -',
      expect.stringContaining('Cwhat'),
    ]);
    expect(grips(press(editor, '{Transpose To Key D}'))).toBe('xx0232 x02220 xx0232 -');
    expect(grips(press(editor, 'C-Home k Em ESC'))).toBe('022000 x02220 xx0232 -');
    expect(grips(press(editor, 'ESC {Remove Fret Diagrams} {Set Diagram Place head}'))).toBe('- - - -');
  });

  test('are edited once or everywhere, and their fingers make barres', () => {
    const editor = press(song('Guitar'), 'C-Home {Set Fret Diagram x35553}');
    expect(grips(editor)).toBe('x35553 320003 x32010 -');
    editor.run('Set Fret Diagram', { frets: 'x35553', fingers: '013331', everywhere: true });
    expect(chords(editor)[2].diagram).toMatchObject({ fingers: [1, 3, 3, 3, 1, 0], barres: [3, 5] });
    expect(editor.run('Set Fret Diagram', { frets: 'x35553', fingers: '123' }).message).toMatch(
      /each of the 6 strings/,
    );
    expect(refusal(standard('c'), '{Set Fret Diagram}')).toMatch(/Select a chord symbol/);
  });
});

testEveryCommandRan(SLASH_COMMANDS, CHART_COMMANDS, DIAGRAM_COMMANDS);
