import { refuse } from '@tutti/edits';
import type { Argument, Draft } from '../state/draft';
import { plainName } from '../text/plain-name';

type Fallback = string | number | ((draft: Draft) => string | number);

export function withDefault<T, Given>(argument: Argument<T, Given>, fallback: Fallback): Argument<T, Given> {
  return { ...argument, fallback: (draft) => String(typeof fallback === 'function' ? fallback(draft) : fallback) };
}

export const about = <T, Given>(subject: Argument<T>['subject'], argument: Argument<T, Given>): Argument<T, Given> => ({
  ...argument,
  subject,
});

export const optional = <T, Given>(argument: Argument<T, Given>): Argument<T | undefined, Given> => ({
  ...argument,
  optional: true,
});

/** For an argument that a released command gains: a line that ends in a name with spaces must keep its meaning. */
export const byName = <T, Given>(argument: Argument<T, Given>): Argument<T | undefined, Given> => ({
  ...optional(argument),
  byName: true,
});

/** In characters: room for a long credit, but not for a pasted document. */
const LONGEST_TEXT = 500;

export function asText(given: unknown, prompt: string): string {
  if (typeof given === 'number') return String(given);
  if (typeof given !== 'string') return refuse(`${prompt}: expected text.`);
  return given.length > LONGEST_TEXT ? refuse(`${prompt}: at most ${LONGEST_TEXT} characters fit.`) : given;
}

/** Any text, also none. */
export const text = (prompt: string): Argument<string> => ({
  type: 'text',
  subject: 'words',
  prompt,
  read: (given) => asText(given, prompt).trim(),
});

/** Text that `parse` understands. The examples are offered as choices. */
export function parsed<T>(
  prompt: string,
  parse: (written: string, draft: Draft) => T | undefined,
  examples: readonly string[] = [],
): Argument<T> {
  const hint = examples.length > 0 ? ` Try ${examples.slice(0, 3).join(', ')}.` : '';
  return {
    type: 'text',
    prompt,
    open: true,
    choices: () => examples.map((example) => ({ text: example })),
    read(given, draft) {
      const written = asText(given, prompt).trim();
      if (!written) return refuse(`${prompt}: an answer is needed.${hint}`);
      return parse(written, draft) ?? refuse(`${prompt}: "${written}" is not understood.${hint}`);
    },
  };
}

/** Text that is not empty. */
export const words = (prompt: string, examples?: readonly string[]): Argument<string> =>
  about(
    'words',
    parsed(prompt, (written) => written, examples),
  );

function numeric(prompt: string, least: number, most: number, whole: boolean): Argument<number, number> {
  return {
    type: 'number',
    prompt,
    range: { least, most, whole },
    read(given) {
      const value = typeof given === 'string' && given.trim() ? Number(given.replace(',', '.')) : given;
      const fits = typeof value === 'number' && value >= least && value <= most && (!whole || Number.isInteger(value));
      return fits ? value : refuse(`${prompt}: expected a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
    },
  };
}

export const integer = (prompt: string, least: number, most: number): Argument<number, number> =>
  numeric(prompt, least, most, true);
export const decimal = (prompt: string, least: number, most: number): Argument<number, number> =>
  numeric(prompt, least, most, false);

/** One of some named values. */
export function oneOf<Named extends Readonly<Record<string, unknown>>>(
  prompt: string,
  named: Named,
): Argument<Named[keyof Named], `${Exclude<keyof Named, symbol>}`> {
  const entries = Object.entries(named) as [string, Named[keyof Named]][];
  return {
    type: 'choice',
    prompt,
    choices: () => entries.map(([name]) => ({ text: name })),
    read(given) {
      const written = asText(given, prompt);
      const found = entries.find(([name]) => plainName(name) === plainName(written));
      return found ? found[1] : refuse(`${prompt}: "${written}" is not one of the choices.`);
    },
  };
}

export const choice = <const T extends string>(prompt: string, names: readonly T[]): Argument<T, T> =>
  oneOf(prompt, Object.fromEntries(names.map((name) => [name, name]))) as Argument<T, T>;

export function yesOrNo(prompt: string): Argument<boolean, boolean | 'yes' | 'no'> {
  const answer = about('yes-no', oneOf(prompt, { yes: true, no: false }));
  return { ...answer, read: (given, draft) => (typeof given === 'boolean' ? given : answer.read(given, draft)) };
}

/** A value from the mouse or a program. */
export const data = <T>(prompt: string, fits: (given: unknown) => given is T): Argument<T, T> => ({
  type: 'data',
  prompt,
  read: (given) => (fits(given) ? given : refuse(`${prompt}: the value has the wrong form.`)),
});
