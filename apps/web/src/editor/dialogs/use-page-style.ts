import { styleOfPart, type Part, type Score, type Style } from '@tutti/score';
import { shownParts } from '../../canvas/view-settings';
import { useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';

/** The settings of the pages on the screen: those of the part that is shown alone, or else the full score's. */
export function usePageStyle(): { readonly score: Score; readonly part: Part | undefined; readonly style: Style } {
  const { editor, view } = useWorkspace();
  const score = usePick(editor, (state) => state.score);
  const shown = shownParts(useSource(view), score);
  const part =
    score.parts.length > 1 && shown?.length === 1 ? score.parts.find(({ id }) => id === shown[0]) : undefined;
  return { score, part, style: part ? styleOfPart(part, score.style) : score.style };
}
