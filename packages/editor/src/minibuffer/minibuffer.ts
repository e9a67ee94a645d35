import { textOfKey } from '../keys/key-name';
import type { Argument, Choice, Draft, Invocation } from '../state/draft';
import { quote, unquote } from '../table/command-line';
import { complete, search } from './search';

/** The question that is being asked. */
export interface Minibuffer {
  /** The command and its answers so far, as they would be typed: `Rename Staff "default staff"`. */
  readonly command: string;
  readonly prompt: string;
  readonly type: Argument<unknown, unknown>['type'];
  readonly text: string;
  /** What Enter gives while the text is empty. */
  readonly default?: string;
  /** Those that fit the text, the best first. */
  readonly choices: readonly Choice[];
  /** The index of the choice that Enter takes, or -1 if it takes the text. */
  readonly selected: number;
  /** Why the last answer was not accepted. */
  readonly error?: string;
}

/** A command that waits for one of its arguments. */
export interface Question {
  readonly invocation: Invocation;
  readonly name: string;
  readonly argument: Argument<unknown, unknown>;
  readonly all: readonly Choice[];
  readonly shown: Minibuffer;
}

export function ask(
  invocation: Invocation,
  name: string,
  argument: Argument<unknown, unknown>,
  draft: Draft,
): Question {
  const answers = Object.values(invocation.args).flatMap((value) => (typeof value === 'string' ? [quote(value)] : []));
  const all = argument.choices?.(draft) ?? [];
  const fallback = argument.fallback?.(draft);
  const shown: Minibuffer = {
    command: [invocation.command.name, ...answers].join(' '),
    prompt: argument.prompt,
    type: argument.type,
    text: '',
    default: fallback,
    choices: all,
    selected: all.findIndex(({ text }) => text === fallback),
  };
  return { invocation, name, argument, all, shown };
}

export function withText(question: Question, text: string): Question {
  const { argument, all, shown } = question;
  const choices = search(all, unquote(text));
  const best = choices.length > 0 && !argument.open ? 0 : -1;
  const selected = text.trim() ? best : choices.findIndex((choice) => choice.text === shown.default);
  return { ...question, shown: { ...shown, text, choices, selected, error: undefined } };
}

/** What Enter gives. A whole command line stands as it is typed. */
export function answerOf({ shown }: Question, draft: Draft): string {
  const { text, choices, selected, type } = shown;
  if (type === 'command' && selected <= 0 && draft.table.parse(text)) {
    const startsName = choices[0]?.text.toLowerCase().startsWith(text.trim().toLowerCase());
    if (!startsName) return text;
  }
  return choices[selected]?.text ?? (text.trim() ? unquote(text) : (shown.default ?? ''));
}

function stepThrough(question: Question, by: number): Question {
  const { choices, selected } = question.shown;
  if (choices.length === 0) return question;
  const next = selected < 0 && by < 0 ? choices.length - 1 : (selected + by + choices.length) % choices.length;
  return { ...question, shown: { ...question.shown, selected: next } };
}

function completed(question: Question): Question {
  const { text, choices, selected, type } = question.shown;
  const completion = selected > 0 && text ? choices[selected]?.text : complete(choices, unquote(text));
  if (completion === undefined) return question;
  const isName = type !== 'command' && choices.some((choice) => choice.text === completion);
  return withText(question, isName ? quote(completion) : completion);
}

export const withoutLastCharacter = (text: string): string => [...text].slice(0, -1).join('');

/** The question after a key that edits its answer, or nothing if the key does not. */
export function editAnswer(question: Question, key: string): Question | undefined {
  const { text } = question.shown;
  // Where keys are asked for, one that types nothing gives its name.
  const isNamed = question.argument.type === 'keys' && key !== 'Backspace' && textOfKey(key) === undefined;
  if (isNamed) return withText(question, `${text}${key} `);
  if (key === 'TAB') return completed(question);
  if (key === 'Down' || key === 'C-n' || key === 'M-n') return stepThrough(question, 1);
  if (key === 'Up' || key === 'C-p' || key === 'M-p') return stepThrough(question, -1);
  if (key === 'Backspace' || key === 'C-h') return withText(question, withoutLastCharacter(text));
  const typed = textOfKey(key);
  return typed === undefined ? undefined : withText(question, text + typed);
}
