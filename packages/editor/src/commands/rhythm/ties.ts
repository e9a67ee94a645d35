import { holds, isChord, nextAfter, refuse, takesTime, type Located, type LocatedNote } from '@tutti/edits';
import { isTimed, midiKeyOf, type Cluster, type Note } from '@tutti/score';
import { currentTarget, selectedRange } from '../../state/current';
import { cursorIn } from '../../state/cursor';
import type { Draft } from '../../state/draft';
import { resolveItem } from '../../state/item';
import { command } from '../../table/command';
import { editNotes, targetNotes } from '../common/notes';
import { enter, entryPointOf } from '../entry/enter';
import { setTies } from './set-ties';

function hasPartner(draft: Draft, { at, note }: LocatedNote): boolean {
  const next = nextAfter(draft.score, at, isTimed)?.element;
  return next?.kind === 'cluster' && next.notes.some((other) => midiKeyOf(other) === midiKeyOf(note));
}

/** Enters the same chord again, with the value of the input state, and ties the two. */
function enterTied(draft: Draft, at: Located<Cluster>): Draft {
  const all = at.element.notes.map((note) => ({ at, note }));
  const tied = editNotes(draft, all, ({ note }) => ({ ...note, tieRight: true }));
  const point = entryPointOf({
    ...tied,
    item: undefined,
    cursor: cursorIn(at.bar, at.index + 1),
    staff: at.element.staff,
  });
  return enter(
    point,
    at.element.notes.map(({ tieLeft, tieRight, accidental, ...note }): Note => note),
  );
}

function tie(draft: Draft): Draft {
  const found = draft.item && resolveItem(draft.score, draft.item);
  if (found?.kind === 'tie') return setTies(draft, [found], found.note.tieRight ? 'Right' : 'Left', false);
  const current = (selectedRange(draft) ?? draft.others) ? undefined : currentTarget(draft);
  const isWholeChord = current && holds(isChord)(current) && !(draft.item?.kind === 'element' && draft.item.note);
  const notes = isWholeChord ? current.element.notes.map((note) => ({ at: current, note })) : targetNotes(draft);
  const tieable = notes.filter((target) => target.note.tieRight || hasPartner(draft, target));
  // Entry writes over what follows, but a note that was only selected must not cost its neighbour.
  const isBlocked = draft.item && current && nextAfter(draft.score, current, takesTime)?.element.kind === 'cluster';
  if (tieable.length === 0 && !isBlocked && current && holds(isChord)(current) && takesTime(current.element))
    return enterTied(draft, current);
  if (tieable.length === 0) refuse('No note here is followed by the same pitch.');
  const tieRight = tieable.every(({ note }) => note.tieRight) ? undefined : true;
  return editNotes(draft, tieable, ({ note }) => ({ ...note, tieRight }));
}

const halfTies = (side: 'Left' | 'Right') => {
  const set = (tied: boolean) => (draft: Draft) => setTies(draft, targetNotes(draft), side, tied);
  return [
    command(`Tie Note ${side}`, `Ties the current note to the ${side.toLowerCase()}.`, set(true)),
    command(`Untie Note ${side}`, `Takes away the current note's tie to the ${side.toLowerCase()}.`, set(false)),
  ];
};

export const TIE_COMMANDS = [
  command(
    'Tie',
    'Ties the current notes to the next of their pitch, which is entered if need be; or unties them.',
    tie,
  ),
  ...halfTies('Left'),
  ...halfTies('Right'),
];
