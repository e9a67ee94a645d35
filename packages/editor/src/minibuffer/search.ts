import { plainName, type Choice } from '../table/argument';

function isSubsequence(wanted: string, name: string): boolean {
  let at = 0;
  return [...wanted].every((character) => (at = name.indexOf(character, at) + 1) > 0);
}

const startWords = (query: string, text: string): boolean =>
  query.split(' ').every((part) => ` ${text}`.includes(` ${part}`));

/** From the best kind of match to the loosest. */
const MATCHES: readonly ((query: string, name: string, detail: string) => boolean)[] = [
  (query, name) => name === query,
  (query, name) => name.startsWith(query),
  (query, name) => startWords(query, name),
  (query, name) => [...query].every((initial, index) => name.split(' ')[index]?.startsWith(initial)),
  (query, name) => name.includes(query),
  (query, name, detail) => startWords(query, `${name} ${detail}`),
  (query, name) => isSubsequence(query.replaceAll(' ', ''), name),
];

const plainForms = new WeakMap<Choice, readonly [name: string, detail: string]>();

function plainForm(choice: Choice): readonly [string, string] {
  const form = plainForms.get(choice) ?? [plainName(choice.text), plainName(choice.detail ?? '')];
  plainForms.set(choice, form);
  return form;
}

/** The choices that fit what was typed, the best first: "ins sta ab" and "isa" both find Insert Staff Above. */
export function search(choices: readonly Choice[], typed: string): readonly Choice[] {
  const query = plainName(typed);
  if (!query) return choices;
  return choices
    .map((choice) => {
      const [name, detail] = plainForm(choice);
      return { choice, rank: MATCHES.findIndex((matches) => matches(query, name, detail)) };
    })
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.choice.text.length - b.choice.text.length)
    .map(({ choice }) => choice);
}

/** What Tab makes of the typed text: as much as all the choices that start with it share, or else the best match. */
export function complete(matches: readonly Choice[], typed: string): string | undefined {
  const [first, ...others] = matches.filter(({ text }) => text.toLowerCase().startsWith(typed.toLowerCase()));
  if (!first) return matches[0]?.text;
  let shared = first.text;
  while (others.some(({ text }) => !text.toLowerCase().startsWith(shared.toLowerCase()))) shared = shared.slice(0, -1);
  return shared;
}
