import { addressOf, holds, isChord, keyAt, locate, locatedIn, refuse, spellInKey, type Located } from '@tutti/edits';
import {
  fretOn,
  frettingAt,
  keyAtFret,
  LAST_FRET,
  orderNotes,
  staffStateAt,
  type Cluster,
  type FretPlace,
  type Note,
  type StaffPlace,
} from '@tutti/score';
import { currentOf, focusOn, placeOf, requireElement, selectedElement, selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { noteOnString, stringCursorOf, tablatureAtCursor, type StringCursor } from '../../state/tablature';
import { integer, optional, yesOrNo } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { auditioned } from '../common/audition';
import { editElements } from '../common/edit-elements';
import { targetNotes } from '../common/notes';
import { enter, entryPointOf } from '../entry/enter';
import { FIRST_NOTE } from '../entry/entry';
import { fretted, frettedNotes, withFields } from './strings';

const NO_TABLATURE = 'This staff has no tablature. Use Set Tablature.';
const requireTablature = (draft: Draft): StringCursor['staff'] => tablatureAtCursor(draft) ?? refuse(NO_TABLATURE);
const requireString = (draft: Draft): StringCursor =>
  stringCursorOf(draft) ?? { staff: requireTablature(draft), string: 1 };

/** The pitch and string of a note at a place. It is no harmonic or dead note, whatever it replaces. */
function noteAtFret(draft: Draft, where: StaffPlace, place: FretPlace): Omit<Note, 'id'> {
  const { tablature } = requireTablature(draft);
  const key = keyAtFret(tablature, place);
  if (key === undefined) refuse(`This instrument has no fret ${place.fret} on string ${place.string}.`);
  const { semitones } = staffStateAt(where.context, where.staff, where.onset).transposition;
  return {
    ...spellInKey(key - semitones, keyAt(where)),
    ...frettingAt(tablature, place, key, {}),
    harmonic: undefined,
    dead: undefined,
  };
}

function relocated(draft: Draft, at: Located<Cluster>): Located<Cluster> {
  const found = locate(draft.score, addressOf(at));
  return found && holds(isChord)(found) ? found : at;
}

/** Sets one string of a chord. Its other notes stay where they are shown, which makes those strings the player's choice. */
function setInChord(given: Draft, at: Located<Cluster>, place: FretPlace): Draft {
  const notes = frettedNotes(given, at);
  const old = notes.find((each) => each.place?.string === place.string);
  const fields = noteAtFret(given, { context: at.bar.context, staff: at.element.staff, onset: at.onset }, place);
  const draft = withFields(
    given,
    notes.map((each) => [each, each === old ? fields : { string: each.place?.string }]),
  );
  const id = old?.note.id ?? draft.newId();
  const add = (chord: Cluster): Cluster => ({ ...chord, notes: orderNotes([...chord.notes, { id, ...fields }]) });
  return { ...(old ? draft : editElements(draft, [relocated(draft, at)], add)), note: id };
}

function enterAtFret(draft: Draft, place: FretPlace): Draft {
  const point = entryPointOf(draft);
  return enter(point, [{ id: FIRST_NOTE, ...noteAtFret(draft, point, place) }]);
}

/** The chord that a fret typed now belongs to. */
function chordAtCursor(draft: Draft): Located<Cluster> | undefined {
  const at = selectedElement(draft) ?? entryPointOf(draft).replaced;
  return at && holds(isChord)(at) && !at.element.slash ? at : undefined;
}

/** The cursor stays at the chord, so that another digit, another string or a technique can follow. */
function typeFret(draft: Draft, digit: number): Draft {
  requireElement(draft);
  const cursor = requireString(draft);
  const { string } = cursor;
  const at = chordAtCursor(draft);
  const first =
    at && draft.previous === 'Type Fret' && frettedNotes(draft, at).find(({ place }) => place?.string === string);
  const tens = first ? (first.place?.fret ?? 0) : 0;
  const place = { string, fret: 10 * tens + digit <= LAST_FRET ? 10 * tens + digit : digit };
  // Both digits of a fret are one step to undo.
  const gesture = (chord: Located): string => `fret ${string} ${chord.element.id} ${String(place.fret)[0]}`;
  if (at) {
    const set = setInChord(draft, at, place);
    return { ...auditioned(focusOn({ ...set, string }, relocated(set, at), set.note)), gesture: gesture(at) };
  }
  // A rest gives the note its place, but not its length.
  const entered = enterAtFret({ ...draft, string, item: undefined }, place);
  const chord = currentOf(entered);
  return chord ? { ...focusOn(entered, chord, FIRST_NOTE), gesture: gesture(chord) } : entered;
}

function enterFret(draft: Draft, place: FretPlace, adds: boolean): Draft {
  requireElement(draft);
  const at = currentOf(draft);
  const moved = { ...draft, string: stringCursorOf(draft) && place.string };
  if (!adds || !at || !holds(isChord)(at)) return enterAtFret(moved, place);
  const set = setInChord(moved, at, place);
  return auditioned(selectedElement(draft) ? focusOn(set, relocated(set, at), set.note) : set);
}

/** Puts the cursor on a string, and selects the note that is there. */
function onString(given: Draft, string: number | undefined): Draft {
  const draft = { ...given, string };
  const place = placeOf(draft);
  const at =
    selectedElement(draft) ?? (keepsMeter(draft) && !selectedRange(draft) ? locatedIn(place, place.index) : undefined);
  return at && holds(isChord)(at) ? focusOn(draft, at) : draft;
}

const goToString = (by: 1 | -1) => (draft: Draft) => {
  const { staff, string } = requireString(draft);
  const { length } = staff.tablature.strings;
  // Past the last string comes the first, which is the short way across a wide neck.
  return onString(draft, ((string - 1 + by + length) % length) + 1);
};

function toggleStringCursor(draft: Draft): Draft {
  const staff = requireTablature(draft);
  if (!staff.tablature.mirrors) refuse('This tablature has no staff over it.');
  if (draft.string !== undefined) return { ...draft, string: undefined };
  const at = selectedElement(draft);
  const strings = staff.tablature.strings.map((_, index) => index + 1);
  const used = at && holds(isChord)(at) && strings.find((string) => noteOnString(draft.score, at, { staff, string }));
  return onString(draft, used || 1);
}

const moveToString = (by: 1 | -1) => (draft: Draft) => {
  const targets = targetNotes(draft);
  const moves = targets.map((target) => {
    const { board, place, key, note } = fretted(draft, target);
    const staying = frettedNotes(draft, target.at).filter(
      (other) => !targets.some((each) => each.at.element === target.at.element && each.note === other.note),
    );
    for (let string = (place?.string ?? 0) + by; board.strings[string - 1] !== undefined; string += by) {
      const isFree = !staying.some((other) => other.place?.string === string);
      if (isFree && fretOn(board, string, key, { ...note, string, fret: undefined }) !== undefined)
        return [target, { string, fret: undefined }] as const;
    }
    return refuse(`No free string ${by > 0 ? 'below' : 'above'} has that note.`);
  });
  const [only, other] = moves;
  return {
    ...withFields(draft, moves),
    string: stringCursorOf(draft) && only && !other ? only[1].string : draft.string,
  };
};

export const FRET_COMMANDS = [
  commandWith(
    'Type Fret',
    "Types a digit of the fret on the cursor's string, in a new note or in the chord that is there.",
    { digit: integer('Digit', 0, 9) },
    (draft, { digit }) => typeFret(draft, digit),
    { needs: requireTablature },
  ),
  commandWith(
    'Enter Fret',
    'Enters a note by its string and fret, or adds it to the current chord.',
    {
      string: integer('String, 1 for the top line', 1, 16),
      fret: integer('Fret', 0, 36),
      add: optional(yesOrNo('Add it to the chord')),
    },
    (draft, { add = false, ...place }) => enterFret(draft, place, add),
    { needs: requireTablature, enters: true },
  ),
  command('Toggle String Cursor', 'Goes from a staff to the tablature under it, or back.', toggleStringCursor),
  command('String Above', 'Goes to the string on the line above.', goToString(-1), opposedTo('String Below')),
  command('String Below', 'Goes to the string on the line below.', goToString(1), opposedTo('String Above')),
  command(
    'Move To String Above',
    'Plays the selected notes on the string above, at the same pitch.',
    moveToString(-1),
    opposedTo('Move To String Below'),
  ),
  command(
    'Move To String Below',
    'Plays the selected notes on the string below, at the same pitch.',
    moveToString(1),
    opposedTo('Move To String Above'),
  ),
  command('Choose Strings Anew', 'Leaves the strings of the selected notes to Tutti.', (draft) =>
    withFields(
      draft,
      targetNotes(draft).flatMap((each) =>
        each.note.dead ? [] : [[each, { string: undefined, fret: undefined }] as const],
      ),
    ),
  ),
];
