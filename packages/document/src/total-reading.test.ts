import { contextsOf, SOLO_SCORE, withMusic } from '@tutti/score';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { ScoreDocument, STRUCTURE } from '.';
import { changeBar, copyOf, pitchesOf } from './replicas.fixture';

const tune = withMusic(SOLO_SCORE, 'melody', 'C4/2 D4 | E4/1');

test('a repeated id counts once, and deleting it deletes every copy', () => {
  const document = ScoreDocument.fromScore(tune);
  const elements = document.open('melody').getArray('elements');
  elements.push([elements.get(0)]);
  expect(pitchesOf(document, 'melody')).toEqual(['C4 D4', 'E4']);
  changeBar(document, 'melody', 0, (bar) => bar.slice(1));
  expect(pitchesOf(document, 'melody')).toEqual(['D4', 'E4']);
});

test('invalid values and orphaned changes are skipped, and no repair is written', () => {
  const document = ScoreDocument.fromScore(tune);
  const layer = document.open('melody');
  layer.getArray('elements').insert(1, [7, null, ['not a key', 0, 0, 'x', 1, 'staff'], new Y.Map()]);
  layer.getMap('changes').set('melody-0/5', 99);
  layer.getMap('changes').set('nobody/5', 1);
  const stored = Y.encodeStateAsUpdate(layer);
  expect(document.score).toEqual(tune);
  expect(Y.encodeStateAsUpdate(layer)).toEqual(stored);
});

test('calling a staff a lyrics staff does not hide its notes', () => {
  const document = ScoreDocument.fromScore(tune);
  document.commit({ ...document.score, staves: [{ ...tune.staves[0], kind: 'lyrics' }] });
  expect(document.score.staves[0].kind).toBe('five-line');
});

test('whatever the documents hold, all replicas read one score that can be stored again', () => {
  const atom = fc.oneof(
    fc.integer({ min: -1, max: 32 }),
    fc.constantFrom('a0', 'a1>', 'staff', 'melody-0', null, true),
    fc.double(),
    fc.string(),
  );
  const junk = fc.oneof(
    atom,
    fc.array(fc.oneof(atom, fc.array(atom)), { maxLength: 12 }),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const row = fc.constantFrom('a0', 'a5', 'staff', 'part', 'layer', 'melody-0', 'style', 'opening', '__proto__', '');
  const key = fc
    .tuple(row, fc.array(fc.constantFrom(0, 1, 2, 3, 4, 8, 13, 20, 'bar', ''), { maxLength: 3 }))
    .map((parts) => parts.flat().join('/'));
  const root = fc.constantFrom('score', 'parts', 'staves', 'measures', 'layer', 'changes', 'spanners', 'elements');
  fc.assert(
    fc.property(fc.array(fc.tuple(root, key, junk), { minLength: 10, maxLength: 40 }), (writes) => {
      const document = ScoreDocument.fromScore(tune);
      for (const [name, path, value] of writes) {
        const doc = document.open(['layer', 'changes', 'spanners', 'elements'].includes(name) ? 'melody' : STRUCTURE);
        if (name === 'elements') doc.getArray(name).insert(1, [value]);
        else doc.getMap(name).set(path, value);
        expect(contextsOf(document.score).length).toBeGreaterThan(0);
      }
      expect(copyOf(document).score).toEqual(document.score);
      expect(ScoreDocument.fromScore(document.score).score).toEqual(document.score);
    }),
    { seed: 1, numRuns: 150 },
  );
});
