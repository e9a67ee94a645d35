import type { Handle } from '@tutti/engraver';
import { sameValue, type Shift } from '@tutti/score';
import type { Point, Sheet } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';

/** Is called for each move of the pointer while its button is held. */
export type Drag = (sheet: Sheet, point: Point) => void;

/** In staff spaces: about a pixel. It is exact in binary, so steps that cancel out leave no shift. */
const STEP = 1 / 8;
/** A move of less than this along one axis counts as none, so that a mark keeps its baseline or its beat with ease. */
const SNAP = 0.3;

/**
 * Moves what is selected, or one of its handles, by as much as the pointer moves on the screen, so that it does not
 * matter if staves make room meanwhile. Each move is an edit that the others see, and all are one undo step.
 */
export function moveDrag({ editor, canvas }: Workspace, start: Point, scale: number, handle?: Handle['name']): Drag {
  const onScreen = ({ x, y }: Point): Point => ({
    x: x - (canvas.state?.viewport.x ?? 0),
    y: y - (canvas.state?.viewport.y ?? 0),
  });
  const inSteps = (pixels: number): number =>
    Math.abs(pixels / scale) < SNAP ? 0 : Math.round(pixels / scale / STEP) * STEP;
  const [drag, origin, { selection }] = [`${performance.now()}`, onScreen(start), editor.state];
  let done: Shift = { x: 0, y: 0 };
  return (_, point) => {
    const { x, y } = onScreen(point);
    const wanted = { x: inSteps(x - origin.x), y: inSteps(y - origin.y) };
    // Somebody else may have deleted it.
    if (sameValue(wanted, done) || editor.state.selection?.kind !== selection?.kind) return;
    const move = { x: wanted.x - done.x, y: wanted.y - done.y, drag };
    const { status } = handle ? editor.run('Move Handle', { ...move, handle }) : editor.run('Nudge By', move);
    if (status === 'done') done = wanted;
  };
}
