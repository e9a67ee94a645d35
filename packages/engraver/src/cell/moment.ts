import { flagCount, isSign, NONE } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { glyphOf, type Box } from '../font/glyphs';
import { bendWidth } from '../metrics/bends';
import { flagGlyph } from '../metrics/note-glyphs';
import { ABOVE, BELOW } from '../metrics/side';
import { SIGN_PLACES } from '../metrics/sign-glyphs';
import { stackAccidentals, StaffAccidentals } from './accidentals';
import { separateVoices } from './chords';
import { DOT_GAP, dotsWidth, placeDots } from './dots';
import {
  hasHeadOn,
  hasStem,
  headBox,
  LEDGER_EXTENSION,
  outerHead,
  stemOffset,
  type Head,
  type InnerSign,
  type Shape,
} from './shape';
import { freeTip, strokesOn, tremoloOf } from './stems';

/** After a grace note. */
const GRACE_GAP = 0.3;
/** More after one that leaps, so that its slur need not stand upright. */
const LEAP_GAP = 1.2;
/** In positions. */
const OCTAVE = 7;
/** After a clef, key or meter inside a measure, and between grace notes and a barline. */
const SIGN_GAP = 0.6;
/** With the white between it and its chord. */
const ARPEGGIO_WIDTH = 1.1;
/** The room after a tied head, so that the tie is long enough to be seen. */
const LEAST_TIE = 1.4;
/** How far a tremolo's strokes reach to each side of the stem. */
const HALF_STROKE = 0.45;
/** The room for the strokes between two alternating notes. */
const LEAST_TREMOLO = 2.2;
/** Of one parenthesis round a head, with its white. */
export const PARENTHESIS_WIDTH = 0.55;
/** On each side of a fret's number, so that 1 and 2 in a row do not read as 12. */
const FRET_PAD = 0.3;
/** Room for a scoop, a fall or a breath mark. */
const BESIDE_WIDTH = 1.6;
/** A ledger line is thin, so its neighbours may come this much closer to it than to a head. */
const LEDGER_OVERLAP = 0.1;

/** How far the ink on a staff reaches from a timeline. With no ink, left is more than right. */
export interface Extent {
  left: number;
  right: number;
}

/** All that a band has at one timeline. */
export interface Moment {
  readonly time: number;
  shapes: readonly Shape[];
  /** The grace notes before it: the last of each voice, then the last but one, and so on. */
  graces: readonly (readonly Shape[])[];
  signs: readonly InnerSign[];
  /** One for each staff. */
  extents: readonly Extent[];
}

/** What accidentals must keep clear of: heads, ledger lines and stems. */
function inkOf(shapes: readonly Shape[], staff: number): Box[] {
  const boxes: Box[] = [];
  for (const shape of shapes) {
    for (const head of shape.heads) {
      if (head.staff !== staff) continue;
      const plain = headBox(shape, head);
      const box = head.note.parenthesised ? { ...plain, left: plain.left - PARENTHESIS_WIDTH } : plain;
      boxes.push(box);
      if (!head.needsLedger) continue;
      const [y, edge] = [yOfPosition(head.position), head.position > 0 ? -1 : 5];
      const left = box.left - LEDGER_EXTENSION * shape.size + LEDGER_OVERLAP;
      boxes.push({ ...box, left, top: Math.min(y, edge), bottom: Math.max(y, edge) });
    }
    if (hasStem(shape) && shape.direction === BELOW && shape.staff === staff) {
      const top = yOfPosition(outerHead(shape, ABOVE).position);
      boxes.push({ left: shape.x, top, right: shape.x, bottom: freeTip(shape) });
    }
  }
  return boxes;
}

function widenByChord(extent: Extent, shape: Shape, staff: number): void {
  for (const head of shape.heads) {
    if (head.staff !== staff) continue;
    const pad = shape.tablature ? FRET_PAD : head.note.parenthesised ? PARENTHESIS_WIDTH : 0;
    const left = shape.x + head.x - pad;
    const right = left + head.glyph.right * shape.size + 2 * pad;
    const ledger = head.needsLedger ? LEDGER_EXTENSION * shape.size - LEDGER_OVERLAP : 0;
    extent.left = Math.min(extent.left, left - ledger);
    extent.right = Math.max(extent.right, right + (head.note.tieRight ? LEAST_TIE * shape.size : ledger));
    if (head.note.bend) extent.right = Math.max(extent.right, right + bendWidth(head.note.bend));
  }
  const flags = shape.beam || !hasStem(shape) ? 0 : flagCount(shape.element);
  const flag = flags > 0 ? glyphOf(flagGlyph(flags, shape.direction)).right * shape.size : 0;
  extent.right = Math.max(extent.right, shape.x + stemOffset(shape) + flag);
}

