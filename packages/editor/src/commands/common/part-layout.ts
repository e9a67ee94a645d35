import type { Part, PartLayout } from '@tutti/score';
import type { Draft } from '../../state/draft';

/** The part whose own pages are on the screen. Commands for breaks, adjustments and the page act on it, and else on the full score. */
export function partShownAlone({ score, host }: Pick<Draft, 'score' | 'host'>): Part | undefined {
  const shown = host.shownParts?.();
  return shown?.length === 1 && score.parts.length > 1 ? score.parts.find(({ id }) => id === shown[0]) : undefined;
}

export const withPartLayout = (draft: Draft, { id }: Part, change: PartLayout): Draft => ({
  ...draft,
  score: { ...draft.score, parts: draft.score.parts.map((part) => (part.id === id ? { ...part, ...change } : part)) },
});

/** A list without one item, or nothing in place of an empty list. */
export function without<T extends { readonly id: string }>(
  items: readonly T[] | undefined,
  id: string,
): T[] | undefined {
  const left = items?.filter((item) => item.id !== id);
  return left?.length ? left : undefined;
}
