import { scoreFromTemplate, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { PAGE_TEXT_COMMANDS } from './page-texts';
import { TEXT_STYLE_COMMANDS } from './text-styles';

const EMPTY = scoreFromTemplate('string-quartet');
const QUARTET = withMusic(EMPTY, EMPTY.layers[0].id, 'C5/1 | D5/1');
const inPart = () => open(QUARTET, { host: { shownParts: () => [QUARTET.parts[0].id] } });
const texts = (editor) => editor.state.score.texts;
const style = (editor) => editor.state.score.style;

describe('texts on the page', () => {
  test('keep the order in which they were added, and their lines', () => {
    const editor = open();
    const verses = Array.from({ length: 12 }, (_, index) => `${index + 2}. First line\n\nlast line`);
    for (const text of verses) editor.run('Add Page Text', { place: 'end', text: `${text.replaceAll('\n', '\r\n')} ` });
    expect(texts(editor).map(({ text }) => text)).toEqual(verses);
  });

  test('are selected when added, and then moved, changed and deleted like a mark', () => {
    const editor = standard('{Add Page Text above-title; For Ann} Down M-S-Right', 'C5/1');
    expect(texts(editor)).toMatchObject([{ text: 'For Ann', shift: { x: 0.5, y: 0.5 } }]);
    expect(texts(press(editor, '{Edit Item; For Ben}'))).toMatchObject([{ text: 'For Ben', shift: { x: 0.5 } }]);
    editor.run('Set Page Text', { text: 'For Ben', place: 'foot' });
    expect(texts(editor)[0].shift).toBeUndefined();
    expect(texts(press(editor, 'Delete'))).toBeUndefined();
    expect(texts(press(editor, 'C-z {Remove Page Text}'))).toBeUndefined();
    expect(refusal(editor, '{Remove Page Text}')).toBe('Select a text on the page first.');
  });

  test.each([
    [' \n ', 'Text: an answer is needed.'],
    ['a'.repeat(5001), 'Text: at most 5000 characters fit.'],
  ])('are neither empty nor endless (%#)', (text, reason) => {
    expect(open().run('Add Page Text', { place: 'end', text }).message).toBe(reason);
  });
});

describe('text styles', () => {
  test('hold only what differs from the usual', () => {
    const editor = standard('{Set Text Size lyrics; 120} {Set Text Face lyrics; italic} {Set Text Face chord; bold}');
    expect(style(editor).textStyles).toEqual([
      { id: 'chord', face: 'bold' },
      { id: 'lyrics', scale: 1.2, face: 'italic' },
    ]);
    expect(style(press(editor, '{Set Text Face chord; usual}')).textStyles).toHaveLength(1);
    expect(style(press(editor, '{Reset Text Styles}')).textStyles).toBeUndefined();
    expect(refusal(editor, '{Reset Text Styles}')).toBe('All text has its usual style.');
  });

  test('go, with verse numbers and distances, to the part that is shown alone', () => {
    const editor = press(inPart(), '{Set Text Size tempo; 150} {Toggle Verse Numbers} {Set Distance systems; 12}');
    expect(style(editor)).toEqual(QUARTET.style);
    const own = () => editor.state.score.parts[0].style;
    expect(own()).toMatchObject({ textStyles: [{ scale: 1.5 }], numberedVerses: true, systemDistance: 12 });
    press(editor, '{Set Distance systems; 0}');
    expect(own().systemDistance).toBeUndefined();
  });
});

describe('the sign of a break', () => {
  function deleteBreak(editor) {
    editor.run('Select Item', { item: { kind: 'sign', sign: 'break', measure: QUARTET.measures[0].key } });
    return press(editor, 'Delete').state.score;
  }

  test.each([
    ['a line', '{Set Break; line}', open],
    ['a movement', 'C-Right {Start Movement Adagio}', open],
    ['a page of a part', '{Set Break; page}', inPart],
  ])('is deleted, and with it %s', (_, keys, start) => {
    const editor = press(start(QUARTET), keys);
    expect(editor.state.score).not.toEqual(QUARTET);
    expect(deleteBreak(editor)).toEqual(QUARTET);
  });
});

testEveryCommandRan(PAGE_TEXT_COMMANDS, TEXT_STYLE_COMMANDS);
