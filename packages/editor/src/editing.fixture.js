import { ScoreDocument } from '@tutti/document';
import { barOf, SOLO_SCORE, withMusic } from '@tutti/score';
import { expect, test, vi } from 'vitest';
import { Editor, pressKeys } from '.';

/** An editor on a score, which may be given as music for one staff. */
export function open(start = SOLO_SCORE, options = {}) {
  const document = ScoreDocument.fromScore(typeof start === 'string' ? withMusic(SOLO_SCORE, 'melody', start) : start);
  return Object.assign(new Editor({ document, ...options }), { document });
}

/** `{Set Key D; yes}` stands for the keys that run a command by its name and give each further answer. */
const spelledOut = (keys) =>
  keys.replace(/\{([A-Z][^}]*)\}/g, (_, line) =>
    ['M-x', ...line.split('; ').map((answer) => `${answer.replaceAll(' ', ' SPC ')} RET`)].join(' '),
  );

export function press(editor, keys) {
  const { status, message } = pressKeys(editor, spelledOut(keys));
  if (status === 'refused' || status === 'unbound') throw new Error(`${keys}: ${message}`);
  return editor;
}

export const standard = (keys, start, options) => press(open(start, options), keys);
export const gsharp = (keys, start, options) => press(open(start, { keymap: 'gsharp', ...options }), keys);

/** The message with which the last of these keys is refused. The score must stay as it is. */
export function refusal(editor, keys) {
  const before = editor.state.score;
  const { status, message } = pressKeys(editor, spelledOut(keys));
  expect(status).toBe('refused');
  expect(editor.state.score).toBe(before);
  return message;
}

export { music } from './music-text.fixture';

export const elements = ({ state: { score } }, layer = 0) =>
  score.measures.flatMap((measure) => barOf(measure, score.layers[layer].id)?.elements ?? []);

export const spanners = (editor) => editor.state.score.measures.flatMap((measure) => measure.spanners);

/** Each line as its kind and the indices of its two elements: "slur 0-2". */
export function lines(editor) {
  const indexOf = ({ layer, element }) =>
    elements(
      editor,
      editor.state.score.layers.findIndex(({ id }) => id === layer),
    ).findIndex(({ id }) => id === element);
  return spanners(editor)
    .map(({ kind, from, to }) => `${kind} ${indexOf(from)}-${indexOf(to)}`)
    .sort();
}

/** Call at the end of a file: the tests before it must have run each of these commands to its end. */
export function testEveryCommandRan(...lists) {
  const spies = lists.flat().map((command) => [command.name, vi.spyOn(command, 'run')]);
  test('every command of these groups has a test', () => {
    const unused = spies.filter(([, spy]) => !spy.mock.results.some(({ type }) => type === 'return'));
    for (const [, spy] of spies) spy.mockRestore();
    expect(unused.map(([name]) => name)).toEqual([]);
  });
}
