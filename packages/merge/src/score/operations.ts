import {
  applyOperation,
  inverseOf,
  operationAfter,
  operationsOverlap,
  reaches,
  undoes,
  withOperation,
  type Replaying,
} from '@tutti/edits';
import { NONE, sameValue, type Operation, type Score } from '@tutti/score';
import type { Side, Three } from '../values/three-way';
import { barChangesBetween, countWritten } from './changes';
import type { Merging } from './merging';

const sameOperation = (a: Operation, b: Operation | undefined): boolean =>
  a.id === b?.id && Boolean(a.inverse) === Boolean(b.inverse);

/** Whether it makes no difference which of two comes first, so that one can be cancelled across the other. */
const commute = (a: Operation, b: Operation): boolean =>
  a.kind === 'transpose' && b.kind !== 'transpose' ? !a.from && !a.to : b.kind === 'transpose' && a.kind !== b.kind;

function withoutUndone(operations: readonly Operation[]): Operation[] {
  const left: Operation[] = [];
  for (const operation of operations) {
    const index = left.findLastIndex((earlier) => undoes(operation, earlier));
    if (index >= 0 && left.slice(index + 1).every((between) => commute(operation, between))) left.splice(index, 1);
    else left.push(operation);
  }
  return left;
}

/** The score-wide commands that lead from one score to another, which may also be an earlier one. */
export function operationsBetween(from: Score, to: Score): Operation[] {
  const [old, own] = [from.operations ?? NONE, to.operations ?? NONE];
  if (old === own) return [];
  const differing = old.findIndex((operation, index) => !sameOperation(operation, own[index]));
  const shared = differing < 0 ? old.length : differing;
  return withoutUndone([...old.slice(shared).map(inverseOf).reverse(), ...own.slice(shared)]);
}

/** Whether two commands come to the same, as when two people both set 3/4. */
function haveOneEffect(a: Operation, b: Operation): boolean {
  const effect = (operation: Operation): object => ({ ...operation, id: '', inverse: false, sections: false });
  return sameValue(effect(a), effect(b));
}

/** How many of a side's new notes an operation would change. */
function notesAffected(base: Score, side: Score, operation: Operation): number {
  const layers = operation.kind === 'transpose' ? operation.layers : undefined;
  const changes = barChangesBetween(base, side).filter(
    ({ layer, measure, after }) =>
      reaches(operation, measure) && (layers?.includes(layer) ?? true) && after[0]?.kind !== 'syllable',
  );
  return changes.reduce((sum, change) => sum + countWritten(change), 0);
}

/** A score with operations done to it that were made on that very score. They are not recorded. */
export function replayed(score: Score, operations: readonly Operation[], how: Omit<Replaying, 'base'>): Score {
  const base = { ...score, measures: [] };
  return operations.reduce((next, operation) => applyOperation(next, operation, { ...how, base }).score, score);
}

/** My operations without those for a stretch for which they made one too, and my score as it is without those. */
function withoutOverruled(
  score: Score,
  mine: readonly Operation[],
  theirs: readonly Operation[],
  merging: Merging,
): { score: Score; operations: Operation[] } {
  const rivalOf = (own: Operation): Operation | undefined => theirs.find((other) => operationsOverlap(own, other));
  // Those after the first were made on top of it, so they are taken back with it and then made again.
  const later = mine.slice(mine.some(rivalOf) ? mine.findIndex(rivalOf) : mine.length);
  for (const own of later) {
    const rival = rivalOf(own);
    if (rival && !haveOneEffect(own, rival)) merging.events.push({ kind: 'overruled', mine: own, theirs: rival });
  }
  const steps = [...later.map(inverseOf).reverse(), ...later.filter((own) => !rivalOf(own))];
  return {
    score: replayed(score, steps, merging),
    operations: mine.filter((own) => !rivalOf(own)),
  };
}

/**
 * Brings three scores into one key and one meter, so that they can be compared bar by bar. Where both sides made a
 * command for one stretch, theirs stands, since others may have built on it. `theirs` gets the merged list of operations.
 */
export function applyOperations(given: Three<Score>, merging: Merging): Three<Score> {
  const theirs = operationsBetween(given.base, given.theirs);
  const standing = withoutOverruled(given.mine, operationsBetween(given.base, given.mine), theirs, merging);
  let mine = standing.operations;
  let scores = { ...given, mine: standing.score };

  /** Does an operation to the base, and as `forSide` to the side that has not seen it. Gives it as it was done there. */
  function carryOver(operation: Operation, side: Side, forSide = operation): Operation {
    const replaying = { ...merging, base: scores.base };
    const notes = notesAffected(scores.base, scores[side], operation);
    if (notes > 0) merging.events.push({ kind: 'followed', side, operation, notes });
    const done = applyOperation(scores[side], forSide, replaying);
    scores = { ...scores, base: applyOperation(scores.base, operation, replaying).score, [side]: done.score };
    return done.operation;
  }

  for (const other of theirs) {
    carryOver(other, 'mine', mine.reduce(operationAfter, other));
    mine = mine.map((own) => operationAfter(own, other));
  }
  const done = mine.map((own) => carryOver(own, 'theirs'));
  return { ...scores, theirs: done.reduce(withOperation, scores.theirs) };
}
