import { lineItem, type DisplayItem } from '../../display/item';
import { yOfPosition } from '../../display/layout';
import type { PlacedShape } from '../band/drawing';

/** The white between a number and the line of its string. */
const GAP = 0.15;
/** A shorter piece between two numbers would look like a dash. */
const SHORTEST_PIECE = 0.3;

/** The lines of a tablature, broken off round each number. The paper may have any colour, so nothing is painted over. */
export function withGapsForFrets(lines: readonly DisplayItem[], placedShapes: readonly PlacedShape[]): DisplayItem[] {
  const gaps = placedShapes
    .flatMap(({ x, shape: { heads, size } }) =>
      heads
        .filter(({ label }) => label)
        .map((head) => ({
          y: yOfPosition(head.position),
          left: x + head.x - GAP,
          right: x + head.x + head.glyph.right * size + GAP,
        })),
    )
    .sort((a, b) => a.left - b.left);
  return lines.flatMap((line) => {
    if (line.kind !== 'line') return line;
    const pieces: DisplayItem[] = [];
    let from = line.x1;
    const drawTo = (to: number): void => {
      if (to - from >= SHORTEST_PIECE) pieces.push(lineItem(from, line.y1, to, line.y1, line.thickness));
    };
    for (const { y, left, right } of gaps) {
      if (y !== line.y1) continue;
      drawTo(Math.min(left, line.x2));
      from = Math.max(from, right);
    }
    drawTo(line.x2);
    return pieces;
  });
}
