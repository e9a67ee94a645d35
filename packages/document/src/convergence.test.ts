import { countingIds, scoreFromTemplate } from '@tutti/score';
import { Random, randomEdit } from '@tutti/score/testing';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { ScoreDocument } from '.';
import { copyOf, replicasOf } from './replicas.fixture';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Queues every local update of each replica for each of the others. */
function connect(replicas) {
  const inFlight = [];
  for (const from of replicas) {
    const watch = (name, doc) =>
      doc.on('update', (update, origin) => {
        if (origin !== 'remote') for (const to of replicas) if (to !== from) inFlight.push({ to, name, update });
      });
    for (const [name, doc] of from.documents) watch(name, doc);
    from.onOpen(watch);
  }
  return inFlight;
}

test.each(SEEDS)('three replicas converge on the projection from scratch (seed %i)', (seed) => {
  const random = new Random(seed);
  const replicas = replicasOf(scoreFromTemplate('piano'), 3);
  const ids = replicas.map((_, index) => countingIds(`r${index}-`));
  const inFlight = connect(replicas);
  const deliver = () => {
    const [{ to, name, update }] = inFlight.splice(random.int(0, inFlight.length - 1), 1);
    Y.applyUpdate(to.open(name), update, 'remote');
  };
  for (let step = 0; step < 400; step++) {
    const index = random.int(0, 2);
    const replica = replicas[index];
    if (random.chance(0.1)) replica.undo();
    else if (random.chance(0.05)) replica.redo();
    else replica.commit(randomEdit(replica.score, random, ids[index]));
    while (inFlight.length > 0 && random.chance(0.65)) deliver();
    if (step % 50 === 0) expect(replica.score).toEqual(copyOf(replica).score);
  }
  while (inFlight.length > 0) deliver();
  const expected = copyOf(replicas[0]).score;
  expect(expected.measures.flatMap(({ bars }) => bars).length).toBeGreaterThan(5);
  for (const replica of replicas) expect(replica.score).toEqual(expected);
});

/** Spanners and syllables follow their elements, which a plain edit of the value does not arrange. */
const withoutFollowers = (score) => ({
  ...score,
  measures: score.measures.map((measure) => ({
    ...measure,
    spanners: [],
    bars: measure.bars.filter(({ elements }) => elements[0].kind !== 'syllable'),
  })),
});

test.each(SEEDS)('what is committed is read back, and undoing it all restores the start (seed %i)', (seed) => {
  const [random, newId] = [new Random(seed), countingIds('e')];
  const start = scoreFromTemplate('solo');
  const document = ScoreDocument.fromScore(start);
  for (let step = 0; step < 200; step++) {
    const next = randomEdit(document.score, random, newId);
    document.commit(next);
    const sameMeasures = document.score.measures.length === next.measures.length;
    if (sameMeasures) expect(withoutFollowers(document.score)).toEqual(withoutFollowers(next));
  }
  const end = document.score;
  expect(ScoreDocument.fromScore(end).score).toEqual(end);
  while (document.undo());
  expect(document.score).toEqual(start);
  while (document.redo());
  expect(document.score).toEqual(end);
});
