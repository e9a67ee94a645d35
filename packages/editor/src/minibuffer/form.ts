import { reasonAgainst } from '@tutti/edits';
import type { Score } from '@tutti/score';
import type { Cursor } from '../state/cursor';
import type { Argument, Choice, Draft, Invocation, NumberRange, Subject } from '../state/draft';
import type { Outcome } from '../state/host';
import { isRecord } from '../state/preferences';
import { invoke } from '../table/invoke';

/** One argument of a form. */
export interface Field {
  readonly name: string;
  readonly prompt: string;
  readonly type: Argument<unknown, unknown>['type'];
  readonly subject?: Subject;
  readonly range?: NumberRange;
  readonly choices: readonly Choice[];
  /** Text that is not among the choices is an answer too. */
  readonly isOpen: boolean;
  readonly isOptional: boolean;
  /** The answer that it starts with, or "". */
  readonly initial: string;
}

/** By the fields' names, as they would be typed. An optional field that is "" is left out. */
export type Answers = Readonly<Record<string, string>>;

/** What a command would make of the score, or why it would refuse. */
export type Trial = { readonly score: Score; readonly cursor: Cursor } | { readonly problem: string };

/** All that a command still asks for, for a page that shows pickers in place of the minibuffer. */
export interface Form {
  readonly command: string;
  readonly description: string;
  readonly fields: readonly Field[];
  /** Changes nothing. */
  readonly tryOut: (answers: Answers) => Trial;
  readonly submit: (answers: Answers) => Outcome;
}

/** Only the pointer gives this argument, to make the moves of a drag one undo step. */
const GESTURE_ARGUMENT = 'drag';

/** A staff, layer or part is answered by its id, since names may repeat. */
function initialOf(argument: Argument<unknown, unknown>, choices: readonly Choice[], draft: Draft): string {
  const fallback = argument.optional ? undefined : argument.fallback?.(draft);
  if (!fallback || !choices.some(({ id }) => id !== undefined)) return fallback ?? '';
  const member = argument.read(fallback, draft);
  return isRecord(member) && typeof member.id === 'string' ? member.id : fallback;
}

function fieldOf(name: string, argument: Argument<unknown, unknown>, draft: Draft): Field {
  const { prompt, type, subject, range, open = false, optional = false } = argument;
  const choices = argument.choices?.(draft) ?? [];
  return {
    name,
    prompt,
    type,
    subject: typeof subject === 'function' ? subject(draft) : subject,
    range,
    choices,
    isOpen: open,
    isOptional: optional,
    initial: initialOf(argument, choices, draft),
  };
}

/** `draft` is asked each time, since others go on editing while a form is open. */
export function formOf(invocation: Invocation, draft: () => Draft, start: (answered: Invocation) => Outcome): Form {
  const { command, args } = invocation;
  const fields = Object.entries(command.args)
    .filter(([name, { type }]) => args[name] === undefined && type !== 'data' && name !== GESTURE_ARGUMENT)
    .map(([name, argument]) => fieldOf(name, argument, draft()));
  const answered = (answers: Answers): Invocation => {
    const given = fields.filter(({ name, isOptional }) => !isOptional || answers[name]);
    const values = given.map(({ name }): [string, string] => [name, answers[name] ?? '']);
    return { ...invocation, args: { ...args, ...Object.fromEntries(values) } };
  };
  return {
    command: command.name,
    description: command.description,
    fields,
    tryOut(answers) {
      let result = draft();
      const problem = reasonAgainst(() => (result = invoke(result, answered(answers))));
      return problem === undefined ? { score: result.score, cursor: result.cursor } : { problem };
    },
    submit: (answers) => start(answered(answers)),
  };
}
