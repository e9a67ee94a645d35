import { movableOf, resolveItem, type EditorState, type Item } from '@tutti/editor';
import { handlesOf, type Handle, type PlacedSystem } from '@tutti/engraver';
import { measureIndex, type Score } from '@tutti/score';
import { COLORS } from '../../canvas/colors';
import { systemsIn, type Scene } from '../../canvas/scene';
import { standsFor } from '../../canvas/selection-overlay';
import type { Point, Sheet } from '../../canvas/sheet';

/** A handle in the sheet's pixels. */
export interface PlacedHandle extends Handle {
  /** Pixels in a staff space. */
  readonly scale: number;
}

/** Half the side of a handle's square. */
const HALF_PIXELS = 3.5;
/** How near to its middle a mouse takes it, and a finger. */
const REACH_PIXELS = { mouse: 7, touch: 18 };

/** The indices of the measures in which a tie or spanner starts and stops. */
function measuresOf(score: Score, item: Item): Record<'start' | 'end', number> {
  const found = resolveItem(score, item);
  if (found?.kind === 'spanner') {
    const { from, to } = found.spanner;
    return { start: measureIndex(score, from.measure), end: measureIndex(score, to.measure) };
  }
  const start = measureIndex(score, item.measure);
  const runsOn = found?.kind === 'tie' && found.note.tieRight && found.at.index === found.at.bar.elements.length - 1;
  return { start, end: runsOn ? Math.min(start + 1, score.measures.length - 1) : start };
}

/** The handles of the selected slur, tie or hairpin. Where a line break cuts it, the cut ends have none. */
function handlesIn(sheet: Sheet, systems: readonly PlacedSystem[], { selection, score }: EditorState): PlacedHandle[] {
  if (selection?.kind !== 'item' || selection.others) return [];
  const { item } = selection;
  if ((item.kind !== 'spanner' && item.kind !== 'tie') || !movableOf(score, item)?.handles.length) return [];
  const ends = measuresOf(score, item);
  return systems.flatMap((system) => {
    const { x, y, scale } = sheet.placementOf(system);
    return handlesOf(system.drawing.items.filter(({ source }) => source && standsFor(source, item)))
      .filter(({ name }) => name === 'arch' || (system.start <= ends[name] && ends[name] < system.end))
      .map((handle) => ({ name: handle.name, x: x + handle.x * scale, y: y + handle.y * scale, scale }));
  });
}

export function handleAt(sheet: Sheet, state: EditorState, point: Point, isTouch = false): PlacedHandle | undefined {
  const reach = REACH_PIXELS[isTouch ? 'touch' : 'mouse'];
  const distance = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y);
  return handlesIn(sheet, sheet.systemsBetween(point.y - reach, point.y + reach), state)
    .filter((handle) => distance(handle) <= reach)
    .sort((a, b) => distance(a) - distance(b))[0];
}

export function paintHandles(scene: Scene, state: EditorState): void {
  if (state.selection?.kind !== 'item') return;
  const { context } = scene;
  context.fillStyle = COLORS.paper;
  context.strokeStyle = COLORS.selected;
  context.lineWidth = 1;
  for (const { x, y } of handlesIn(scene.sheet, systemsIn(scene), state)) {
    context.beginPath();
    context.rect(Math.round(x) - HALF_PIXELS, Math.round(y) - HALF_PIXELS, 2 * HALF_PIXELS, 2 * HALF_PIXELS);
    context.fill();
    context.stroke();
  }
}
