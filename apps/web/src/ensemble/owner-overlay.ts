import type { Access } from '@tutti/sync';
import { systemsIn } from '../editing/selection-overlay';
import type { Scene } from '../pane/score-canvas';

/** In staff spaces, from the right end of the staff. */
const [DISTANCE, WIDTH] = [0.5, 0.45];

/** A stripe in its owner's colour beside each staff, split where its layers have several owners. */
export function paintOwners(scene: Scene, access: Access | undefined): void {
  const { context, sheet } = scene;
  const colorsByStaff = new Map<string | undefined, Set<string>>();
  for (const { id, owner } of access?.layers ?? []) {
    const home = owner && sheet.layout.score.layers.find((layer) => layer.id === id)?.staves[0];
    if (owner && home) colorsByStaff.set(home, (colorsByStaff.get(home) ?? new Set<string>()).add(owner.color));
  }
  for (const system of colorsByStaff.size > 0 ? systemsIn(scene) : []) {
    const { x, y, scale } = sheet.placementOf(system);
    const left = x + ((system.drawing.measures.at(-1)?.right ?? 0) + DISTANCE) * scale;
    for (const staff of system.drawing.staves) {
      const colors = [...(colorsByStaff.get(staff.staff) ?? [])];
      const height = (staff.height * scale) / colors.length;
      colors.forEach((color, index) => {
        context.fillStyle = color;
        context.fillRect(left, y + staff.y * scale + index * height, WIDTH * scale, height);
      });
    }
  }
}
