import { chordSymbolText, scoreFromTemplate } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, gsharp, music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { runKeys } from '../../index';
import { TYPING_COMMANDS } from './typing';

const TUNE = 'C5/4 D5 r E5~ | E5 F5 G5 A5';
const chords = (editor) =>
  elements(editor).flatMap(({ marks }, index) =>
    marks.map((mark) => `${index}${mark.offset ? `+${mark.offset.n}/${mark.offset.d}` : ''} ${chordSymbolText(mark)}`),
  );

describe('lyrics', () => {
  test('one verse is set in italics, and upright again', () => {
    const editor = standard('l one TAB two RET C-Home', TUNE);
    editor.run('Add Verse');
    press(editor, 'uno TAB due RET');
    const italics = () =>
      editor.state.score.measures.flatMap(({ bars }) =>
        bars.flatMap((bar) => bar.elements.flatMap(({ text, italic }) => (italic ? text : []))),
      );
    const { key, bars } = editor.state.score.measures[0];
    const {
      layer,
      elements: [{ id }],
    } = bars.find((bar) => bar.elements[0].text === 'uno');
    editor.run('Select Item', { item: { kind: 'element', measure: key, layer, slice: 'body', element: id } });
    editor.run('Toggle Italic Verse');
    expect(italics()).toEqual(['uno', 'due']);
    editor.run('Toggle Italic Verse');
    expect(italics()).toEqual([]);
  });

  test.each([
    ['l Hal-le-lu-jah RET', 'Hal- le- lu- | jah'],
    ['l A__ men RET', 'A_ men |'],
    ['l A SPC _ men RET', 'A_ men |'],
    ['l one SPC two S-SPC uno RET', 'uno two |'],
    ['l onx Backspace e SPC Backspace s RET', 'ones |'],
    ['l la RET l Backspace Backspace RET', '|'],
    ['l one TAB two RET', 'one | two'],
    ['l one C-g', undefined],
    ['l one C-End', 'one |'],
    ['C-End l end SPC RET', '| end'],
  ])('%s', (keys, expected) => {
    const editor = standard(keys, TUNE);
    expect(editor.state.score.layers[1] && music(editor, 1)).toBe(expected);
  });

  test('a verse gets its staff and layer with its first syllable, in one undo step', () => {
    const editor = standard('l', TUNE);
    expect(editor.state.typing).toMatchObject({
      kind: 'lyrics',
      layer: 'melody',
      element: 'melody-0',
      verse: 1,
      text: '',
    });
    editor.run('Set Typed Text', { text: '歌' });
    editor.run('Type Next');
    expect(editor.state.score.staves.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      'default staff five-line',
      'Verse 1 lyrics',
    ]);
    expect(elements(editor, 1)).toMatchObject([{ text: '歌', follows: { layer: 'melody', element: 'melody-0' } }]);
    expect(press(editor, 'RET C-z').state.score.staves).toHaveLength(1);
  });

  test('verses stand under their own staff', () => {
    const editor = standard('c l a RET {Add Verse} b RET M-Down c C-u 2 l c RET', scoreFromTemplate('satb'));
    expect(editor.state.score.layers.map(({ name }) => name).slice(0, 6)).toEqual([
      'Soprano',
      'Soprano verse 1',
      'Soprano verse 2',
      'Alto',
      'Alto verse 1',
      'Alto verse 2',
    ]);
    expect([1, 2, 4, 5].map((layer) => music(editor, layer))).toEqual(['a', 'b', '', 'c']);
  });

  test('a script finishes the last word', () => {
    const editor = open(TUNE);
    runKeys(editor, 'l la SPC di');
    expect(music(editor, 1)).toBe('la di |');
  });

  test('they need a note', () => expect(refusal(open(), 'l')).toBe('Lyrics need a note to stand under.'));

  test("Gsharp's syllables have values of their own", () => {
    const editor = gsharp(
      '{Insert Staff Below; default staff; words; lyrics} {Add Layer; Text; words} i h {Insert Syllable; Ky-}',
    );
    expect(elements(editor, 1)).toMatchObject([{ text: 'Ky', hyphen: true, notehead: 'whole' }]);
    expect(refusal(editor, 'c')).toBe('Text holds lyrics, not notes.');
  });
});

describe('chord symbols', () => {
  test('stand on notes and on beats', () => {
    expect(chords(standard('k C SPC SPC F#m7b5/A TAB G7 RET', 'C5/1 | D5'))).toEqual(['0 C', '0+1/2 F#m7b5/A', '1 G7']);
  });

  test('stand over empty bars, and outlive the rest that carried them', () => {
    const editor = standard('k Dm RET Home c');
    expect([music(editor), chords(editor)]).toEqual(['C5/4 r/4 r/2', ['0 Dm']]);
  });

  test('keep their beat when notes are written under them', () => {
    expect(chords(standard('k C SPC SPC G RET Home c d e f'))).toEqual(['0 C', '2 G']);
    expect(chords(standard('k C SPC SPC G RET Home 7 c', 'C5/4 D5 E5 F5'))).toEqual(['0 C', '0+1/2 G']);
  });

  test('are offered for change, and go when their text does', () => {
    const editor = standard('c k Bb7 RET k');
    expect(editor.state.typing.text).toBe('Bb7');
    expect(chords(press(editor, 'Backspace Backspace Backspace RET'))).toEqual([]);
  });
});

testEveryCommandRan(TYPING_COMMANDS);
