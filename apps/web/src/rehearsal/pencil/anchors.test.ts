import { Engraver } from '@tutti/engraver';
import { insertMeasures, scoreFromTemplate, withElements, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { holdOn, placeIn } from './anchors';
import { isPencilMark } from './mark';

const quartet = scoreFromTemplate('string-quartet', 'Quartet');
const [VIOLIN, VIOLA] = [quartet.layers[0], quartet.layers[2]];
const SCORE = withMusic(quartet, VIOLA.id, Array(8).fill('C4/4 D4/4 E4/4 F4/4').join(' | '));
const WIDE = new Engraver().layout(SCORE, { reflowWidth: 250 });
const narrow = (score, parts = [score.parts[2].id]) => new Engraver().layout(score, { reflowWidth: 45, parts });

/** A point above one of the viola's notes. */
function above(layout, measure, note, dx = 0) {
  const { drawing, start } = layout.systemOf(measure);
  const { x } = drawing.measures[measure - start].bars.find(({ address }) => address.layer === VIOLA.id).elements[note];
  return { x: x + dx, y: drawing.staves.find(({ staff }) => staff === VIOLA.staves[0]).y - 1 };
}

const placed = (layout, hold) =>
  layout.pages.flatMap(({ systems }) => systems.flatMap((system) => placeIn(layout, system, hold)));
const near = ({ x, y }) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
const breath = holdOn(WIDE.systemOf(0), [above(WIDE, 3, 2, 1)]);

test('a stamp stays at its note in another layout, after new measures, and when its bar is rewritten around it', () => {
  const inserted = narrow(insertMeasures(SCORE, 1, 2));
  expect(placed(inserted, breath)).toEqual([[near(above(inserted, 5, 2, 1))]]);
  const [bar] = SCORE.measures[3].bars;
  const address = { layer: VIOLA.id, measure: SCORE.measures[3].key, slice: 'body' };
  const turned = narrow(withElements(SCORE, address, bar.elements.toReversed()));
  expect(placed(turned, breath)).toEqual([[near(above(turned, 3, 1, 1))]]);
  const replaced = narrow(
    withElements(
      SCORE,
      address,
      bar.elements.map((each) => ({ ...each, id: `new-${each.id}` })),
    ),
  );
  expect(placed(replaced, breath)).toEqual([[near(above(replaced, 3, 2, 1))]]);
});

test('it is not shown in another part, nor once its measure is deleted', () => {
  expect(placed(narrow(withMusic(SCORE, VIOLIN.id, 'C5/1'), [SCORE.parts[0].id]), breath)).toEqual([]);
  expect(placed(narrow({ ...SCORE, measures: SCORE.measures.toSpliced(3, 1) }), breath)).toEqual([]);
});

test('a long stroke still runs from its first note to its last, in pieces where lines break', () => {
  const notes = Array.from({ length: 24 }, (_, index) => above(WIDE, Math.floor(index / 4), index % 4));
  const layout = narrow(SCORE);
  const runs = placed(layout, holdOn(WIDE.systemOf(0), notes));
  expect(runs.length).toBeGreaterThan(1);
  expect(runs.flat()).toEqual(notes.map((_, index) => near(above(layout, Math.floor(index / 4), index % 4))));
});

test("another client's nonsense is no mark", () => {
  const good = { kind: 'stamp', stamp: 'Breath', ...breath };
  expect(isPencilMark(good)).toBe(true);
  const faults = [
    { stamp: 'constructor' },
    { kind: 'words' },
    { anchors: [null] },
    { points: [] },
    { points: [[1, 0, 0]] },
    { points: [[0, 1e9, 0]] },
  ];
  expect([null, 7, ...faults.map((fault) => ({ ...good, ...fault }))].filter(isPencilMark)).toEqual([]);
});
