import {
  compareFractions,
  maxFraction,
  sameFraction,
  ZERO,
  type Fraction,
  type LayerId,
  type StaffId,
} from '@tutti/score';
import { leaf, optionalLeaf, tag, type Content } from '../../xml/write';
import type { Divide } from '../write-values';
import type { BetweenNotes } from './spanners';

/** The children of one `<measure>`, and the position in time that a reader has after them. */
export class MeasureContent {
  readonly content: Content[] = [];
  now = ZERO;
  /** The latest position so far. */
  reach = ZERO;
  /** Those still to be written, in the order of time. */
  readonly #pending: Set<BetweenNotes>;

  constructor(
    readonly divide: Divide,
    pending: readonly BetweenNotes[],
  ) {
    this.#pending = new Set(pending.toSorted((a, b) => compareFractions(a.onset, b.onset)));
  }

  /** The divisions from the present position to a later one. Rounding errors never add up, since both ends are rounded. */
  durationTo(time: Fraction): number {
    return this.divide(time) - this.divide(this.now);
  }

  moveTo(time: Fraction, voice?: number, staff?: number): void {
    const duration = this.durationTo(time);
    if (duration < 0) this.content.push(tag('backup', leaf('duration', -duration)));
    if (duration > 0)
      this.content.push(
        tag('forward', [leaf('duration', duration), optionalLeaf('voice', voice), optionalLeaf('staff', staff)]),
      );
    this.add(undefined, time);
  }

  /** Adds what lasts until `end`. */
  add(content: Content, end = this.now): void {
    this.content.push(content);
    this.now = end;
    this.reach = maxFraction(this.reach, end);
  }

  /** Writes what is pending for this moment in this layer, or on this staff in any layer. */
  addPendingAt(onset: Fraction, layer: LayerId, staff: StaffId): void {
    if (this.#pending.size > 0)
      this.#flush(
        (each) => sameFraction(each.onset, onset) && (each.layer ? each.layer === layer : each.staff === staff),
      );
  }

  /** Writes the starts, or the stops, of a layer's spanners that fall inside one of its notes. */
  addSpannerEndsInside(onset: Fraction, end: Fraction, layer: LayerId, side: 'starts' | 'stops'): void {
    for (const each of this.#pending) {
      const inside =
        each.layer === layer && compareFractions(onset, each.onset) < 0 && compareFractions(each.onset, end) < 0;
      const due = side === 'starts' ? !each.after : each.after && !this.#pending.has(each.after);
      if (inside && due && each.displaced && this.#pending.delete(each))
        this.add(each.displaced(this.durationTo(each.onset)));
    }
  }

  /** Writes all that is still pending, because no note starts at its moment. */
  addAllPending(): void {
    this.#flush(() => true);
  }

  #flush(isDue: (item: BetweenNotes) => boolean): void {
    for (const item of this.#pending) {
      if (!isDue(item) || (item.after && this.#pending.has(item.after))) continue;
      this.#pending.delete(item);
      this.moveTo(item.onset);
      this.add(item.xml);
    }
  }
}
