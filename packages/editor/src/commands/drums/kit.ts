import { refuse, withDrumRewritten } from '@tutti/edits';
import {
  DRUM_KIT,
  DRUM_LETTERS,
  findStaff,
  HEAD_SHAPES,
  sameValue,
  withInstrumentation,
  withItem,
  writtenDrum,
  type Drum,
  type OwnDrum,
} from '@tutti/score';
import { staffOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, integer, optional, words } from '../../table/argument';
import { commandWith } from '../../table/command';
import { plainName } from '../../text/plain-name';
import { drumArgument, requireKit } from './drum-argument';

/** Two ledger lines below the staff, and three above it. */
const LOWEST_POSITION = -4;
const HIGHEST_POSITION = 14;

/** Gives the cursor's staff a drum, and rewrites its strokes. Without `keeps`, one that is not a usual drum leaves the kit. */
function setDrum(draft: Draft, drum: Drum, keeps: boolean): Draft {
  const id = staffOf(draft);
  const kit = requireKit(draft);
  if (kit.some(({ key, name }) => key !== drum.key && plainName(name) === plainName(drum.name)))
    refuse(`The kit has a drum called "${drum.name}" already.`);
  const { key, name, position, shape, foot, letter } = drum;
  const others = (findStaff(draft.score, id)?.drums ?? [])
    .filter((other) => other.key !== key)
    .map((other) => (letter && other.letter === letter ? { ...other, letter: undefined } : other));
  const isUsual = DRUM_KIT.some((usual) => sameValue(usual, { key, name, position, shape, foot, letter }));
  const own: OwnDrum[] =
    keeps && !isUsual ? withItem(others, { id: `${key}`, key, name, position, shape, foot, letter }) : others;
  const staves = draft.score.staves.map((staff) =>
    staff.id === id ? { ...staff, drums: own.length > 0 ? own : undefined } : staff,
  );
  const score = withInstrumentation(draft.score, { staves });
  const old = writtenDrum(key, kit);
  return {
    ...draft,
    score: old.position === position && old.shape === shape ? score : withDrumRewritten(score, id, drum),
  };
}

export const KIT_COMMANDS = [
  commandWith(
    'Edit Drum',
    "Changes a drum of this staff's kit, or adds one to it. Its strokes take the new place and head.",
    {
      drum: drumArgument,
      name: optional(words('Name')),
      position: optional(integer('Position, 0 for the bottom line', LOWEST_POSITION, HIGHEST_POSITION)),
      head: optional(choice('Head', ['normal', ...HEAD_SHAPES])),
      voice: optional(choice('Voice', ['hands', 'feet'])),
      key: optional(choice('Key', ['none', ...DRUM_LETTERS])),
    },
    (draft, { drum, name = drum.name, position = drum.position, head = drum.shape, voice, key = drum.letter }) => {
      const foot = (voice ? voice === 'feet' : drum.foot) || undefined;
      const [shape, letter] = [head === 'normal' ? undefined : head, key === 'none' ? undefined : key];
      return setDrum(draft, { key: drum.key, name, position, shape, foot, letter }, true);
    },
    { needs: requireKit },
  ),
  commandWith(
    'Reset Drum',
    'Writes a drum in the usual way again. One that was added leaves the kit.',
    { drum: drumArgument },
    (draft, { drum }) => setDrum(draft, writtenDrum(drum.key), false),
    { needs: requireKit },
  ),
];
