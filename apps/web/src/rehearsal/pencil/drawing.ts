import type { PlacedSystem } from '@tutti/engraver';
import { createElement } from 'react';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import type { Point, Sheet } from '../../canvas/sheet';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { isPencilOutOf } from './state';
import { holdOn } from './anchors';
import { inkOf, inksIn, touches } from './ink';
import type { Sign } from './mark';
import { paintInk } from './overlay';
import { pencilOf } from './pencil';
import { WordsDialog } from './words-dialog';

/** The least and the most from one point of a stroke to the next, in staff spaces. */
const SHORTEST_STEP_SPACES = 0.15;
const LONGEST_STEP_SPACES = 1;
/** A longer stroke is thinned, so that it fits in what the server takes. */
const MOST_POINTS = 500;
const ERASER_SPACES = 1;

/** A pointer that is down, with its way so far in the staff spaces of the system where it began. */
interface Gesture {
  readonly pointer: number;
  readonly sheet: Sheet;
  readonly system: PlacedSystem;
  readonly points: Point[];
}

function nearestSystem(sheet: Sheet, { y }: Point, reach: number): PlacedSystem | undefined {
  const distance = (system: PlacedSystem): number => {
    const rect = sheet.systemRect(system);
    return Math.abs(rect.y + rect.height / 2 - y) - rect.height / 2;
  };
  return sheet.systemsBetween(y - reach, y + reach).sort((a, b) => distance(a) - distance(b))[0];
}

function inSystem(sheet: Sheet, system: PlacedSystem, { x, y }: Point): Point {
  const at = sheet.placementOf(system);
  return { x: (x - at.x) / at.scale, y: (y - at.y) / at.scale };
}

/** A quick hand gives few points, and both the eraser and a new line break need some at each note. */
function extend(points: Point[], to: Point): void {
  const from = points.at(-1) ?? to;
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const steps = length < SHORTEST_STEP_SPACES ? 0 : Math.ceil(length / LONGEST_STEP_SPACES);
  for (let step = 1; step <= steps; step++)
    points.push({ x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps });
}

function thinned(points: readonly Point[]): Point[] {
  const every = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, index) => index % every === 0 || index === points.length - 1);
}

/** While the pencil is out, it takes the pointer before the editor or the stand sees it. */
export function watchDrawing(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const { element } = canvas;
  const [pencil, isOut] = [pencilOf(workspace), isPencilOutOf(workspace)];
  let gesture: Gesture | undefined;
  /** Two fingers scroll. Once a pen has been seen one does too, and a resting hand draws nothing. */
  const fingers = new Map<number, Point>();
  let hasPen = false;

  function signInHand(): Sign | undefined {
    const { tool, stamp } = pencil.settings.state;
    return tool === 'stamp'
      ? { kind: tool, stamp }
      : tool === 'stroke' || tool === 'highlight'
        ? { kind: tool }
        : undefined;
  }

  function eraseAlong({ sheet, system: own }: Gesture, points: readonly Point[]): void {
    const at = sheet.placementOf(own);
    const onSheet = points.map(({ x, y }) => ({ x: at.x + x * at.scale, y: at.y + y * at.scale }));
    const { y, height } = canvas.viewport;
    const touched = sheet
      .systemsBetween(y - height, y + 2 * height)
      .flatMap((system) =>
        inksIn(sheet.layout, system, pencil.shown).filter((ink) =>
          onSheet.some((point) => touches(ink, inSystem(sheet, system, point), ERASER_SPACES)),
        ),
      );
    pencil.erase([...new Set(touched.map((ink) => ink.of))]);
  }

  function begin(event: PointerEvent): void {
    hasPen ||= event.pointerType === 'pen';
    if (event.pointerType === 'touch') {
      fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
      if (fingers.size > 1 && !hasPen) gesture = undefined;
      if (fingers.size > 1 || hasPen) return;
    }
    const [sheet, point] = [canvas.layOut(), canvas.pointOf(event)];
    const system = sheet && nearestSystem(sheet, point, canvas.viewport.height);
    if (!system || event.button !== 0) return;
    gesture = { pointer: event.pointerId, sheet, system, points: [inSystem(sheet, system, point)] };
    element.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    const finger = fingers.get(event.pointerId);
    if (finger) fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    if (finger && !gesture)
      element.scrollBy((finger.x - event.clientX) / fingers.size, (finger.y - event.clientY) / fingers.size);
    if (gesture?.pointer !== event.pointerId) return;
    const { sheet, system, points } = gesture;
    const known = points.length;
    extend(points, inSystem(sheet, system, canvas.pointOf(event)));
    if (pencil.settings.state.tool === 'eraser') eraseAlong(gesture, points.slice(known - 1));
  }

  /** A stamp or words go where the pointer is lifted, so they can be slid into place. */
  const pointsFor = (sign: Sign | undefined, { points }: Gesture): Point[] =>
    sign && sign.kind !== 'stamp' ? thinned(points) : points.slice(-1);

  function finish(done: Gesture): void {
    const sign = signInHand();
    if (pencil.settings.state.tool === 'eraser') return eraseAlong(done, done.points.slice(-1));
    const hold = holdOn(done.system, pointsFor(sign, done));
    if (!hold) return;
    if (sign) return pencil.add({ ...sign, ...hold });
    const onWrite = (text: string): void => pencil.add({ kind: 'words', text, ...hold });
    workspace.showDialog((props) => createElement(WordsDialog, { ...props, onWrite }));
  }

  function end(event: PointerEvent): void {
    fingers.delete(event.pointerId);
    if (gesture?.pointer !== event.pointerId) return;
    if (event.type === 'pointerup') finish(gesture);
    gesture = undefined;
  }

  function take<Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const listener = (event: HTMLElementEventMap[Type]): void => {
      const isOnScrollbar =
        event instanceof MouseEvent && event.target === element && event.offsetX >= element.clientWidth;
      if (!isOut.state || (isOnScrollbar && !gesture)) return;
      event.stopImmediatePropagation();
      handle(event);
      canvas.redraw();
    };
    element.addEventListener(type, listener, { capture: true, signal });
  }
  take('pointerdown', begin);
  take('pointermove', move);
  take('pointerup', end);
  take('pointercancel', end);
  for (const type of ['click', 'dblclick', 'contextmenu', 'touchend'] as const)
    take(type, (event) => event.cancelable && event.preventDefault());

  // Otherwise the usual key for it would undo the music.
  function undoByKey(event: KeyboardEvent): void {
    if (!isOut.state || !(event.ctrlKey || event.metaKey) || event.key !== 'z') return;
    if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    pencil.undo();
  }
  addEventListener('keydown', undoByKey, { capture: true, signal });

  function showState(): void {
    element.toggleAttribute('data-pencil', isOut.state);
    fingers.clear();
  }
  showState();
  stopOnAbort(
    signal,
    isOut.subscribe(showState),
    canvas.addOverlay(
      ({ context }) => {
        const sign = gesture && signInHand();
        if (!gesture || !sign) return;
        const ink = inkOf(sign, pencil.settings.state.audience, pointsFor(sign, gesture));
        paintInk(context, ink, gesture.sheet.placementOf(gesture.system));
      },
      { forReading: true },
    ),
  );
}
