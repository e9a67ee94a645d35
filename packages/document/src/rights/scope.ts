import { isLyricsLayer, partOfLayer, type Layer, type PartId, type Score } from '@tutti/score';

/** What a right to write is asked for: `structure`, a layer's id, or `part:` and a part's id. */
export type Scope = string;

/** No id has a colon, so a part's scope is never a layer's. */
const PART_PREFIX = 'part:';

export const partScope = (part: PartId): Scope => PART_PREFIX + part;

/** The part that a scope names, if it names one. */
export const partInScope = (scope: Scope): PartId | undefined =>
  scope.startsWith(PART_PREFIX) ? scope.slice(PART_PREFIX.length) : undefined;

/** The voices and verses that have their home in a part. */
export const layersOfPart = (score: Score, part: PartId): Layer[] =>
  score.layers.filter((layer) => partOfLayer(score, layer)?.id === part);

/** A part belongs to the owners of these. A poet who owns a verse has no say in it. */
export const voicesOfPart = (score: Score, part: PartId): Layer[] =>
  layersOfPart(score, part).filter((layer) => !isLyricsLayer(score, layer));
