/** How much of a change to work on at once. The rest keeps its old look, or is left off the end, until a later call. */
export interface Budget {
  /** The measures from `start` up to `end` are brought up to date in any case. */
  readonly start: number;
  readonly end: number;
  /** How many other measures may be too. */
  readonly others: number;
}

export const UNLIMITED: Budget = { start: 0, end: Infinity, others: 0 };

/** Counts the measures that one stage works on, and says when its budget is used up. */
export class BudgetCounter {
  /** Some measure was left for a later call. */
  isExceeded = false;
  #left: number;

  constructor(readonly budget: Budget) {
    this.#left = budget.others;
  }

  covers(measure: number): boolean {
    if ((measure >= this.budget.start && measure < this.budget.end) || this.#left-- > 0) return true;
    this.isExceeded = true;
    return false;
  }
}
