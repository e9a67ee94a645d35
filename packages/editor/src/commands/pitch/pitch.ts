import {
  checkedPitch,
  holds,
  isSound,
  keyAt,
  LARGEST_ALTER,
  refuse,
  spellingsOf,
  spellInKey,
  spellStep,
  type LocatedNote,
} from '@tutti/edits';
import { alterInKey, midiKeyOf, type SpelledPitch } from '@tutti/score';
import {
  atStartOfEmptyBars,
  currentCluster,
  currentNoteOf,
  currentOf,
  selectedElement,
  selectedRange,
  targetsOf,
} from '../../state/current';
import { say, type Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { oneOf } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { auditioned } from '../common/audition';
import { editElements } from '../common/edit-elements';
import { nudge, NUDGE_SPACES, selectsOnlyMovables } from '../common/movable';
import { repitch, staffPlaceOf, targetNotes } from '../common/notes';
import { writtenAlter } from '../common/shown-pitch';
import { hasLeftEntry, waitingMessage } from '../entry/waiting-signs';

const ACCIDENTALS = {
  sharp: 1,
  flat: -1,
  natural: 0,
  'double-sharp': 2,
  'double-flat': -2,
  'quarter-sharp': 0.5,
  'quarter-flat': -0.5,
  'three-quarters-sharp': 1.5,
  'three-quarters-flat': -1.5,
};

type Change = (target: LocatedNote) => SpelledPitch;

const changePitches = (draft: Draft, change: Change): Draft => auditioned(repitch(draft, targetNotes(draft), change));

/** A rest moves by whole spaces, so that it still sits on or hangs from a staff line. Selected marks are nudged. */
function move(draft: Draft, restSteps: number, change: Change): Draft {
  if (selectsOnlyMovables(draft)) return nudge(draft, { x: 0, y: (-restSteps / 2) * NUDGE_SPACES });
  const sounds = targetsOf(draft, isSound, 'note');
  const rests = sounds.filter(holds((element) => element.kind === 'rest'));
  if (rests.length < sounds.length) return changePitches(draft, change);
  return editElements(draft, rests, (rest) => ({ ...rest, position: rest.position + restSteps }));
}

/** A note of the key stays in the key. In Gsharp's keymap any other keeps its accidental. */
const byStep = (by: 1 | -1) => (draft: Draft) =>
  move(draft, 2 * by, (target) => {
    const [{ pitch, alter }, key] = [target.note, keyAt(staffPlaceOf(target))];
    const followsKey = keepsMeter(draft) || alter === alterInKey(pitch, key);
    return { pitch: checkedPitch(pitch + by), alter: followsKey ? alterInKey(pitch + by, key) : alter };
  });

const byOctave = (by: 1 | -1) => (draft: Draft) =>
  move(draft, 8 * by, ({ note }) => ({ pitch: checkedPitch(note.pitch + 7 * by), alter: note.alter }));

const bySemitone = (by: 1 | -1) => (draft: Draft) =>
  move(draft, 2 * by, (target) =>
    target.note.unpitched
      ? { pitch: checkedPitch(target.note.pitch + by), alter: 0 }
      : spellStep(midiKeyOf(target.note) + by, keyAt(staffPlaceOf(target)), by),
  );

const alterBy = (by: number) => (draft: Draft) => {
  const limited = (alter: number): number => Math.max(-LARGEST_ALTER, Math.min(LARGEST_ALTER, alter));
  const next = changePitches(draft, ({ note }) => ({ pitch: note.pitch, alter: limited(note.alter + by) }));
  return next.score === draft.score ? say(draft, `Accidentals stop at double ${by > 0 ? 'sharp' : 'flat'}.`) : next;
};

export const withAccidental = (draft: Draft, alter: number): Draft =>
  changePitches(draft, (target) => {
    const { pitch } = target.note;
    return { pitch, alter: writtenAlter(draft, staffPlaceOf(target), pitch, alter) };
  });

/** As in MuseScore: it goes on what is selected, and otherwise on the next note. */
function setAccidental(draft: Draft, alter: number): Draft {
  const selected = hasLeftEntry(draft) ? currentOf(draft) : selectedElement(draft);
  if (selected?.element.kind === 'cluster' || draft.others || selectedRange(draft)) return withAccidental(draft, alter);
  if (draft.input.alter === alter) return { ...draft, input: { ...draft.input, alter: undefined } };
  const name = Object.entries(ACCIDENTALS).find(([, value]) => value === alter)?.[0];
  return say({ ...draft, input: { ...draft.input, alter } }, waitingMessage(draft, name ?? ''));
}

/** Simple spellings come before double accidentals. */
function nextSpelling({ note }: LocatedNote): SpelledPitch {
  const all = spellingsOf(midiKeyOf(note));
  const simple = all.filter(({ alter }) => Math.abs(alter) < LARGEST_ALTER);
  const cycle = simple.length > 1 ? simple : all;
  return cycle[(cycle.findIndex(({ pitch }) => pitch === note.pitch) + 1) % cycle.length] ?? note;
}

function chooseNote(draft: Draft, by: 1 | -1): Draft {
  const { element } = currentCluster(draft);
  const index = element.notes.findIndex((note) => note === currentNoteOf(draft, element));
  const { id } = element.notes[index + by] ?? refuse(`The cluster has no ${by > 0 ? 'higher' : 'lower'} note.`);
  return { ...draft, note: id, item: draft.item?.kind === 'element' ? { ...draft.item, note: id } : draft.item };
}

type Pair = readonly [up: string, down: string, description: string, (by: 1 | -1) => (draft: Draft) => Draft];

const PAIRS = [
  ['Up', 'Down', 'Moves the current note or rest a step *.', byStep],
  ['Semitone Up', 'Semitone Down', 'Moves the current note a semitone *.', bySemitone],
  ['Octave Up', 'Octave Down', 'Moves the current note or rest an octave *.', byOctave],
  ['Sharper', 'Flatter', 'Alters the current note a semitone *, on its line.', alterBy],
  [
    'Quarter Tone Sharper',
    'Quarter Tone Flatter',
    'Alters the current note a quarter tone *.',
    (by) => alterBy(by / 2),
  ],
  [
    'Higher Note',
    'Lower Note',
    'Makes the next note * in the cluster current.',
    (by) => (draft) => chooseNote(draft, by),
  ],
] as const satisfies readonly Pair[];

export const PITCH_COMMANDS = [
  ...PAIRS.flatMap(([up, down, description, run]) => [
    command(up, description.replace('*', 'up'), run(1), opposedTo(down)),
    command(down, description.replace('*', 'down'), run(-1), opposedTo(up)),
  ]),
  commandWith(
    'Accidental',
    'Gives an accidental to the selected notes or, with none selected, to the next note entered.',
    { accidental: oneOf('Accidental', ACCIDENTALS) },
    (draft, { accidental }) => setAccidental(atStartOfEmptyBars(draft), accidental),
  ),
  command('Respell', 'Writes the current note with another letter and the same sound.', (draft) =>
    changePitches(draft, nextSpelling),
  ),
  command('Respell By Key', 'Gives the selected notes the spelling nearest to the key.', (draft) =>
    changePitches(draft, (target) => spellInKey(midiKeyOf(target.note), keyAt(staffPlaceOf(target)))),
  ),
];
