/** Counts edits, and knows how many of them the server has committed. */
export class SaveCounter {
  /** What the document held before it was connected counts as the first. */
  #made = 1;
  #saved = 0;
  #waiting: { readonly counter: number; readonly resolve: () => void; readonly reject: (error: Error) => void }[] = [];

  get counter(): number {
    return this.#made;
  }

  get arePending(): boolean {
    return this.#saved < this.#made;
  }

  countEdit(): number {
    return ++this.#made;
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
    return new Promise((resolve, reject) => this.#waiting.push({ counter: this.#made, resolve, reject }));
  }
}
