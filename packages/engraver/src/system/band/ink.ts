import { boxOf, outlineOf } from '../../display/box';
import type { DisplayItem } from '../../display/item';
import type { Box } from '../../font/glyphs';
import { ABOVE, type Side } from '../../metrics/side';
import { adjusted, type Adjustments } from './adjusted';

/** The width of one step of a skyline. */
export const SKYLINE_STEP = 0.4;
/** In one skyline. An absurdly wide system gets wider steps. */
const MOST_STEPS = 20_000;
/** Further than any ink. */
export const NOWHERE = 1e9;

/** What is drawn on one staff of one system, and its skyline: the highest and the lowest ink at each x. */
export class Ink {
  readonly items: DisplayItem[] = [];
  /** The boxes of its words and dynamics, which barlines keep out of. */
  readonly words: Box[] = [];
  readonly tops: Float32Array;
  readonly bottoms: Float32Array;
  top = NOWHERE;
  bottom = -NOWHERE;
  readonly #stepsPerSpace: number;

  constructor(
    readonly width: number /** The y of its staff's middle. */,
    readonly middle: number,
    readonly adjustments: Adjustments = new Map(),
  ) {
    const steps = Math.min(MOST_STEPS, Math.ceil(width / SKYLINE_STEP)) + 1;
    this.#stepsPerSpace = Math.min(1 / SKYLINE_STEP, MOST_STEPS / width);
    const both = new Float32Array(2 * steps);
    this.tops = both.subarray(0, steps).fill(NOWHERE);
    this.bottoms = both.subarray(steps).fill(-NOWHERE);
  }

  #stepAt(x: number): number {
    return Math.max(0, Math.min(this.tops.length - 1, Math.floor(x * this.#stepsPerSpace)));
  }

  add(given: DisplayItem): void {
    const item = this.adjustments.size > 0 ? adjusted(given, this.adjustments) : given;
    this.items.push(item);
    if (item.kind === 'path') {
      const points = outlineOf(item);
      for (let at = 0; at < points.length; at += 2) {
        const next = (at + 2) % points.length;
        this.#cover(points[at] ?? 0, points[at + 1] ?? 0, points[next] ?? 0, points[next + 1] ?? 0);
      }
    } else if (item.kind === 'line' && item.x1 !== item.x2 && item.y1 !== item.y2) {
      this.#cover(item.x1, item.y1, item.x2, item.y2);
    } else {
      const box = boxOf(item);
      this.reserve(box);
      if (item.kind === 'text' || (item.kind === 'glyph' && item.source?.kind === 'mark')) this.words.push(box);
    }
  }

  /** An empty ink with the same skyline, on which to place what must take no room here. */
  scratchCopy(adjustments: Adjustments): Ink {
    const copy = new Ink(this.width, this.middle, adjustments);
    copy.tops.set(this.tops);
    copy.bottoms.set(this.bottoms);
    return copy;
  }

  reserve({ left, top, right, bottom }: Box): void {
    this.#raise(this.#stepAt(left), this.#stepAt(right), top, bottom);
  }

  #raise(first: number, last: number, top: number, bottom: number): void {
    const { tops, bottoms } = this;
    for (let step = first; step <= last; step++) {
      if (top < (tops[step] as number)) tops[step] = top;
      if (bottom > (bottoms[step] as number)) bottoms[step] = bottom;
    }
    if (top < this.top) this.top = top;
    if (bottom > this.bottom) this.bottom = bottom;
  }

  #cover(x1: number, y1: number, x2: number, y2: number): void {
    if (x2 < x1) return this.#cover(x2, y2, x1, y1);
    const last = this.#stepAt(x2);
    let from = y1;
    for (let step = this.#stepAt(x1); step <= last; step++) {
      const to = step === last ? y2 : y1 + ((y2 - y1) * ((step + 1) / this.#stepsPerSpace - x1)) / (x2 - x1);
      this.#raise(step, step, Math.min(from, to), Math.max(from, to));
      from = to;
    }
  }

  /** How far its ink would reach into a skyline above it, if both counted from the same y. */
  overlapWith(floor: Float32Array): number {
    const { tops } = this;
    let overlap = -NOWHERE;
    let before = NOWHERE;
    let top = tops[0] as number;
    for (let step = 1; step < tops.length; step++) {
      // The neighbouring steps count too, so that two things do not pass with no white between them.
      const after = tops[step] as number;
      const lowest = floor[step - 1] as number;
      if (lowest - top > overlap) overlap = lowest - top;
      if (lowest - before > overlap) overlap = lowest - before;
      if (lowest - after > overlap) overlap = lowest - after;
      before = top;
      top = after;
    }
    return overlap;
  }

  /** Adds its ink to a skyline that counts from `distance` higher up, and makes that count from this staff. */
  lowerFloor(floor: Float32Array, distance: number): void {
    const { bottoms } = this;
    for (let step = 0; step < bottoms.length; step++) {
      const earlier = (floor[step] as number) - distance;
      const own = bottoms[step] as number;
      floor[step] = earlier > own ? earlier : own;
    }
  }

  /** The outermost ink on one side between two x. Where there is none, it is `NOWHERE` to the other side. */
  reach(side: Side, left: number, right: number): number {
    const skyline = side === ABOVE ? this.tops : this.bottoms;
    const last = this.#stepAt(right);
    let most = -NOWHERE;
    for (let step = this.#stepAt(left); step <= last; step++) most = Math.max(most, side * (skyline[step] ?? 0));
    return side * most;
  }
}
