// MusicXML says how far something stands from its automatic place with `relative-x` and `relative-y`. They are read only
// from Tutti's own files: another program's were chosen for its own engraving.

import { addShifts, type Adjustment, type CurveShape, type Shift } from '@tutti/score';
import { attribute, numberFrom, type XmlNode } from '../xml/node';
import { tag, withAttributes, type Attributes, type Content, type Xml } from '../xml/write';

export const TENTHS_PER_SPACE = 10;
/** In staff spaces. No command moves anything as far, so more is damage. */
const FARTHEST = 200;

/** These only group other elements, or have no position. */
const WITHOUT_POSITION = ['direction', 'direction-type', 'articulations', 'ornaments', 'technical', 'fret'];

/** MusicXML's y runs up. */
export const positionAttributes = (shift: Shift | undefined): Attributes => ({
  'relative-x': shift?.x ? shift.x * TENTHS_PER_SPACE : undefined,
  'relative-y': shift?.y ? -shift.y * TENTHS_PER_SPACE : undefined,
});

/** A written mark, or end of a spanner, with its shift. */
export const positioned = <T extends Content>(content: T, shift: Shift | undefined): T | Xml =>
  shift && content ? withAttributes(content, positionAttributes(shift), WITHOUT_POSITION) : content;

export function shiftOf(node: XmlNode | undefined): Shift | undefined {
  const [x = 0, up = 0] = ['relative-x', 'relative-y'].map(
    (name) => (numberFrom(attribute(node, name)) ?? 0) / TENTHS_PER_SPACE,
  );
  return Math.abs(x) <= FARTHEST && Math.abs(up) <= FARTHEST ? addShifts({ x, y: 0 - up }, undefined) : undefined;
}

export const withShift = <T extends object>(thing: T, shift: Shift | undefined): T =>
  shift ? { ...thing, shift } : thing;

/** A file has only the ends of a spanner, so each carries the shift of the whole too. */
export const shiftOfEnd = ({ shift, curve }: Adjustment, type: string): Shift | undefined =>
  addShifts(shift, type === 'start' ? curve?.start : curve?.end);

/** The moved middle of a slur is a further point of it, which follows its start. */
export const archPoint = (curve: CurveShape | undefined, number: number): Content =>
  curve?.arch && tag('slur', false, { type: 'continue', number, ...positionAttributes(curve.arch) });
