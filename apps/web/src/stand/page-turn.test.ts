import { insertMeasures, scoreFromTemplate } from '@tutti/score';
import { expect, test } from 'vitest';
import { SheetMaker } from '../canvas/sheet-maker';
import { turnedTop } from './page-turn';

const score = insertMeasures(scoreFromTemplate('string-quartet', 'Long'), 1, 200);

test.each([
  [390, 780],
  [820, 1180],
  [1280, 720],
])('at %i by %i, turning shows every system whole, to the end and back', (width, height) => {
  const { sheet } = new SheetMaker().make(score, {}, width);
  const all = sheet.systemsBetween(0, sheet.height).map((system) => sheet.systemRect(system));
  let y = 0;
  for (const direction of [1, -1]) {
    const seen = new Set();
    for (let before; before !== y;) {
      for (const rect of all) if (rect.y >= y && rect.y + rect.height <= y + height) seen.add(rect);
      before = y;
      y = Math.max(0, Math.min(sheet.height - height, turnedTop(sheet, { x: 0, y, width, height }, direction)));
    }
    expect(seen.size).toBe(all.length);
  }
  expect(y).toBe(0);
});
