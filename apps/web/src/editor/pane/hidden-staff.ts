import { paintCaret, type Caret } from '../../canvas/caret';
import { COLORS } from '../../canvas/colors';
import type { Scene } from '../../canvas/scene';

/** In pixels, since the scores that hide staves are those with the smallest ones. */
const TAG = { height: 16, padding: 5, radius: 4 };
const CARET_REACH_PIXELS = 8;
const DASHES = [4, 3];

/** My cursor on a staff that is hidden: a dashed line where the staff would be, and a tag with the layer's name. */
export function paintHiddenStaff({ context, sheet }: Scene, { place, spot, rect }: Caret): void {
  const system = sheet.systemRect(spot.system);
  const y = Math.round(rect.y + rect.height / 2);
  const name = `${place.layer.name} (hidden staff)`;
  context.save();
  context.strokeStyle = COLORS.selected;
  context.setLineDash(DASHES);
  context.beginPath();
  context.moveTo(system.x, y + 0.5);
  context.lineTo(system.x + system.width, y + 0.5);
  context.stroke();
  paintCaret(context, { ...rect, y: y - CARET_REACH_PIXELS, height: 2 * CARET_REACH_PIXELS }, COLORS.selected);

  context.font = '600 11px system-ui, sans-serif';
  const width = context.measureText(name).width + 2 * TAG.padding;
  const x = Math.min(Math.round(rect.x) - 1, system.x + system.width - width);
  const top = y - CARET_REACH_PIXELS - TAG.height;
  context.beginPath();
  context.roundRect(x, top, width, TAG.height, [TAG.radius, TAG.radius, 0, 0]);
  context.fill();
  context.fillStyle = COLORS.paper;
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  context.fillText(name, x + TAG.padding, top + TAG.height / 2 + 1);
  context.restore();
}
