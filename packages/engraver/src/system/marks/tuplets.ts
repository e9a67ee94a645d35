import { holdsLyrics, type Tuplet } from '@tutti/score';
import { hasStem, isPrinted } from '../../cell/shape';
import { lineItem, type DisplayItem, type Source } from '../../display/item';
import { advanceOf, digitGlyphs, type GlyphName } from '../../font/glyphs';
import { ABOVE, BELOW, clamp, further, sideOf, type Side } from '../../metrics/side';
import { glyphRun } from '../../metrics/staff-signs';
import { isMirror } from '../../staves/visible-staves';
import { edgeOf, inkOf, staffOn, stemsTo, type BandDrawing, type PlacedShape } from '../band/drawing';
import { SKYLINE_STEP } from '../band/ink';

/** As a share of the font's own size. */
const NUMBER_SIZE = 0.8;
/** Half the height of the number. */
const HALF_NUMBER = 0.6;
/** Between the number and the bracket on each side. */
const NUMBER_GAP = 0.35;
/** The length of the strokes at the bracket's ends. */
const HOOK = 0.65;
/** Of the bracket. */
const THICKNESS = 0.12;
/** The slope of the bracket. */
const STEEPEST = 0.2;
/** Between the number and the ink under it. */
const CLEARANCE = 0.4;
/** How far the bracket reaches past the outer heads. */
const OVERHANG = 0.15;
/** The digits lean right, so they move left to look centred. */
const ITALIC_SHIFT = 0.05;

function labelOf({ actual, normal, label }: Tuplet): GlyphName[] {
  if (label === 'none') return [];
  const ratio: GlyphName[] = label === 'ratio' ? ['tupletColon', ...digitGlyphs('tuplet', normal)] : [];
  return [...digitGlyphs('tuplet', actual), ...ratio];
}

/** On the side of the stems, but not between a lone voice and its words. */
function sideOfTuplet({ band }: BandDrawing, tuplet: Tuplet, placedShapes: readonly PlacedShape[]): Side {
  const sung = placedShapes.every(
    ({ shape }) => !shape.voiceSide && !shape.beam && !band.played && holdsLyrics(band.staves[shape.staff + 1]),
  );
  const lean = placedShapes.reduce((sum, { shape }) => sum + (hasStem(shape) ? shape.direction : 0), 0);
  return (
    sideOf(tuplet.placement) ??
    (sung ? ABOVE : lean === 0 ? (placedShapes[0]?.shape.voiceSide ?? ABOVE) : lean > 0 ? BELOW : ABOVE)
  );
}

function drawTuplet(drawing: BandDrawing, tuplet: Tuplet, placedShapes: readonly PlacedShape[], nested: boolean): void {
  const [first, last] = [placedShapes[0], placedShapes.at(-1)];
  if (!first || !last) return;
  const side = sideOfTuplet(drawing, tuplet, placedShapes);
  const { beam } = first.shape;
  const beamed = beam && placedShapes.every(({ shape }) => shape.beam === beam) && !nested;
  const label = labelOf(tuplet);
  const bracketed = tuplet.bracket
    ? tuplet.bracket === 'shown'
    : !beamed && label.length > 0 && placedShapes.length > 1;
  if (!bracketed && label.length === 0) return;

  const staff = placedShapes.reduce(
    (outer, placedShape) => further(side, outer, staffOn(placedShape, side)),
    staffOn(first, side),
  );
  const ink = inkOf(drawing, staff);
  const onStems = !bracketed && stemsTo(first, side) && stemsTo(last, side);
  const [left, right] = onStems
    ? [first.stemX, last.stemX]
    : [first.x - OVERHANG, last.x + last.shape.width + OVERHANG];
  const [middle, half] = [(left + right) / 2, (advanceOf(label) * NUMBER_SIZE) / 2];
  const outside = (y: number): number => further(side, y, ink.middle + side * ink.middle);
  const rise = outside(edgeOf(last, side)) - outside(edgeOf(first, side));
  const slope = bracketed && right > left ? clamp(rise / (right - left), -STEEPEST, STEEPEST) : 0;
  let y = -side * Infinity;
  for (
    let x = bracketed ? left : middle - half;
    x < (bracketed ? right : middle + half) + SKYLINE_STEP;
    x += SKYLINE_STEP
  ) {
    const at = Math.min(x, bracketed ? right : middle + half);
    y = further(side, y, outside(ink.reach(side, at, at)) - slope * (at - middle));
  }
  y += side * (CLEARANCE + HALF_NUMBER);

  const items: DisplayItem[] = glyphRun(label, middle - half - ITALIC_SHIFT, y + HALF_NUMBER, NUMBER_SIZE);
  const yAt = (x: number): number => y + slope * (x - middle);
  const gap = label.length > 0 ? half + NUMBER_GAP : 0;
  for (const [end, inner] of bracketed && right - middle > gap
    ? ([
        [left, middle - gap],
        [right, middle + gap],
      ] as const)
    : []) {
    items.push(lineItem(end, yAt(end), inner, yAt(inner), THICKNESS));
    items.push(lineItem(end, yAt(end) + (side * THICKNESS) / 2, end, yAt(end) - side * HOOK, THICKNESS));
  }
  const source: Source = { kind: 'tuplet', bar: first.shape.bar, element: first.shape.element.id, tuplet: tuplet.id };
  for (const item of items) ink.add({ ...item, source });
}

/** The tuplets of one bar, the innermost first. */
function drawTuplets(drawing: BandDrawing, placedShapes: readonly PlacedShape[]): void {
  const deepest = placedShapes.reduce((most, { shape }) => Math.max(most, shape.element.tuplets.length), 0);
  for (let depth = deepest - 1; depth >= 0; depth--) {
    const groups: { tuplet: Tuplet | undefined; placedShapes: PlacedShape[] }[] = [];
    for (const placedShape of placedShapes) {
      const { tuplets, grace } = placedShape.shape.element;
      const tuplet = tuplets[depth];
      if (grace) continue;
      if (groups.at(-1)?.tuplet?.id !== tuplet?.id || groups.length === 0) groups.push({ tuplet, placedShapes: [] });
      if (isPrinted(placedShape.shape)) groups.at(-1)?.placedShapes.push(placedShape);
    }
    for (const { tuplet, placedShapes: members } of groups) {
      if (tuplet)
        drawTuplet(
          drawing,
          tuplet,
          members,
          members.some(({ shape }) => shape.element.tuplets.length > depth + 1),
        );
    }
  }
}

export function drawAllTuplets(drawing: BandDrawing): void {
  if (isMirror(drawing.band)) return;
  for (const { voices } of drawing.measures) for (const placedShapes of voices) drawTuplets(drawing, placedShapes);
}
