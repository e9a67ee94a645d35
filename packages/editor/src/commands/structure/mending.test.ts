import { fraction, scoreFromTemplate, SOLO_SCORE, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { music, open, press, refusal, standard, testEveryCommandRan } from '../../editing.fixture';
import { MENDING_COMMANDS } from './mending';

describe('Fit To Meter', () => {
  test.each([
    ['C5/2 D5/4', 'C5/2 D5/4 r/4'],
    ['C5/2 D5 E5/4', 'C5/2 D5/2 | E5/4 r/4 r/2'],
    ['C5/2. D5/2 | E5/2 r/2 | F5/1', 'C5/2. D5~/4 | D5/4 E5/2 r/4 | F5/1'],
    ['C5/1 D5/4 | r/2 E5/2', 'C5/1 | D5/4 r/4 E5/2'],
    ['C5/1 r/4 | D5/1', 'C5/1 | D5/1'],
  ])('%s', (broken, mended) => expect(music(standard('{Fit To Meter}', broken))).toBe(mended));

  test('leaves what is not selected', () =>
    expect(music(standard('C-S-Right {Fit To Meter}', 'C5/2 | D5/2'))).toBe('C5/2 r/2 | D5/2'));

  test("leaves others' layers, and says when there is nothing to mend", () => {
    const piano = scoreFromTemplate('piano');
    const [upper, lower] = piano.layers.map(({ id }) => id);
    const editor = open(withMusic(withMusic(piano, upper, 'C5/2'), lower, 'C3/2'), {
      rights: (scope) => (scope === lower ? 'It is Ben’s.' : undefined),
    });
    press(editor, '{Fit To Meter}');
    expect([music(editor, 0), music(editor, 1)]).toEqual(['C5/2 r/2', 'C3/2']);
    expect(refusal(editor, '{Fit To Meter}')).toBe('Every bar that you may write keeps its meter.');
  });
});

describe('a conflict', () => {
  const shown = withMusic(SOLO_SCORE, 'melody', 'C5/1 | D5/4 E5 F5 G5');
  const elements = withMusic(SOLO_SCORE, 'melody', 'A4/2').measures[0].bars[0].elements;
  const passages = [{ measure: shown.measures[1].key, onset: fraction(1, 4), elements }];
  const START = { ...shown, conflicts: [{ id: 'c', layer: 'melody', passages }] };

  test.each([
    ['shown', 'C5/1 | D5/4 E5/4 F5/4 G5/4'],
    ['other', 'C5/1 | D5/4 A4/2 G5/4'],
  ])('is settled for the %s version, and comes back with Undo', (version, expected) => {
    const editor = standard(`{Next Conflict} {Settle Conflict ${version}}`, START);
    expect([music(editor), editor.state.score.conflicts]).toEqual([expected, undefined]);
    expect(press(editor, 'C-z').state.score).toEqual(START);
  });

  test('is settled only where it is', () =>
    expect(refusal(open(START), '{Settle Conflict other}')).toBe('This bar has only one version.'));
});

testEveryCommandRan(MENDING_COMMANDS);
