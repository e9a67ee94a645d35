import { describe, expect, test } from 'vitest';
import { music, press, standard } from '../../editing.fixture';

// One click selects an empty bar, and writing must then start there as it does from a cursor.
describe.each([
  ['without a rest', 'C5/1 | | D5/1'],
  ['whose notes were deleted', 'C5/1 | E5/1 | D5/1'],
])('a selected bar %s', (_, tune) => {
  function after(command, keys) {
    const editor = standard('', tune);
    const measure = editor.state.score.measures[1].key;
    editor.run('Select Bar', { measure });
    editor.run('Delete');
    editor.run(command, { measure });
    press(editor, keys);
    return music(editor);
  }

  test.each(['4 c d', '6 . + f', '= a', 'C-3 c d e', '0 c', '5 0 g'])('takes %s', (keys) => {
    expect(after('Select Bar', keys)).toBe(after('Place Cursor', keys));
    expect(after('Select Bar', keys)).not.toBe(after('Select Bar', ''));
  });
});
