import { isPrinted } from '../../cell/shape';
import { isMainNote, preferenceOfSlur } from '../../cell/slur-sides';
import type { PathItem } from '../../display/item';
import { ABOVE, further, opposite, sideOf, type Side } from '../../metrics/side';
import { inkOf, staffOn, type BandDrawing, type PlacedShape } from '../band/drawing';
import { SKYLINE_STEP } from '../band/ink';
import { nameOfSpanner, type PlacedSpanner } from '../band/placed-spanner';
import { archItems, reshaped } from '../notes/curve';
import { obstaclesIn } from '../notes/obstacles';
import type { BrokenSlurSide } from './broken-slurs';
import { bestSlur, type SlurSetting } from './slur-choice';

/** The height that is kept free for a long slur between staves. */
const ARCH_ROOM = 2.5;
/** A longer slur is a phrase mark. */
export const PHRASE_WIDTH = 16;
/** Ink this far before a slur's first note and after its last can be in its way. */
const SURROUNDINGS = 3;
/** What the other side costs a slur between staves or from a grace note, whose side is a weak rule. */
const OTHER_SIDE_COST = 3;

/** The printed notes from one end to the other. Those of the layer in which it ends count once its first note is over. */
function notesUnder({ spanner, from, to, measures, x1, x2 }: PlacedSpanner): PlacedShape[] {
  const notes: PlacedShape[] = [];
  for (const measure of measures) {
    const firstEnds = measure === measures[0] ? (from?.shape.end ?? 0) : 0;
    for (const placedShapes of measure.voices) {
      const layer = placedShapes[0]?.shape.bar.layer;
      if (layer !== spanner.from.layer && layer !== spanner.to.layer) continue;
      for (const placedShape of placedShapes) {
        const { x, shape } = placedShape;
        const counts = layer === spanner.from.layer || shape.time >= firstEnds || placedShape === to;
        if (counts && x >= x1 && x <= x2 && isPrinted(shape)) notes.push(placedShape);
      }
    }
  }
  return notes;
}

/** On the side of the heads, and above where stems go both ways. The halves of a broken slur go as the whole would. */
function slurSide(
  placedSpanner: PlacedSpanner,
  notes: readonly PlacedShape[],
  broken: readonly BrokenSlurSide[],
): Side {
  const { spanner, from, starts, stops } = placedSpanner;
  const whole = starts && stops ? undefined : broken.find(({ name }) => name === nameOfSpanner(spanner));
  const given = sideOf(spanner.placement) ?? whole?.side;
  if (given) return given;
  const main = notes.map(({ shape }) => shape).filter(isMainNote);
  const preference = preferenceOfSlur(spanner, main);
  if (!preference?.firm && from?.shape.element.grace && main.length <= 1) return opposite(from.shape.direction);
  return sideOf(preference?.side) ?? ABOVE;
}

function slurItems(slur: PlacedSpanner, setting: SlurSetting, mayTurn: boolean): PathItem[] {
  let best = bestSlur(slur, setting);
  if (mayTurn && !slur.spanner.placement && slur.starts && slur.stops && best.cost > OTHER_SIDE_COST) {
    const other = bestSlur(slur, { ...setting, side: opposite(setting.side) });
    if (other.cost + OTHER_SIDE_COST < best.cost) best = other;
  }
  return archItems(reshaped(best.arch, slur.curve), slur.source, slur.spanner.line);
}

/** Notes where a slur passes from one staff to the next, so that hairpins keep out of its way. */
function noteCrossing({ slurCrossings }: BandDrawing, first: PlacedShape, last: PlacedShape, side: Side): void {
  const staves = [staffOn(first, side), staffOn(last, side)];
  for (let upper = Math.min(...staves); upper < Math.max(...staves); upper++)
    slurCrossings.push({ upper, left: first.x, right: last.x });
}

/** A long slur between staves is drawn once they are set, so room is kept for its arch over the outer one's notes. */
function keepRoom(drawing: BandDrawing, { x1, x2 }: PlacedSpanner, notes: readonly PlacedShape[], side: Side): void {
  const staff = notes.reduce(
    (outer, placedShape) => further(side, outer, staffOn(placedShape, side)),
    -side * Infinity,
  );
  const xs = notes.flatMap((placedShape) => (staffOn(placedShape, side) === staff ? placedShape.x : []));
  const [left, right] = [(xs[0] ?? x1) + ARCH_ROOM, (xs.at(-1) ?? x1) - SKYLINE_STEP];
  if (x2 - x1 < PHRASE_WIDTH || left >= right) return;
  const ink = inkOf(drawing, staff);
  const y = ink.reach(side, left, right) + side * ARCH_ROOM;
  ink.reserve({ left, right, top: y, bottom: y });
}

function drawSlur(drawing: BandDrawing, slur: PlacedSpanner, notes: readonly PlacedShape[], side: Side): void {
  const { staves } = drawing.band;
  const [first, last] = [slur.from ?? notes[0], slur.to ?? notes.at(-1)];
  const [left, right] = [slur.x1 - SURROUNDINGS, slur.x2 + SURROUNDINGS];
  const staff = first ? staffOn(first, side) : slur.staff;
  const leaves = (placedShape: PlacedShape): boolean =>
    side * ((placedShape.farTip?.staff ?? staffOn(placedShape, side)) - staff) > 0;
  if ((last && staffOn(last, side) !== staff) || notes.some(leaves)) {
    keepRoom(drawing, slur, notes, side);
    if (first && last) noteCrossing(drawing, first, last, side);
    drawing.crossStaff.push((yOf, earlier) => {
      const obstacles = drawing.inks.flatMap(({ items }, index) =>
        drawing.hidden.includes(index) ? [] : obstaclesIn(items, left, right, yOf(index)),
      );
      obstacles.push(...obstaclesIn(earlier, left, right));
      return slurItems(slur, { notes, side, yOf, staves, obstacles }, true);
    });
    return;
  }
  const ink = inkOf(drawing, staff);
  const own = notes.filter((placedShape) => staffOn(placedShape, side) === staff);
  const setting = { notes: own, side, staves, yOf: () => 0, obstacles: obstaclesIn(ink.items, left, right) };
  for (const item of slurItems(slur, setting, slur.from?.shape.element.grace !== undefined)) ink.add(item);
}

/**
 * Short slurs first, so that a phrase mark passes over them. Two between the same chords take a side each, and
 * two between the same single notes are one.
 */
export function drawSlurs(
  drawing: BandDrawing,
  slurs: readonly PlacedSpanner[],
  broken: readonly BrokenSlurSide[],
): void {
  let previous: { readonly placedSpanner: PlacedSpanner; readonly side: Side } | undefined;
  for (const placedSpanner of slurs.toSorted((a, b) => a.x2 - a.x1 - (b.x2 - b.x1) || a.x1 - b.x1)) {
    // Both ends fall on one note where the slur's notes were replaced by a longer one.
    if (placedSpanner.from && placedSpanner.from === placedSpanner.to) continue;
    const notes = notesUnder(placedSpanner);
    const { from, to, x1, x2 } = previous?.placedSpanner ?? {};
    const twin =
      (from ?? to) &&
      from === placedSpanner.from &&
      to === placedSpanner.to &&
      x1 === placedSpanner.x1 &&
      x2 === placedSpanner.x2;
    if (twin && notes.every(({ shape }) => shape.heads.length < 2)) continue;
    const side = twin && previous ? opposite(previous.side) : slurSide(placedSpanner, notes, broken);
    drawSlur(drawing, placedSpanner, notes, side);
    previous = { placedSpanner, side };
  }
}
