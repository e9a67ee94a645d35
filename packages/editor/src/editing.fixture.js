import { ScoreDocument } from '@tutti/document';
import { barOf, flagCount, isTimed, SOLO_SCORE, stepName, octaveOf, withMusic, fifthsOf } from '@tutti/score';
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

const SIGNS = { '-2': 'bb', '-1': 'b', 0: '', 1: '#', 2: '##' };
const UNITS = { maxima: 'maxima', long: 'long', breve: 'breve', whole: 1, half: 2 };

const noteText = ({ pitch, alter, tieLeft, tieRight }) =>
  `${tieLeft ? '~' : ''}${stepName(pitch)}${SIGNS[alter] ?? `(${alter})`}${octaveOf(pitch)}${tieRight ? '~' : ''}`;

function elementText(element) {
  if (element.kind === 'clef') return `clef=${element.clef.sign}`;
  if (element.kind === 'key') return `key=${fifthsOf(element.key)}`;
  if (element.kind === 'meter') return `meter=${element.meter.beats}/${element.meter.unit}`;
  if (!isTimed(element)) return element.kind;
  if (element.kind === 'syllable') return `${element.text}${element.hyphen ? '-' : ''}${element.extender ? '_' : ''}`;
  if (element.wholeBar) return 'R';
  const body = element.kind === 'rest' ? 'r' : element.notes.map(noteText).join('+') || 's';
  const unit = UNITS[element.notehead] ?? 4 * 2 ** flagCount(element);
  const tuplets = element.tuplets.map(({ actual }) => `:${actual}`).join('');
  return `${element.grace ? 'g' : ''}${body}/${unit}${'.'.repeat(element.dots)}${tuplets}`;
}

/** A layer as text, much as `parseBars` reads it. "C5/8:3" is an eighth in a triplet. */
export function music(editor, layer = 0, slice = 'body') {
  const { measures, layers } = editor.state.score;
  const bars = measures.map((measure) => barOf(measure, layers[layer].id, slice)?.elements ?? []);
  return bars.flatMap((elements, index) => [...(index > 0 ? ['|'] : []), ...elements.map(elementText)]).join(' ');
}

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
