import { dropBrokenTies, dropOrphanedSyllables, refuse, withPickupForHeads } from '@tutti/edits';
import type { Score } from '@tutti/score';
import { isLeftOut } from '../state/current';
import type { Draft, Invocation } from '../state/draft';
import { keepsMeter } from '../state/edit-state';

/** Keeps a mistyped numeric argument from freezing the page. */
const MOST_REPEATS = 1000;
/** How many commands after a note are remembered: enough for its dots and an accidental. */
const MOST_SINCE_ENTRY = 4;

/** A numeric argument stands in for an argument named `count`. */
export function withCount(invocation: Invocation): Invocation {
  const { command, args, count } = invocation;
  return count !== undefined && 'count' in command.args ? { command, args: { ...args, count } } : invocation;
}

/** The name of the first argument that has to be asked for. */
export const missingArgument = ({ command, args }: Invocation): string | undefined =>
  Object.entries(command.args).find(([name, { optional }]) => args[name] === undefined && !optional)?.[0];

function sinceEntryAfter({ sinceEntry }: Draft, { enters, name }: Invocation['command']): Draft['sinceEntry'] {
  if (enters) return [];
  return sinceEntry && sinceEntry.length < MOST_SINCE_ENTRY ? [...sinceEntry, name] : undefined;
}

/** What no command has to think of: ties and syllables go with their notes. */
function tidied(before: Draft, after: Draft): Score {
  const score = keepsMeter(before) ? dropBrokenTies(before.score, after.score) : after.score;
  return isLeftOut(before, 'lyrics') ? score : dropOrphanedSyllables(before.score, { ...after, score });
}

function runOnce(draft: Draft, { command, args }: Invocation): Draft {
  command.needs?.(draft);
  const values = Object.entries(command.args).map(([name, argument]): [string, unknown] => {
    if (args[name] !== undefined) return [name, argument.read(args[name], draft)];
    return argument.optional ? [name, undefined] : refuse(`${command.name} needs its argument "${name}".`);
  });
  const next = command.run(draft, Object.fromEntries(values));
  const edited = next.score !== draft.score;
  const tidy = edited ? tidied(draft, next) : next.score;
  return {
    ...next,
    score: edited && draft.cursor.slice === 'head' ? withPickupForHeads(tidy) : tidy,
    others: next.item === draft.item || next.others !== draft.others ? next.others : undefined,
    region: edited && next.region === 'sticky' ? undefined : next.region,
    previous: command.unrecorded ? next.previous : command.name,
    sinceEntry: sinceEntryAfter(draft, command),
  };
}

/** Runs a command on a draft, as often as its numeric argument says. */
export function invoke(draft: Draft, invocation: Invocation): Draft {
  const { command, args, count = 1 } = invocation;
  const { repeats } = command;
  const ready = draft.typing && !command.whileTyping ? runOnce(draft, finishTyping(draft)) : draft;
  if (!repeats) return runOnce(ready, invocation);
  if (Math.abs(count) > MOST_REPEATS) refuse(`A command repeats at most ${MOST_REPEATS} times.`);
  if (count < 0) {
    if (repeats === true) refuse(`${command.name} cannot run backwards.`);
    return invoke(ready, { command: draft.table.get(repeats.opposite), args, count: -count });
  }
  let next = ready;
  for (let done = 0; done < count; done++) next = runOnce(next, invocation);
  return next;
}

const finishTyping = ({ table }: Pick<Draft, 'table'>): Invocation => ({
  command: table.get('Finish Typing'),
  args: {},
});
