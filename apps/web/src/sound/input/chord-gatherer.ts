/** Keys that go down within this time of each other are one chord. */
const TOGETHER_MS = 50;
/** In legato the last key comes up soon after the next goes down. If it stays down this long, a chord is being built. */
const LEGATO_MS = 160;

/** `adds` says that the keys join the chord before them. */
export type OnChord = (keys: number[], adds: boolean) => void;

/** Hears the keys of a keyboard go down and come up. `time` is the event's own, in milliseconds. */
export interface KeyListener {
  press(key: number, time: number): void;
  release(key: number, time: number): void;
}

/** Groups the presses of a keyboard into chords. */
export class ChordGatherer {
  /** Those that are entered and still down. */
  readonly #held = new Set<number>();
  /** Those not entered yet, and whether each is still down. */
  readonly #gathered = new Map<number, boolean>();
  #lastPress = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChord: OnChord) {}

  /** `time` is the event's own, in milliseconds: on a busy page, events that were far apart arrive together. */
  press(key: number, time: number): void {
    if (this.#gathered.has(key) || time - this.#lastPress > TOGETHER_MS) this.#enter(false);
    this.#held.delete(key);
    this.#gathered.set(key, true);
    this.#lastPress = time;
    this.#wait();
  }

  release(key: number): void {
    if (this.#gathered.has(key)) this.#gathered.set(key, false);
    if (this.#held.delete(key) && this.#gathered.size > 0) this.#wait();
  }

  /** For a keyboard that has gone, and will send no more releases. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#held.clear();
    this.#gathered.clear();
  }

  #wait(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#enter(true), this.#held.size > 0 ? LEGATO_MS : TOGETHER_MS);
  }

  #enter(mayAdd: boolean): void {
    if (this.#gathered.size === 0) return;
    const [keys, adds] = [[...this.#gathered.keys()].sort((a, b) => a - b), mayAdd && this.#held.size > 0];
    for (const [key, isDown] of this.#gathered) if (isDown) this.#held.add(key);
    this.#gathered.clear();
    this.onChord(keys, adds);
  }
}
