import { COLORS } from '../../canvas/colors';
import type { Pin } from '../../canvas/pins';
import { systemsIn, type Scene } from '../../canvas/scene';
import { staffIn, rectIn } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';

/** The room that a pin leaves for the tint's sign. */
const SIGN_PIXELS = 14;

/** A tinted bar, and the top right corner of its tint. */
export interface Fault {
  readonly layer: string;
  readonly measure: string;
  readonly x: number;
  readonly y: number;
}

/** Tints each bar that is longer or shorter than its measure. The sign says which, for those who cannot tell the tints apart. */
export function paintFaults(scene: Scene): Fault[] {
  const faults: Fault[] = [];
  const { context, sheet } = scene;
  for (const system of systemsIn(scene)) {
    system.drawing.measures.forEach(({ bars, left, right }, offset) => {
      const tinted = new Set<string>();
      for (const { fault, elements, address } of bars) {
        const spot = fault && sheet.spotIn(system, system.start + offset);
        const staff = spot && staffIn(spot, elements[0]?.staff);
        if (!spot || !staff || tinted.has(staff.staff)) continue;
        tinted.add(staff.staff);
        const { x, y, width, height } = rectIn(spot, left, right, staff);
        faults.push({ ...address, x: x + width, y });
        const unit = spot.at.scale;
        context.fillStyle = fault === 'over-full' ? COLORS.overFull : COLORS.underFull;
        context.fillRect(x, y, width, height);
        context.fillStyle = COLORS.faultSign;
        context.fillRect(x + width - 1.3 * unit, y - 0.9 * unit, unit, 0.2 * unit);
        if (fault === 'over-full') context.fillRect(x + width - 0.9 * unit, y - 1.3 * unit, 0.2 * unit, unit);
      }
    });
  }
  return faults;
}

/** Offers to mend a tinted bar. Gsharp's keys leave bars short while they are written, so there it waits for the cursor to leave. */
export function pinsFor(workspace: Workspace, faults: readonly Fault[]): Pin[] {
  const { cursor, keymap } = workspace.editor.state;
  const isOffered = ({ layer, measure }: Fault): boolean =>
    !workspace.whyNotWrite(layer) && !(keymap === 'gsharp' && cursor.layer === layer && cursor.measure === measure);
  return faults.filter(isOffered).map(({ layer, measure, x, y }) => ({
    id: `${layer} ${measure}`,
    x: x - SIGN_PIXELS,
    y,
    text: 'Fit',
    label: 'Fit this bar to the meter',
    press() {
      workspace.editor.run('Select Bar', { layer, measure });
      workspace.run('Fit To Meter');
    },
  }));
}
