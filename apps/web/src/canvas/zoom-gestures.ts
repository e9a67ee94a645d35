import type { ScoreCanvas } from './score-canvas';
import type { Point } from './sheet';

/** Zoom doubles for this many pixels of wheel. One notch of a mouse counts for no more than `LARGEST_STEP_PIXELS`. */
const PIXELS_PER_DOUBLING = 120;
const LARGEST_STEP_PIXELS = 24;

/** A gesture stretches the picture, which is painted anew when it pauses, or has grown or shrunk by this factor. */
const PAUSE_MS = 120;
const MOST_STRETCH = 1.6;

/** Gives the function for each step of a gesture. */
function zoomSteps(canvas: ScoreCanvas, signal: AbortSignal): (step: number, centre: Point) => void {
  let stretch: { factor: number; readonly centre: Point } | undefined;
  let timer: number | undefined;
  const settle = (): void => {
    if (stretch && !signal.aborted) canvas.zoomBy(stretch.factor, stretch.centre);
    stretch = undefined;
  };
  return (step, centre) => {
    stretch ??= { factor: 1, centre };
    stretch.factor *= step;
    canvas.stretch(stretch.factor, stretch.centre);
    clearTimeout(timer);
    if (Math.max(stretch.factor, 1 / stretch.factor) > MOST_STRETCH) settle();
    else timer = window.setTimeout(settle, PAUSE_MS);
  };
}

const spreadOf = ({ 0: a, 1: b }: TouchList): number =>
  a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;

/** Ctrl with the wheel, which is also how a trackpad's pinch arrives, and a pinch of two fingers. */
export function watchZoomGestures(canvas: ScoreCanvas, signal: AbortSignal): void {
  const { element } = canvas;
  const zoom = zoomSteps(canvas, signal);
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const step = Math.max(-LARGEST_STEP_PIXELS, Math.min(LARGEST_STEP_PIXELS, event.deltaY));
    zoom(2 ** (-step / PIXELS_PER_DOUBLING), canvas.pointOf(event));
  };
  let spread = 0;
  const onTouchMove = (event: TouchEvent): void => {
    const { 0: a, 1: b } = event.touches;
    if (!a || !b || spread === 0) return;
    if (event.cancelable) event.preventDefault();
    const centre = canvas.pointOf({ clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 });
    zoom(spreadOf(event.touches) / spread, centre);
    spread = spreadOf(event.touches);
  };
  element.addEventListener('wheel', onWheel, { passive: false, signal });
  element.addEventListener('touchstart', ({ touches }) => (spread = spreadOf(touches)), { passive: true, signal });
  element.addEventListener('touchmove', onTouchMove, { passive: false, signal });
}
