/** How much of a change to work on at once. The rest keeps its old look, or is left off the end, until a later call. */
export interface Pace {
  /** The measures from `start` up to `end` are brought up to date in any case. */
  readonly start: number;
  readonly end: number;
  /** So many others are too. */
  readonly others: number;
}

export const ALL_AT_ONCE: Pace = { start: 0, end: Infinity, others: 0 };

/** Spends a pace on one stage of the work. */
export class Allowance {
  /** Something has had to wait. */
  isExceeded = false;
  #left: number;

  constructor(readonly pace: Pace) {
    this.#left = pace.others;
  }

  covers(measure: number): boolean {
    if ((measure >= this.pace.start && measure < this.pace.end) || this.#left-- > 0) return true;
    this.isExceeded = true;
    return false;
  }
}
