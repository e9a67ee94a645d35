import { Engraver } from '@tutti/engraver';
import { expect, test } from 'vitest';
import { Example, range } from './example';

const PAPER = { pageWidthMm: 180, pageHeightMm: 190 };
const piece = (measures) =>
  new Example('Piano').music(Array(measures).fill('C5/4 D5/8 E5 F5/2').join('|')).style(PAPER);
const linesByPage = ({ pages }) => pages.map(({ systems }) => systems.map(({ start, end }) => end - start));

test('at no length does a piece end with one system on a page of its own, or with one measure on a line', () => {
  const engraver = new Engraver();
  for (const measures of range(20, 45)) {
    const { score } = piece(measures);
    const pages = linesByPage(engraver.layout(score));
    expect(pages.at(-1).length, `${measures} measures`).toBeGreaterThan(1);
    expect(pages.at(-1).at(-1), `${measures} measures`).toBeGreaterThan(1);
    expect(pages).toEqual(linesByPage(new Engraver().layout(structuredClone(score))));
  }
});

test('a forced page break keeps its lone system', () => {
  const { score } = piece(20).measure(17, { break: 'page' });
  expect(linesByPage(new Engraver().layout(score)).at(-1)).toEqual([3]);
});

test('lines that were set again to fill the last page outlive an edit elsewhere', () => {
  const engraver = new Engraver();
  for (const measures of range(20, 45)) {
    const example = piece(measures);
    const drawings = () =>
      engraver.layout(example.score).pages.flatMap(({ systems }) => systems.map(({ drawing }) => drawing));
    const before = drawings();
    example.note(0, { pitch: 34 });
    expect(
      drawings().filter((drawing) => !before.includes(drawing)),
      `${measures} measures`,
    ).toHaveLength(1);
  }
});
