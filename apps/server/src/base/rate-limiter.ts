/** A token bucket: it allows a burst of `most` events, and refills evenly over `periodMs`. */
export class RateLimiter {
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

/** A `RateLimiter` for each key, such as an address. Those that have refilled are dropped, to bound the memory. */
export class KeyedRateLimiter {
  readonly #byKey = new Map<string, RateLimiter>();
  #sweptAt = performance.now();

  constructor(
    private readonly most: number,
    private readonly periodMs: number,
  ) {}

  of(key: string): RateLimiter {
    if (performance.now() - this.#sweptAt > this.periodMs) this.#sweep();
    let limiter = this.#byKey.get(key);
    if (!limiter) this.#byKey.set(key, (limiter = new RateLimiter(this.most, this.periodMs)));
    return limiter;
  }

  #sweep(): void {
    this.#sweptAt = performance.now();
    for (const [key, limiter] of this.#byKey) if (limiter.left >= this.most) this.#byKey.delete(key);
  }
}
