import { barreAcross, MUTED, type FretDiagram } from '@tutti/score';
import { lineItem, pathItem, textItem, type DisplayItem } from '../display/item';

const STRING_GAP = 0.8;
const FRET_GAP = 1;
const DOT_RADIUS = 0.31;
const LINE = 0.09;
const NUT = 0.3;
/** The ring of an open string and the cross of a muted one: half their size, and their middle above the nut. */
const MARKER = { half: 0.25, rise: 0.72, line: 0.09 };
const FEWEST_FRETS = 4;
const FINGER_TEXT = { face: 'roman', size: 1.15, anchor: 'middle' } as const;
const POSITION_TEXT = { face: 'roman', size: 1.25 } as const;
/** A Bézier curve with handles of this share of the radius is a quarter of a circle. */
const KAPPA = 0.5523;

/** The points of a circle after its first. With a `turn` of -1 it runs the other way, which makes a hole. */
function circlePoints(x: number, y: number, radius: number, turn = 1): number[] {
  const [r, k] = [radius, KAPPA * radius];
  const quarters = [r, k, k, r, 0, r, -k, r, -r, k, -r, 0, -r, -k, -k, -r, 0, -r, k, -r, r, -k, r, 0];
  return quarters.map((value, index) => (index % 2 ? y + turn * value : x + value));
}

const dot = (x: number, y: number): DisplayItem =>
  pathItem([x + DOT_RADIUS, y, ...circlePoints(x, y, DOT_RADIUS)], true);

function marker(x: number, y: number, isOpen: boolean): DisplayItem[] {
  const { half, line } = MARKER;
  if (!isOpen) return [-1, 1].map((way) => lineItem(x - half, y - way * half, x + half, y + way * half, line));
  const [outer, inner] = [half + line / 2, half - line / 2];
  const across = [x + outer, y, x + inner, y, x + inner, y];
  return [pathItem([x + outer, y, ...circlePoints(x, y, outer), ...across, ...circlePoints(x, y, inner, -1)], true)];
}

/** A diagram from its lowest string at x = 0, and from the top of its ink at y = 0. */
export interface DiagramPicture {
  readonly items: readonly DisplayItem[];
  /** From the first string to the last. */
  readonly gridWidth: number;
  readonly height: number;
}

/** The first fret that a diagram shows, and how many it shows. */
function fretsShown({ frets }: FretDiagram): { first: number; count: number } {
  const highest = Math.max(...frets);
  const first = highest > FEWEST_FRETS ? Math.min(...frets.filter((fret) => fret > 0)) : 1;
  return { first, count: Math.max(FEWEST_FRETS, highest - first + 1) };
}

/** Only a damaged file has a wider grip. The diagram stops there. */
const MOST_FRETS = 8;

export function diagramPicture(diagram: FretDiagram): DiagramPicture {
  const { frets, fingers = [], barres = [] } = diagram;
  const { first, count: wanted } = fretsShown(diagram);
  const count = Math.min(wanted, MOST_FRETS);
  const gridWidth = (frets.length - 1) * STRING_GAP;
  const top = MARKER.rise + MARKER.half;
  const bottom = top + count * FRET_GAP;
  const xOf = (string: number): number => gridWidth - string * STRING_GAP;
  const yOf = (fret: number): number => top + (Math.min(fret - first, count - 1) + 0.5) * FRET_GAP;
  const across = (y: number, thickness: number): DisplayItem =>
    lineItem(-LINE / 2, y, gridWidth + LINE / 2, y, thickness);
  const items = [
    ...frets.map((_, string) => lineItem(xOf(string), top, xOf(string), bottom, LINE)),
    ...Array.from({ length: count + 1 }, (_, fret) => across(top + fret * FRET_GAP, LINE)),
    first === 1
      ? across(top - NUT / 2, NUT)
      : textItem(`${first}fr`, gridWidth + 0.55, yOf(first) + 0.42, POSITION_TEXT),
  ];
  const lying = barres.flatMap((fret) => {
    const [from, to] = barreAcross(frets, fret) ?? [];
    return from === undefined || to === undefined ? [] : { fret, from, to };
  });
  for (const { fret, from, to } of lying)
    items.push(lineItem(xOf(to), yOf(fret), xOf(from), yOf(fret), 2 * DOT_RADIUS));
  const fingerY = bottom + FINGER_TEXT.size;
  frets.forEach((fret, string) => {
    if (fret > 0) items.push(dot(xOf(string), yOf(fret)));
    else items.push(...marker(xOf(string), MARKER.half, fret !== MUTED));
    const finger = fingers[string];
    if (finger) items.push(textItem(finger === 5 ? 'T' : `${finger}`, xOf(string), fingerY, FINGER_TEXT));
  });
  return { items, gridWidth, height: fingers.some(Boolean) ? fingerY : bottom };
}
