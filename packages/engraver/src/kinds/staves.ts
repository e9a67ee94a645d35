import {
  headShapeOf,
  midiKeyOf,
  positionOf,
  shownClef,
  shownInterval,
  SMALL_STAFF_SCALE,
  staffHeight,
  STRING_GAP,
  touchedFret,
  transposePitch,
  type Cluster,
  type FretPlace,
  type Note,
  type Position,
  type ShownPitch,
  type SpelledPitch,
  type Staff,
  type StaffChange,
  type StaffKind,
  type StaffState,
} from '@tutti/score';
import { glyphItem, type DisplayItem, type Source } from '../display/item';
import type { Glyph } from '../font/glyphs';
import { fretBox, fretItem, fretLabel, positionOfString, tablatureClef } from '../metrics/frets';
import { headGlyph } from '../metrics/note-glyphs';
import { MIDDLE_Y } from '../metrics/side';
import type { Sign } from '../metrics/staff-signs';

/** A note as its staff shows it. At concert pitch, its pitch is not the written one. */
export interface ShownNote extends SpelledPitch {
  /** Its height, in half spaces: see `yOfPosition`. */
  readonly position: Position;
  /** Gives the head's box, and where a stem joins it. */
  readonly glyph: Glyph;
  /** On a tablature, what is printed in place of a head. It is empty where a tie says enough. */
  readonly label?: string;
}

/** What is in force where a note stands. */
interface NoteSetting {
  readonly staff: Staff;
  readonly state: StaffState;
  readonly shownPitch: ShownPitch;
  /** The steps by which an octave line lowers it. */
  readonly octaveShift: number;
  /** On a tablature. Nothing if the note cannot be played. */
  readonly place?: FretPlace;
  /** On a tablature: it is tied to, inside its measure or over the barline. */
  readonly tied?: 'inside' | 'over';
}

/** How a kind of staff shows notes. Stems, beams, ties and marks go by the heads, and are the same for all kinds. */
interface NoteStyle {
  show(note: Note, cluster: Cluster, setting: NoteSetting): ShownNote;
  /** The head, from its left edge and the y of its position. */
  headItem(head: ShownNote & { readonly note: Note }, x: number, y: number, size: number, source: Source): DisplayItem;
  readonly hasLedgerLines: boolean;
}

/** All that the engraver knows of a kind of staff. What it holds is in `STAFF_KIND_TRAITS` of `score`. */
interface StaffRule {
  /** The room that it takes in a system, without its ink. */
  height(staff: Staff): number;
  /** The y around which its lines, barlines and rests are centred. Marks keep outside 0 to twice this. */
  middle(staff: Staff): number;
  /** From one staff line to the next. Nothing if it has no lines. */
  readonly lineGap: number | undefined;
  /** The white between its ink and that of the staff above. */
  readonly clearance: number;
  /** The height that it takes in a busy system, with its gap. Staves shrink until these fit the page. */
  readonly pageShare: number;
  /** The changes that it prints. */
  readonly signs: readonly StaffChange['kind'][];
  /** Nothing if it prints no notes or rests. */
  readonly notes: NoteStyle | undefined;
}

const NOTEHEADS: NoteStyle = {
  show(note, cluster, { state, shownPitch, octaveShift }) {
    const { pitch, alter } =
      shownPitch && !note.unpitched ? transposePitch(note, shownInterval(state, shownPitch)) : note;
    const glyph = headGlyph(note.notehead ?? cluster.notehead, headShapeOf(note));
    return { pitch, alter, position: positionOf(pitch - octaveShift, shownClef(state, shownPitch)), glyph };
  },
  headItem: ({ glyph }, x, y, size, source) => glyphItem(glyph.name, x, y, size, source),
  hasLedgerLines: true,
};

const FRETS: NoteStyle = {
  show(note, _, { staff, state, place, tied }) {
    const { strings = [], capo } = staff.tablature ?? {};
    const key = midiKeyOf(note) + state.transposition.semitones;
    const touched = place && note.harmonic === 'artificial' ? touchedFret({ strings, capo }, place, key) : undefined;
    const label = fretLabel(note, place, tied, touched);
    const isTooLow = key < Math.max(...strings);
    const position = place ? positionOfString(place.string) : positionOfString(isTooLow ? strings.length + 1 : 0);
    return { pitch: note.pitch, alter: note.alter, position, glyph: fretBox(label), label };
  },
  headItem: ({ label = '' }, x, y, size, source) => fretItem(label, x, y, size, source),
  hasLedgerLines: false,
};

/** From the top of a verse's letters to the bottom of their descenders. */
const VERSE_HEIGHT = 1.9;

const STAFF_RULES: Readonly<Record<StaffKind, StaffRule>> = {
  'five-line': {
    height: staffHeight,
    middle: (staff) => staffHeight(staff) / 2,
    lineGap: 1,
    clearance: 0.9,
    pageShare: 10.4,
    signs: ['clef', 'key', 'meter', 'transposition'],
    notes: NOTEHEADS,
  },
  lyrics: {
    height: () => VERSE_HEIGHT,
    middle: () => MIDDLE_Y,
    lineGap: undefined,
    clearance: 0.5,
    pageShare: 2.2,
    signs: [],
    notes: undefined,
  },
};

const TABLATURE: StaffRule = {
  ...STAFF_RULES['five-line'],
  lineGap: STRING_GAP,
  pageShare: 13.9,
  signs: ['meter'],
  notes: FRETS,
};
/** The staff above has the meter. */
const TABLATURE_UNDER_STAFF: StaffRule = { ...TABLATURE, signs: [] };

export const staffRule = ({ kind, tablature }: Staff): StaffRule =>
  tablature ? (tablature.mirrors ? TABLATURE_UNDER_STAFF : TABLATURE) : STAFF_RULES[kind];

/** What opens each line of a staff in place of a clef. Nothing where it has the clef that is in force. */
export const fixedClefOf = (staff: Staff): Sign | undefined => staff.tablature && tablatureClef(staffHeight(staff));

export const heightOf = (staff: Staff): number => staffRule(staff).height(staff);
export const middleOf = (staff: Staff | undefined): number => (staff ? staffRule(staff).middle(staff) : MIDDLE_Y);

/** A staff as it is after a change in its number of lines. */
export const staffWith = (staff: Staff, lines = staff.lines): Staff =>
  lines === staff.lines || staff.tablature ? staff : { ...staff, lines };

export const scaleOf = (staff: Staff | undefined): number => (staff?.size ? SMALL_STAFF_SCALE : 1);

/** From the middle of a staff to its outermost line. */
export const halfSpanOf = (staff: Staff): number => ((staff.lines - 1) * (staffRule(staff).lineGap ?? 0)) / 2;

/** Moves a clef, key or meter from the middle of a five-line staff to the middle of this one. */
export function centredOn(staff: Staff, sign: Sign): Sign {
  const dy = middleOf(staff) - MIDDLE_Y;
  return dy === 0 ? sign : { ...sign, glyphs: sign.glyphs.map((glyph) => ({ ...glyph, y: glyph.y + dy })) };
}
