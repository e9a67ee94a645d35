import { checkedPitch, isCluster } from '@tutti/edits';
import { isTimed, type Notehead, type NoteValue, type StemDirection, type TimedElement } from '@tutti/score';
import { targetsOf } from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { command, opposedTo, REPEATS } from '../../table/command';
import { editElements } from '../common/edit-elements';

/** Gsharp's ranges, which are narrower than the model's. */
const COUNTS = [
  { field: 'dots', name: 'Dots', one: 'dot', most: 3 },
  { field: 'rbeams', name: 'Rbeams', one: 'beam to the right', most: 5 },
  { field: 'lbeams', name: 'Lbeams', one: 'beam to the left', most: 5 },
] as const;

const NEXT_HEAD: Partial<Record<Notehead, Notehead>> = { whole: 'half', half: 'filled' };
const NEXT_STEM: Record<StemDirection, StemDirection> = { up: 'down', down: 'auto', auto: 'up' };
const nextHead = ({ notehead }: NoteValue): Notehead => NEXT_HEAD[notehead] ?? 'whole';

const editTimed = (draft: Draft, change: (element: TimedElement) => TimedElement): Draft =>
  editElements(draft, targetsOf(draft, isTimed, 'note or rest'), change);

/** A rest that is given a value of its own no longer fills its bar. */
const withValue = (element: TimedElement, value: Partial<NoteValue>): TimedElement =>
  element.kind === 'rest'
    ? { ...element, ...value, wholeBar: undefined, repeats: undefined }
    : { ...element, ...value };

function countCommands({ field, name, one, most }: (typeof COUNTS)[number], by: 1 | -1) {
  const [verb, opposite, does] =
    by > 0 ? (['More', 'Fewer', 'Adds a'] as const) : (['Fewer', 'More', 'Takes away a'] as const);
  const stepped = (value: NoteValue): number =>
    by > 0 && value[field] >= most ? value[field] : Math.max(0, value[field] + by);
  const limit = by > 0 ? `${name} stop at ${most}.` : `There are no ${field} left.`;
  const onElement = (draft: Draft): Draft => {
    const next = editTimed(draft, (element) => {
      if (stepped(element) === element[field]) return element;
      return { ...withValue(element, { [field]: stepped(element) }), ...(field !== 'dots' && { autoBeam: undefined }) };
    });
    return next.score === draft.score ? say(draft, limit) : next;
  };
  const onInput = (draft: Draft): Draft =>
    stepped(draft.input) === draft.input[field]
      ? say(draft, limit)
      : { ...draft, input: { ...draft.input, [field]: stepped(draft.input) } };
  return [
    command(`${verb} ${name}`, `${does} ${one} on the current element.`, onElement, opposedTo(`${opposite} ${name}`)),
    command(
      `Input ${verb} ${name}`,
      `${does} ${one} in the input state.`,
      onInput,
      opposedTo(`Input ${opposite} ${name}`),
    ),
  ];
}

const STEPS_PER_OCTAVE = 7;
const shiftRange = (by: number) => (draft: Draft) => ({
  ...draft,
  input: { ...draft.input, pitch: checkedPitch(draft.input.pitch + by) },
});

const nudge = (by: number) => (draft: Draft) =>
  editTimed(draft, (element) => ({ ...element, xoffset: element.xoffset + by }));

export const GSHARP_VALUE_COMMANDS = [
  ...COUNTS.flatMap((count) => [...countCommands(count, 1), ...countCommands(count, -1)]),
  command(
    'Rotate Notehead',
    'Gives the current element the next head: whole, half, filled.',
    (draft) => editTimed(draft, (element) => withValue(element, { notehead: nextHead(element) })),
    REPEATS,
  ),
  command(
    'Input Rotate Notehead',
    'Gives the input state the next head.',
    (draft) => ({ ...draft, input: { ...draft.input, notehead: nextHead(draft.input) } }),
    REPEATS,
  ),
  command(
    'Rotate Stem Direction',
    'Gives the current cluster the next stem direction: up, down, auto.',
    (draft) =>
      editElements(draft, targetsOf(draft, isCluster, 'note'), (each) => ({ ...each, stem: NEXT_STEM[each.stem] })),
    REPEATS,
  ),
  command(
    'Input Rotate Stem Direction',
    'Gives the input state the next stem direction.',
    (draft) => ({ ...draft, input: { ...draft.input, stem: NEXT_STEM[draft.input.stem] } }),
    REPEATS,
  ),
  command(
    'Lower',
    "Lowers the range of the letters in Gsharp's keymap by an octave.",
    shiftRange(-STEPS_PER_OCTAVE),
    opposedTo('Higher'),
  ),
  command(
    'Higher',
    "Raises the range of the letters in Gsharp's keymap by an octave.",
    shiftRange(STEPS_PER_OCTAVE),
    opposedTo('Lower'),
  ),
  command(
    'Move Element Left',
    'Draws the current element one step further left.',
    nudge(-1),
    opposedTo('Move Element Right'),
  ),
  command(
    'Move Element Right',
    'Draws the current element one step further right.',
    nudge(1),
    opposedTo('Move Element Left'),
  ),
];