function widenByMarks(extent: Extent, shape: Shape): void {
  for (const mark of shape.marks) {
    const where = isSign(mark) && SIGN_PLACES[mark.name];
    if (where === 'before note') extent.left -= BESIDE_WIDTH;
    else if (where && where !== 'close') extent.right += BESIDE_WIDTH;
  }
  if (strokesOn(shape) > 0 && hasStem(shape)) {
    const stem = shape.x + stemOffset(shape);
    extent.left = Math.min(extent.left, stem - HALF_STROKE);
    extent.right = Math.max(extent.right, stem + HALF_STROKE);
  }
  if (tremoloOf(shape)?.role === 'start') extent.right += LEAST_TREMOLO;
}

function chordsOn(shapes: readonly Shape[], staff: number): readonly Shape[] {
  if (shapes.length !== 1) return shapes.filter((shape) => hasHeadOn(shape, staff));
  return hasHeadOn(shapes[0] as Shape, staff) ? shapes : NONE;
}

const isAltered = ({ accidental }: Head): boolean => accidental.length > 0;
const hasAccidental = ({ heads }: Shape): boolean => heads.some(isAltered);
const hasArpeggio = ({ marks }: Shape): boolean => marks.length > 0 && marks.some(({ kind }) => kind === 'arpeggio');

/** Sets the chords and rests that start together on one staff, and returns their extent. */
function arrangeStaff(shapes: readonly Shape[], staff: number): Extent {
  const extent = { left: Infinity, right: -Infinity };
  const chords = chordsOn(shapes, staff);
  if (chords.length > 0) {
    if (chords.some(hasAccidental)) extent.left = stackAccidentals(chords, staff, inkOf(chords, staff));
    extent.right = placeDots(chords, staff);
    for (const shape of chords) widenByChord(extent, shape, staff);
    if (chords.some(hasArpeggio)) extent.left -= ARPEGGIO_WIDTH;
    for (const shape of chords) shape.arpeggioX = Math.min(shape.arpeggioX, extent.left - shape.x);
  }
  for (const shape of shapes) {
    if (shape.staff !== staff) continue;
    if (shape.rest && !shape.centred) {
      const { dots } = shape.element;
      extent.left = Math.min(extent.left, shape.x);
      extent.right = Math.max(extent.right, shape.x + shape.width + (dots ? DOT_GAP + dotsWidth(dots, shape.size) : 0));
    }
    if (shape.marks.length > 0) widenByMarks(extent, shape);
  }
  return extent;
}

function arrangeColumn(shapes: readonly Shape[], staves: number): Extent[] {
  for (let staff = 0; staff < staves && shapes.length > 1; staff++) {
    separateVoices(chordsOn(shapes, staff), staff);
  }
  for (const shape of shapes) shape.x += shape.element.xoffset / 2;
  const extents = [arrangeStaff(shapes, 0)];
  for (let staff = 1; staff < staves; staff++) extents.push(arrangeStaff(shapes, staff));
  return extents;
}

/** Whether a grace note is an octave or more from the note of its voice that it leads to. */
function leapsTo(grace: Shape, shapes: readonly Shape[]): boolean {
  const [from] = grace.heads;
  const heads = shapes.find(({ bar }) => bar.layer === grace.bar.layer)?.heads ?? [];
  return (
    !!from &&
    !grace.tablature &&
    heads.length > 0 &&
    heads.every(({ position }) => Math.abs(position - from.position) >= OCTAVE)
  );
}

/** Grace notes stand to the left of the accidentals of the notes that they lead to. */
function placeGraces({ graces, extents, shapes }: Moment): void {
  // With no note to lead to, they stand before a barline.
  let previous = shapes.length === 0 ? -SIGN_GAP : graces[0]?.some((grace) => leapsTo(grace, shapes)) ? -LEAP_GAP : 0;
  for (const column of graces) {
    const own = arrangeColumn(column, extents.length);
    const shift = own.reduce(
      (least, { right }, staff) => Math.min(least, Math.min(previous, extents[staff]?.left ?? 0) - GRACE_GAP - right),
      0,
    );
    for (const shape of column) shape.x += shift;
    own.forEach(({ left, right }, staff) => {
      const extent = extents[staff];
      if (extent && left < right) Object.assign(extent, { left: left + shift, right: Math.max(extent.right, 0) });
    });
    previous = shift;
  }
}

/** Sets everything at one timeline, from the notes leftwards: accidentals, arpeggios, grace notes, then signs. */
export function arrangeMoment(moment: Moment, staffAccidentals: readonly StaffAccidentals[]): void {
  for (const accidentals of staffAccidentals) {
    for (let index = moment.graces.length - 1; index >= 0; index--)
      accidentals.read(moment.graces[index] ?? [], moment.time);
    accidentals.read(moment.shapes, moment.time);
  }
  moment.extents = arrangeColumn(moment.shapes, staffAccidentals.length);
  if (moment.graces.length > 0) placeGraces(moment);
  if (moment.signs.length === 0) return;
  for (const inner of moment.signs.toReversed()) {
    const extent = moment.extents[inner.staff];
    if (!extent || inner.sign.width === 0) continue;
    inner.x = Math.min(0, extent.left) - SIGN_GAP - inner.sign.width;
    extent.left = inner.x;
    extent.right = Math.max(extent.right, 0);
  }
}
