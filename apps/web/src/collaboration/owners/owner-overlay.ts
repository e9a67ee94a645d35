import type { Access } from '@tutti/sync';
import { systemsIn, type Scene } from '../../canvas/scene';

/** From the right end of the staff to a dot's centre, so that it clears the barline. */
const DOT_OFFSET_SPACES = 0.95;
/** A dot is as high as a notehead. */
const DOT_RADIUS_SPACES = 0.5;
/** From one dot's centre to the next. */
const DOT_STEP_SPACES = 1.3;

/** A dot beside each staff for each owner of its layers. A stripe would be mistaken for a cursor. */
export function paintOwners(scene: Scene, access: Access | undefined): void {
  const { context, sheet } = scene;
  const colorsByStaff = new Map<string | undefined, Set<string>>();
  for (const { id, owner } of access?.layers ?? []) {
    const home = owner && sheet.layout.score.layers.find((layer) => layer.id === id)?.staves[0];
    if (owner && home) colorsByStaff.set(home, (colorsByStaff.get(home) ?? new Set<string>()).add(owner.color));
  }
  for (const system of colorsByStaff.size > 0 ? systemsIn(scene) : []) {
    const { x, y, scale } = sheet.placementOf(system);
    const centre = x + ((system.drawing.measures.at(-1)?.right ?? 0) + DOT_OFFSET_SPACES) * scale;
    for (const staff of system.drawing.staves) {
      const colors = [...(colorsByStaff.get(staff.staff) ?? [])];
      const first = staff.y + (staff.height - (colors.length - 1) * DOT_STEP_SPACES) / 2;
      colors.forEach((color, index) => {
        context.fillStyle = color;
        context.beginPath();
        context.arc(centre, y + (first + index * DOT_STEP_SPACES) * scale, DOT_RADIUS_SPACES * scale, 0, 2 * Math.PI);
        context.fill();
      });
    }
  }
}
