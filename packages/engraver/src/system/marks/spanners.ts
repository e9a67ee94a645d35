import { holdsNotes, type SignMark } from '@tutti/score';
import { spannerSide } from '../../cell/sides';
import { boxOfAll } from '../../display/box';
import { glyphItem, lineItem } from '../../display/item';
import { withSource, type Clearance, type Piece } from '../../display/piece';
import { glyphOf } from '../../font/glyphs';
import { signPiece } from '../../kinds/mark-pieces';
import { APART } from '../../kinds/marks';
import { SPANNER_HOOK } from '../../kinds/spanner-pieces';
import { BELOW } from '../../metrics/side';
import { LINE_THICKNESS, styledLine, wiggles } from '../../metrics/styled-lines';
import { inkOf, type BandDrawing } from '../band/drawing';
import { place, Rows, type RowRule } from '../band/place';
import type { PlacedMark } from '../band/placed-mark';
import type { PlacedSpanner, SpannerIn } from '../band/placed-spanner';

/** Of octave lines and brackets. */
const CLEARANCE: Clearance = { ink: 0.6, staff: 1 };
/** Pedal marks keep one baseline along the system, unless that moves one very far. */
const PEDAL_RULE: RowRule = { ink: 0.8, staff: 1.6, joinWithin: Infinity, mostLift: 8 };
/** How far a line runs on past its last head. */
const PAST_LAST_NOTE = 0.4;
/** Of "Ped." and its star, as a share of the font's own size. */
const PEDAL_SIZE = 0.8;
/** Between one pedal mark and the next. */
const PEDAL_GAP = 0.35;
/** Between two brackets, whose hooks would otherwise read as one thick stroke. */
const PEDAL_BRACKET_GAP = 0.9;
/** "Ped." starts this far before its note. */
const PEDAL_LEAD = 0.5;
/** The height of the strokes at the ends of a pedal's bracket. */
const PEDAL_HOOK = 1.2 * SPANNER_HOOK;
/** A pedal's bracket ends this much nearer the next note than other spanners do. */
const PEDAL_OVERRUN = 0.4;
/** The wavy line's distance from "tr", its least length, and its height at the middle of the letters. */
const TRILL_LINE = { gap: 0.2, least: 0.8, y: -0.6 };

/** "tr" and a wavy line. `sign` is the trill on its first note, which it takes over. */
export function drawTrillLine(
  drawing: BandDrawing,
  placedSpanner: PlacedSpanner,
  sign: PlacedMark<SignMark> | undefined,
): void {
  const { spanner, source, x1, staff, starts, timeEnd, from } = placedSpanner;
  const side = spannerSide(spanner, drawing.band, staff);
  const mark: SignMark = sign?.mark ?? { id: '', kind: 'ornament', name: 'trill-mark' };
  const label = starts
    ? withSource(signPiece(mark, side, x1 + (from?.shape.width ?? 1) / 2, 1), sign?.source ?? source)
    : [];
  const left = starts ? boxOfAll(label).right + TRILL_LINE.gap : x1;
  const line =
    timeEnd - left > TRILL_LINE.least ? wiggles('wiggleTrill', left, TRILL_LINE.y, timeEnd, TRILL_LINE.y, source) : [];
  place(inkOf(drawing, staff), [...label, ...line], side, APART);
}

/** Octave lines and brackets: each is one piece, outside all that is there. */
export function drawLabelledLine(drawing: BandDrawing, placedSpanner: SpannerIn<'octave-lines' | 'brackets'>): void {
  const { spanner, how, staff, to, timeEnd } = placedSpanner;
  const side = spannerSide(spanner, drawing.band, staff);
  const right = to ? to.x + to.shape.width + PAST_LAST_NOTE : timeEnd;
  place(
    inkOf(drawing, staff),
    how.piece({ ...placedSpanner, right, textStyles: drawing.band.textStyles }, side),
    side,
    CLEARANCE,
  );
}

/** `limit` is where the next pedal mark starts. */
function pedalPieces({ spanner, source, x1, timeEnd, starts, stops }: PlacedSpanner, limit: number): Piece[] {
  if (spanner.line) {
    const right = Math.min(stops ? timeEnd + PEDAL_OVERRUN : timeEnd, limit - PEDAL_BRACKET_GAP);
    if (right <= x1 + (starts ? 0 : 1)) return [];
    const hooks = [starts ? [x1] : [], stops ? [right] : []]
      .flat()
      .map((x) => lineItem(x, LINE_THICKNESS / 2, x, -PEDAL_HOOK, LINE_THICKNESS, source));
    return [[styledLine(x1, 0, right, 0, spanner.line, source), ...hooks]];
  }
  const [down, up] = [glyphOf('keyboardPedalPed').right * PEDAL_SIZE, glyphOf('keyboardPedalUp').right * PEDAL_SIZE];
  const pieces: Piece[] = starts ? [[glyphItem('keyboardPedalPed', x1 - PEDAL_LEAD, 0, PEDAL_SIZE, source)]] : [];
  const earliest = starts ? x1 - PEDAL_LEAD + down + PEDAL_GAP : -Infinity;
  const x = Math.min(Math.max(earliest, timeEnd - up / 2), limit - PEDAL_LEAD - PEDAL_GAP - up);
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
      (staff) => holdsNotes(staff) && staff.part === staves[placedSpanner.staff]?.part,
    );
    const next = ordered.slice(index + 1).find(({ x1 }) => x1 > placedSpanner.x1);
    rows.of(inkOf(drawing, lowest), BELOW).push(...pedalPieces(placedSpanner, next?.x1 ?? Infinity));
  });
  rows.place(PEDAL_RULE);
}
