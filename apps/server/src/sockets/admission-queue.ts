/**
 * Lets a few sockets in at a time, in the order of their arrival. When a server dies, thousands come at once. Checked
 * all together, they would keep edits from the database, and each would be done only after its client had given up.
 */
export class AdmissionQueue {
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(
    private readonly mostAtOnce: number,
    private readonly longestWaitMs: number,
  ) {}

  /** Gives `undefined`, and does not call `work`, if its turn does not come in time. */
  async run<T>(work: () => Promise<T>): Promise<T | undefined> {
    if (this.#running < this.mostAtOnce) this.#running++;
    else if (!(await this.#turn())) return undefined;
    try {
      return await work();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#running--;
    }
  }

  #turn(): Promise<boolean> {
    return new Promise((resolve) => {
      const end = (hasCome: boolean): void => {
        clearTimeout(timer);
        this.#waiting.delete(start);
        resolve(hasCome);
      };
      const start = (): void => end(true);
      const timer = setTimeout(end, this.longestWaitMs, false);
      this.#waiting.add(start);
    });
  }
}
