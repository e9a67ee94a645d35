import { refuse } from '@tutti/edits';
import { partOfLayer, styleOfPart, withItem, type Part, type Style } from '@tutti/score';
import { measuresOf, placeOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { setAttributes } from '../common/edit-elements';
import { partShownAlone, without, withPartLayout } from '../common/part-layout';

/** The part that is shown alone, or else the one that the cursor is in. */
export const partInHand = (draft: Draft): Part =>
  partShownAlone(draft) ?? partOfLayer(draft.score, placeOf(draft).layer) ?? refuse('There is no part here.');

/** The settings of a part's pages, or of the full score's. */
export const styleOf = ({ score }: Draft, part: Part | undefined): Style =>
  part ? styleOfPart(part, score.style) : score.style;

export function setStyle(draft: Draft, part: Part | undefined, change: Partial<Style>): Draft {
  const style = { ...styleOf(draft, part), ...change };
  return part ? withPartLayout(draft, part, { style }) : { ...draft, score: { ...draft.score, style } };
}

/** The measure after the selection, or after the multi-measure rest that it ends in. */
function indexAfter(draft: Draft): number {
  const { measures } = draft.score;
  const last = measuresOf(draft)[1];
  const restEnd = draft.host.multiMeasureRestOf?.(measures[last]?.key ?? '')?.last;
  return (
    Math.max(
      last,
      measures.findIndex(({ key }) => key === restEnd),
    ) + 1
  );
}

/** A line or page break belongs to a part, or to the full score. A section starts a movement, which all of them show. */
export function setBreak(draft: Draft, kind: 'line' | 'page' | 'section' | undefined, part: Part | undefined): Draft {
  const index = indexAfter(draft);
  const next = draft.score.measures[index] ?? refuse('There is no measure after this one.');
  const isMovement = next.break === 'section';
  if (part && kind !== 'section') {
    const breaks = kind ? withItem(part.breaks ?? [], { id: next.key, kind }) : without(part.breaks, next.key);
    return withPartLayout(draft, part, { breaks });
  }
  // A title would be lost without its movement, so that stays until its break is taken away.
  if (isMovement && kind && (kind === 'section' || next.movementTitle))
    return setAttributes(draft, index, { onNewPage: kind === 'page' || undefined });
  return setAttributes(draft, index, { break: kind, onNewPage: undefined, movementTitle: undefined });
}
