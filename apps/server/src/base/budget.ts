/** Bytes that many hold a share of. One share alone always fits, so that no budget can shut everybody out. */
export class Budget {
  readonly #held = new Map<string, number>();
  #total = 0;

  constructor(
    private readonly most: number,
    private readonly mostEach = most,
  ) {}

  /** Returns the function that gives the bytes back, or whose limit they would pass. */
  take(bytes: number, holder = ''): (() => void) | 'holder' | 'total' {
    const held = this.#held.get(holder) ?? 0;
    if (held > 0 && held + bytes > this.mostEach) return 'holder';
    if (this.#total > 0 && this.#total + bytes > this.most) return 'total';
    this.#add(holder, bytes);
    return () => this.#add(holder, -bytes);
  }

  #add(holder: string, bytes: number): void {
    const held = (this.#held.get(holder) ?? 0) + bytes;
    if (held > 0) this.#held.set(holder, held);
    else this.#held.delete(holder);
    this.#total += bytes;
  }
}
