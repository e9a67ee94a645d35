import { scoreFromTemplate, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, lines, music, open, press, refusal, spanners, standard } from '../../editing.fixture';

const SCALE = 'C5/4 D5 E5 F5 | G5 A5 B5/2';

describe('in insert mode', () => {
  test.each([
    ['Right I a', 'C5/4 A4/4 D5/4 E5/4 | F5/4 G5/4 A5/4 B5~/4 | B5/4 r/4 r/2'],
    ['Right I a b', 'C5/4 A4/4 B4/4 D5/4 | E5/4 F5/4 G5/4 A5/4 | B5/2 r/2'],
    ['Right I 0', 'C5/4 r/4 D5/4 E5/4 | F5/4 G5/4 A5/4 B5~/4 | B5/4 r/4 r/2'],
    ['Right I a Backspace', 'C5/4 D5/4 E5/4 F5/4 | G5/4 A5/4 B5/2'],
    ['Right I 6', 'C5/4 D5/2 E5/4 | F5/4 G5/4 A5/4 B5~/4 | B5/4 r/4 r/2'],
    ['Right I 6 5', 'C5/4 D5/4 E5/4 F5/4 | G5/4 A5/4 B5/2'],
    ['Right Right Right I 6', 'C5/4 D5/4 E5/4 F5~/4 | F5/4 G5/4 A5/4 B5~/4 | B5/4 r/4 r/2'],
    ['S-Right S-Right I 4', 'C5/8 D5/8 E5/4 F5/4 G5/4 | A5/4 B5/2 r/4'],
    ['Right I Delete', 'C5/4 E5/4 F5/4 G5/4 | A5/4 B5/2 r/4'],
    ['S-Right S-Right I C-x', 'E5/4 F5/4 G5/4 A5/4 | B5/2 r/2'],
    ['S-Right S-Right C-c C-Right I C-v', 'C5/4 D5/4 E5/4 F5/4 | C5/4 D5/4 G5/4 A5/4 | B5/2 r/2'],
    ['Right n I C-3 a b c', 'C5/4 A4/8:3 B4/8:3 C5/8:3 D5/4 E5/4 | F5/4 G5/4 A5/4 B5~/4 | B5/4 r/4 r/2'],
  ])('%s', (keys, expected) => expect(music(standard(keys, SCALE))).toBe(expected));

  test('notes keep their ids, and lyrics, marks and lines go with them', () => {
    const editor = standard('C-Home l a SPC b SPC c SPC d SPC e RET C-Home Right Right Right S s C-Home', SCALE);
    const ids = elements(editor).map(({ id }) => id);
    press(editor, 'I c');
    expect(
      elements(editor)
        .slice(1, 8)
        .map(({ id }) => id),
    ).toEqual(ids);
    expect([music(editor, 1), lines(editor)]).toEqual(['a b c | d e |', ['slur 4-5']]);
    expect(elements(editor)[4].marks).toMatchObject([{ name: 'staccato' }]);
    expect(spanners(editor)[0].from.measure).toBe(editor.state.score.measures[1].key);
  });

  test('a hairpin that names no notes moves with the music too', () => {
    const { score } = open(SCALE).state;
    const [first, second] = score.measures;
    const at = (n) => ({ layer: 'melody', measure: first.key, onset: { n, d: n === 1 ? 1 : 4 } });
    const hairpin = { id: 'h', kind: 'crescendo', staff: 'staff', from: at(3), to: at(1) };
    const editor = standard('C-Home I c', { ...score, measures: [{ ...first, spanners: [hairpin] }, second] });
    expect(spanners(editor)).toMatchObject([
      { from: { measure: second.key, onset: { n: 0 } }, to: { measure: second.key, onset: { n: 1, d: 4 } } },
    ]);
  });

  test('clefs travel with their notes, keys stay at their barline, and other layers stay', () => {
    const piano = scoreFromTemplate('piano');
    const [right, left] = piano.layers.map(({ id }) => id);
    const start = withMusic(withMusic(piano, right, 'C5/2 clef=bass C3 | key=2 D3/2 r'), left, 'C2/1 | D2');
    const editor = standard('C-Home I c', start);
    expect([music(editor), music(editor, 1)]).toEqual(['C5/2 C5/2 | key=2 clef=bass C3/2 D3/2', 'C2/1 | D2/1']);
  });

  test('the next movement stays where it is', () => {
    const editor = standard('{Set Break section} C-Home I c', 'C5/2 D5 | E5/1');
    expect(music(editor)).toBe('C5/2 C5/2 | D5/2 r/2 | E5/1');
    expect(editor.state.score.measures.map((each) => each.break)).toEqual([undefined, undefined, 'section']);
  });

  test('a tuplet is never cut', () => {
    const start = 'C5/2 D5/4 3:2( E5/8 F5 G5 )';
    expect(refusal(standard('I 4', start), 'c')).toBe('A tuplet would cross a barline.');
    expect(refusal(standard('Right Right Right I', start), 'c')).toMatch(/^A tuplet moves as a whole/);
  });
});

describe('Delete And Close Up', () => {
  test.each([
    ['Right S-Delete', SCALE, 'C5/4 E5/4 F5/4 G5/4 | A5/4 B5/2 r/4'],
    ['Right S-Delete S-Delete', SCALE, 'C5/4 F5/4 G5/4 A5/4 | B5/2 r/2'],
    ['C-S-Right S-Delete', SCALE, 'G5/4 A5/4 B5/2'],
    ['C-Home S-Delete', 'r/4 C5/2. | | D5/1', 'C5/2. r/4 | r/2 r/4 D5~/4 | D5/2. r/4'],
    ['C-Home S-Delete', 'gD5/8 C5/2 E5', 'C5/2 E5/2'],
    ['Right S-Delete', 'gD5/8 C5/2 E5', 'E5/2 r/2'],
    ['S-Right S-Right S-Right S-Delete', '3:2( C5/8 D5 E5 ) F5/2.', 'F5/2. r/4'],
  ])('%s on %s', (keys, start, expected) => expect(music(standard(keys, start))).toBe(expected));

  test('takes the same time out of every selected layer', () => {
    const piano = scoreFromTemplate('piano');
    const [right, left] = piano.layers.map(({ id }) => id);
    const start = withMusic(withMusic(piano, right, 'C5/2 D5 | E5/1'), left, 'C3/4 D3 E3 F3 | G3/1');
    const editor = standard('S-Right S-Down S-Delete', start);
    expect([music(editor), music(editor, 1)]).toEqual(['D5/2 E5~/2 | E5/2 r/2', 'E3/4 F3/4 G3~/2 | G3/2 r/2']);
  });
});
