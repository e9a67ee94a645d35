import { beamGroupsOf, contextsOf, scoreFromTemplate } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { elements, gsharp, open, press, refusal, spanners, standard, testEveryCommandRan } from '../../editing.fixture';
import { ITEM_COMMANDS } from '../items/items';
import { APPEARANCE_COMMANDS } from './appearance';
import { MARK_COMMANDS } from './mark-kinds';

const marks = (editor) => elements(editor)[0].marks;

describe('marks', () => {
  test.each([
    ['c S N', [{ name: 'staccato' }, { name: 'tenuto' }]],
    ['c S V S', [{ name: 'accent' }]],
    ['c {Toggle Ornament; trill}', [{ kind: 'ornament', name: 'trill-mark' }]],
    ['c {Toggle Technique; up bow}', [{ kind: 'technique', name: 'up-bow' }]],
    ['{Toggle Fermata} {Toggle Fermata square}', [{ kind: 'fermata', name: 'square' }]],
    ['c C-d p RET C-d sfz RET', [{ kind: 'dynamic', text: 'sfz' }]],
    ['c M-t <b>pizz. RET', [{ kind: 'text', text: '<b>pizz.', placement: 'above' }]],
    ['c C-e dolce RET', [{ text: 'dolce', italic: true }]],
    ['c E {Add Fingering; 1} {Add Fingering; 2} {Add Fingering; 3}', [{ text: '1' }, { text: '3' }]],
    ['c {Add Chord Symbol; Ebmaj7}', [{ root: { step: 2, alter: -1 }, quality: 'major-seventh' }]],
    ['c {Add Figured Bass; 6 #4}', [{ figures: ['6', '♯4'] }]],
    ['c {Add Sticking; L}', [{ kind: 'sticking', text: 'L' }]],
    ['c {Toggle Tremolo; 3} {Toggle Tremolo; 2}', [{ kind: 'tremolo', strokes: 2 }]],
    ['c {Toggle Tremolo; 3} {Toggle Tremolo; 3}', []],
    ['c e Home {Toggle Alternating Tremolo; 2}', [{ strokes: 2, role: 'start' }]],
    ['c E {Toggle Arpeggio} {Toggle Arpeggio down}', [{ kind: 'arpeggio', style: 'down' }]],
    ['c S N {Remove Marks}', []],
  ])('%s', (keys, expected) => expect(marks(standard(keys))).toMatchObject(expected));

  test("Gsharp's s and t toggle", () => expect(marks(gsharp('c s t s'))).toMatchObject([{ name: 'tenuto' }]));

  test('a range gets a sign on every note, and one dynamic', () => {
    const editor = standard('c S d 0 e C-a S C-d f RET');
    expect(elements(editor).map((each) => each.marks.map(({ id }) => id).join())).toEqual([
      'dynamic,staccato',
      'staccato',
      '',
      'staccato',
    ]);
  });
});

describe('the selected item', () => {
  test.each([
    ['c C-d p RET M-Right RET ff RET', [{ text: 'ff' }]],
    ['c C-d p RET M-Right x', [{ placement: 'above' }]],
    ['c C-d p RET M-Right x {Set Placement; auto} x x', [{ placement: 'below' }]],
    ['c C-d p RET M-Right Delete', []],
    ['c k C RET M-Right RET Dm RET', [{ root: { step: 1 }, quality: 'minor' }]],
    ['c k C7 RET M-Right {Set Item Text; G}', [{ root: { step: 4 }, quality: 'major' }]],
    ['c M-t solo RET M-Right {Set Text Style; bold}', [{ bold: true }]],
    ['c {Toggle Ornament; turn} M-Right {Set Ornament Accidental; below; natural}', [{ alterBelow: 0 }]],
  ])('%s', (keys, expected) => expect(marks(standard(keys))).toMatchObject(expected));

  test('a tempo is offered as it would be typed', () => {
    const editor = standard('{Set Tempo; Lento 50} M-Right RET');
    expect(editor.state.minibuffer.default).toBe('Lento quarter = 50');
    expect(press(editor, '60 RET').state.score.measures[0].marks).toMatchObject([{ quartersPerMinute: 60 }]);
    expect(press(editor, 'Delete').state.score.measures[0].marks).toEqual([]);
  });

  test('Flip turns a whole beam group, and moves a slur to the other side', () => {
    expect(elements(standard('4 c d x')).map(({ stem }) => stem)).toEqual(['up', 'up', undefined, undefined]);
    expect(spanners(standard('c d Home s x'))[0].placement).toBe('below');
    expect(refusal(standard('c S M-Right'), 'RET')).toBe('That sign has no text.');
  });
});

describe('the look of notes', () => {
  test.each([
    ['{Set Stem; down}', { stem: 'down' }],
    ['{Set Stem; none}', { stemless: true }],
    ['{Set Head Shape; diamond}', { notes: [{}, { shape: 'diamond' }] }],
    [
      '{Set Note Head; half} {Set Note Dots; 1}',
      { notehead: 'filled', dots: 0, notes: [{}, { notehead: 'half', dots: 1 }] },
    ],
    ['{Show Accidental; parenthesised}', { notes: [{}, { accidental: 'parenthesised' }] }],
    ['{Set Drum; 42}', { notes: [{}, { drum: 42 }] }],
    ['{Toggle Parentheses} {Toggle Note Hidden}', { notes: [{}, { parenthesised: true, hidden: true }] }],
    ['{Toggle Hidden} {Toggle Cue}', { hidden: true, cue: true }],
  ])('%s', (keys, expected) => expect(elements(standard(`c E ${keys}`))[0]).toMatchObject(expected));

  test.each([
    ['Right Right {Set Beam; start}', '01 23 4567'],
    ['C-u 4 Right {Set Beam; join}', '01234567'],
    ['Right {Set Beam; none}', '23 4567'],
    ['Right {Set Beam; none} {Set Beam; auto}', '0123 4567'],
  ])('%s', (keys, expected) => {
    const [context] = contextsOf(standard(keys, 'C5/8 C5 C5 C5 C5 C5 C5 C5').state.score);
    expect(
      beamGroupsOf(context.bars[0], context)
        .map((group) => group.map(({ index }) => index).join(''))
        .join(' '),
    ).toBe(expected);
    expect(context.bars[0].end).toEqual({ n: 1, d: 1 });
  });

  test('a chord, or one of its notes, crosses to the other staff', () => {
    const editor = press(open(scoreFromTemplate('piano')), 'c E C-S-Down');
    const [upper, lower] = editor.state.score.staves.map(({ id }) => id);
    expect(elements(editor)[0].staff).toBe(lower);
    expect(elements(press(editor, 'C-S-Up M-Down C-S-Down'))[0]).toMatchObject({
      staff: upper,
      notes: [{ staff: lower }, {}],
    });
    expect(refusal(standard('c'), 'C-S-Up')).toBe('The part has no staff above.');
  });
});

testEveryCommandRan(MARK_COMMANDS, ITEM_COMMANDS, APPEARANCE_COMMANDS);
