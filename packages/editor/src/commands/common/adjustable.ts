import { addressOf, locate, refuse, type Located } from '@tutti/edits';
import { isTimed, updateMeasure, withItem, withSpanner, type Syllable } from '@tutti/score';
import { selectedItems } from '../../state/current';
import type { Draft } from '../../state/draft';
import { resolveItem, type FoundItem } from '../../state/item';
import { editElements } from './edit-elements';

export type FoundMark = Extract<FoundItem, { kind: 'mark' | 'spanner' | 'measure-mark' }>;

/** What can be hidden, or put on a side, without its note. */
export type Adjustable = FoundMark | { readonly kind: 'syllable'; readonly at: Located; readonly mark: Syllable };

/** The mark, spanner or syllable itself. */
export const fieldsOf = (found: Adjustable): { readonly hidden?: boolean } =>
  found.kind === 'spanner' ? found.spanner : found.mark;

export const selectedAdjustables = (draft: Draft): Adjustable[] =>
  selectedItems(draft).flatMap((item): Adjustable[] => {
    const found = resolveItem(draft.score, item);
    if (found?.kind !== 'element') return found && ('mark' in found || 'spanner' in found) ? [found] : [];
    const { at } = found;
    return at.element.kind === 'syllable' ? [{ kind: 'syllable', at, mark: at.element }] : [];
  });

/** Sets fields of a mark, spanner, measure mark or syllable. The caller knows that it has them. */
export function amend(draft: Draft, found: Adjustable, fields: object): Draft {
  if (found.kind === 'spanner') return { ...draft, score: withSpanner(draft.score, { ...found.spanner, ...fields }) };
  if (found.kind === 'measure-mark') {
    const score = updateMeasure(draft.score, found.measure, (measure) => ({
      ...measure,
      marks: withItem(measure.marks, { ...found.mark, ...fields }),
    }));
    return { ...draft, score };
  }
  // Another mark of the same element may just have been changed.
  const at = locate(draft.score, addressOf(found.at)) ?? found.at;
  return editElements(draft, [at], (each) => {
    if (found.kind === 'syllable') return { ...each, ...fields };
    return isTimed(each) ? { ...each, marks: withItem(each.marks, { ...found.mark, ...fields }) } : each;
  });
}

export function amendSelected(draft: Draft, change: (found: Adjustable) => object): Draft {
  const all = selectedAdjustables(draft);
  if (all.length === 0) refuse('Select a mark, a line or a syllable first.');
  return all.reduce((next, found) => amend(next, found, change(found)), draft);
}

/** Whether marks, lines or syllables are selected and nothing else, so that keys for notes are meant for them. */
export const selectsOnlyMarks = (draft: Draft): boolean =>
  draft.item !== undefined && selectedAdjustables(draft).length === selectedItems(draft).length;
