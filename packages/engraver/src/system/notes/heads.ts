import { MIDDLE_POSITION, staffHeight, type Staff } from '@tutti/score';
import { DOT_GAP, DOT_STEP } from '../../cell/dots';
import { PARENTHESIS_WIDTH } from '../../cell/moment';
import { isSlash, LEDGER_EXTENSION, type Head } from '../../cell/shape';
import { glyphItem, lineItem, type Source } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { glyphOf, type GlyphName } from '../../font/glyphs';
import { staffRule } from '../../kinds/staves';
import { tablatureStem } from '../../metrics/frets';
import { ABOVE, BELOW, MIDDLE_Y, type Side } from '../../metrics/side';
import { isMirror } from '../../staves/visible-staves';
import { inkOf, type BandDrawing, type PlacedShape } from '../band/drawing';
import { Ink } from '../band/ink';

/** Heavier than a staff line, so that it shows through a head. */
const LEDGER_THICKNESS = 0.16;
/** From a head to the origin of the parenthesis after it. */
const PARENTHESIS_GAP = 0.25;
/** A rest has one hook for each whole space that it reaches above this. */
const HOOKLESS_REST_TOP = 0.6;
const OFF_STAFF_RESTS: Partial<Record<GlyphName, GlyphName>> = {
  restWhole: 'restWholeLegerLine',
  restHalf: 'restHalfLegerLine',
};

function drawDots(ink: Ink, count: number, x: number, y: number, size: number, source: Source): void {
  for (let dot = 0; dot < count; dot++)
    ink.add(glyphItem('augmentationDot', x + dot * DOT_STEP * size, y, size, source));
}

function drawHead(drawing: BandDrawing, { shape, x }: PlacedShape, head: Head): void {
  const ink = inkOf(drawing, head.staff);
  const style = staffRule(drawing.band.staves[head.staff] as Staff).notes;
  const { size } = shape;
  const source: Source = { kind: 'element', bar: shape.bar, element: shape.element.id, note: head.note.id };
  const y = yOfPosition(head.position);
  if (isSlash(shape)) ink.add(glyphItem(head.glyph.name, x + head.x, y, size, source));
  else if (style && head.label !== '') ink.add(style.headItem(head, x + head.x, y, size, source));
  if (head.note.parenthesised && !shape.tablature) {
    ink.add(glyphItem('noteheadParenthesisLeft', x + head.x - PARENTHESIS_WIDTH, y, size, source));
    ink.add(
      glyphItem('noteheadParenthesisRight', x + head.x + head.glyph.right * size + PARENTHESIS_GAP, y, size, source),
    );
  }
  let at = x + head.accidentalX;
  for (const name of head.accidental) {
    ink.add(glyphItem(name, at, y, size, source));
    at += glyphOf(name).advance * size;
  }
  if (head.dotPosition !== undefined)
    drawDots(ink, head.dots, x + head.dotX, yOfPosition(head.dotPosition), size, source);
}

/** Each ledger line is as wide as the heads on it and beyond it.  */
function drawLedgers(drawing: BandDrawing, { shape, x }: PlacedShape, outer: Head, side: Side): void {
  const measure = drawing.measures.findLastIndex(({ grid }) => grid.left <= x);
  const lines = drawing.staffLines[outer.staff]?.[measure] ?? 0;
  // A staff of fewer lines has no pitches to count.
  if (lines < 4) return;
  const extension = LEDGER_EXTENSION * shape.size;
  const outwards = ({ position }: Head): number => side * (yOfPosition(position) - MIDDLE_Y);
  for (let distance = (lines + 1) / 2; distance <= outwards(outer); distance++) {
    let left = Infinity;
    let right = -Infinity;
    for (const head of shape.heads) {
      if (head.staff !== outer.staff || outwards(head) < distance) continue;
      left = Math.min(left, head.x);
      right = Math.max(right, head.x + head.glyph.right * shape.size);
    }
    const y = MIDDLE_Y + side * distance;
    inkOf(drawing, outer.staff).add(lineItem(x + left - extension, y, x + right + extension, y, LEDGER_THICKNESS));
  }
}

function drawRest(ink: Ink, { shape, x, source }: PlacedShape, name: GlyphName): void {
  const { restY, size, element, width, centred } = shape;
  const offStaff = shape.tablature !== undefined || restY < 0 || restY > 2 * ink.middle;
  ink.add(glyphItem((offStaff && OFF_STAFF_RESTS[name]) || name, x, restY, size, source));
  // The dot stands in the space of the rest's highest hook, or just above its middle.
  const hooks = Math.max(0, Math.floor(-glyphOf(name).top - HOOKLESS_REST_TOP));
  const y = name === 'restWhole' ? restY + 0.5 : Math.ceil(restY) - 0.5 - hooks;
  if (!centred) drawDots(ink, element.dots, x + width + DOT_GAP * size, y, size, source);
}

/** Heads with their accidentals, dots and ledger lines, or a rest. */
export function drawHeadsOrRest(drawing: BandDrawing, placedShape: PlacedShape): void {
  const { shape } = placedShape;
  if (shape.rest) drawRest(inkOf(drawing, shape.staff), placedShape, shape.rest.name);
  for (let index = 0; index < shape.heads.length; index++) {
    const head = shape.heads[index] as Head;
    if (head.needsLedger) {
      const side = head.position > MIDDLE_POSITION ? ABOVE : BELOW;
      if (shape.heads[index - side]?.staff !== head.staff) drawLedgers(drawing, placedShape, head, side);
    }
    drawHead(drawing, placedShape, head);
  }
  // A number has no dots, so they stand beside the stem.
  if (!shape.tablature || shape.heads.length === 0 || shape.element.grace || isMirror(drawing.band)) return;
  const { dot } = tablatureStem(staffHeight(shape.tablature), shape.direction, shape.element);
  drawDots(
    inkOf(drawing, shape.staff),
    shape.element.dots,
    placedShape.stemX + DOT_GAP,
    dot,
    shape.size,
    placedShape.source,
  );
}
