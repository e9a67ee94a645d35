import { ScoreDocument } from '@tutti/document';
import { findInstrumentType, scoreForInstruments, scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { Editor } from '../../editor';

/** The parts' names, with brackets around the groups. */
function after(score, ...lines) {
  const editor = new Editor({ document: ScoreDocument.fromScore(score) });
  for (const line of lines) expect(editor.run(...[line].flat()).status, line).toBe('done');
  const { parts, groups } = editor.state.score;
  const ends = (id, end, sign) => sign.repeat(groups.filter((group) => group[end] === id).length);
  return parts.map(({ id, name }) => `${ends(id, 'first', '[')}${name}${ends(id, 'last', ']')}`).join(', ');
}

const quartet = scoreFromTemplate('string-quartet');
const flute = scoreForInstruments([findInstrumentType('Flute')]);
const renaming = (instrument) => ['Add Part', { instrument, renames: true }];

test.each([
  [quartet, ['Add Part Violin'], '[Violin I, Violin II, Violin III, Viola, Cello]'],
  [quartet, ['Add Part Flute', 'Add Part Piano'], 'Flute, Piano, [Violin I, Violin II, Viola, Cello]'],
  [quartet, [['Add Part', { instrument: 'Double Bass' }]], '[Violin I, Violin II, Viola, Cello, Double Bass]'],
  [quartet, [renaming('Viola')], '[Violin I, Violin II, Viola I, Viola II, Cello]'],
  [flute, ['Add Part Flute', 'Add Part Flute', 'Add Part Piccolo'], '[Piccolo, Flute, Flute 2, Flute 3]'],
  [flute, [renaming('Flute')], '[Flute I, Flute II]'],
  [flute, ['Rename Part Flute Flauto 1', 'Add Part Flute'], '[Flauto 1, Flauto 2]'],
  [scoreFromTemplate('solo'), ['Add Part Flute'], ', Flute'],
  [
    quartet,
    ['Group Parts "Violin I" "Violin II" square yes', 'Add Part Violin', 'Add Part Viola'],
    '[[Violin I, Violin II, Violin III], Viola, Viola 2, Cello]',
  ],
  [
    quartet,
    ['Add Part Flute', 'Move Part Down Flute', 'Move Part Up Flute'],
    'Flute, [Violin I, Violin II, Viola, Cello]',
  ],
  [quartet, ['Move Part To Cello 1'], '[Cello, Violin I, Violin II, Viola]'],
  [quartet, ['Add Part Flute', 'Move Part To Flute 99'], '[Violin I, Violin II, Viola, Cello], Flute'],
  [
    quartet,
    ['Group Parts "Violin I" "Violin II" square yes', ['Ungroup Parts', { part: 'Violin I', other: 'Cello' }]],
    '[Violin I, Violin II], Viola, Cello',
  ],
])('parts take their places, numbers and brackets: case %#', (score, lines, expected) => {
  expect(after(score, ...lines)).toBe(expected);
});
