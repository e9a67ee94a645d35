/** The gaps between timelines. Under a force, each is force × weight wide, but never less than its stop. */
export interface Springs {
  readonly weights: readonly number[];
  readonly stops: readonly number[];
}

export const widthsAt = ({ weights, stops }: Springs, force: number): number[] =>
  weights.map((weight, index) => Math.max(force * weight, stops[index] ?? 0));

/**
 * The force at which the springs from `start` to `end` are `width` wide together, or 0 if their stops alone are wider.
 * Their sum is piecewise linear and convex in the force, so Newton's method from above ends exactly, in a few steps.
 */
export function forceFor({ weights, stops }: Springs, width: number, start = 0, end = weights.length): number {
  let force = Infinity;
  for (;;) {
    let stopped = 0;
    let weight = 0;
    for (let index = start; index < end; index++) {
      const own = weights[index] as number;
      const stop = stops[index] as number;
      if (own > 0 && force * own > stop) weight += own;
      else stopped += stop;
    }
    const next = weight > 0 ? (width - stopped) / weight : 0;
    if (!(next > 0)) return 0;
    if (next >= force) return force;
    force = next;
  }
}

export function spanOf(stops: readonly number[], start: number, end: number): number {
  let span = 0;
  for (let index = start; index < end; index++) span += stops[index] as number;
  return span;
}

/** Raises the stops from `start` to `end` until they span `width`, in the proportions that spacing would give them. */
export function fitRod(weights: readonly number[], stops: number[], start: number, end: number, width: number): void {
  if (spanOf(stops, start, end) >= width) return;
  const force = forceFor({ weights, stops }, width, start, end);
  for (let index = start; index < end; index++)
    stops[index] = Math.max(stops[index] ?? 0, force * (weights[index] ?? 0));
}
