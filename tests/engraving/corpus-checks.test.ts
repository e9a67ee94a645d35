import { layOutForPrint } from '@tutti/engraver';
import { expect, test } from 'vitest';
import { layoutCheck } from '../corpus/layout';
import { partsCheck } from '../corpus/layout-parts';
import { Example } from './example';

const SET = { name: 'scores' };
const bars = (count, bar = '') => Array(count).fill(bar).join('|');

function failuresOf(check, score) {
  check.file({ name: 'example', score });
  return check.verdict().failures;
}

/** The failures of a layout to which `spoil` has added an item over its first head. */
function failuresWith(spoil) {
  const layOut = (score) => {
    const layout = layOutForPrint(score);
    const { items } = layout.pages[0].systems[0].drawing;
    items.push(...spoil(items.find(({ glyph }) => glyph === 'noteheadBlack')));
    return layout;
  };
  return failuresOf(layoutCheck(SET, layOut), new Example().music('C5/4 D5 E5 F5').score);
}

const strokeThrough = ({ x, y }) => ({ kind: 'path', points: [x - 1, y, x + 2, y, x + 2, y + 0.1, x - 1, y + 0.1] });

test('the corpus check fails for one overlap, one slur through a head, or one head under a beam', () => {
  const slur = (head) => [{ ...strokeThrough(head), source: { kind: 'spanner' } }];
  expect(failuresWith(() => [])).toEqual([]);
  expect(failuresWith((head) => [{ ...head, glyph: 'accidentalSharp' }])).toEqual([expect.stringMatching(/overlap/)]);
  expect(failuresWith(slur)).toEqual([expect.stringMatching(/curves/)]);
  expect(failuresWith((head) => [strokeThrough(head)])).toEqual([expect.stringMatching(/Beams/)]);
});

test('it fails for a page turn without a rest, and for an entry without a cue', () => {
  const { score } = new Example('Oboe', 'Cello').music(`${bars(12)} | ${bars(4, 'C5/1')}`).music(bars(16, 'C3/1'), 1);
  const failuresFor = (fields) =>
    failuresOf(partsCheck(SET), { ...score, parts: score.parts.with(0, { ...score.parts[0], ...fields }) });
  expect(failuresFor({})).toEqual([]);
  expect(failuresFor({ breaks: [{ id: score.measures[14].key, kind: 'page' }] })).toEqual([
    expect.stringMatching(/page turns/),
  ]);
  expect(failuresFor({ noAutomaticCues: true })).toEqual([expect.stringMatching(/no cue/)]);
});
