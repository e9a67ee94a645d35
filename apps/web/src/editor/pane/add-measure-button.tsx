import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { rectIn, type Sheet } from '../../canvas/sheet';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { IconButton } from '../../ui/button';

/** From the last barline to the button. */
const GAP_PIXELS = 12;
/** As `.add-measure` has it in the style sheet. */
const SIZE_PIXELS = 24;

/** As a CSS translation. Only a last page that is in view is asked, since asking engraves it. */
function placeAfterEnd({ viewport }: ScoreCanvas, sheet: Sheet): string | undefined {
  const { pages, score } = sheet.layout;
  const isNear = sheet.pagesBetween(viewport.y, viewport.y + 2 * viewport.height).at(-1) === pages.at(-1);
  const spot = isNear ? sheet.spotOf(score.measures.length - 1) : undefined;
  const staff = spot?.system.drawing.staves[0];
  if (!spot || !staff) return undefined;
  const { x, y, height } = rectIn(spot, spot.geometry.right, spot.geometry.right, staff);
  const left = Math.min(x + GAP_PIXELS, sheet.width - SIZE_PIXELS);
  return `${Math.round(left)}px ${Math.round(y + (height - SIZE_PIXELS) / 2)}px`;
}

/** A plus after the last barline. */
export function AddMeasureButton({ canvas }: { readonly canvas: ScoreCanvas }): ReactElement | null {
  const workspace = useWorkspace();
  const mayEdit = usePick(workspace.connection, () => workspace.mayEdit);
  const translate = usePick(canvas.drawn, (drawn) => drawn && placeAfterEnd(canvas, drawn.sheet));
  if (!translate || !mayEdit) return null;
  return (
    <div className="on-paper" style={{ translate }}>
      <IconButton
        label="Add a measure"
        className="add-measure"
        keepsFocus
        onPress={() => workspace.run('Append Measures 1')}
      >
        <Plus />
      </IconButton>
    </div>
  );
}
