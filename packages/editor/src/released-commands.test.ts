import { expect, test } from 'vitest';
import { open } from './editing.fixture';
// Each command of the last release with its arguments, of which those with a question mark are optional.
import RELEASED from './released-commands.json';

const { table } = open();
/** The answer to one of these may have spaces. */
const takesWords = ({ type, choices }, draft) =>
  type !== 'number' && type !== 'data' && (!choices || choices(draft).some(({ text }) => text.includes(' ')));

test('every released command takes the arguments that it took, by name and in a line', () => {
  const draft = { ...open().state, table, host: {} };
  const broken = Object.entries(RELEASED).filter(([name, signature]) => {
    const old = signature.split(' ').filter(Boolean);
    const now = Object.entries(table.find(name)?.args ?? { gone: {} });
    const isKept = old.every((each, index) => {
      const [own, { optional }] = now[index] ?? ['', {}];
      return own === each.replace('?', '') && (optional || !each.endsWith('?'));
    });
    const last = now[old.length - 1]?.[1];
    const endsInWords = last && !old.at(-1).startsWith('drag') && takesWords(last, draft);
    return !isKept || now.slice(old.length).some(([, added]) => !added.optional || (endsInWords && !added.byName));
  });
  expect(broken).toEqual([]);
});

test('a line can end in a name with spaces', () => {
  const editor = open();
  expect(editor.run('Add Part Clarinet in B♭').status).toBe('done');
  expect(editor.state.score.parts.map(({ name }) => name)).toContain('Clarinet in B♭');
});
