import { describe, expect, test } from 'vitest';
import { elements, music, refusal, standard } from '../../editing.fixture';

const EIGHTHS = 'C5/8 D5 E5 F5 G5/2';

describe('a tuplet of what is selected', () => {
  test.each([
    ['S-Right S-Right S-Right C-3', EIGHTHS, 'C5/8:3 D5/8:3 E5/8:3 r/8 F5/8 G5/2'],
    ['S-Right S-Right S-Right I C-3', EIGHTHS, 'C5/8:3 D5/8:3 E5/8:3 F5/8 G5/2 r/8'],
    ['S-Right S-Right C-3', EIGHTHS, 'C5/8:3 D5/8:3 r/8:3 E5/8 F5/8 G5/2'],
    ['S-Right S-Right C-3', 'C5/4 D5/8 r r/2', 'C5/4:3 D5/8:3 r/8 r/8 r/2'],
    ['6 S-Right C-3', 'C5/4 D5 E5/2', 'C5/8:3 r/8:3 r/8:3 D5/4 E5/2'],
    ['S-Right S-Right C-2', 'C5/8 D5 r/4 r/2', 'C5/8:2 D5/8:2 r/8 r/2'],
  ])('%s on %s', (keys, start, expected) => expect(music(standard(keys, start))).toBe(expected));

  test('keeps the ids of its notes', () => {
    const idsAfter = (keys) =>
      elements(standard(keys, EIGHTHS))
        .slice(0, 3)
        .map(({ id }) => id);
    expect(idsAfter('S-Right S-Right S-Right C-3')).toEqual(idsAfter(''));
  });

  test('harms no other note', () => {
    expect(refusal(standard('S-Right S-Right', EIGHTHS), 'C-2')).toMatch(/others are in its way/);
    expect(refusal(standard('Right S-Right S-Right', 'C5/2. D5/4 | E5 F5 G5/2'), 'C-3')).toMatch(/inside one bar/);
  });
});

describe('part of a tuplet is pasted', () => {
  const START = '3:2( C5/8 D5 E5 ) F5/4 3:2( A5/8 A5 A5 ) r/4 | R';
  test.each([
    ['S-Right S-Right C-c C-Right C-v', 1, 'C5/8:3 D5/8:3 r/8:3 r/4 r/2'],
    ['Right S-Right S-Right C-c C-Right C-v', 1, 'r/8:3 D5/8:3 E5/8:3 F5/4 r/2'],
    ['S-Right S-Right C-c Right Right Right Right C-v', 0, 'C5/8:3 D5/8:3 E5/8:3 F5/4 A5/8:3 C5/8:3 D5/8:3 r/4'],
  ])('%s', (keys, bar, expected) => expect(music(standard(keys, START)).split(' | ')[bar]).toBe(expected));
});

test('a look goes to every tuplet in a range', () => {
  const editor = standard('C-3 c d e 5 C-3 c d e C-a', 'r/4 r r/2');
  editor.run('Set Tuplet Look above');
  expect(elements(editor).flatMap(({ tuplets }) => tuplets.map(({ placement }) => placement))).toEqual(
    Array(6).fill('above'),
  );
});
