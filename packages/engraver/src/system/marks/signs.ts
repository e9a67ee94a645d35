import { isBarlineFermata, isSign, type SignMark } from '@tutti/score';
import { outerHead } from '../../cell/shape';
import { markSide } from '../../cell/sides';
import { boxOf } from '../../display/box';
import { glyphItem, moved } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import type { Piece } from '../../display/piece';
import { glyphOf } from '../../font/glyphs';
import { centredGlyph } from '../../kinds/mark-pieces';
import { ABOVE, BELOW, further, opposite, type Side } from '../../metrics/side';
import { SIGN_PLACES, signGlyph } from '../../metrics/sign-glyphs';
import { centreOf, edgeOf, inkOf, staffOn, stemsTo, type BandDrawing } from '../band/drawing';
import { xAt } from '../band/grid';
import { place } from '../band/place';
import { pieceOfMark, type MarkIn, type PlacedMark } from '../band/placed-mark';
import { drawSlideInOrOut } from '../tablature/slides';

/** From a head, or the tip of a stem, to a sign that stays close to it. */
const HEAD_GAP = 0.4;
/** A sign of less than this half height, a dot or a dash, fits a space and keeps only this share of the gap. */
const FLAT_SIGN = { half: 0.25, gapShare: 0.8 };
/** A sign this near the staff is among its lines, and a tall one then moves this far outside them. */
const LINE_CLEARANCE = { near: 0.2, outside: 0.3 };
/** A flat sign takes the next space's middle, unless it is within 0.05 past one. */
const SPACE_SLACK = 0.55;
/** Only ink this near a close sign's middle pushes it out. */
const PROBE = 0.1;
/** The room of a scoop or fall, and its distance from the note and the note's dots. */
const BESIDE = { widest: 1.4, gap: 0.2, perDot: 0.6 };
/** A breath mark stands just before the next note, but clear of its own. */
const BREATH = { beforeNext: 1.3, afterNote: 0.8 };
export const isClose = ({ mark }: PlacedMark): boolean => isSign(mark) && SIGN_PLACES[mark.name] === 'close';

function drawClose(drawing: BandDrawing, { mark, placedShape, source }: PlacedMark<SignMark>, side: Side): void {
  const ink = inkOf(drawing, staffOn(placedShape, side));
  const { size } = placedShape.shape;
  const overStem = stemsTo(placedShape, side) && mark.name !== 'tenuto' && mark.name !== 'detached-legato';
  const item = centredGlyph(signGlyph(mark.name, side), overStem ? placedShape.stemX : centreOf(placedShape), 0, size);
  const { left, top, right, bottom } = boxOf(item);
  const half = (bottom - top) / 2;
  const x = (left + right) / 2;
  const edge = further(side, edgeOf(placedShape, side), ink.reach(side, x - PROBE, x + PROBE));
  let y = edge + side * (HEAD_GAP * size * (half < FLAT_SIGN.half ? FLAT_SIGN.gapShare : 1) + half);
  // Among the staff lines, a dot or a dash takes the middle of a space, and a taller sign goes outside.
  const amongLines = y > -half - LINE_CLEARANCE.near && y < 2 * ink.middle + half + LINE_CLEARANCE.near;
  if (amongLines && half < FLAT_SIGN.half) y = side * (Math.ceil(side * y - SPACE_SLACK) + 0.5);
  else if (amongLines)
    y = further(
      side,
      y,
      side === ABOVE ? -half - LINE_CLEARANCE.outside : 2 * ink.middle + half + LINE_CLEARANCE.outside,
    );
  ink.add(moved(item, 0, y - top - half, source));
}

