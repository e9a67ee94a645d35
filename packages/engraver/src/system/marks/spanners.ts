import type { SignMark } from '@tutti/score';
import { sideOfSpanner } from '../../cell/sides';
import { boxOfAll } from '../../display/box';
import { glyphItem, lineItem, type DisplayItem } from '../../display/item';
import { withSource, type Clearance, type Piece } from '../../display/piece';
import { glyphOf, type GlyphName } from '../../font/glyphs';
import { BELOW, type Side } from '../../metrics/side';
import { Phrase, TEXT_STYLES } from '../../metrics/words';
import { inkOf, type BandDrawing, type PlacedMark } from '../band/drawing';
import { place, Rows, type RowRule } from '../band/place';
import type { PlacedSpanner } from '../band/placed-spanner';
import { signPiece } from './signs';
import { styledLine, wiggles } from './strokes';

const CLEARANCE: Clearance = { ink: 0.6, staff: 1 };
const PEDAL_RULE: RowRule = { ink: 0.8, staff: 1.6, joinWithin: Infinity, mostLift: 8 };
const HOOK = 1;
const THICKNESS = 0.12;
const OCTAVE_SIZE = 0.85;
const PEDAL_SIZE = 0.8;
const PEDAL_GAP = 0.35;

/** For one, two and three octaves: above, below, and where the line goes on from the system before. */
const OCTAVE_GLYPHS: readonly (readonly [GlyphName, GlyphName, GlyphName])[] = [
  ['ottavaAlta', 'ottavaBassaVb', 'ottava'],
  ['quindicesimaAlta', 'quindicesimaBassaMb', 'quindicesima'],
  ['ventiduesimaAlta', 'ventiduesimaBassaMb', 'ventiduesima'],
];

/** The right end of a line that takes in its last note. */
const lastNoteEnd = ({ to, timeEnd }: PlacedSpanner): number => (to ? to.x + to.shape.width + 0.4 : timeEnd);

/** A label, a line at the height `y`, and a hook towards the staff at its true end. */
function labelledLine(
  placedSpanner: PlacedSpanner,
  label: Phrase,
  y: number,
  side: Side,
  usual: 'dashed' | 'solid',
): DisplayItem[] {
  const { source, x1, spanner, stops } = placedSpanner;
  const items = withSource(label.items, source, x1);
  const [left, right] = [x1 + label.space(0.3).width, lastNoteEnd(placedSpanner)];
  if (right - left < 0.5) return items;
  items.push(styledLine(right, y, left, y, spanner.line ?? usual, source));
  if (stops) items.push(lineItem(right, y, right, y - side * HOOK, THICKNESS, source));
  return items;
}

function octavePiece(placedSpanner: PlacedSpanner, side: Side): Piece {
  const glyphs = OCTAVE_GLYPHS[Math.abs(placedSpanner.spanner.octaves ?? 1) - 1] ?? OCTAVE_GLYPHS[0];
  const name = glyphs?.[placedSpanner.starts ? (side === BELOW ? 1 : 0) : 2] ?? 'ottava';
  const label = new Phrase();
  if (!placedSpanner.starts) label.text('(', TEXT_STYLES.expression, -0.2);
  label.glyph(name, OCTAVE_SIZE);
  if (!placedSpanner.starts) label.text(')', TEXT_STYLES.expression, -0.2);
  return labelledLine(placedSpanner, label, side === BELOW ? -0.1 : -1.25, side, 'dashed');
}

function bracketPiece(placedSpanner: PlacedSpanner, side: Side): Piece {
  const { starts, spanner, x1, source } = placedSpanner;
  const label = new Phrase().text(starts ? (spanner.text ?? '') : '', TEXT_STYLES.expression);
  const hook = starts && label.width === 0 ? [lineItem(x1, -0.5, x1, -0.5 - side * HOOK, THICKNESS, source)] : [];
  return [...hook, ...labelledLine(placedSpanner, label, -0.5, side, 'solid')];
}

