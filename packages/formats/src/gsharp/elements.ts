import {
  cluster,
  DEFAULT_REST_POSITION,
  HIGHEST_PITCH,
  LOWEST_PITCH,
  MAX_BEAMS,
  MAX_DOTS,
  NONE,
  NOTEHEADS,
  orderNotes,
  rest,
  STEM_DIRECTIONS,
  syllable,
  type Cluster,
  type Element,
  type Mark,
  type Note,
  type Notehead,
  type NoteValue,
  type StaffId,
  type StemDirection,
  type Syllable,
} from '@tutti/score';
import { checkLimit } from '../common/limits';
import { storable } from '../common/storable';
import type { Warn } from '../common/warnings';
import type { LispObject } from './lisp';
import { alterOf, clefOf, keyOf, meterOf } from './signatures';

/** Where an element is read. */
export interface Place {
  readonly id: string;
  /** The staff of an element or note. One that names none is on its layer's first. */
  readonly staffOf: (object: LispObject) => StaffId;
  readonly warn: Warn;
}

/** In staff steps. An offset or a rest's position beyond this is damage, and is ignored. */
const FARTHEST_STEPS = 100;
const HIGHEST_CODE_POINT = 0x10ffff;

const noteheadOf = (object: LispObject, slot: string): Notehead | undefined =>
  NOTEHEADS.find((name) => name === object.text(slot));

export const stemOf = (object: LispObject): StemDirection =>
  STEM_DIRECTIONS.find((name) => name === object.text('stem-direction')) ?? 'auto';

const valueOf = (object: LispObject): NoteValue & { xoffset: number } => ({
  notehead: noteheadOf(object, 'notehead') ?? 'filled',
  lbeams: object.integer('lbeams', 0, MAX_BEAMS) ?? 0,
  rbeams: object.integer('rbeams', 0, MAX_BEAMS) ?? 0,
  dots: object.integer('dots', 0, MAX_DOTS) ?? 0,
  xoffset: object.number('xoffset', -FARTHEST_STEPS, FARTHEST_STEPS) ?? 0,
});

function readNote(object: LispObject, value: NoteValue, home: StaffId, { staffOf }: Place): Note[] {
  const pitch = object.integer('pitch', LOWEST_PITCH, HIGHEST_PITCH);
  if (pitch === undefined) return [];
  const own = <T>(given: T | undefined, usual: T): T | undefined => (given === usual ? undefined : given);
  const note = {
    id: '',
    pitch,
    alter: alterOf(object.text('accidentals')),
    staff: own(staffOf(object), home),
    notehead: own(noteheadOf(object, 'head'), value.notehead),
    dots: own(object.integer('dots', 0, MAX_DOTS), value.dots),
    tieLeft: object.isSet('tie-left'),
    tieRight: object.isSet('tie-right'),
  };
  return [note];
}

/** Real files have dotted clusters whose notes all say "no dots". So a note's own head or dots are kept only where the notes differ. */
function withoutStaleLooks(notes: readonly Note[], warn: Warn): Note[] {
  const differ = (field: 'notehead' | 'dots'): boolean => notes.some((note) => note[field] !== notes[0]?.[field]);
  const stale = { ...(!differ('notehead') && { notehead: undefined }), ...(!differ('dots') && { dots: undefined }) };
  return notes.map((note, index) => storable({ ...note, ...stale, id: `${index}` }, warn));
}

function readCluster(object: LispObject, place: Place): Cluster {
  const given = object.objects('notes');
  checkLimit('symbolsInMeasure', given.length);
  const [staff, value] = [place.staffOf(given[0] ?? object), valueOf(object)];
  const notes = orderNotes(given.flatMap((note) => readNote(note, value, staff, place)));
  if (notes.length < given.length) place.warn('Notes without a pitch, or twice in one chord, are left out');
  const marks = (['staccato', 'tenuto'] as const)
    .filter((name) => object.list('annotations').includes(name))
    .map((name): Mark => ({ id: name, kind: 'articulation', name }));
  return cluster({
    id: place.id,
    staff,
    ...value,
    stem: stemOf(object),
    notes: withoutStaleLooks(notes, place.warn),
    marks: marks.length > 0 ? marks : NONE,
  });
}

/** Gsharp has no hyphens of its own, so writers type one after the syllable. */
function readSyllable(object: LispObject, { id, staffOf, warn }: Place): Syllable {
  const codes = object
    .list('text')
    .filter((code): code is number => Number.isInteger(code) && Number(code) > 0 && Number(code) <= HIGHEST_CODE_POINT);
  const typed = (object.text('text') ?? codes.map((code) => String.fromCodePoint(code)).join(''))
    .replace(/\p{Cs}/gu, '')
    .trim();
  const text = typed.length > 1 && typed.endsWith('-') ? typed.slice(0, -1).trimEnd() : typed;
  return syllable({
    id,
    staff: staffOf(object),
    ...valueOf(object),
    ...storable({ text, hyphen: text !== typed }, warn),
  });
}

export function readElement(object: LispObject, place: Place): Element | undefined {
  const { id, staffOf } = place;
  const meter = object.type === 'time-signature' && meterOf(object);
  if (meter) return { kind: 'meter', id, staff: staffOf(object), meter };
  switch (object.type) {
    case 'cluster':
      return readCluster(object, place);
    case 'rest': {
      const position = object.integer('staff-pos', -FARTHEST_STEPS, FARTHEST_STEPS) ?? DEFAULT_REST_POSITION;
      return rest({ id, staff: staffOf(object), ...valueOf(object), position });
    }
    case 'lyrics-element':
      return readSyllable(object, place);
    case 'key-signature':
      return { kind: 'key', id, staff: staffOf(object), key: keyOf(object) };
    case 'clef':
      return { kind: 'clef', id, staff: staffOf(object), clef: clefOf(object) };
  }
  place.warn('Elements of an unknown kind are left out');
  return undefined;
}
