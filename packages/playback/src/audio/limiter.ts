/** Just under full scale, which is 1. */
const CEILING = 0.97;
/** How much of the way back to full level one block goes: about a third of a second in all. */
const RECOVERY = 0.01;

/** Turns a tutti down just far enough that it does not clip, and lets the level come back slowly. */
export class Limiter {
  #gain = 1;

  apply(left: Float32Array, right: Float32Array): void {
    let peak = 0;
    for (let i = 0; i < left.length; i++) peak = Math.max(peak, Math.abs(left[i] ?? 0), Math.abs(right[i] ?? 0));
    this.#gain = Math.min(this.#gain + (1 - this.#gain) * RECOVERY, CEILING / peak);
    for (let i = 0; i < left.length; i++) {
      left[i] = (left[i] ?? 0) * this.#gain;
      right[i] = (right[i] ?? 0) * this.#gain;
    }
  }
}
