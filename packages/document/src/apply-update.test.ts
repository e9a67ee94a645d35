import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { applyUpdate } from './apply-update';

const VALUES = [
  ['', 'a0', 'Flûte', '𝄞', 'x'.repeat(32), 'x'.repeat(33), 'x'.repeat(300)],
  [[1, -2.5, null]],
  { a: ['b'] },
  // More ids than are remembered, each of them twice.
  Array.from({ length: 6000 }, (_, index) => (index % 3000).toString(36)),
];

function stateWith(values) {
  const doc = new Y.Doc();
  doc.getArray('élements').push(values);
  return Y.encodeStateAsUpdate(doc);
}

test('values are read as Yjs reads them', () => {
  const doc = new Y.Doc();
  applyUpdate(doc, stateWith(VALUES));
  expect(doc.getArray('élements').toArray()).toEqual(VALUES);
});

test('listeners hear once of each update that changes something, the first and those after a failure included', () => {
  const [doc, copy, origins] = [new Y.Doc(), new Y.Doc(), []];
  doc.on('update', (update, origin) => origins.push(origin) && Y.applyUpdate(copy, update));
  const first = stateWith(VALUES);
  applyUpdate(doc, Y.encodeStateAsUpdate(new Y.Doc()), 'empty');
  expect(() => applyUpdate(doc, first.slice(0, 20), 'cut short')).toThrow();
  applyUpdate(doc, first, 'first');
  applyUpdate(doc, first, 'again');
  applyUpdate(doc, stateWith(['more']), 'second');
  expect(origins).toEqual(['first', 'second']);
  expect(copy.getArray('élements').toArray()).toEqual(doc.getArray('élements').toArray());
});
