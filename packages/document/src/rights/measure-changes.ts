import { NONE, sameValue, type MeasureKey } from '@tutti/score';
import type { Outline } from './outline';

const PLAIN = { marks: NONE };

const hasMusic = ({ layers }: Outline, key: MeasureKey): boolean => layers().some(({ measures }) => measures.has(key));

const isShown = (outline: Outline, key: MeasureKey): boolean =>
  (outline.structure.measures.get(key)?.exists ?? false) || hasMusic(outline, key);

/** Whether no measure comes after this one. */
function isAtEnd({ structure, layers }: Outline, key: MeasureKey): boolean {
  for (const [other, { exists }] of structure.measures) if (exists && other > key) return false;
  return layers().every(({ measures }) => [...measures].every((other) => other <= key));
}

function needsStructure(before: Outline, after: Outline, key: MeasureKey): boolean {
  const [old, own] = [before.structure.measures.get(key), after.structure.measures.get(key)];
  // A deleted measure shows for as long as somebody has music in it.
  if (old && sameValue(old, own)) return false;
  const [was, is] = [old?.attributes ?? PLAIN, own?.attributes ?? PLAIN];
  const [wasShown, staysShown] = [isShown(before, key), isShown(after, key)];
  if (wasShown && staysShown) return !sameValue(was, is);
  if (wasShown) return !(sameValue([was, is], [PLAIN, PLAIN]) && isAtEnd(after, key));
  const comesBack = old !== undefined && sameValue(was, is) && hasMusic(after, key);
  return !comesBack && !(sameValue(is, PLAIN) && isAtEnd(before, key));
}

/**
 * Whether the measures changed by more than plain ones coming or going at the end. `withMusic` has those in which a
 * layer has gained or lost its music, since that alone can make a measure show.
 */
export function changesMeasures(before: Outline, after: Outline, withMusic: readonly MeasureKey[]): boolean {
  const [old, own] = [before.structure.measures, after.structure.measures];
  const written = old === own ? NONE : [...own.keys()].filter((key) => old.get(key) !== own.get(key));
  return [...written, ...withMusic].some((key) => needsStructure(before, after, key));
}
