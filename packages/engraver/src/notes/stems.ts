import { flagCount } from '@tutti/score';
import { flagGlyph } from '../bar/glyph-tables';
import { hasStem, outerHead, STEM_THICKNESS } from '../bar/shape';
import { freeTip } from '../bar/stems';
import { glyphItem, lineItem } from '../display/item';
import { glyphOf } from '../font/glyphs';
import { yOfPosition } from '../layout';
import { ABOVE, opposite } from '../side';
import { inkOf, type Sheet, type Spot } from '../system/sheet';

const SLASH_THICKNESS = 0.11;

/** From the head furthest from the tip to a y on `staff`, which may be another staff. */
export function drawStem(sheet: Sheet, { shape, stemX, tip, source }: Spot, staff: number, y: number): void {
  if (!hasStem(shape)) return;
  const base = outerHead(shape, opposite(shape.direction));
  const { stemUpSE, stemDownNW } = base.glyph.anchors;
  const from =
    yOfPosition(base.position) + ((shape.direction === ABOVE ? stemUpSE : stemDownNW)?.[1] ?? 0) * shape.size;
  const thickness = STEM_THICKNESS * Math.max(shape.size, 0.85);
  if (base.staff === staff) return inkOf(sheet, staff).add(lineItem(stemX, from, stemX, y, thickness, source));
  const near = yOfPosition(outerHead(shape, shape.direction).position);
  inkOf(sheet, shape.staff).reserve({
    left: stemX,
    right: stemX,
    top: Math.min(near, tip),
    bottom: Math.max(near, tip),
  });
  sheet.links.push((yOf) => [lineItem(stemX, yOf(base.staff) + from, stemX, yOf(staff) + y, thickness, source)]);
}

/** The stroke through the stem of an acciaccatura. */
export function drawSlash(sheet: Sheet, { shape, stemX, tip, source }: Spot): void {
  const { direction, size } = shape;
  const y = tip - direction * (shape.beam ? 1.1 : 1.6) * size;
  const [reach, rise] = [0.9 * size, 0.8 * size * direction];
  inkOf(sheet, shape.staff).add(
    lineItem(stemX - 0.8 * reach, y - rise, stemX + 1.4 * reach, y + rise, SLASH_THICKNESS, source),
  );
}

/** A stem that no beam holds, with its flags. */
export function drawFreeStem(sheet: Sheet, spot: Spot): void {
  const { shape, stemX, source } = spot;
  const { direction, size, staff } = shape;
  spot.tip = freeTip(shape);
  const flags = flagCount(shape.element);
  if (flags > 0) {
    const flag = glyphOf(flagGlyph(flags, direction));
    inkOf(sheet, staff).add(glyphItem(flag.name, stemX - (STEM_THICKNESS * size) / 2, spot.tip, size, source));
    // Further flags stack beyond the plain tip, and the font says how far the stem must follow them.
    spot.tip += ((direction === ABOVE ? flag.anchors.stemUpNW : flag.anchors.stemDownSW)?.[1] ?? 0) * size;
  }
  drawStem(sheet, spot, staff, spot.tip);
}
