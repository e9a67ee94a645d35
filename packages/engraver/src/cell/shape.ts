import type {
  BarAddress,
  BeamRole,
  Element,
  Fraction,
  Mark,
  Note,
  Position,
  Staff,
  StemDirection,
  TimedElement,
} from '@tutti/score';
import { yOfPosition } from '../display/layout';
import type { Box, Glyph, GlyphName } from '../font/glyphs';
import type { ShownNote } from '../kinds/staves';
import { ABOVE, type Side } from '../metrics/side';
import type { Sign } from '../metrics/staff-signs';

/** As Bravura recommends. */
export const STEM_THICKNESS = 0.12;
/** How far a ledger line reaches past its head on each side. */
export const LEDGER_EXTENSION = 0.32;

/** A notehead. Its x, and those of its accidental and dots, count from its shape's. */
export interface Head extends ShownNote {
  readonly note: Note;
  /** An index into the band's staves, as everywhere in this folder. */
  readonly staff: number;
  readonly needsLedger: boolean;
  readonly dots: number;
  x: number;
  /** With its parentheses, if it has any. */
  accidental: readonly GlyphName[];
  accidentalX: number;
  dotX: number;
  /** Absent where another head's dots serve for it. */
  dotPosition: Position | undefined;
}

/** A timed element with all that can be known before the line is spaced. Its x counts from its timeline. */
export interface Shape {
  readonly element: TimedElement;
  readonly bar: BarAddress;
  readonly onset: Fraction;
  /** In whole notes from the start of the measure. */
  readonly time: number;
  readonly end: number;
  readonly size: number;
  /** The printed ones, from the lowest on the page up. */
  readonly heads: readonly Head[];
  /** The printed ones. */
  readonly marks: readonly Mark[];
  /** For a rest that is printed. */
  readonly rest: Glyph | undefined;
  /** A rest that stands in the middle of the measure. */
  readonly centred: boolean;
  /** The tablature that it stands on. Its heads are then numbers, and its stem keeps outside the staff. */
  readonly tablature: Staff | undefined;
  /** The staff at the tip of its stem. */
  staff: number;
  /** Of a rest's origin. */
  restY: number;
  direction: Side;
  /** The side that its voice keeps to, while another voice shares the staff. */
  voiceSide: Side | undefined;
  beam: Beam | undefined;
  x: number;
  width: number;
  /** The left edge of the line of an arpeggio. */
  arpeggioX: number;
}

export interface Beam {
  readonly members: readonly { readonly shape: Shape; readonly roles: readonly BeamRole[] }[];
}

/** One bar. */
export interface Voice {
  readonly address: BarAddress;
  /** The layer's place in the band. */
  readonly rank: number;
  /** The layer's choice. */
  readonly stem: StemDirection;
  readonly shapes: readonly Shape[];
  readonly beams: readonly Beam[];
}

/** A clef, key or meter inside a bar. Its x counts from its timeline. */
export interface InnerSign {
  readonly element: Element;
  readonly bar: BarAddress;
  readonly staff: number;
  readonly time: number;
  readonly sign: Sign;
  x: number;
}

export const isPrinted = (shape: Shape): boolean => shape.heads.length > 0 || shape.rest !== undefined;

export function hasHeadOn({ heads }: Shape, staff: number): boolean {
  for (let index = 0; index < heads.length; index++) if (heads[index]?.staff === staff) return true;
  return false;
}

export function hasStem({ element, heads, tablature }: Shape): boolean {
  if (tablature && (tablature.tablature?.mirrors || element.grace)) return false;
  if (element.kind !== 'cluster' || element.stemless || element.slash === 'beat' || heads.length === 0) return false;
  return element.notehead !== 'whole' && element.notehead !== 'breve';
}

/** The outermost head on one side. Only for a shape that has heads. */
export const outerHead = ({ heads }: Shape, side: Side): Head => heads[side === ABOVE ? heads.length - 1 : 0] as Head;

/** The middle of the stem, from the shape's x. */
export function stemOffset({ direction, width, size, element, tablature }: Shape): number {
  if (tablature) return width / 2;
  const onRight = direction === ABOVE || element.notehead === 'long' || element.notehead === 'maxima';
  return onRight ? width - (STEM_THICKNESS * size) / 2 : (STEM_THICKNESS * size) / 2;
}

export function scaledBox(box: Box, x: number, y: number, size: number): Box {
  return {
    left: x + box.left * size,
    top: y + box.top * size,
    right: x + box.right * size,
    bottom: y + box.bottom * size,
  };
}

/** From the timeline and the top line of the head's staff. */
export const headBox = (shape: Shape, head: Head): Box =>
  scaledBox(head.glyph, shape.x + head.x, yOfPosition(head.position), shape.size);

export const isSlash = ({ element }: Shape): boolean => element.kind === 'cluster' && element.slash !== undefined;
export const isBeatSlash = (element: Element): boolean => element.kind === 'cluster' && element.slash === 'beat';

export const isBlank = ({ note }: Head): boolean => note.shape === 'none';

/** A chord with neither heads nor stem only carries marks or sound, and prints no beam, dot or accidental. */
export const isInvisible = (shape: Shape): boolean =>
  shape.heads.length > 0 && !hasStem(shape) && shape.heads.every(isBlank);

/** Whether other voices must make way for a chord on a staff. */
export const showsOn = (shape: Shape, staff: number): boolean => hasHeadOn(shape, staff) && !isInvisible(shape);
