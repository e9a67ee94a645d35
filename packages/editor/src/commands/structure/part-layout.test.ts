import { scoreFromTemplate, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { open, press, refusal, testEveryCommandRan } from '../../editing.fixture';
import { CUE_COMMANDS } from './cues';
import { PIECE_MOVEMENT_COMMANDS } from './movements';

const EMPTY = scoreFromTemplate('string-quartet');
const [first, , viola] = EMPTY.layers.map(({ id }) => id);
const QUARTET = withMusic(withMusic(EMPTY, first, '| | | C5/1 | D5/1'), viola, 'C4/1 | D4/1 | E4/1');
const keys = QUARTET.measures.map(({ key }) => key);
const inPart = () => open(QUARTET, { host: { shownParts: () => [QUARTET.parts[0].id] } });
const part = (editor) => editor.state.score.parts[0];
const secondMeasure = (editor) => editor.state.score.measures[1];

describe('with one part shown', () => {
  test('breaks and page settings go to that part alone, and can be reset and undone', () => {
    const editor = press(inPart(), '{Set Break; page} {Set Paper; A5} {Set Style; staffSpaceMm; 2}');
    expect(part(editor)).toMatchObject({
      breaks: [{ id: keys[1], kind: 'page' }],
      style: { pageWidthMm: 148, staffSpaceMm: 2 },
    });
    expect({ ...editor.state.score, parts: editor.state.score.parts.with(0, QUARTET.parts[0]) }).toEqual(QUARTET);
    expect(part(press(editor, '{Set Break; none}')).breaks).toBeUndefined();
    expect(part(press(editor, '{Undo}')).breaks).toHaveLength(1);
    expect(part(press(editor, '{Reset Part Layout}'))).toEqual(QUARTET.parts[0]);
  });

  test('a section break starts a movement for everybody', () => {
    expect(secondMeasure(press(inPart(), '{Set Break; section}')).break).toBe('section');
  });
});

test('in the full score, a break stays out of the parts', () => {
  const editor = press(open(QUARTET), '{Set Break; line}');
  expect([secondMeasure(editor).break, editor.state.score.parts]).toEqual(['line', QUARTET.parts]);
});

test('a movement is started, renamed, put on a new page and joined again', () => {
  const editor = press(open(QUARTET), 'C-Right {Start Movement; II}');
  expect(secondMeasure(editor)).toMatchObject({ break: 'section', movementTitle: 'II', number: 1 });
  press(editor, 'C-Right {Set Movement Title; II. Lento} C-Home {Set Break; page}');
  expect(secondMeasure(editor)).toMatchObject({ break: 'section', movementTitle: 'II. Lento', onNewPage: true });
  expect(refusal(editor, '{Join Movement}')).toBe('There is no movement before this one.');
  expect(press(editor, 'C-Right C-Right {Join Movement}').state.score).toEqual(QUARTET);
});

test('a cue is chosen for the next entry, removed, and left to Tutti again', () => {
  const editor = press(inPart(), '{Set Cue; Viola; 2}');
  expect(part(editor).cues).toEqual([{ id: keys[3], source: viola, length: { n: 2, d: 1 } }]);
  expect(refusal(editor, '{Set Cue; Cello; 2}')).toBe('Cello does not play in those measures.');
  expect(part(press(editor, '{Remove Cue}')).cues).toEqual([{ id: keys[3] }]);
  expect(part(press(editor, '{Reset Cue}'))).toEqual(QUARTET.parts[0]);
  expect(part(press(editor, '{Toggle Automatic Cues}')).noAutomaticCues).toBe(true);
  expect(refusal(editor, 'C-End {Remove Cue}')).toBe('A cue stands in a rest. Put the cursor in one.');
});

testEveryCommandRan(CUE_COMMANDS, PIECE_MOVEMENT_COMMANDS);
