import { findInstrumentType, scoreForInstruments, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, music, press, refusal, spanners, standard, testEveryCommandRan } from '../../editing.fixture';
import { VOICE_COMMANDS } from './voices';

const all = (editor) => editor.state.score.layers.map((_, index) => music(editor, index));

function band(names, ...tunes) {
  const empty = scoreForInstruments(names.map(findInstrumentType));
  return tunes.reduce((score, tune, index) => withMusic(score, score.layers[index].id, tune), empty);
}

describe('Move To Voice', () => {
  test.each([
    ['Right m 2', 'C5/4 D5 E5/2', ['C5/4 r/4 E5/2', 'r/4 D5/4 r/2']],
    ['Right m 2 m 1', 'C5/4 D5 E5/2', ['C5/4 D5/4 E5/2', '']],
    ['C-S-Right m 2', 'C5/4 D5 E5/2', ['', 'C5/4 D5/4 E5/2']],
    ['C-S-Right m 2 m 1', 'C5/4 D5 E5/2', ['C5/4 D5/4 E5/2', '']],
    ['C-Home M-Down m 2', 'C5+E5/1', ['E5/1', 'C5/1']],
    ['C-Home M-Down m 2 m 1', 'C5+E5/1', ['C5+E5/1', '']],
    ['Right m 2', 'gD5/8 C5/2 E5', ['r/2 E5/2', 'gD5/8 C5/2 r/2']],
    ['Right m 2', '3:2( C5/4 D5 E5 ) F5/2', ['C5/4:3 r/4:3 E5/4:3 F5/2', 'r/4:3 D5/4:3 r/4:3 r/2']],
    ['C-a m 2', '3:2( C5/4 D5 E5 ) F5~/2 | F5/1', ['|', 'C5/4:3 D5/4:3 E5/4:3 F5~/2 | F5/1']],
  ])('%s on %s', (keys, start, expected) => expect(all(standard(keys, start))).toEqual(expected));

  test('notes keep their ids, marks, slurs and lyrics', () => {
    const editor = standard('C-Home l a SPC b RET C-Home C-d p RET s C-Home C-S-Right', 'C5/2 D5');
    const before = elements(editor);
    press(editor, 'm 2');
    const { id: layer } = editor.state.score.layers[1];
    expect(elements(editor, 1)).toEqual(before);
    expect(spanners(editor)).toMatchObject([{ from: { layer }, to: { layer } }]);
    expect(elements(editor, 2).map(({ follows }) => follows.layer)).toEqual([layer, layer]);
  });

  test('writes over no note', () => {
    const editor = standard('v 2 7 c v 1 C-Home', 'E5/2 F5');
    expect(refusal(editor, 'm 2')).toMatch(/^Voice 2 has notes in another rhythm/);
    expect(refusal(editor, 'm 1')).toBe('That is in voice 1 already.');
  });
});

test('Swap Voices exchanges the selected measures, with their slurs', () => {
  const editor = standard('v 2 7 a b v 1 C-Home s C-Home m s', 'E5/2 F5 | G5/1');
  expect(all(editor)).toEqual(['A4/1 | G5/1', 'E5/2 F5/2 | B4/1']);
  expect(spanners(editor)[0].from.layer).toBe(editor.state.score.layers[1].id);
});

describe('Explode', () => {
  const TRIO = ['Flute', 'Clarinet in B♭', 'Bassoon'];

  test('gives each staff a note as it must be written there, with the dynamics and slurs', () => {
    const editor = standard('C-Home C-d p RET s C-Home C-S-Right m e', band(TRIO, 'C4+E4+G4/2 D4+F4/4 G4'));
    expect(all(editor)).toEqual(['G4/2 F4/4 G4/4', 'F#4/2 E4/4 A4/4', 'C4/2 D4/4 G4/4']);
    expect([elements(editor, 2)[0].marks[0].text, spanners(editor).length]).toEqual(['p', 3]);
  });

  test('writes only over the staves that are selected', () => {
    const editor = standard('C-S-Right', band(TRIO, 'C4+E4+G4/1', 'A4/1'));
    expect(refusal(editor, 'm e')).toMatch(/has notes there/);
    expect(all(press(editor, 'S-Down m e'))).toEqual(['G4/1', 'D4+F#4/1', '']);
  });
});

describe('Reduce', () => {
  test('makes chords of one rhythm, and a voice of another', () => {
    const editor = standard('C-a m r', band(['Flute', 'Clarinet in B♭', 'Oboe'], 'G5/2 A5', 'F#5/2 G5', 'C5/1'));
    expect(all(editor)).toEqual(['E5+G5/2 F5+A5/2', 'C5/1', 'F#5/2 G5/2', 'C5/1']);
  });

  test('joins the voices of one staff', () => {
    expect(all(standard('v 2 6 a b C-a m r', 'E5/2 F5'))).toEqual(['A4+E5/2 B4+F5/2', '']);
  });
});

testEveryCommandRan(VOICE_COMMANDS);
