import { expect, test } from 'vitest';
import { elements, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { ENGRAVING_COMMANDS } from './engraving';

const clusters = ({ state }) =>
  state.score.measures.flatMap(({ bars }) => bars.flatMap((bar) => bar.elements)).filter(({ notes }) => notes);

test('feathers the whole beam from any of its notes, and makes it even again', () => {
  const editor = standard('{Set Duration 16th} c d e f {Feather Beam faster}');
  expect(clusters(editor).map(({ feather }) => feather)).toEqual(['faster', undefined, undefined, undefined]);
  expect(elements(press(editor, '{Feather Beam even}'))[0].feather).toBeUndefined();
  expect(refusal(standard('c'), '{Feather Beam slower}')).toContain('sixteenths');
});

test('joins a beam over the barline with its stems one way, and frees it', () => {
  const editor = standard('c c c {Set Duration eighth} g g d {Toggle Beam Over Barline}');
  const joined = clusters(editor).slice(3);
  expect(joined.map(({ beamFromBefore }) => beamFromBefore)).toEqual([undefined, undefined, true]);
  expect(joined.map(({ stem }) => stem)).toEqual(['up', 'up', 'up']);
  expect(clusters(press(editor, '{Toggle Beam Over Barline}')).at(-1).beamFromBefore).toBeUndefined();
  expect(refusal(standard('c c c c c'), '{Toggle Beam Over Barline}')).toContain('first note of a measure');
});

test('makes a staff small', () => {
  const editor = standard('c');
  editor.run('Set Staff Size', { staff: editor.state.score.staves[0].name, size: 'small' });
  expect(editor.state.score.staves[0].size).toBe('small');
});

test('changes the number of lines at a barline only', () => {
  const { score } = standard('c c c c {Change Staff Lines 1}').state;
  expect(score.measures[1].bars[0].elements[0]).toMatchObject({ clef: { sign: 'treble', lines: 1 } });
  expect(refusal(standard('c'), '{Change Staff Lines 1}')).toContain('start of a measure');
});

test('switches cautionary accidentals on and off', () => {
  const editor = standard('{Toggle Cautionary Accidentals}');
  expect(editor.state.score.style.cautionaryAccidentals).toBe(true);
  expect(press(editor, '{Toggle Cautionary Accidentals}').state.score.style.cautionaryAccidentals).toBeUndefined();
});

testEveryCommandRan(ENGRAVING_COMMANDS);
