import { COLORS } from '../../canvas/colors';
import { paintLists } from '../../canvas/painter';
import { systemsIn, type Scene } from '../../canvas/scene';
import type { Workspace } from '../../open-score/workspace';

export const showsFaintSigns = ({ mayEdit, view }: Workspace): boolean => mayEdit && !view.state.noFaintSigns;

/** Paints what is hidden, and the signs of breaks, in grey. It is an overlay, so no print or export has it. */
export function paintFaintSigns(scene: Scene): void {
  const lists = systemsIn(scene).map((system) => ({
    ...scene.sheet.placementOf(system),
    items: system.drawing.faintItems,
  }));
  paintLists(scene.context, lists, COLORS.faint);
}
