/** Knows up to which counter the server has committed, and who waits for that. */
export class SaveCounter {
  #saved = 0;
  #waiting: { readonly counter: number; readonly resolve: () => void; readonly reject: (error: Error) => void }[] = [];

  /** `made` gives the counter of the latest edit. */
  constructor(private readonly made: () => number) {}

  get arePending(): boolean {
    return this.#saved < this.made();
  }

  confirm(counter: number): void {
    this.#saved = counter;
    for (const waiter of this.#waiting) if (waiter.counter <= counter) waiter.resolve();
    this.#waiting = this.#waiting.filter((waiter) => waiter.counter > counter);
  }

  fail(message: string): void {
    for (const { reject } of this.#waiting.splice(0)) reject(new Error(message));
  }

  whenSaved(): Promise<void> {
    if (!this.arePending) return Promise.resolve();
    return new Promise((resolve, reject) => this.#waiting.push({ counter: this.made(), resolve, reject }));
  }
}
