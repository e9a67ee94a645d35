import {
  compareFractions,
  maxFraction,
  minus,
  plus,
  QUARTER,
  sameFraction,
  toNumber,
  ZERO,
  type Fraction,
  type WrittenLength,
} from '@tutti/score';
import { checkLimit } from '../../common/limits';
import type { Warn } from '../../common/warnings';
import { child, markRead, numberOf, type XmlNode } from '../../xml/node';
import { FINE_DIVISIONS, lengthFrom, noteLength, ROUNDING_WHOLES } from './durations';

/** When one child of a measure happens, and for a note how long it is and how it is written. */
export interface Timed extends WrittenLength {
  readonly node: XmlNode;
  readonly onset: Fraction;
  readonly length: Fraction;
  /** Divisions of a quarter note, as they are in force here. */
  readonly divisions: number;
}

export interface MeasureTiming {
  readonly items: readonly Timed[];
  /** How far the notes go, and how far the `<forward>` elements do. */
  readonly end: Fraction;
  readonly reach: Fraction;
  /** The notes whose duration is zero or contradicts their type. */
  readonly contradictions: number;
}

/**
 * Keeps two times: the file's, in which durations may be rounded or wrong, and the true one. A backup or a forward
 * that lands where a note began or ended by the file's time lands there in true time too.
 */
class Clock {
  now = ZERO;
  #fileWholes = 0;
  readonly #landmarks = [{ fileWholes: 0, time: ZERO }];

  advance(fileWholes: number, length: Fraction): void {
    this.now = plus(this.now, length);
    this.#landmarks.push({ fileWholes: (this.#fileWholes += fileWholes), time: this.now });
  }

  move(count: number, divisions: number): void {
    const target = Math.max(0, this.#fileWholes + count / divisions / 4);
    const near = (tolerance: number): Fraction | undefined =>
      this.#landmarks.find(({ fileWholes }) => Math.abs(fileWholes - target) <= tolerance)?.time;
    const moved = maxFraction(ZERO, plus(this.now, lengthFrom(count, divisions)));
    const drifted = this.#landmarks.some(({ fileWholes, time }) => Math.abs(fileWholes - toNumber(time)) > 1e-9);
    const rounded = drifted || moved.d > 4 * FINE_DIVISIONS;
    this.now = near(1e-9) ?? (rounded ? near(Math.min(ROUNDING_WHOLES, 1 / divisions)) : undefined) ?? moved;
    this.#fileWholes = target;
  }
}

function timeChildren(children: readonly XmlNode[], opening: number, typeWins: boolean): MeasureTiming {
  const clock = new Clock();
  const items: Timed[] = [];
  let [divisions, end, reach, contradictions] = [opening, ZERO, ZERO, 0];
  let chordOnset: Fraction | undefined;
  for (const node of children) {
    const count = Math.max(0, numberOf(node, 'duration') ?? 0);
    if (node.name === 'note') {
      const { length, value, ratio, contradicts } = noteLength(node, count, divisions, typeWins);
      if (!chordOnset || !child(node, 'chord')) {
        chordOnset = clock.now;
        if (length.n > 0) clock.advance(count / divisions / 4, length);
      }
      items.push({ node, onset: chordOnset, length, value, ratio, divisions });
      end = maxFraction(end, clock.now);
      if (contradicts) contradictions++;
    } else if (node.name === 'backup' || node.name === 'forward') {
      markRead(node);
      clock.move(node.name === 'backup' ? -count : count, divisions);
      if (node.name === 'forward') reach = maxFraction(reach, clock.now);
    } else {
      divisions = divisionsIn(node) ?? divisions;
      items.push({ node, onset: clock.now, length: ZERO, value: QUARTER, divisions });
    }
  }
  checkLimit('measureWholes', toNumber(maxFraction(end, reach)));
  return { items, end, reach, contradictions };
}

function divisionsIn(node: XmlNode | undefined): number | undefined {
  const divisions = node?.name === 'attributes' ? numberOf(node, 'divisions') : undefined;
  return divisions !== undefined && divisions > 0 ? divisions : undefined;
}

/** Times a measure. Where durations and types disagree, the durations hold unless the types fit the meter better. */
export function timeMeasure(
  children: readonly XmlNode[],
  divisions: number,
  meterLength: Fraction | undefined,
  warn: Warn,
): MeasureTiming {
  const byDuration = timeChildren(children, divisions, false);
  if (byDuration.contradictions === 0) return byDuration;
  for (let count = 0; count < byDuration.contradictions; count++) {
    warn('Notes whose duration is zero or contradicts their written value were fitted to their measure');
  }
  if (!meterLength) return byDuration;
  const byType = timeChildren(children, divisions, true);
  const fills = ({ end, reach }: MeasureTiming): boolean => sameFraction(maxFraction(end, reach), meterLength);
  const excess = ({ end }: MeasureTiming): Fraction => maxFraction(ZERO, minus(end, meterLength));
  if (fills(byDuration)) return byDuration;
  return fills(byType) || compareFractions(excess(byType), excess(byDuration)) < 0 ? byType : byDuration;
}
