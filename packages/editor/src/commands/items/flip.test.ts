import { expect, test } from 'vitest';
import { elements, press, spanners, standard } from '../../editing.fixture';

test.each([
  ['up', 'C6/4', 'down'],
  ['down', 'C4/4', 'up'],
])('Flip turns a stem that its layer points %s', (direction, music, flipped) => {
  const editor = standard(`{Set Layer Stem Direction ${direction}} {Flip}`, music);
  expect(elements(editor)[0].stem).toBe(flipped);
  expect(elements(press(editor, '{Flip}'))[0].stem).toBe(direction);
});

test('Flip turns the stem of an upper voice, which points up however high it is', () => {
  const editor = standard('{Voice 2} c {Voice 1} C-Home {Flip}', 'C6/4 C6/4 C6/2');
  expect(elements(editor)[0].stem).toBe('down');
});

test('Flip takes a dynamic below when lyrics have put it above', () => {
  const editor = standard('{Type Lyrics} la RET C-Home {Add Dynamic p} M-Right {Flip}', 'C5/4 D5/4');
  expect(elements(editor)[0].marks).toMatchObject([{ kind: 'dynamic', placement: 'below' }]);
});

test('Flip takes a slur below when its stems differ, since it then stands above', () => {
  const editor = standard('C-Home {Slur} {Flip}', 'E4/4 G5/4');
  expect(spanners(editor)).toMatchObject([{ kind: 'slur', placement: 'below' }]);
});

test.each([
  ['8va', 'above'],
  ['pedal', 'below'],
])('Flip says that a line of the kind %s has only one side', (kind, side) => {
  const editor = standard(`C-Home {Add Line ${kind}}`, 'C5/1');
  expect(editor.whyNot('Flip')).toBe(`That kind of line always stands ${side} the staff.`);
});
