import {
  findInstrumentType,
  fraction,
  scoreForInstruments,
  SOLO_SCORE,
  updateMeasure,
  withMusic,
  withSpanner,
  ZERO,
  contextsOf,
  positionOfWritten,
  writtenPitchAt,
} from '@tutti/score';
import { expect, test } from 'vitest';
import { boxOf, Engraver, itemAt, positionOnStaff } from './index';

const solo = (text, style = {}) =>
  withMusic({ ...SOLO_SCORE, style: { ...SOLO_SCORE.style, ...style } }, 'melody', text);
const firstDrawing = (score, view = {}) => new Engraver().layout(score, view).systemOf(0).drawing;
const systemsOf = (score) => new Engraver().layout(score).pages.flatMap(({ systems }) => systems);
const scales = (count) => Array(count).fill('C5/8 D5 E5 F5 G5/2').join('|');

test.each([0, 0.5, 1])('with spacing style %f, a duration d is w_min · (d / d_min)^k wide', (spacing) => {
  const { timelines } = firstDrawing(solo('C5/2 C5/4 C5/8 C5/16 C5', { spacing, leastWidth: 2.5 })).measures[0];
  [8, 4, 2, 1, 1].forEach((sixteenths, index) => {
    expect(timelines[index + 1].x - timelines[index].x).toBeCloseTo(2.5 * sixteenths ** spacing);
  });
});

test('lines fill the width, but for a short last one', () => {
  const short = updateMeasure(solo(scales(13)), solo(scales(13)).measures[12].key, (measure) => ({
    ...measure,
    break: 'line',
  }));
  const fullness = systemsOf(short).map(({ drawing }) => drawing.measures.at(-1).right / drawing.width);
  for (const share of fullness.slice(0, -1)) expect(share).toBeCloseTo(1);
  expect(fullness.at(-1)).toBeLessThan(0.4);
});

test('forced line and page breaks are kept', () => {
  const plain = solo(scales(6));
  const measures = plain.measures.map((measure, index) => ({ ...measure, break: { 1: 'line', 4: 'page' }[index] }));
  expect(systemsOf({ ...plain, measures }).map(({ page, start, end }) => [page, start, end])).toEqual([
    [0, 0, 1],
    [0, 1, 4],
    [1, 4, 6],
  ]);
});

test('every measure is found on its page and in its system', () => {
  const layout = new Engraver().layout(solo(scales(200)));
  expect(layout.pages.length).toBeGreaterThan(1);
  layout.score.measures.forEach(({ key }, index) => {
    const { drawing, start, page } = layout.systemOf(index);
    expect([drawing.measures[index - start].key, page]).toEqual([key, layout.pageOf(index).index]);
  });
});

test('nothing is drawn until a page is asked for its systems', () => {
  const engraver = new Engraver();
  const layout = engraver.layout(solo(scales(200)));
  expect(engraver.work.systems).toBe(0);
  expect(layout.pages[1].systems).toHaveLength(engraver.work.systems);
});

test('geometry has every element, also those that print nothing, and flags bars of the wrong length', () => {
  const { measures } = firstDrawing(solo('C5/4 s clef=bass gD3/8 C3/2 | C3/2 | C3/1 C3/4'));
  const xs = measures[0].bars[0].elements.map(({ x }) => x);
  expect(xs).toHaveLength(5);
  expect(xs).toEqual([...new Set(xs)].sort((a, b) => a - b));
  expect(measures.map(({ bars }) => bars[0].fault)).toEqual([undefined, 'under-full', 'over-full']);
});

test('a click on a head finds its note, and one on a barline its measure', () => {
  const score = solo('C5+E5/2 G4');
  const { items, measures, staves } = firstDrawing(score);
  const { left, top } = boxOf(items.filter(({ glyph }) => glyph === 'noteheadHalf')[1]);
  expect(itemAt(items, left + 0.1, top + 0.5).source).toMatchObject({
    kind: 'element',
    element: 'melody-0',
    note: '1',
  });
  expect(itemAt(items, measures[0].right, staves[0].y + 2).source).toEqual({
    kind: 'barline',
    measure: score.measures[0].key,
  });
  expect(itemAt(items, 50, -20)).toBeUndefined();
});

test('the y of a head gives back its written pitch, under an octave line and at concert pitch', () => {
  const horn = scoreForInstruments([findInstrumentType('Horn in F')]);
  const [{ id: layer }, { id: staff }, { key: measure }] = [horn.layers[0], horn.staves[0], horn.measures[0]];
  const ends = { from: { layer, measure, onset: ZERO }, to: { layer, measure, onset: fraction(1, 1) } };
  const score = withSpanner(withMusic(horn, layer, 'C6/1'), { id: 's', kind: 'octave', octaves: 1, staff, ...ends });
  const view = { concertPitch: true };
  const { items, staves } = firstDrawing(score, view);
  const position = positionOnStaff(staves[0], items.find(({ glyph }) => glyph === 'noteheadWhole').y);
  const place = { context: contextsOf(score)[0], staff, onset: ZERO };
  expect([position, writtenPitchAt(position, place, view), positionOfWritten(42, place, view)]).toEqual([1, 42, 1]);
});

test('a page that is engraved in steps, between those of a later layout, is the one that is engraved at once', () => {
  const [engraver, scores] = [new Engraver(), [solo(scales(12)), solo(`D5/1 | ${scales(11)}`)]];
  const pages = scores.map((score) => engraver.layout(score).pages[0]);
  let steps = 0;
  while (pages.map((page) => page.engraveFurther()).includes(false)) steps++;
  expect(steps).toBe(pages[0].systems.length);
  const itemsOf = (systems) => systems.map(({ drawing }) => drawing.items);
  expect(pages.map(({ systems }) => itemsOf(systems))).toEqual(scores.map((score) => itemsOf(systemsOf(score))));
});
