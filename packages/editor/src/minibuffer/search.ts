import type { Choice } from '../state/draft';
import { plainName } from '../text/plain-name';

/** A choice as it is compared. Each word follows a space. */
interface Searchable {
  readonly name: string;
  readonly initials: string;
  readonly nameWords: string;
  readonly allWords: string;
}

const searchables = new WeakMap<Choice, Searchable>();

function searchable(choice: Choice): Searchable {
  const known = searchables.get(choice);
  if (known) return known;
  const name = plainName(choice.text);
  const initials = name.replace(/(\S)\S*\s*/g, '$1');
  const made = { name, initials, nameWords: ` ${name}`, allWords: ` ${name} ${plainName(choice.detail ?? '')}` };
  searchables.set(choice, made);
  return made;
}

/** The ways to match a query, from the best to the loosest. */
function matchersFor(query: string): ((choice: Searchable) => boolean)[] {
  const starts = query.split(' ').map((word) => ` ${word}`);
  const letters = [...query.replaceAll(' ', '')];
  const hasLettersInOrder = ({ name }: Searchable): boolean => {
    let at = 0;
    return letters.every((letter) => (at = name.indexOf(letter, at) + 1) > 0);
  };
  return [
    ({ name }) => name === query,
    ({ name }) => name.startsWith(query),
    ({ nameWords }) => starts.every((start) => nameWords.includes(start)),
    ({ initials }) => initials.startsWith(query),
    ({ name }) => name.includes(query),
    ({ allWords }) => starts.every((start) => allWords.includes(start)),
    hasLettersInOrder,
  ];
}

/** The choices that fit what was typed, the best first: "ins sta ab" and "isa" both find Insert Staff Above. */
export function search(choices: readonly Choice[], typed: string): readonly Choice[] {
  const query = plainName(typed);
  if (!query) return choices;
  const matchers = matchersFor(query);
  return choices
    .map((choice) => ({ choice, rank: matchers.findIndex((matches) => matches(searchable(choice))) }))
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
