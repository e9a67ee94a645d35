import { findLayer, measureIndex, NONE, type Conflict } from '@tutti/score';
import { Pins, type Pin } from '../../canvas/pins';
import { systemsIn, type Scene } from '../../canvas/scene';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { rectIn, staffIn, type Rect } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { chooseVersion } from './conflict-dialog';
import './merging.css';

const TINT = '#7c3aed24';

/** The bars of a conflict that are on the canvas. */
function barsOf(scene: Scene, { layer, passages }: Conflict): Rect[] {
  const { score } = scene.sheet.layout;
  const systems = systemsIn(scene);
  return passages.flatMap(({ measure }) => {
    const index = measureIndex(score, measure);
    const system = systems.find(({ start, end }) => start <= index && index < end);
    const spot = system && scene.sheet.spotIn(system, index);
    const staff = spot && staffIn(spot, findLayer(score, layer)?.staves[0]);
    return spot && staff ? rectIn(spot, spot.geometry.left, spot.geometry.right, staff) : [];
  });
}

/** Tints the passages that have two versions, and pins a button to each. */
export function showConflicts(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const pins = new Pins(canvas, 'conflict-pin');
  function paint(scene: Scene): void {
    const conflicts = (workspace.mayEdit ? workspace.document.score.conflicts : undefined) ?? NONE;
    pins.show(
      conflicts.flatMap((conflict): Pin | [] => {
        const bars = barsOf(scene, conflict);
        scene.context.fillStyle = TINT;
        for (const { x, y, width, height } of bars) scene.context.fillRect(x, y, width, height);
        const last = bars.at(-1);
        if (!last) return [];
        const press = (): void => chooseVersion(workspace, conflict);
        const words = { text: '2 versions', label: 'Choose between two versions' };
        return { id: conflict.id, x: last.x + last.width, y: last.y, ...words, press };
      }),
    );
  }
  // A conflict can come or go without any change to what is engraved.
  let shown = workspace.document.score.conflicts;
  const redraw = (): void => {
    if (shown !== (shown = workspace.editor.state.score.conflicts)) canvas.redraw();
  };
  stopOnAbort(signal, canvas.addOverlay(paint), workspace.editor.subscribe(redraw));
}
