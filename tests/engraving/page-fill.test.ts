import { Engraver, layOutForPrint } from '@tutti/engraver';
import { expect, test } from 'vitest';
import { Example, range } from './example';

/** A piano piece of one measure to a line, with page breaks before these lines. */
function piece(lines, pageStarts = []) {
  const example = new Example('Piano').music(Array(lines).fill('C5/1').join('|'));
  for (const index of range(1, lines - 1))
    example.measure(index, { break: pageStarts.includes(index) ? 'page' : 'line' });
  return example;
}

/** From the last staff of each system to the first of the next. */
const gapsOf = ({ systems }) =>
  systems.slice(1).map((lower, index) => {
    const upper = systems[index];
    const last = upper.drawing.staves.at(-1);
    return lower.y + lower.scale * lower.drawing.staves[0].y - upper.y - upper.scale * (last.y + last.height);
  });

test('a last page is spread like the page before if it is nearly as full, and else not', () => {
  const gapsWith = (last) => layOutForPrint(piece(5 + last, [5]).score).pages.map((page) => gapsOf(page)[0]);
  const [[before, alike], [, short]] = [gapsWith(5), gapsWith(3)];
  expect(alike).toBeCloseTo(before, 0);
  expect(short).toBeLessThan(before - 1);
});

test('a movement stands further from the system above than other systems do', () => {
  const [within, before] = gapsOf(layOutForPrint(piece(3).measure(2, { break: 'section' }).score).pages[0]);
  expect(before).toBeGreaterThan(within + 2);
});

test('a crowded only page shrinks, so that its systems can be told apart', () => {
  const [page, second] = layOutForPrint(piece(7).style({ pageHeightMm: 272 }).score).pages;
  expect(second).toBeUndefined();
  expect(page.systems[0].scale).toBeLessThan(1);
  expect(Math.min(...gapsOf(page))).toBeGreaterThan(7 * page.systems[0].scale);
});

test('a short piece that grows, with a repeat that moves its phrases, is broken as a fresh one is', () => {
  const engraver = new Engraver();
  const startsOf = ({ pages }) => pages.flatMap(({ systems }) => systems.map(({ start }) => start));
  for (const count of range(24, 36)) {
    const example = new Example().music(Array(count).fill('C5/4 D5 E5/4. F5/8').join('|'));
    for (const { score } of [{ ...example }, example.measure(count % 7, { repeatEnd: 2 })])
      expect(startsOf(engraver.layout(score))).toEqual(startsOf(layOutForPrint(structuredClone(score))));
  }
});
