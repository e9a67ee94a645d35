import type { BendPoint } from '@tutti/score';
import { dotsWidth } from '../../cell/dots';
import type { Head } from '../../cell/shape';
import { lineItem, pathItem, textItem, type DisplayItem, type Source } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import { ARROW, arrowhead, BEND_STEP, bendLabel, bendLevels } from '../../metrics/bends';
import { ABOVE, BELOW, clamp } from '../../metrics/side';
import { LINE_THICKNESS, styledLine } from '../../metrics/styled-lines';
import { TEXT_STYLES } from '../../metrics/text-styles';
import { inkOf, type BandDrawing, type BandMeasure, type PlacedShape } from '../band/drawing';
import { xAt } from '../band/grid';
import { boxOfHead } from './frets';

/** How high an arrow ends: over the staff, over its note, and more for each semitone. */
const RISE = { overStaff: 0.8, overNote: 1.7, perSemitone: 0.5 };
/** The white round a head, an arrow and a label. */
const GAP = 0.25;
/** Of one rise or fall, where the note leaves that much room. */
const WIDEST_STEP = 3.2;
/** A bend keeps this far from the next note. */
const BEFORE_NEXT = 1.2;
/** From one label to the next, where two strings are bent by different amounts. */
const LABEL_STEP = 1.4;
/** The share of its width for which a curve stays nearly level. */
const LEVEL_SHARE = 0.7;

/** A line that starts level and ends upright, in an arrow. */
function curvedArrow(x1: number, y1: number, x2: number, y2: number, source: Source): DisplayItem[] {
  const side = y2 < y1 ? ABOVE : BELOW;
  const end = y2 - side * Math.min(ARROW.length - GAP, Math.abs(y2 - y1));
  const edge = (way: number): number[][] => {
    const [dx, dy] = [(way * LINE_THICKNESS) / 2, (-side * way * LINE_THICKNESS) / 2];
    return [
      [x1, y1 + dy],
      [x1 + LEVEL_SHARE * (x2 - x1) + dx, y1 + dy],
      [x2 + dx, end + LEVEL_SHARE * (y1 - end) + dy],
      [x2 + dx, end],
    ];
  };
  const [outer, inner] = [edge(1), edge(-1).reverse()];
  const points = [...outer, outer[3], inner[0], ...inner].flatMap((point) => point ?? []);
  return [pathItem(points, true, source), arrowhead(x2, y2, side, source)];
}

interface BentNote {
  readonly placed: PlacedShape;
  readonly head: Head;
  readonly bend: readonly BendPoint[];
  /** It goes on from a note that it is tied to, so it is not bent before it is struck. */
  readonly tied: boolean;
  /** Where its time ends. */
  readonly end: number;
}

/** `labels` has those of its chord so far, by their x. */
function bendItems({ placed, head, bend, tied, end }: BentNote, labels: Map<number, string[]>): DisplayItem[] {
  const { shape } = placed;
  const source: Source = { kind: 'element', bar: shape.bar, element: shape.element.id, note: head.note.id };
  const box = boxOfHead(placed, head);
  const y = yOfPosition(head.position);
  const highest = yOfPosition(shape.heads.at(-1)?.position ?? head.position);
  const top = Math.min(-RISE.overStaff, highest - RISE.overNote);
  const yOf = (level: number): number => (level > 0 ? top - RISE.perSemitone * Math.min(level, 6) : y);
  const items: DisplayItem[] = [];
  const label = (x: number, level: number): void => {
    const [text, others] = [bendLabel(level), labels.get(x) ?? []];
    if (others.includes(text)) return;
    const lift = GAP + LABEL_STEP * others.length;
    items.push(textItem(text, x, yOf(level) - lift, { ...TEXT_STYLES.technique, anchor: 'middle' }, source));
    labels.set(x, [...others, text]);
  };

  const [first = 0, ...levels] = bendLevels(bend);
  const middle = placed.x + shape.width / 2;
  const right = Math.max(...shape.heads.map((each) => boxOfHead(placed, each).right));
  const start = Math.max(right, head.dots > 0 ? placed.x + head.dotX + dotsWidth(head.dots, shape.size) : right) + GAP;
  const step = clamp((end - BEFORE_NEXT - start) / levels.length, BEND_STEP - 2 * GAP, WIDEST_STEP);
  if (first > 0 && !tied) {
    items.push(
      lineItem(
        middle,
        Math.min(box.top, highest - (y - box.top)) - GAP,
        middle,
        yOf(first) + GAP,
        LINE_THICKNESS,
        source,
      ),
    );
    items.push(arrowhead(middle, yOf(first), ABOVE, source));
    label(middle, first);
  }
  let [x, level] = [first > 0 ? middle : start, first];
  levels.forEach((next, index) => {
    const to = start + step * (index + 1);
    items.push(...curvedArrow(x, yOf(level), to, next > 0 ? yOf(next) : y - GAP, source));
    if (next > level) label(to, next);
    // A release that stops half-way says where, under its arrow.
    else if (next > 0)
      items.push(
        textItem(bendLabel(next), to, yOf(next) + LABEL_STEP, { ...TEXT_STYLES.technique, anchor: 'middle' }, source),
      );
    [x, level] = [to, next];
  });
  // The string is held up into the note that it is tied to.
  if (level > 0 && head.note.tieRight && end > x + 2 * GAP)
    items.push(styledLine(x + GAP, yOf(level), end + shape.width / 2, yOf(level), 'dashed', source));
  return items;
}

function drawBendsOf(drawing: BandDrawing, { grid, cell }: BandMeasure, placed: PlacedShape, next?: PlacedShape): void {
  const { heads, element, end } = placed.shape;
  const labels = new Map<number, string[]>();
  for (const head of heads.toReversed()) {
    const { bend, id } = head.note;
    if (!bend) continue;
    const from = cell?.input.ties.find(({ to }) => to.cluster.id === element.id && to.note.id === id)?.from;
    const bent = { placed, head, bend, tied: from?.note.bend !== undefined, end: next?.x ?? xAt(grid, end) };
    for (const item of bendItems(bent, labels)) inkOf(drawing, head.staff).add(item);
  }
}

const isBent = ({ note }: Head): boolean => note.bend !== undefined;

/** Arrows from each bent note up to the amount of its bend, and back down for a release. They are alike on both staves. */
export function drawBends(drawing: BandDrawing): void {
  for (const measure of drawing.measures) {
    for (const voice of measure.voices) {
      for (let index = 0; index < voice.length; index++) {
        const placed = voice[index] as PlacedShape;
        if (placed.shape.heads.some(isBent)) drawBendsOf(drawing, measure, placed, voice[index + 1]);
      }
    }
  }
}
