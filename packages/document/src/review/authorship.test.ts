import { CLEFS, scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { Authorship } from './authorship';
import { differenceOf } from '../compare/difference';

const SCORE = scoreFromTemplate('string-quartet');

test.each([
  ['parts', { abbreviation: 'V.' }, ['part']],
  ['staves', { clef: CLEFS.bass }, ['clef']],
  ['staves', { lines: 1 }, ['clef']],
  ['staves', { transposition: { steps: 1, semitones: 2 } }, ['part', 'clef', 'key']],
])('a change to %s of %j has an author at %j, and in no other part', (list, change, signs) => {
  const after = { ...SCORE, [list]: SCORE[list].with(0, { ...SCORE[list][0], ...change }) };
  const authorship = new Authorship().add(differenceOf(SCORE, after), 'Ann');
  const signsOf = ({ id, part }) =>
    ['part', 'clef', 'key'].filter((sign) =>
      sign === 'part' ? authorship.ofPart(part) : authorship.ofStaff(id, sign),
    );
  expect(SCORE.staves.map(signsOf)).toEqual([signs, [], [], []]);
});
