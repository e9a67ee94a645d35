import { refuse } from '@tutti/edits';
import { emptyMeasure, findLayer, findMeasure, measurePlace, sameValue, type Measure, type Score } from '@tutti/score';
import { changedMeasures } from './score/changes';
import { MeasureEdits } from './score/measure-edits';
import { merge } from './score/merge';
import type { MergeOptions } from './score/merging';

/** One command, as the score before and after it. Both have only the measures around what changed. */
export interface Patch {
  readonly before: Score;
  readonly after: Score;
  /** It has all measures, since the command concerns them all. */
  readonly isWhole: boolean;
  /** It added measures at the end of the score. */
  readonly appends: boolean;
}

/** A patch keeps little of a long score alive, however many commands are remembered. */
export function patchBetween(before: Score, after: Score): Patch {
  const changes = changedMeasures(before, after);
  const appends = (after.measures.at(-1)?.key ?? '') > (before.measures.at(-1)?.key ?? '');
  const sameLayers = before.layers.length === after.layers.length && before.staves.length === after.staves.length;
  if (before.operations !== after.operations || !sameLayers) return { before, after, isWhole: true, appends };
  // A note may be tied over from the measure before, or into the next.
  const keys = new Set(changes.map(({ key }) => key));
  for (const { key } of changes) {
    const index = measurePlace(after.measures, key);
    for (const neighbour of after.measures.slice(Math.max(0, index - 1), index + 2)) keys.add(neighbour.key);
  }
  const sorted = [...keys].sort();
  const cut = (score: Score): Score => ({ ...score, measures: sorted.flatMap((key) => findMeasure(score, key) ?? []) });
  return { before: cut(before), after: cut(after), isWhole: false, appends };
}

const headerOf = (score: Score): object => ({ ...score, measures: undefined });

/** The score without the patch, if nobody has touched what the patch changed. */
function withoutUntouched(now: Score, { before, after, isWhole }: Patch): Score | undefined {
  if (isWhole) return sameValue(now, after) ? before : undefined;
  const changes = changedMeasures(after, before);
  const isUntouched =
    sameValue(headerOf(now), headerOf(after)) &&
    changes.every((change) => sameValue(findMeasure(now, change.key), change.before));
  if (!isUntouched) return undefined;
  const edits = new MeasureEdits({ ...before, measures: now.measures });
  for (const { key, after: old } of changes) {
    if (old) edits.update(key, () => old);
    else edits.delete(key);
  }
  return edits.finish();
}

/** Measures that were added at the end stay once others have added more, whose music would otherwise move. */
function keepingAppended(patch: Patch, now: Score): Patch {
  const { before, after, appends } = patch;
  if (
    !appends ||
    now.measures.at(-1)?.key === after.measures.at(-1)?.key ||
    !sameValue(before.operations, after.operations)
  )
    return patch;
  const last = before.measures.at(-1)?.key ?? '';
  const appended = after.measures.filter(({ key }) => key > last).map(({ key }): Measure => emptyMeasure(key));
  return { ...patch, before: { ...before, measures: [...before.measures, ...appended] } };
}

/**
 * Takes one command back from a score in which others may have gone on. What they did stays, and follows where the
 * command was score-wide. It refuses where taking the command back would take their work away.
 */
export function undoPatch(now: Score, given: Patch, options: Pick<MergeOptions, 'mayWrite'> = {}): Score {
  const patch = keepingAppended(given, now);
  const plain = withoutUntouched(now, patch);
  if (plain) return plain;
  const { score, events } = merge(patch.after, patch.before, now, { ...options, keepsConflicts: false });
  for (const event of events) {
    if (event.kind === 'overruled') refuse('Somebody else has transposed or barred this music since, so that stays.');
    if (event.kind !== 'layer-kept') continue;
    const { name } = findLayer(score, event.layer) ?? { name: 'That layer' };
    refuse(
      event.side === 'theirs'
        ? `Somebody else has written in ${name} since, so it stays.`
        : `${name} has been removed since.`,
    );
  }
  return score;
}
