import { changedRange } from '@tutti/score';

/** Says what a run of items costs. The breaker knows nothing else about them. */
export interface CostMethod<Item, Sum> {
  empty(): Sum;
  /** Takes in one more item, at the run's end or at its start. A run's sum must be the same whichever way it grew. */
  add(sum: Sum, item: Item, atEnd: boolean): void;
  /** No run that holds these items, and more than one, can be used. It ends the search. */
  overfull(sum: Sum): boolean;
  /** An integer, or Infinity for a run that cannot be used. It must be finite for a single item. */
  demerits(sum: Sum, first: Item, last: Item): number;
  startsRun(item: Item): boolean;
  /** A hash of the item, below 2³². Of divisions that cost the same, the least sum over their runs' first items wins. */
  tieBreaker(item: Item): number;
}

export function demeritsOfRun<Item, Sum>(method: CostMethod<Item, Sum>, run: readonly Item[]): number {
  const sum = method.empty();
  for (const item of run) method.add(sum, item, true);
  return method.demerits(sum, run[0] as Item, run.at(-1) as Item);
}

export interface ListBreaker<Item, Run> {
  divide(items: readonly Item[]): readonly Run[];
}

/** The best division from one end of the list to a break: its cost, and the length of its run nearest to that break. */
interface Route {
  readonly demerits: number;
  readonly tieBreakers: number;
  readonly run: number;
}

const EMPTY_ROUTE: Route = { demerits: 0, tieBreakers: 0, run: 0 };
const NO_ROUTE: Route = { demerits: Infinity, tieBreakers: Infinity, run: 1 };

const isBetter = (demerits: number, tieBreakers: number, best: Route): boolean =>
  demerits < best.demerits || (demerits === best.demerits && tieBreakers < best.tieBreakers);

/**
 * Divides a list into the runs that cost least in all: Gsharp's obseq. It keeps the best costs from the start and from
 * the end, so that after an edit it recomputes only the changed range and joins the two across it.
 */
export class Breaker<Item, Sum, Run> {
  #items: readonly Item[] = [];
  /** `#heads[i]` is for the first i items, and `#tails[i]` for the last i. Each list is as long as it is valid. */
  readonly #heads: Route[] = [EMPTY_ROUTE];
  readonly #tails: Route[] = [EMPTY_ROUTE];
  #breaks: readonly number[] = [0];
  #runs: readonly Run[] = [];

  constructor(
    private readonly method: CostMethod<Item, Sum>,
    private readonly makeRun: (items: readonly Item[]) => Run,
    private readonly work = { breaks: 0 },
  ) {}

  /** The runs for this list. Those that the last call gave too are the same objects. */
  divide(items: readonly Item[]): readonly Run[] {
    const { start, beforeEnd, afterEnd } = changedRange(this.#items, items);
    if (start === beforeEnd && start === afterEnd) return this.#runs;
    const old = this.#items;
    this.#items = items;
    this.#heads.length = Math.min(this.#heads.length, start + 1);
    this.#tails.length = Math.min(this.#tails.length, items.length - afterEnd + 1);
    const pivot = Math.min(afterEnd, items.length - 1);
    this.#extend(this.#heads, pivot, -1);
    // Both sides are made at first, so that the first edit is as quick as the others.
    this.#extend(this.#tails, old.length === 0 ? items.length : items.length - pivot - 1, 1);
    const breaks = items.length > 0 ? this.#breaksAcross(pivot) : [0];
    this.#runs = this.#runsBetween(breaks, start, afterEnd, afterEnd - beforeEnd, old);
    this.#breaks = breaks;
    return this.#runs;
  }

  /** Visits each usable run that ends or starts at `from` and has `least` items or more. False if none is so long. */
  #eachRun(
    from: number,
    step: 1 | -1,
    least: number,
    visit: (length: number, demerits: number, tieBreaker: number) => void,
  ): boolean {
    const { method } = this;
    const sum = method.empty();
    for (let length = 1, at = from; at >= 0 && at < this.#items.length; length++, at += step) {
      const item = this.#items[at] as Item;
      method.add(sum, item, step > 0);
      const inner = this.#items[step > 0 ? at : at + 1] as Item;
      if (length > 1 && (method.startsRun(inner) || method.overfull(sum))) return length > least;
      if (length < least) continue;
      const first = this.#items[Math.min(from, at)] as Item;
      visit(length, method.demerits(sum, first, this.#items[Math.max(from, at)] as Item), method.tieBreaker(first));
    }
    return true;
  }

  #extend(routes: Route[], count: number, step: 1 | -1): void {
    for (let size = routes.length; size <= count; size++) {
      let best = NO_ROUTE;
      this.#eachRun(step < 0 ? size - 1 : this.#items.length - size, step, 1, (run, own, tieBreaker) => {
        const rest = routes[size - run] ?? NO_ROUTE;
        const [demerits, tieBreakers] = [rest.demerits + own, rest.tieBreakers + tieBreaker];
        if (isBetter(demerits, tieBreakers, best)) best = { demerits, tieBreakers, run };
      });
      routes.push(best);
      this.work.breaks++;
    }
  }

  /** Tries every run that holds the item at `pivot`, with the best ways before and after it. */
  #breaksAcross(pivot: number): number[] {
    const count = this.#items.length;
    let best = NO_ROUTE;
    let bestStart = pivot;
    for (let start = pivot, reaches = true; start >= 0 && reaches; start--) {
      const head = this.#heads[start] ?? NO_ROUTE;
      reaches = this.#eachRun(start, 1, pivot - start + 1, (run, own, tieBreaker) => {
        const tail = this.#tails[count - start - run] ?? NO_ROUTE;
        const [demerits, tieBreakers] = [
          head.demerits + own + tail.demerits,
          head.tieBreakers + tieBreaker + tail.tieBreakers,
        ];
        if (isBetter(demerits, tieBreakers, best)) [best, bestStart] = [{ demerits, tieBreakers, run }, start];
      });
    }
    const breaks = [];
    for (let at = bestStart; at > 0; at -= this.#heads[at]?.run ?? 1) breaks.push(at);
    breaks.push(0);
    breaks.reverse();
    for (let at = bestStart + best.run; at < count; at += this.#tails[count - at]?.run ?? 1) breaks.push(at);
    breaks.push(count);
    return breaks;
  }

  #runsBetween(
    breaks: readonly number[],
    damageStart: number,
    damageEnd: number,
    shift: number,
    old: readonly Item[],
  ): Run[] {
    const runs: Run[] = [];
    let known = 0;
    for (let index = 1; index < breaks.length; index++) {
      const [start, end] = [breaks[index - 1] ?? 0, breaks[index] ?? 0];
      const moved = start >= damageEnd ? shift : 0;
      while ((this.#breaks[known] ?? Infinity) < start - moved) known++;
      let same = this.#breaks[known] === start - moved && this.#breaks[known + 1] === end - moved;
      if (end > damageStart && start < damageEnd) {
        for (let at = start; same && at < end; at++) same = this.#items[at] === old[at];
      }
      runs.push(same ? (this.#runs[known] as Run) : this.makeRun(this.#items.slice(start, end)));
    }
    return runs;
  }
}
