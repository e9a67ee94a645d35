import { flagCount } from '@tutti/score';
import { hasStem, outerHead, STEM_THICKNESS } from '../../cell/shape';
import { freeTip } from '../../cell/stems';
import { glyphItem, lineItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { glyphOf } from '../../font/glyphs';
import { flagGlyph } from '../../metrics/note-glyphs';
import { ABOVE, opposite } from '../../metrics/side';
import { inkOf, type BandDrawing, type PlacedShape } from '../band/drawing';

const SLASH_THICKNESS = 0.11;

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
  const from =
    yOfPosition(base.position) + ((shape.direction === ABOVE ? stemUpSE : stemDownNW)?.[1] ?? 0) * shape.size;
  const thickness = STEM_THICKNESS * Math.max(shape.size, 0.85);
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
  const y = tip - direction * (shape.beam ? 1.1 : 1.6) * size;
  const [reach, rise] = [0.9 * size, 0.8 * size * direction];
  inkOf(drawing, shape.staff).add(
    lineItem(stemX - 0.8 * reach, y - rise, stemX + 1.4 * reach, y + rise, SLASH_THICKNESS, source),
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
