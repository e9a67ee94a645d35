import { addressOf, gracesBefore, isChord, locate, refuse, takesTime, type Located } from '@tutti/edits';
import {
  cluster,
  DRUM_LETTERS,
  elementsAt,
  flagCount,
  strokeOn,
  withElements,
  withItem,
  type Cluster,
  type Drum,
  type Mark,
} from '@tutti/score';
import { currentNoteOf, targetsOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice } from '../../table/argument';
import { command, commandWith, ENTERS } from '../../table/command';
import { auditioned } from '../common/audition';
import { editElements } from '../common/edit-elements';
import { editNotes, kitOfNote, targetNotes } from '../common/notes';
import { enterDrum } from '../entry/entry';
import { toggleMarkOnNotes } from '../marks/mark-edits';
import { drumArgument, requireKit } from './drum-argument';

function changeDrum(draft: Draft, drum: Drum): Draft {
  const strokes = targetNotes(draft).filter((target) => kitOfNote(draft, target));
  if (strokes.length === 0) refuse('There is no drum in the selection.');
  // Of a chord that is selected as a whole, only the top one changes: the cymbal over a snare.
  const tops = strokes.filter(({ at }, index) => strokes[index + 1]?.at.element !== at.element);
  const isTaken = ({ at, note }: (typeof tops)[number]): boolean =>
    at.element.notes.some((other) => other !== note && other.pitch === strokeOn(drum).pitch);
  return auditioned(
    editNotes(
      draft,
      tops.filter((top) => !isTaken(top)),
      ({ note }) => ({ ...note, ...strokeOn(drum) }),
    ),
  );
}

const struckChords = (draft: Draft): Located<Cluster>[] => {
  const chords = targetsOf(draft, isChord, 'note').filter(({ element }) => takesTime(element));
  return chords.length > 0 ? chords : refuse('Select the main note, and not its grace note.');
};

/** One grace note is a flam, and two are a drag. They are on the lowest drum that a hand strikes, as a rule the snare. */
function toggleGraceStrokes(draft: Draft, count: 1 | 2): Draft {
  const chords = struckChords(draft);
  const removes = chords.every((at) => gracesBefore(at).length === count);
  const score = chords.reduce((before, given) => {
    const at = locate(before, addressOf(given));
    if (!at) return before;
    const { notes, staff, stem } = given.element;
    const picked = draft.item?.kind === 'element' && draft.item.note ? currentNoteOf(draft, given.element) : notes[0];
    const { pitch = 0, alter = 0, shape, unpitched, drum } = picked ?? {};
    const graces = Array.from({ length: removes ? 0 : count }, () =>
      cluster({
        id: draft.newId(),
        staff,
        stem,
        notes: [{ id: '0', pitch, alter, shape, unpitched, drum }],
        rbeams: count,
        autoBeam: true,
        grace: count === 1 ? 'acciaccatura' : 'appoggiatura',
      }),
    );
    const old = gracesBefore(at).map(({ element }) => element);
    const elements = elementsAt(before, at.bar.address).flatMap((element) =>
      element === at.element ? [...graces, element] : old.some((grace) => grace === element) ? [] : element,
    );
    return withElements(before, at.bar.address, elements);
  }, draft.score);
  return { ...draft, score };
}

/** A roll is in thirty-seconds, so its strokes and the note's own flags make three. */
const ROLL_BEAMS = 3;

function toggleRoll(draft: Draft): Draft {
  const chords = struckChords(draft);
  const rollOn = (chord: Cluster): Mark => ({
    id: 'tremolo',
    kind: 'tremolo',
    strokes: Math.max(1, ROLL_BEAMS - flagCount(chord)),
  });
  const removes = chords.every(({ element }) => element.marks.some((mark) => mark.kind === 'tremolo' && !mark.role));
  return editElements(draft, chords, (chord) => {
    const others = chord.marks.filter(({ kind }) => kind !== 'tremolo');
    return { ...chord, marks: removes ? others : withItem(others, rollOn(chord)) };
  });
}

/** A note is open or closed, and never both. */
function toggleOpening(draft: Draft, name: 'open' | 'stopped'): Draft {
  const chords = struckChords(draft);
  const isNamed = (names: readonly string[]) => (mark: Mark) => mark.kind === 'technique' && names.includes(mark.name);
  const removes = chords.every(({ element }) => element.marks.some(isNamed([name])));
  return editElements(draft, chords, (chord) => {
    const others = chord.marks.filter((mark) => !isNamed(['open', 'stopped'])(mark));
    return { ...chord, marks: removes ? others : withItem(others, { id: name, kind: 'technique', name }) };
  });
}

const letter = choice('Key', DRUM_LETTERS);
const drumWith = (draft: Draft, wanted: string): Drum =>
  requireKit(draft).find((drum) => drum.letter === wanted) ?? refuse(`No drum has the key ${wanted.toUpperCase()}.`);

const ON_A_KIT = { needs: requireKit };

export const DRUM_COMMANDS = [
  commandWith(
    'Insert Drum',
    'Enters a stroke on a drum, with its head, in its voice.',
    { drum: drumArgument },
    (draft, { drum }) => enterDrum(draft, drum, false),
    { ...ENTERS, ...ON_A_KIT },
  ),
  commandWith(
    'Add Drum',
    'Strikes a drum together with the current note.',
    { drum: drumArgument },
    (draft, { drum }) => enterDrum(draft, drum, true),
    { enters: true, ...ON_A_KIT },
  ),
  commandWith(
    'Insert Drum By Key',
    'Enters the drum that has a key on the pad.',
    { letter },
    (draft, { letter }) => enterDrum(draft, drumWith(draft, letter), false),
    { ...ENTERS, ...ON_A_KIT },
  ),
  commandWith(
    'Add Drum By Key',
    'Strikes the drum that has a key on the pad together with the current note.',
    { letter },
    (draft, { letter }) => enterDrum(draft, drumWith(draft, letter), true),
    { enters: true, ...ON_A_KIT },
  ),
  commandWith(
    'Change Drum',
    'Plays the selected strokes on another drum. In a chord, the top one changes.',
    { drum: drumArgument },
    (draft, { drum }) => changeDrum(draft, drum),
    ON_A_KIT,
  ),
  command('Toggle Flam', 'Gives the selected strokes a grace note, or takes it away.', (draft) =>
    toggleGraceStrokes(draft, 1),
  ),
  command('Toggle Drag', 'Gives the selected strokes two grace notes, or takes them away.', (draft) =>
    toggleGraceStrokes(draft, 2),
  ),
  command('Toggle Roll', 'Makes the selected strokes rolls, or single strokes again.', toggleRoll),
  command('Toggle Buzz Roll', 'Puts a z through the stems of the selected strokes, or takes it away.', (draft) =>
    toggleMarkOnNotes(draft, { id: 'tremolo', kind: 'tremolo', strokes: ROLL_BEAMS, role: 'unmeasured' }),
  ),
  command('Toggle Open', 'Marks the selected strokes as open, with a small circle.', (draft) =>
    toggleOpening(draft, 'open'),
  ),
  command('Toggle Closed', 'Marks the selected strokes as closed, with a plus.', (draft) =>
    toggleOpening(draft, 'stopped'),
  ),
];
