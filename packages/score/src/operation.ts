import type { Fraction } from './fraction';
import type { LayerId } from './id';
import type { Meter } from './meter';
import type { OrderKey } from './order-key';
import type { Interval } from './pitch';

/** A time in a measure. */
export interface ScoreTime {
  readonly measure: OrderKey;
  readonly onset: Fraction;
}

interface OperationBase {
  /** Its inverse has the same id. */
  readonly id: string;
  /** It takes back the operation of its id. */
  readonly inverse?: boolean;
}

/** All notes of a stretch were moved by an interval. */
export interface Transposing extends OperationBase {
  readonly kind: 'transpose';
  readonly by: Interval;
  /** Absent for the start, and for the end. `to` is not included. */
  readonly from?: ScoreTime;
  readonly to?: ScoreTime;
  /** Absent for all. */
  readonly layers?: readonly LayerId[];
  /** Key signatures moved too. */
  readonly withKeys?: boolean;
  /** The notes were written for another instrument, and sound as before. */
  readonly forInstrument?: boolean;
}

/** One measure's key and the time that it takes. */
export interface GridMeasure {
  readonly key: OrderKey;
  readonly length: Fraction;
}

/** A run of measures as it was, and as it was barred anew. */
export interface RebarredSection {
  readonly from: readonly GridMeasure[];
  readonly to: readonly GridMeasure[];
  /** The measure after it. Absent at the end of the score. */
  readonly until?: OrderKey;
}

/** A meter was set, and the music flowed into its measures. */
export interface Rebarring extends OperationBase {
  readonly kind: 'rebar';
  /** Where the meter starts. Absent for the start of the score. */
  readonly measure?: OrderKey;
  readonly oldMeter: Meter;
  readonly meter: Meter;
  readonly sections: readonly RebarredSection[];
}

/** One measure got a length of its own, as a pickup has, or lost it. Absent stands for the meter's. */
export interface Resizing extends OperationBase {
  readonly kind: 'resize';
  readonly measure: OrderKey;
  readonly oldLength?: Fraction;
  readonly length?: Fraction;
  readonly isPickup?: boolean;
}

/**
 * A score-wide command, recorded as what it is. The score shows its result already. The record lets a merge do the
 * same to music that was written without knowing of it.
 */
export type Operation = Transposing | Rebarring | Resizing;