/** "tr" and a wavy line. `sign` is the trill on its first note, which it takes over. */
export function drawTrillLine(
  drawing: BandDrawing,
  placedSpanner: PlacedSpanner,
  sign: PlacedMark<SignMark> | undefined,
): void {
  const { spanner, source, x1, staff, starts, timeEnd, from } = placedSpanner;
  const side = sideOfSpanner(spanner, drawing.band, staff);
  const mark: SignMark = sign?.mark ?? { id: '', kind: 'ornament', name: 'trill-mark' };
  const label = starts
    ? withSource(signPiece(mark, side, x1 + (from?.shape.width ?? 1) / 2, 1), sign?.source ?? source)
    : [];
  const left = starts ? boxOfAll(label).right + 0.2 : x1;
  const line = timeEnd - left > 0.8 ? wiggles('wiggleTrill', left, -0.6, timeEnd, -0.6, source) : [];
  place(inkOf(drawing, staff), [...label, ...line], side, { ink: 0.5, staff: 0.7 });
}

/** Octave lines and brackets. */
export function drawLine(drawing: BandDrawing, placedSpanner: PlacedSpanner): void {
  const side = sideOfSpanner(placedSpanner.spanner, drawing.band, placedSpanner.staff);
  const piece =
    placedSpanner.spanner.kind === 'octave' ? octavePiece(placedSpanner, side) : bracketPiece(placedSpanner, side);
  place(inkOf(drawing, placedSpanner.staff), piece, side, CLEARANCE);
}

/** `limit` is where the next pedal mark starts. */
function pedalPieces({ spanner, source, x1, timeEnd, starts, stops }: PlacedSpanner, limit: number): Piece[] {
  if (spanner.line) {
    const right = Math.min(stops ? timeEnd + 0.4 : timeEnd, limit - PEDAL_GAP);
    if (right <= x1 + (starts ? 0 : 1)) return [];
    const hooks = [starts ? [x1] : [], stops ? [right] : []]
      .flat()
      .map((x) => lineItem(x, THICKNESS / 2, x, -1.2 * HOOK, THICKNESS, source));
    return [[styledLine(x1, 0, right, 0, spanner.line, source), ...hooks]];
  }
  const [down, up] = [glyphOf('keyboardPedalPed').right * PEDAL_SIZE, glyphOf('keyboardPedalUp').right * PEDAL_SIZE];
  const pieces: Piece[] = starts ? [[glyphItem('keyboardPedalPed', x1 - 0.5, 0, PEDAL_SIZE, source)]] : [];
  const earliest = starts ? x1 - 0.5 + down + PEDAL_GAP : -Infinity;
  const x = Math.min(Math.max(earliest, timeEnd - up / 2), limit - 0.5 - PEDAL_GAP - up);
  // Where there is no room for the release, the next "Ped." implies it.
  return stops && x >= earliest ? [...pieces, [glyphItem('keyboardPedalUp', x, 0, PEDAL_SIZE, source)]] : pieces;
}

/** Pedal marks go under the lowest staff of their instrument, whichever staff they were written on. */
export function drawPedals(drawing: BandDrawing, pedals: readonly PlacedSpanner[]): void {
  const rows = new Rows();
  const { staves } = drawing.band;
  const ordered = pedals.toSorted((a, b) => a.x1 - b.x1);
  ordered.forEach((placedSpanner, index) => {
    const lowest = staves.findLastIndex(
      ({ part, kind }) => kind !== 'lyrics' && part === staves[placedSpanner.staff]?.part,
    );
    const next = ordered.slice(index + 1).find(({ x1 }) => x1 > placedSpanner.x1);
    rows.of(inkOf(drawing, lowest), BELOW).push(...pedalPieces(placedSpanner, next?.x1 ?? Infinity));
  });
  rows.place(PEDAL_RULE);
}
