import { rest } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { element } from '../schema/elements';
import { ElementList } from './element-list';

test.each([1, 2, 3])('the list follows its array through edits, undo and merges (seed %i)', (seed) => {
  const random = new Random(seed);
  const replicas = [new Y.Doc(), new Y.Doc(), new Y.Doc()].map((doc) => {
    const array = doc.getArray('elements');
    return { doc, array, list: new ElementList(array), history: new Y.UndoManager(array, { captureTimeout: 0 }) };
  });
  let made = 0;
  const value = () => ['a0', ...element.pack(rest({ id: `e${made++}`, staff: 'staff' }))];
  function edit(array) {
    const index = random.int(0, array.length);
    if (random.chance(0.6)) array.insert(index, Array.from({ length: random.int(1, 4) }, value));
    else array.delete(index, Math.min(array.length - index, random.int(1, 5)));
  }
  for (let step = 0; step < 300; step++) {
    const { doc, array, list, history } = random.pick(replicas);
    const roll = random.next();
    if (roll < 0.2) Y.applyUpdate(doc, Y.encodeStateAsUpdate(random.pick(replicas).doc), 'remote');
    else if (roll < 0.3) history.undo();
    else doc.transact(() => Array.from({ length: random.int(1, 3) }, () => edit(array)));
    const ids = array.toArray().map((stored) => element.unpack(stored, 1).id);
    expect(ids.map((id) => list.indexOf(list.first(id)))).toEqual(ids.map((id) => ids.indexOf(id)));
    expect(list.partition(() => true)).toBe(ids.length);
  }
});
