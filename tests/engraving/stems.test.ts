import { Engraver } from '@tutti/engraver';
import { contextsOf, countingIds, scoreFromTemplate, stemAt } from '@tutti/score';
import { Random, randomEdit, SMALL_TEMPLATES } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import { range } from './example';

const nameOf = (layer, element) => `${layer} ${element}`;

/** The way that each drawn stem points. A stem is drawn from its head to its tip. */
function drawnStems({ pages }) {
  const items = pages.flatMap(({ systems }) => systems.flatMap(({ drawing }) => drawing.items));
  return new Map(
    items
      .filter(({ kind, source, x1, x2 }) => kind === 'line' && source?.kind === 'element' && x1 === x2)
      .map(({ source, y1, y2 }) => [nameOf(source.bar.layer, source.element), y2 < y1 ? 'up' : 'down']),
  );
}

test.each(range(1, 8))('the editor knows the way that each drawn stem points (seed %i)', (seed) => {
  const [random, newId] = [new Random(seed), countingIds('e')];
  let score = scoreFromTemplate(SMALL_TEMPLATES[seed % SMALL_TEMPLATES.length]);
  for (let edit = 0; edit < 150; edit++) score = randomEdit(score, random, newId);
  const view = { concertPitch: seed % 2 === 0 };
  const drawn = drawnStems(new Engraver().layout(score, view));
  const known = new Map();
  for (const context of contextsOf(score)) {
    for (const bar of context.bars) {
      bar.bar.elements.forEach(({ id }, index) => {
        const name = nameOf(bar.bar.layer, id);
        if (drawn.has(name)) known.set(name, stemAt({ score, context, bar, index }, view));
      });
    }
  }
  expect(drawn.size).toBeGreaterThan(5);
  expect(known).toEqual(drawn);
});
