import { refuse } from '@tutti/edits';
import { isTimed, updateMeasure, withItem, withSpanner } from '@tutti/score';
import type { Draft } from '../../state/draft';
import { resolveItem, type FoundItem } from '../../state/item';
import { editElements } from '../common/edit-elements';

export type FoundMark = Extract<FoundItem, { kind: 'mark' | 'spanner' | 'measure-mark' }>;

export function selectedMark(draft: Draft): FoundMark {
  const found = draft.item && resolveItem(draft.score, draft.item);
  return found && ('mark' in found || 'spanner' in found) ? found : refuse('Select a mark or a line first.');
}

/** Sets fields of the selected mark, spanner or measure mark. The caller knows that it has them. */
export function amend(draft: Draft, found: FoundMark, fields: object): Draft {
  if (found.kind === 'spanner') return { ...draft, score: withSpanner(draft.score, { ...found.spanner, ...fields }) };
  if (found.kind === 'mark') {
    return editElements(draft, [found.at], (each) =>
      isTimed(each) ? { ...each, marks: withItem(each.marks, { ...found.mark, ...fields }) } : each,
    );
  }
  const score = updateMeasure(draft.score, found.measure, (measure) => ({
    ...measure,
    marks: withItem(measure.marks, { ...found.mark, ...fields }),
  }));
  return { ...draft, score };
}
