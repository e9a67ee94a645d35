import { COLORS } from '../../canvas/colors';
import { systemsIn, type Scene } from '../../canvas/scene';
import { staffIn, rectIn } from '../../canvas/sheet';

/** Tints each bar that is longer or shorter than its measure. The sign says which, for those who cannot tell the tints apart. */
export function paintFaults(scene: Scene): void {
  const { context, sheet } = scene;
  for (const system of systemsIn(scene)) {
    system.drawing.measures.forEach(({ bars, left, right }, offset) => {
      const tinted = new Set<string>();
      for (const { fault, elements } of bars) {
        const spot = fault && sheet.spotIn(system, system.start + offset);
        const staff = spot && staffIn(spot, elements[0]?.staff);
        if (!spot || !staff || tinted.has(staff.staff)) continue;
        tinted.add(staff.staff);
        const { x, y, width, height } = rectIn(spot, left, right, staff);
        const unit = spot.at.scale;
        context.fillStyle = fault === 'over-full' ? COLORS.overFull : COLORS.underFull;
        context.fillRect(x, y, width, height);
        context.fillStyle = COLORS.faultSign;
        context.fillRect(x + width - 1.3 * unit, y - 0.9 * unit, unit, 0.2 * unit);
        if (fault === 'over-full') context.fillRect(x + width - 0.9 * unit, y - 1.3 * unit, 0.2 * unit, unit);
      }
    });
  }
}
