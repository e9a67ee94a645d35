import { movableOf } from '@tutti/editor';
import { thingAt, type ThingHit } from '../../canvas/hit';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Point, Sheet } from '../../canvas/sheet';
import { PLATFORM, type Workspace } from '../../open-score/workspace';
import { answerWithClick, editOrSelectBar, enterAt, isSelected, itemAt, select, toggleSelected } from './clicks';
import { handleAt, paintHandles, type PlacedHandle } from './handles';
import { moveDrag, type Drag } from './moving';
import { paintShadowNote } from './shadow-note';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;

/** A button that is down, and where it went down. */
interface Held extends Point {
  readonly drag: Drag;
  /** The last undo step before it. */
  readonly stepBefore: unknown;
  hasMoved?: boolean;
}

export interface PointerActions {
  /** The title, or another credit, was clicked. */
  readonly editCredit: (hit: ThingHit) => void;
  readonly showMenu: (at: Point) => void;
}

/** Turns the mouse, a pen and fingers on the score into commands. */
export function watchPointer(
  workspace: Workspace,
  canvas: ScoreCanvas,
  actions: PointerActions,
  signal: AbortSignal,
): void {
  const { editor, tool } = workspace;
  const { content } = canvas;
  let held: Held | undefined;
  let hover: MouseEvent | undefined;
  let isTap = false;

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void =>
    // Buttons and fields that lie on the music handle their own events.
    content.addEventListener(type, (event) => event.target === content && handle(event), { signal, passive: false });

  function press(event: MouseEvent): Drag | undefined {
    const [sheet, point] = [canvas.layOut(), canvas.pointOf(event)];
    if (!sheet || answerWithClick(workspace, sheet, point)) return undefined;
    if (PLATFORM === 'mac' ? event.metaKey : event.ctrlKey) return void toggleSelected(workspace, sheet, point);
    const handle = event.shiftKey ? undefined : handleUnder(event, sheet);
    if (handle) return moveDrag(workspace, point, handle.scale, handle.name);
    const thing = thingAt(sheet, point);
    if (thing?.source.kind === 'credit' && workspace.mayEdit) return void actions.editCredit(thing);
    if (tool.state !== 'select' && !event.shiftKey && enterAt(workspace, sheet, point)) return undefined;
    return select(workspace, sheet, point, event.shiftKey);
  }

  const handleUnder = (event: PointerEvent | MouseEvent, sheet: Sheet): PlacedHandle | undefined =>
    workspace.mayEdit && tool.state === 'select'
      ? handleAt(sheet, editor.state, canvas.pointOf(event), 'pointerType' in event && event.pointerType === 'touch')
      : undefined;

  function isOnSelection(event: PointerEvent): boolean {
    const sheet = canvas.layOut();
    if (!sheet) return false;
    const item = itemAt(workspace, sheet, canvas.pointOf(event));
    const canBeDragged = item && (item.kind === 'element' || movableOf(editor.state.score, item));
    return handleUnder(event, sheet) !== undefined || (!!canBeDragged && isSelected(workspace, item));
  }

  /** Escape takes back what a drag has done so far. */
  function cancelDrag(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !held?.hasMoved) return;
    if (workspace.document.nextUndo?.note !== held.stepBefore) editor.run('Undo');
    held = undefined;
    event.stopPropagation();
  }

  on('pointerdown', (event) => {
    // A finger scrolls, so it acts when it lifts, unless it takes hold of what is selected.
    isTap = event.pointerType === 'touch' && !isOnSelection(event);
    if (event.button !== 0 || isTap) return;
    const drag = press(event);
    held = drag && { drag, x: event.clientX, y: event.clientY, stepBefore: workspace.document.nextUndo?.note };
    content.setPointerCapture(event.pointerId);
  });
  on('touchstart', (event) => held && event.preventDefault());
  on('mousedown', (event) => {
    event.preventDefault();
    if (!isTap) workspace.focusScore();
  });
  on('click', (event) => {
    if (!isTap) return;
    press(event);
    workspace.focusScore();
  });
  on('pointermove', (event) => {
    hover = event.pointerType === 'touch' ? undefined : event;
    if (tool.state !== 'select') canvas.redraw();
    const drawn = canvas.drawn.state?.sheet;
    if (!held) return void (content.style.cursor = drawn && handleUnder(event, drawn) ? 'move' : '');
    held.hasMoved ||= Math.hypot(event.clientX - held.x, event.clientY - held.y) >= DRAG_PIXELS;
    const sheet = held.hasMoved && canvas.layOut();
    if (sheet) held.drag(sheet, canvas.pointOf(event));
  });
  on('pointerup', (event) => {
    // A press keeps several marks selected for a drag, so it is the click that picks one of them.
    const { selection } = editor.state;
    const sheet = held && !held.hasMoved && selection?.kind === 'item' && selection.others && canvas.layOut();
    const item = sheet && itemAt(workspace, sheet, canvas.pointOf(event));
    if (item) editor.run('Select Item', { item });
  });
  addEventListener('keydown', cancelDrag, { signal, capture: true });
  on('lostpointercapture', () => (held = undefined));
  on('pointerleave', () => {
    hover = undefined;
    if (tool.state !== 'select') canvas.redraw();
  });
  on('dblclick', (event) => {
    const sheet = canvas.layOut();
    if (sheet && tool.state === 'select' && !event.ctrlKey && !event.metaKey)
      editOrSelectBar(workspace, sheet, canvas.pointOf(event));
  });
  on('contextmenu', (event) => {
    event.preventDefault();
    const [sheet, point] = [canvas.layOut(), canvas.pointOf(event)];
    const { selection } = editor.state;
    if (sheet && selection?.kind !== 'range' && !selection?.others) select(workspace, sheet, point, false);
    actions.showMenu(point);
  });
  canvas.addOverlay((scene) => {
    if (workspace.mayEdit && tool.state === 'select') paintHandles(scene, editor.state);
    if (hover && tool.state !== 'select') paintShadowNote(scene, editor.state, canvas.pointOf(hover), tool.state);
  });
}
