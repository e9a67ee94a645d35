import { flagCount, staffHeight } from '@tutti/score';
import { hasStem, outerHead, STEM_THICKNESS } from '../../cell/shape';
import { freeTip } from '../../cell/stems';
import { glyphItem, lineItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { glyphOf } from '../../font/glyphs';
import { tablatureStem } from '../../metrics/frets';
import { flagGlyph } from '../../metrics/note-glyphs';
import { ABOVE, opposite } from '../../metrics/side';
import { inkOf, type BandDrawing, type PlacedShape } from '../band/drawing';

/** Of the stroke through a grace note's stem. */
const SLASH_THICKNESS = 0.11;
/** The stems of small notes keep this share of the usual thickness, so that they still print. */
const THINNEST_STEM = 0.85;
/** That stroke's place and slant before scaling. `left` and `right` are its ends, in multiples of `reach`. */
const SLASH = { fromTip: 1.6, fromBeam: 1.1, reach: 0.9, rise: 0.8, left: 0.8, right: 1.4 };

/** From the head furthest from the tip to a y on `staff`, which may be another staff. */
export function drawStem(
  drawing: BandDrawing,
  { shape, stemX, tip, source }: PlacedShape,
  staff: number,
  y: number,
): void {
  if (!hasStem(shape)) return;
  const base = outerHead(shape, opposite(shape.direction));
  const { stemUpSE, stemDownNW } = base.glyph.anchors;
  const from = shape.tablature
    ? tablatureStem(staffHeight(shape.tablature), shape.direction, shape.element).base
    : yOfPosition(base.position) + ((shape.direction === ABOVE ? stemUpSE : stemDownNW)?.[1] ?? 0) * shape.size;
  const thickness = STEM_THICKNESS * Math.max(shape.size, THINNEST_STEM);
  if (base.staff === staff) return inkOf(drawing, staff).add(lineItem(stemX, from, stemX, y, thickness, source));
  const near = yOfPosition(outerHead(shape, shape.direction).position);
  inkOf(drawing, shape.staff).reserve({
    left: stemX,
    right: stemX,
    top: Math.min(near, tip),
    bottom: Math.max(near, tip),
  });
  drawing.crossStaff.push((yOf) => [lineItem(stemX, yOf(base.staff) + from, stemX, yOf(staff) + y, thickness, source)]);
}

/** The stroke through the stem of an acciaccatura. */
export function drawSlash(drawing: BandDrawing, { shape, stemX, tip, source }: PlacedShape): void {
  const { direction, size } = shape;
  const y = tip - direction * (shape.beam ? SLASH.fromBeam : SLASH.fromTip) * size;
  const [reach, rise] = [SLASH.reach * size, SLASH.rise * size * direction];
  inkOf(drawing, shape.staff).add(
    lineItem(stemX - SLASH.left * reach, y - rise, stemX + SLASH.right * reach, y + rise, SLASH_THICKNESS, source),
  );
}

/** A stem that no beam holds, with its flags. */
export function drawFreeStem(drawing: BandDrawing, placedShape: PlacedShape): void {
  const { shape, stemX, source } = placedShape;
  const { direction, size, staff } = shape;
  placedShape.tip = freeTip(shape);
  const flags = flagCount(shape.element);
  if (flags > 0) {
    const flag = glyphOf(flagGlyph(flags, direction));
    inkOf(drawing, staff).add(glyphItem(flag.name, stemX - (STEM_THICKNESS * size) / 2, placedShape.tip, size, source));
    // Further flags stack beyond the plain tip, and the font says how far the stem must follow them.
    placedShape.tip += ((direction === ABOVE ? flag.anchors.stemUpNW : flag.anchors.stemDownSW)?.[1] ?? 0) * size;
  }
  drawStem(drawing, placedShape, staff, placedShape.tip);
}
