import { SOLO_SCORE, withSpanner } from '@tutti/score';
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
import { TIE_COMMANDS } from '../rhythm/ties';
import { TUPLET_COMMANDS } from '../rhythm/tuplets';
import { SPANNER_COMMANDS } from './spanner-kinds';

describe('ties', () => {
  test.each([
    ['6 c 4 t', 'C5~/2 C5/8 r/8 r/4'],
    ['7 c E t', 'C5~+E5~/1 | C5+E5/1'],
    ['6 c c Home t', 'C5~/2 C5/2'],
    ['6 c c Home t t', 'C5/2 C5/2'],
    ['c c c d C-a t', 'C5~/4 C5~/4 C5/4 D5/4'],
  ])('%s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test.each([
    ['c } c {', 'C5~/4 ~C5/4'],
    ['c } { x }', '~C5/4'],
    ['c E } { x {', 'C5+E5~/4'],
  ])('%s in Gsharp', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));
});

describe('slurs and lines', () => {
  test.each([
    ['c s d e s f', ['slur 0-2']],
    ['c d e s f g a s', ['slur 2-5']],
    ['c d e Home s', ['slur 0-1']],
    ['c d e Home s S-Right', ['slur 0-2']],
    ['c d e f Home s {Lengthen Line} {Lengthen Line} {Shorten Line}', ['slur 0-2']],
    ['c d e S-Left S-Left s', ['slur 1-2']],
    ['c d e S-Left S-Left s s', []],
    ['c d e Home s Delete', []],
    ['c d e f C-a < >', ['crescendo 0-3', 'diminuendo 0-3']],
    ['c d Home {Add Line; glissando}', ['glissando 0-1']],
  ])('%s', (keys, expected) => expect(lines(standard(keys))).toEqual(expected));

  test('a line has a style, words and octaves', () => {
    const editor = standard('c Left {Add Line; 8vb} {Set Line Style; dotted} {Set Line Text; sempre}');
    expect(spanners(editor)).toMatchObject([{ kind: 'octave', octaves: -1, line: 'dotted', text: 'sempre' }]);
  });

  test('a slur needs two notes', () => {
    expect(refusal(standard('c Left'), 's')).toBe('A slur needs a second note.');
    expect(refusal(standard('c d Home s'), 'S-Left')).toBe('The line cannot be shorter.');
  });
});

describe('tuplets and grace notes', () => {
  test.each([
    ['C-3 c d e f', 'C5/8:3 D5/8:3 E5/8:3 F5/8 r/8 r/2'],
    ['u 3 5 c 4 d', 'C5/4:3 D5/8:3 r/4 r/2'],
    ['C-3 c d 5 e', 'C5/8:3 D5/8:3 E5~/8:3 E5/8 r/8 r/2'],
    ['C-3 6 c', 'C5/2 r/2'],
    ['6 c Left C-3 Right d e', 'C5/4:3 D5/4:3 E5/4:3 r/2'],
    ['7 C-5 c', 'C5/4:5 r/4:5 r/4:5 r/4:5 r/4:5'],
    ['7 C-3 c C-3 d e f', 'C5/2:3 D5/4:3:3 E5/4:3:3 F5/4:3:3 r/2:3'],
    ['c C-3 d e f {Remove Tuplet}', 'C5/4 r/4 r/2'],
    ['c / d e', 'gD5/8 C5/4 E5/4 r/2'],
  ])('%s', (keys, expected) => expect(music(standard(keys))).toBe(expected));

  test('two stand for three in a dotted value', () => {
    const editor = standard('. C-2 c d', { ...SOLO_SCORE, meter: { beats: 6, unit: 8 } });
    expect(music(editor)).toBe('C5/8:2 D5/8:2 r/4.');
    expect(refusal(standard(''), 'C-2')).toBe('A tuplet of 2 needs a dotted value to divide.');
    expect(refusal(standard('c 7'), 'C-3')).toBe('The tuplet does not fit in what is left of the measure.');
  });

  test('Gsharp groups what has been entered', () => {
    expect(music(gsharp('c d e f {Tuplet; 3}'))).toBe('C5/4 D5/4:3 E5/4:3 F5/4:3');
    expect(music(gsharp('c d e {Tuplet; 3} {Remove Tuplet}'))).toBe('C5/4 D5/4 E5/4');
    expect(music(gsharp('c ] {Set Grace; appoggiatura} d'))).toBe('gC5/8 D5/4');
  });

  test('a look holds for the whole tuplet', () => {
    const editor = standard('C-3 c d e {Set Tuplet Look; ratio}');
    expect(elements(editor).map(({ tuplets }) => tuplets[0]?.label)).toEqual([
      'ratio',
      'ratio',
      'ratio',
      undefined,
      undefined,
    ]);
  });
});

test.each([
  ['c c {', 'C5~/4 ~C5/4'],
  ['c | c {', 'C5~/4 | ~C5/4'],
  ['c d {', 'C5/4 ~D5/4'],
  ['c } c { x {', 'C5/4 C5/4'],
  ['c } c { C-b x }', 'C5/4 C5/4'],
])('either end stands for the whole tie: %s', (keys, expected) => expect(music(gsharp(keys))).toBe(expected));

test('a barline does not push the start of a slur past an end whose note is gone', () => {
  const editor = gsharp('c d e f C-SPC C-u 3 C-b {Add Line slur}');
  const [slur] = spanners(editor);
  editor.document.commit(withSpanner(editor.state.score, { ...slur, to: { ...slur.to, element: 'gone' } }));
  press(editor, 'C-g M-< C-f |');
  const { key } = editor.state.score.measures[1];
  expect(spanners(editor)).toMatchObject([
    { from: { measure: key, onset: { n: 0 } }, to: { measure: key, onset: { n: 1, d: 2 } } },
  ]);
});

testEveryCommandRan(TIE_COMMANDS, SPANNER_COMMANDS, TUPLET_COMMANDS);