/** Scoops and falls stand at the height of the head, in the room that spacing has left for them. */
function drawBeside(drawing: BandDrawing, { mark, placedShape, source }: PlacedMark<SignMark>): void {
  const { shape } = placedShape;
  const head = shape.heads.length > 0 ? outerHead(shape, ABOVE) : undefined;
  const glyph = glyphOf(signGlyph(mark.name));
  const size = Math.min(1, BESIDE.widest / glyph.right);
  const after = Math.max(shape.width, head?.dots ? head.dotX + BESIDE.perDot * head.dots : 0);
  const x =
    SIGN_PLACES[mark.name] === 'before note'
      ? placedShape.x + shape.arpeggioX - BESIDE.gap - glyph.right * size
      : placedShape.x + after + BESIDE.gap;
  inkOf(drawing, head?.staff ?? shape.staff).add(
    glyphItem(glyph.name, x, head ? yOfPosition(head.position) : shape.restY, size, source),
  );
}

function xOfSign({ mark, placedShape, measure }: PlacedMark<SignMark>): number {
  const next = xAt(measure, placedShape.shape.end);
  if (SIGN_PLACES[mark.name] === 'before next')
    return Math.max(next - BREATH.beforeNext, placedShape.x + placedShape.shape.width + BREATH.afterNote);
  if (SIGN_PLACES[mark.name] === 'between notes') return (placedShape.x + placedShape.shape.width + next) / 2;
  // A fermata on something invisible at the end of a measure is on the barline.
  return isBarlineFermata(mark) || placedShape.x >= measure.end ? measure.barlineX : centreOf(placedShape);
}

/** An articulation, ornament, technique, fermata or fingering, outside whatever is on its note so far. */
export function drawNoteSign(drawing: BandDrawing, sign: MarkIn<'signs'>): void {
  const { mark, how, placedShape } = sign;
  const { shape, farTip } = placedShape;
  const usual = markSide(mark, shape, drawing.band, shape.staff);
  // Beside a stem that runs on to another staff, a fingering would be squeezed against it.
  const side = mark.kind === 'fingering' && !mark.placement && farTip ? opposite(shape.direction) : usual;
  const staff = staffOn(placedShape, side);
  const ink = inkOf(drawing, staff);
  const pieceAt = (x: number): Piece => pieceOfMark(drawing, sign, { staff, side, x });
  if (!isSign(mark)) return place(ink, pieceAt(centreOf(placedShape)), side, how.clearance);
  const named = { ...sign, mark };
  const where = SIGN_PLACES[mark.name];
  if (shape.tablature && (where === 'before note' || where === 'after note')) return drawSlideInOrOut(drawing, named);
  if (where === 'close' && !shape.tablature) return drawClose(drawing, named, side);
  if (where === 'before note' || where === 'after note') return drawBeside(drawing, named);
  const piece = pieceAt(xOfSign(named));
  // A caesura cuts through the top line.
  if (mark.name === 'caesura') return piece.forEach((item) => ink.add(moved(item, 0, 1)));
  place(ink, piece, side, how.clearance);
}

/** Where two voices carry the same fermata or ornament at once on one side of a staff, it is drawn once. */
function withoutRepeats<T extends PlacedMark>(drawing: BandDrawing, signs: readonly T[]): T[] {
  const seen = new Set<string>();
  return signs.filter(({ mark, placedShape: { shape }, measure }) => {
    if (!('name' in mark) || shape.element.grace || !shape.voiceSide) return true;
    const name = `${measure.key} ${shape.time} ${shape.staff} ${mark.name} ${markSide(mark, shape, drawing.band, shape.staff)}`;
    return !seen.has(name) && seen.add(name);
  });
}

/** The signs to draw, from the note outwards. A staccato dot comes before all others. */
export function inStackingOrder(drawing: BandDrawing, all: readonly MarkIn<'signs'>[]): MarkIn<'signs'>[] {
  const signs = withoutRepeats(drawing, all);
  // The fingerings of a chord read downwards as its notes do, so those below the staff are set in reverse.
  const isReversed = ({ mark, placedShape: { shape } }: PlacedMark): boolean =>
    mark.kind === 'fingering' && markSide(mark, shape, drawing.band, shape.staff) === BELOW;
  const rank = ({ mark, how }: MarkIn<'signs'>): number => (isSign(mark) && mark.name === 'staccato' ? -1 : how.order);
  return [...signs.filter((sign) => !isReversed(sign)), ...signs.filter(isReversed).reverse()].sort(
    (a, b) => rank(a) - rank(b),
  );
}
