import { partInScope, scopesChangedBy, STRUCTURE, type Scope } from '@tutti/document';
import { withLayersFrom, withoutScoreWideEdits } from '@tutti/merge';
import { compareKeys, emptyMeasure, findMeasure, withInstrumentation, type PartId, type Score } from '@tutti/score';

/** `score` with the title, keys, measures and order of parts of `shared`. A measure that holds music stays. */
function withStructureFrom(score: Score, shared: Score): Score {
  const keys = new Set(
    [...shared.measures, ...score.measures.filter(({ bars }) => bars.length > 0)].map(({ key }) => key),
  );
  const measures = [...keys].sort(compareKeys).map((key) => {
    const { bars, spanners } = findMeasure(score, key) ?? emptyMeasure(key);
    return { ...(findMeasure(shared, key) ?? emptyMeasure(key)), bars, spanners };
  });
  const parts = shared.parts.map((part) => score.parts.find(({ id }) => id === part.id) ?? part);
  const { staves, layers, conflicts } = score;
  return { ...shared, measures, parts, staves, layers, conflicts };
}

/** `score` with the row and the staves that a part has in `shared`. */
function withPartFrom(score: Score, shared: Score, id: PartId): Score {
  const [place, part] = [shared.parts.findIndex((each) => each.id === id), shared.parts.find((each) => each.id === id)];
  const own = score.parts.findIndex((each) => each.id === id);
  const parts = score.parts.toSpliced(own < 0 ? Math.max(0, place) : own, own < 0 ? 0 : 1, ...(part ? [part] : []));
  const theirs = shared.staves.filter((staff) => staff.part === id);
  const others = score.staves.filter((staff) => staff.part !== id && !theirs.some((each) => each.id === staff.id));
  return withInstrumentation(score, { parts, staves: [...others, ...theirs] });
}

/**
 * As much of `local` as may be written over `shared`. A score-wide command is left out whole if any of it is forbidden,
 * since half of one would put the parts in different keys or meters.
 */
export function withinRights(shared: Score, local: Score, mayWrite: (scope: Scope) => boolean): Score {
  const forbiddenIn = (score: Score): Scope[] => scopesChangedBy(shared, score).filter((scope) => !mayWrite(scope));
  if (forbiddenIn(local).length === 0) return local;
  let score = withoutScoreWideEdits(local, shared);
  const forbidden = forbiddenIn(score);
  if (forbidden.includes(STRUCTURE)) score = withStructureFrom(score, shared);
  for (const part of forbidden.flatMap((scope) => partInScope(scope) ?? [])) score = withPartFrom(score, shared, part);
  const changed = scopesChangedBy(shared, score).filter((scope) => scope !== STRUCTURE && !partInScope(scope));
  const withheld = changed.filter((layer) => forbiddenIn(withLayersFrom(shared, score, [layer])).length > 0);
  score = withLayersFrom(score, shared, withheld);
  return forbiddenIn(score).length === 0 ? score : shared;
}
