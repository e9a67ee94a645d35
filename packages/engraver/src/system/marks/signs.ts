import { isSign, type FingeringMark, type Mark, type SignMark } from '@tutti/score';
import { outerHead } from '../../cell/shape';
import { sideOfMark } from '../../cell/sides';
import { boxOf } from '../../display/box';
import { glyphItem, moved, textItem, type DisplayItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { withSource, type Clearance, type Piece } from '../../display/piece';
import { glyphOf, type GlyphName } from '../../font/glyphs';
import { accidentalGlyph } from '../../metrics/note-glyphs';
import { ABOVE, BELOW, further, opposite, STAFF_HEIGHT, type Side } from '../../metrics/side';
import { SIGN_PLACES, signGlyph } from '../../metrics/sign-glyphs';
import { TEXT_STYLES } from '../../metrics/words';
import { centreOf, edgeOf, inkOf, staffOn, stemsTo, type BandDrawing, type PlacedMark } from '../band/drawing';
import { xAt } from '../band/grid';
import { place } from '../band/place';

const NEAR: Clearance = { ink: 0.35, staff: 0.35 };
const APART: Clearance = { ink: 0.5, staff: 0.7 };
const ORNAMENT_ACCIDENTAL_SIZE = 0.6;
const HEAD_GAP = 0.4;

/** From the note outwards. */
const KIND_ORDER: Partial<Record<Mark['kind'], number>> = {
  articulation: 0,
  fingering: 1,
  ornament: 2,
  technique: 3,
  fermata: 4,
};

export const isNoteSign = (placedMark: PlacedMark): placedMark is PlacedMark<SignMark | FingeringMark> =>
  placedMark.mark.kind in KIND_ORDER;
export const isClose = ({ mark }: PlacedMark): boolean => isSign(mark) && SIGN_PLACES[mark.name] === 'close';

export function outwards(a: PlacedMark, b: PlacedMark): number {
  const rank = ({ mark }: PlacedMark): number =>
    (KIND_ORDER[mark.kind] ?? 0) - (isSign(mark) && mark.name === 'staccato' ? 0.5 : 0);
  return rank(a) - rank(b);
}

function centred(name: GlyphName, x: number, y: number, size: number): DisplayItem {
  const { left, right } = glyphOf(name);
  return glyphItem(name, x - ((left + right) / 2) * size, y, size);
}

/** A sign with the small accidentals of an ornament over and under it. */
export function signPiece({ name, alterAbove, alterBelow }: SignMark, side: Side, x: number, size: number): Piece {
  const sign = centred(signGlyph(name, side), x, 0, size);
  const { top, bottom } = boxOf(sign);
  const beside = (alter: number | undefined, way: Side): DisplayItem[] => {
    if (alter === undefined) return [];
    const item = centred(accidentalGlyph(alter), x, 0, ORNAMENT_ACCIDENTAL_SIZE);
    return [moved(item, 0, way === ABOVE ? top - 0.2 - boxOf(item).bottom : bottom + 0.2 - boxOf(item).top)];
  };
  return [sign, ...beside(alterAbove, ABOVE), ...beside(alterBelow, BELOW)];
}

function drawClose(drawing: BandDrawing, { mark, placedShape, source }: PlacedMark<SignMark>, side: Side): void {
  const ink = inkOf(drawing, staffOn(placedShape, side));
  const { size } = placedShape.shape;
  const overStem = stemsTo(placedShape, side) && mark.name !== 'tenuto' && mark.name !== 'detached-legato';
  const item = centred(signGlyph(mark.name, side), overStem ? placedShape.stemX : centreOf(placedShape), 0, size);
  const { left, top, right, bottom } = boxOf(item);
  const half = (bottom - top) / 2;
  const x = (left + right) / 2;
  const edge = further(side, edgeOf(placedShape, side), ink.reach(side, x - 0.1, x + 0.1));
  let y = edge + side * (HEAD_GAP * size * (half < 0.25 ? 0.8 : 1) + half);
  // Among the staff lines, a dot or a dash takes the middle of a space, and a taller sign goes outside.
  const amongLines = y > -half - 0.2 && y < STAFF_HEIGHT + half + 0.2;
  if (amongLines && half < 0.25) y = side * (Math.ceil(side * y - 0.55) + 0.5);
  else if (amongLines) y = further(side, y, side === ABOVE ? -half - 0.3 : STAFF_HEIGHT + half + 0.3);
  ink.add(moved(item, 0, y - top - half, source));
}

/** Scoops and falls stand at the height of the head, in the room that spacing has left for them. */
function drawBeside(drawing: BandDrawing, { mark, placedShape, source }: PlacedMark<SignMark>): void {
  const { shape } = placedShape;
  const head = shape.heads.length > 0 ? outerHead(shape, ABOVE) : undefined;
  const glyph = glyphOf(signGlyph(mark.name));
  const size = Math.min(1, 1.4 / glyph.right);
  const after = Math.max(shape.width, head?.dots ? head.dotX + 0.6 * head.dots : 0);
  const x =
    SIGN_PLACES[mark.name] === 'before note'
      ? placedShape.x + shape.arpeggioX - 0.2 - glyph.right * size
      : placedShape.x + after + 0.2;
  inkOf(drawing, head?.staff ?? shape.staff).add(
    glyphItem(glyph.name, x, head ? yOfPosition(head.position) : shape.restY, size, source),
  );
}

function xOfSign({ mark, placedShape, measure }: PlacedMark<SignMark>): number {
  const next = xAt(measure, placedShape.shape.end);
  if (SIGN_PLACES[mark.name] === 'before next')
    return Math.max(next - 1.3, placedShape.x + placedShape.shape.width + 0.8);
  if (SIGN_PLACES[mark.name] === 'between notes') return (placedShape.x + placedShape.shape.width + next) / 2;
  // A fermata on something invisible at the end of a bar is on the barline.
  return placedShape.x >= measure.end ? measure.barlineX : centreOf(placedShape);
}

function fingeringPiece({ text, style }: FingeringMark, x: number): Piece {
  const face = style === 'pluck' ? 'italic' : style === 'string' ? 'roman' : TEXT_STYLES.fingering.face;
  return text ? [textItem(style === 'string' ? `(${text})` : text, x, 0, { ...TEXT_STYLES.fingering, face })] : [];
}

/** An articulation, ornament, technique, fermata or fingering, outside whatever is on its note so far. */
export function drawNoteSign(drawing: BandDrawing, placedMark: PlacedMark<SignMark | FingeringMark>): void {
  const { mark, placedShape, source } = placedMark;
  const usual = sideOfMark(mark, placedShape.shape, drawing.band, placedShape.shape.staff);
  // Beside a stem that runs on to another staff, a fingering would be squeezed against it.
  const side =
    mark.kind === 'fingering' && !mark.placement && placedShape.farTip ? opposite(placedShape.shape.direction) : usual;
  const ink = inkOf(drawing, staffOn(placedShape, side));
  if (mark.kind === 'fingering')
    return place(ink, withSource(fingeringPiece(mark, centreOf(placedShape)), source), side, NEAR);
  const sign = { ...placedMark, mark };
  const where = SIGN_PLACES[mark.name];
  if (where === 'close') return drawClose(drawing, sign, side);
  if (where === 'before note' || where === 'after note') return drawBeside(drawing, sign);
  const piece = withSource(signPiece(mark, side, xOfSign(sign), placedShape.shape.element.grace ? 0.75 : 1), source);
  if (mark.name === 'caesura') return piece.forEach((item) => ink.add(moved(item, 0, 1)));
  place(ink, piece, side, mark.kind === 'articulation' ? NEAR : APART);
}
