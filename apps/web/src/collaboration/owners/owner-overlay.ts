import type { Access } from '@tutti/sync';
import { systemsIn } from '../../canvas/selection-overlay';
import type { Scene } from '../../canvas/score-canvas';

/** In staff spaces: from the right end of the staff to a dot's centre, its radius, and from one centre to the next. */
const [DISTANCE, RADIUS, PITCH] = [0.95, 0.5, 1.3];

/** A dot beside each staff for each owner of its layers. A stripe would pass for a cursor. */
export function paintOwners(scene: Scene, access: Access | undefined): void {
  const { context, sheet } = scene;
  const colorsByStaff = new Map<string | undefined, Set<string>>();
  for (const { id, owner } of access?.layers ?? []) {
    const home = owner && sheet.layout.score.layers.find((layer) => layer.id === id)?.staves[0];
    if (owner && home) colorsByStaff.set(home, (colorsByStaff.get(home) ?? new Set<string>()).add(owner.color));
  }
  for (const system of colorsByStaff.size > 0 ? systemsIn(scene) : []) {
    const { x, y, scale } = sheet.placementOf(system);
    const centre = x + ((system.drawing.measures.at(-1)?.right ?? 0) + DISTANCE) * scale;
    for (const staff of system.drawing.staves) {
      const colors = [...(colorsByStaff.get(staff.staff) ?? [])];
      const first = staff.y + (staff.height - (colors.length - 1) * PITCH) / 2;
      colors.forEach((color, index) => {
        context.fillStyle = color;
        context.beginPath();
        context.arc(centre, y + (first + index * PITCH) * scale, RADIUS * scale, 0, 2 * Math.PI);
        context.fill();
      });
    }
  }
}
