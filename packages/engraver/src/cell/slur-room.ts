import type { Span } from '@tutti/score';
import { ABOVE } from '../metrics/side';
import type { CellMusic } from './music';
import { outerHead, type Shape } from './shape';

/** From the top of one staff of an instrument to the next, near enough. */
const STAFF_DISTANCE = 11;
/** A smaller leap, in spaces, needs no more room than its notes get. */
const LEAST_LEAP = 2.5;
/** A slur's width for each space that it climbs, what an accidental before its last note adds, and the most. */
const WIDTH = { perRise: 0.7, accidental: 2.5, most: 8 };

function findChord({ voices }: CellMusic, layer: string, id: string | undefined): Shape | undefined {
  const shapes = voices.find(({ address }) => address.layer === layer)?.shapes;
  return shapes?.find(({ element, heads }) => element.id === id && heads.length > 0);
}

/** The width that a slur within one measure needs to climb from its first note to its last without bulging. */
export function roomForSlur(music: CellMusic, { spanner, fromElement, toElement }: Span): number {
  const [from, to] = [findChord(music, spanner.from.layer, fromElement), findChord(music, spanner.to.layer, toElement)];
  if (!from || !to) return 0;
  const [first, last] = [outerHead(from, ABOVE), outerHead(to, ABOVE)];
  const rise = Math.abs((last.position - first.position) / 2 - (last.staff - first.staff) * STAFF_DISTANCE);
  if (rise < LEAST_LEAP) return 0;
  return Math.min(WIDTH.most, WIDTH.perRise * rise + (last.accidental.length > 0 ? WIDTH.accidental : 0));
}
