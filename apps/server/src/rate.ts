/** Allows so many events in a period, all at once if need be, and earns them back evenly. */
export class Allowance {
  #left: number;
  #checkedAt = performance.now();

  constructor(
    private readonly most: number,
    private readonly periodMs: number,
  ) {
    this.#left = most;
  }

  get left(): number {
    const now = performance.now();
    this.#left = Math.min(this.most, this.#left + ((now - this.#checkedAt) * this.most) / this.periodMs);
    this.#checkedAt = now;
    return this.#left;
  }

  take(): boolean {
    if (this.left < 1) return false;
    this.#left--;
    return true;
  }

  giveBack(): void {
    this.#left++;
  }
}

/** An allowance for each address or name. Those that are whole again are forgotten. */
export class Allowances {
  readonly #byKey = new Map<string, Allowance>();
  #sweptAt = performance.now();

  constructor(
    private readonly most: number,
    private readonly periodMs: number,
  ) {}

  of(key: string): Allowance {
    if (performance.now() - this.#sweptAt > this.periodMs) this.#sweep();
    let allowance = this.#byKey.get(key);
    if (!allowance) this.#byKey.set(key, (allowance = new Allowance(this.most, this.periodMs)));
    return allowance;
  }

  #sweep(): void {
    this.#sweptAt = performance.now();
    for (const [key, allowance] of this.#byKey) if (allowance.left >= this.most) this.#byKey.delete(key);
  }
}
