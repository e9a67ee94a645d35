import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { Breaker } from './breaker';
import { hashOfKey } from './demerits';

const WIDTH = 10;

/** Few sizes and a coarse cost, so that ties are common. The cost also depends on the ends of a run. */
const method = {
  empty: () => ({ size: 0, count: 0 }),
  add(sum, { size }) {
    sum.size += size;
    sum.count++;
  },
  overfull: ({ size }) => size > WIDTH + 3,
  demerits: ({ size, count }, first, last) =>
    count > 1 && size + first.indent > WIDTH + 2 ? Infinity : (WIDTH - size - first.indent) ** 2 + last.indent,
  startsRun: ({ forced }) => forced,
  tieBreaker: ({ tieBreaker }) => tieBreaker,
};

function costOf(runs) {
  const each = runs.map((run) => {
    const sum = method.empty();
    for (const item of run) method.add(sum, item);
    const barred = run.slice(1).some(method.startsRun) || (run.length > 1 && method.overfull(sum));
    return barred ? Infinity : method.demerits(sum, run[0], run.at(-1));
  });
  return [each.reduce((a, b) => a + b, 0), runs.reduce((tieBreakers, [first]) => tieBreakers + first.tieBreaker, 0)];
}

const divisions = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((_, last) => divisions(items.slice(last + 1)).map((rest) => [items.slice(0, last + 1), ...rest]));

const bruteForce = (items) =>
  divisions(items)
    .map((runs) => ({ runs, cost: costOf(runs) }))
    .reduce((best, next) => ((next.cost[0] - best.cost[0] || next.cost[1] - best.cost[1]) < 0 ? next : best)).runs;

let count = 0;
const randomItem = (random) => ({
  size: random.pick([2, 3, 3, 4, 15]),
  indent: random.pick([0, 0, 1]),
  forced: random.chance(0.08),
  tieBreaker: hashOfKey(`a${count++}`),
});

test('equals brute force, fresh and after every edit', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const breaker = new Breaker(method, (run) => run);
    let items = [];
    for (let edit = 0; edit < 15; edit++) {
      const added = Array.from({ length: random.int(0, edit ? 3 : 9) }, () => randomItem(random));
      items = items.toSpliced(random.int(0, items.length), random.int(0, 2), ...added).slice(0, 9);
      expect(breaker.divide(items), `seed ${seed}, edit ${edit}`).toEqual(bruteForce(items));
    }
  }
});

test('an edit costs as much in a long list as in a short one, and keeps the runs that it does not touch', () => {
  const random = new Random(1);
  const work = { breaks: 0 };
  const breaker = new Breaker(method, (run) => run, work);
  const items = Array.from({ length: 5000 }, () => randomItem(random));
  const before = breaker.divide(items);
  work.breaks = 0;
  const after = breaker.divide(items.with(2500, { ...items[2500] }));
  expect(work.breaks).toBe(1);
  expect(after.filter((run, index) => run !== before[index])).toHaveLength(1);
});
