import { flagCount, type Arpeggio, type Tremolo } from '@tutti/score';
import { dotsWidth } from '../../cell/dots';
import { hasStem, outerHead, STEM_THICKNESS, type Head } from '../../cell/shape';
import { strokesOn, TREMOLO_STEP } from '../../cell/stems';
import { glyphItem, lineItem, type DisplayItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import type { GlyphName } from '../../font/glyphs';
import { arrowhead } from '../../metrics/bends';
import { ABOVE, BELOW, clamp, further } from '../../metrics/side';
import { LINE_THICKNESS, styledLine, wiggles } from '../../metrics/styled-lines';
import { centreOf, headEdge, inkOf, type BandDrawing, type CrossStaffItems, type PlacedShape } from '../band/drawing';
import { Ink } from '../band/ink';
import type { PlacedMark } from '../band/placed-mark';
import type { SpannerIn } from '../band/placed-spanner';
import { BEAM_STEP, beamPiece } from '../notes/beams';

const TREMOLOS: readonly GlyphName[] = ['tremolo1', 'tremolo2', 'tremolo3', 'tremolo4', 'tremolo5'];
/** Of the strokes between two alternating notes. */
const MOST_TREMOLO_RISE = 0.75;
/** The distances of those strokes from stems, from heads without stems, and from the tips. */
const ALTERNATION = { fromStem: 0.6, fromHead: 0.4, fromTip: 0.25, perStroke: 0.6 };
/** What the strokes through a stem leave free at its two ends. */
const STROKES = { fromHead: 0.45, fromBeam: 0.2, flagRoom: 2, tipRoom: 0.5, gap: 0.2 };
/** The middle of its line from its left edge, its reach past the outer heads, and the arms of a bracket. */
const ARPEGGIO = { x: 0.4, overshoot: 0.7, arm: 0.6 };
/** Its distance from the heads, and its least width. */
const GLISSANDO = { gap: 0.3, least: 0.8 };

/** Draws on a staff's own ink if both ends are on it, and else once the staves are placed. */
function drawBetween(drawing: BandDrawing, first: number, last: number, itemsAt: CrossStaffItems): void {
  if (first !== last) drawing.crossStaff.push(itemsAt);
  else for (const item of itemsAt(() => 0, [])) inkOf(drawing, first).add(item);
}

/** Lengthens the shorter of two stems until strokes between their tips slant as little as a beam would. */
function evenStems(ink: Ink, a: PlacedShape, b: PlacedShape): void {
  const { direction } = a.shape;
  const [short, long] = direction * a.tip < direction * b.tip ? [a, b] : [b, a];
  const tip = long.tip - direction * MOST_TREMOLO_RISE;
  if (direction * (tip - short.tip) <= 0) return;
  ink.add(lineItem(short.stemX, short.tip - direction, short.stemX, tip, STEM_THICKNESS, short.source));
  short.tip = tip;
}

function drawAlternation(
  drawing: BandDrawing,
  { mark, placedShape, source }: PlacedMark<Tremolo>,
  next: PlacedShape,
): void {
  const { direction, size, beam, staff } = placedShape.shape;
  const stemmed = hasStem(placedShape.shape) && hasStem(next.shape) && next.shape.direction === direction;
  if (stemmed && !beam && next.shape.staff === staff) evenStems(inkOf(drawing, staff), placedShape, next);
  const touches = stemmed && placedShape.shape.element.notehead === 'half';
  const gap = touches ? 0 : ALTERNATION.fromStem;
  const [x1, x2] = stemmed
    ? [placedShape.stemX + gap, next.stemX - gap]
    : [placedShape.x + placedShape.shape.width + ALTERNATION.fromHead, next.x - ALTERNATION.fromHead];
  const beams = beam ? flagCount(placedShape.shape.element) : 0;
  const strokes = clamp(mark.strokes, 1, TREMOLOS.length);
  const outer = (end: PlacedShape): number =>
    stemmed
      ? end.tip - direction * (ALTERNATION.fromTip + beams * BEAM_STEP) * size
      : headEdge(end, direction) + direction * strokes * ALTERNATION.perStroke;
  drawBetween(drawing, staff, next.shape.staff, (yOf) =>
    Array.from({ length: strokes }, (_, stroke) => {
      const inwards = direction * stroke * BEAM_STEP * size;
      return beamPiece(
        x1,
        yOf(staff) + outer(placedShape) - inwards,
        x2,
        yOf(next.shape.staff) + outer(next) - inwards,
        size,
        source,
      );
    }),
  );
}

/** Strokes through the stem, or between two notes that alternate. */
export function drawTremolo(drawing: BandDrawing, placedMark: PlacedMark<Tremolo>): void {
  const { mark, placedShape, next, source } = placedMark;
  const { shape } = placedShape;
  if (shape.heads.length === 0 || mark.role === 'stop') return;
  if (mark.role === 'start') return next?.shape.heads.length ? drawAlternation(drawing, placedMark, next) : undefined;
  const { direction, size } = shape;
  const strokes = strokesOn(shape);
  const half = (strokes * TREMOLO_STEP * size) / 2;
  const nearest = headEdge(placedShape, direction) + direction * (STROKES.fromHead + half);
  const flags = flagCount(shape.element);
  const taken = shape.beam ? flags * BEAM_STEP + STROKES.fromBeam : flags > 0 ? STROKES.flagRoom : STROKES.tipRoom;
  const y = hasStem(shape)
    ? further(direction, nearest, placedShape.tip - direction * (taken * size + half + STROKES.gap))
    : nearest;
  const glyph = mark.role === 'unmeasured' ? 'buzzRoll' : (TREMOLOS[strokes - 1] ?? 'tremolo3');
  inkOf(drawing, shape.staff).add(
    glyphItem(glyph, hasStem(shape) ? placedShape.stemX : centreOf(placedShape), y, size, source),
  );
}

function arpeggioItems({ mark, source }: PlacedMark<Arpeggio>, x: number, top: number, bottom: number): DisplayItem[] {
  if (mark.style === 'bracket') {
    const arms = [top, bottom].map((y) => lineItem(x, y, x + ARPEGGIO.arm, y, LINE_THICKNESS, source));
    return [lineItem(x, top - LINE_THICKNESS / 2, x, bottom + LINE_THICKNESS / 2, LINE_THICKNESS, source), ...arms];
  }
  const [from, to] = mark.style === 'down' ? [top, bottom] : [bottom, top];
  if (mark.strum) {
    const way = to < from ? ABOVE : BELOW;
    return [lineItem(x, from, x, to - way * LINE_THICKNESS * 4, LINE_THICKNESS, source), arrowhead(x, to, way, source)];
  }
  const items = wiggles('wiggleArpeggiatoUp', x, from, x, to, source);
  const last = items.at(-1);
  return mark.style && last?.kind === 'glyph' ? items.with(-1, { ...last, glyph: 'wiggleArpeggiatoUpArrow' }) : items;
}

/** Arpeggios that sound together on one staff are one line, and so are joined ones on any of the band's staves. */
export function drawArpeggios(drawing: BandDrawing, all: readonly PlacedMark<Arpeggio>[]): void {
  const groups = new Map<string, PlacedMark<Arpeggio>[]>();
  for (const placedMark of all) {
    const { shape } = placedMark.placedShape;
    const name = `${placedMark.measure.key} ${shape.time} ${shape.element.grace} ${placedMark.mark.joined ? '' : shape.staff}`;
    if (shape.heads.length > 0) groups.set(name, [...(groups.get(name) ?? []), placedMark]);
  }
  for (const group of groups.values()) {
    const x = Math.min(...group.map(({ placedShape }) => placedShape.x + placedShape.shape.arpeggioX)) + ARPEGGIO.x;
    const heads = group
      .flatMap(({ placedShape }) => placedShape.shape.heads)
      .sort((a, b) => a.staff - b.staff || b.position - a.position);
    const [highest, lowest] = [heads[0], heads.at(-1)] as [Head, Head];
    drawBetween(drawing, highest.staff, lowest.staff, (yOf) => {
      const [top, bottom] = [
        yOf(highest.staff) + yOfPosition(highest.position),
        yOf(lowest.staff) + yOfPosition(lowest.position),
      ];
      return arpeggioItems(group[0] as PlacedMark<Arpeggio>, x, top - ARPEGGIO.overshoot, bottom + ARPEGGIO.overshoot);
    });
  }
}

/** A glissando or slide, from head to head. */
export function drawGlissando(
  drawing: BandDrawing,
  { spanner, how, from, to, x1, x2, source }: SpannerIn<'glissandi'>,
): void {
  const headOf = (placedShape: PlacedShape | undefined): Head | undefined =>
    placedShape?.shape.heads.length ? outerHead(placedShape.shape, ABOVE) : undefined;
  const [start, end] = [headOf(from), headOf(to)];
  const [first, last] = [start ?? end, end ?? start];
  if (!first || !last) return;
  const past = from && start ? Math.max(from.shape.width, start.dots ? start.dotX + dotsWidth(start.dots, 1) : 0) : 0;
  const left = x1 + past + GLISSANDO.gap;
  const right = Math.max(left + GLISSANDO.least, x2 + (to?.shape.arpeggioX ?? 0) - GLISSANDO.gap);
  drawBetween(drawing, first.staff, last.staff, (yOf) => {
    const y1 = yOf(first.staff) + yOfPosition(first.position) + (start ? 0 : BELOW);
    const y2 = yOf(last.staff) + yOfPosition(last.position) + (end ? 0 : ABOVE);
    const style = spanner.line ?? how.line;
    return style === 'wavy'
      ? wiggles('wiggleGlissando', left, y1, right, y2, source)
      : [styledLine(left, y1, right, y2, style, source)];
  });
}
