import { sameValue } from '@tutti/score';
import { itemOf, thingAt, type ThingHit } from '../../canvas/hit';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Point } from '../../canvas/sheet';
import { PLATFORM, type Workspace } from '../../open-score/workspace';
import { answerWithClick, editOrSelectBar, enterAt, select, toggleSelected, type Drag } from './clicks';
import { paintShadowNote } from './shadow-note';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;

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
  let held: { readonly drag: Drag; readonly x: number; readonly y: number; hasMoved?: boolean } | undefined;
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
    const thing = thingAt(sheet, point);
    if (thing?.source.kind === 'credit' && workspace.mayEdit) return void actions.editCredit(thing);
    if (tool.state !== 'select' && !event.shiftKey && enterAt(workspace, sheet, point)) return undefined;
    return select(workspace, sheet, point, event.shiftKey);
  }

  function isOnSelectedNote(at: { clientX: number; clientY: number }): boolean {
    const [sheet, { selection, cursor }] = [canvas.layOut(), editor.state];
    const item = sheet && itemOf(thingAt(sheet, canvas.pointOf(at))?.source, cursor.measure);
    return item?.kind === 'element' && selection?.kind === 'item' && sameValue(item, selection.item);
  }

  on('pointerdown', (event) => {
    // A finger scrolls, so it acts when it lifts, unless it takes hold of the selected note.
    isTap = event.pointerType === 'touch' && !isOnSelectedNote(event);
    if (event.button !== 0 || isTap) return;
    const drag = press(event);
    held = drag && { drag, x: event.clientX, y: event.clientY };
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
    if (!held) return;
    held.hasMoved ||= Math.hypot(event.clientX - held.x, event.clientY - held.y) >= DRAG_PIXELS;
    const sheet = held.hasMoved && canvas.layOut();
    if (sheet) held.drag(sheet, canvas.pointOf(event));
  });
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
    if (hover && tool.state !== 'select') paintShadowNote(scene, editor.state, canvas.pointOf(hover), tool.state);
  });
}
