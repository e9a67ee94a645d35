import type { ReactElement } from 'react';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Sheet } from '../../canvas/sheet';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';

const GAP_PIXELS = 28;

/** The y under the last system, if the score is one page without a note. */
function placeUnder(sheet: Sheet): number | undefined {
  const { pages, score } = sheet.layout;
  const isBlank = pages.length === 1 && score.measures.every(({ bars }) => bars.length === 0);
  const system = isBlank ? pages[0]?.systems.at(-1) : undefined;
  const rect = system && sheet.systemRect(system);
  return rect && Math.round(rect.y + rect.height + GAP_PIXELS);
}

/** Tells a newcomer how to begin, and goes with the first note. */
export function FirstNoteHint({ canvas }: { readonly canvas: ScoreCanvas }): ReactElement | null {
  const { mayEdit } = useWorkspace();
  const y = usePick(canvas.drawn, (drawn) => drawn && placeUnder(drawn.sheet));
  if (y === undefined || !mayEdit) return null;
  return (
    <p className="on-paper first-note-hint" style={{ translate: `0 ${y}px` }}>
      Type a letter from A to G, or pick a note in the toolbar and click the staff.
    </p>
  );
}
