import { flagCount } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { glyphOf } from '../font/glyphs';
import { flagGlyph } from '../metrics/note-glyphs';
import { ABOVE, BELOW } from '../metrics/side';
import { hasStem, headBox, type Head, type Shape } from './shape';
import { freeTip } from './stems';

/** From a head to its first dot. */
export const DOT_GAP = 0.36;
/** From one dot to the next. */
export const DOT_STEP = 0.62;
const DOT_WIDTH = glyphOf('augmentationDot').right;

export const dotsWidth = (dots: number, size: number): number => ((dots - 1) * DOT_STEP + DOT_WIDTH) * size;

/** The spaces that a head's dots may take, the best first. The lower voice's go below a line. */
function spacesFor({ position }: Head, shape: Shape): number[] {
  if (position % 2 !== 0) return [position, position - 2, position + 2];
  const down = shape.voiceSide !== undefined && shape.direction === BELOW;
  return down ? [position - 1, position + 1, position - 3] : [position + 1, position - 1, position + 3];
}

/** The right edge of an up stem's flag, if it hangs down as far as a dot at this position. */
function flagEdge(shape: Shape, position: number): number {
  const flags = shape.beam || shape.direction !== ABOVE || !hasStem(shape) ? 0 : flagCount(shape.element);
  if (flags === 0) return -Infinity;
  const flag = glyphOf(flagGlyph(flags, ABOVE));
  const reaches = freeTip(shape) + flag.bottom * shape.size > yOfPosition(position) - DOT_WIDTH / 2;
  return reaches ? shape.x + shape.width + (flag.right - DOT_GAP) * shape.size : -Infinity;
}

const isDotted = ({ dots }: Head): boolean => dots > 0;
const hasDots = ({ heads }: Shape): boolean => heads.some(isDotted);

/** Gives the dots of chords that start together a space each, in one column. Returns their right edge. */
export function placeDots(chords: readonly Shape[], staff: number): number {
  if (!chords.some(hasDots)) return -Infinity;
  const all: { shape: Shape; head: Head }[] = [];
  for (const shape of chords) for (const head of shape.heads) if (head.staff === staff) all.push({ shape, head });
  // Heads in spaces choose first, since they have the least choice.
  const dotted = all
    .filter(({ head }) => head.dots > 0)
    .sort((a, b) => (b.head.position & 1) - (a.head.position & 1) || b.head.position - a.head.position);
  const taken: Head[] = [];
  for (const { shape, head } of dotted) {
    const shared = taken.some((other) => other.position === head.position && other.dots === head.dots);
    head.dotPosition = shared
      ? undefined
      : spacesFor(head, shape).find((space) => !taken.some(({ dotPosition }) => dotPosition === space));
    if (head.dotPosition !== undefined) taken.push(head);
  }
  let x = -Infinity;
  for (const { shape, head } of all) {
    const near = head.dots > 0 || taken.some(({ dotPosition = 0 }) => Math.abs(dotPosition - head.position) <= 2);
    if (near || shape.x > 0) x = Math.max(x, headBox(shape, head).right);
    if (head.dotPosition !== undefined) x = Math.max(x, flagEdge(shape, head.dotPosition));
  }
  let right = -Infinity;
  for (const { shape, head } of dotted) {
    head.dotX = x + DOT_GAP * shape.size - shape.x;
    right = Math.max(right, shape.x + head.dotX + dotsWidth(head.dots, shape.size));
  }
  return right;
}
