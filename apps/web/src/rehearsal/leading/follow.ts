import { measureIndex } from '@tutti/score';
import type { Call } from '@tutti/sync';
import type { Overlay } from '../../canvas/scene';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { rectIn, type Sheet } from '../../canvas/sheet';
import { watchTopic } from '../../collaboration/topics';
import { rehearsalApi } from '../../library-api';
import { featureState } from '../../open-score/feature';
import type { Workspace } from '../../open-score/workspace';
import { navigate, setlistPath } from '../../route';
import { book, turnToPiece } from '../../stand/book';
import { isOnStandOf } from '../../stand/feature';
import { Store, stopOnAbort } from '../../store';
import { isLeading } from './state';

const TINT = '#0a9d5826';
/** How far the tint reaches past the outer staves, in staff spaces. */
const OVERHANG_SPACES = 1.5;
const HEADROOM_PIXELS = 28;
/** The stand's buttons cover so much of the window's foot. */
const CONTROLS_PIXELS = 100;

/** The last call that has come for the open score. */
export const callOf = featureState(() => new Store<Call | null>(null));

/** This stand's part in the rehearsal. It outlives a workspace, since a call can lead to another piece. */
export const following = new Store<{
  readonly isOn: boolean;
  /** The id of the last call that was followed. */
  readonly answered?: string;
  /** The player has turned elsewhere since, and is left there until the next call. */
  readonly isAway: boolean;
}>({ isOn: true, isAway: false });

/** Turns only when the measure, or the one after it, is out of sight. */
function turnTo(canvas: ScoreCanvas, sheet: Sheet, measure: string): void {
  const index = measureIndex(sheet.layout.score, measure);
  const spot = sheet.spotOf(index);
  if (!spot) return;
  const [here, next] = [sheet.systemRect(spot.system), sheet.systemRect((sheet.spotOf(index + 1) ?? spot).system)];
  const { x, y, width, height } = canvas.viewport;
  const isInSight = here.y >= y && next.y + next.height <= y + height - CONTROLS_PIXELS;
  const [left, right] = [spot.geometry.left, spot.geometry.right].map((edge) => spot.at.x + edge * spot.at.scale) as [
    number,
    number,
  ];
  canvas.element.scrollTo(
    left < x || right > x + width ? left - HEADROOM_PIXELS : x,
    isInSight ? y : here.y - HEADROOM_PIXELS,
  );
}

export function goToCall(workspace: Workspace): void {
  const [call, canvas] = [callOf(workspace).state, workspace.canvas.state];
  if (!call) return;
  following.update({ isOn: true, answered: call.id, isAway: false });
  if (call.score === workspace.id) return canvas?.afterLayout((sheet) => turnTo(canvas, sheet, call.measure));
  if (!call.book) return;
  const { setlist, index } = call.book;
  const open = book.state?.setlist;
  const address = `${setlistPath(setlist)}/stand?piece=${index + 1}`;
  if (open?.id !== setlist) return navigate(address);
  // Otherwise the setlist has changed since it was opened here.
  if (open.scores[index]?.id === call.score) turnToPiece(index);
  else location.assign(address);
}

function tintCall(workspace: Workspace): Overlay {
  return ({ context, sheet }) => {
    const call = callOf(workspace).state;
    if (call?.score !== workspace.id || !isOnStandOf(workspace).state) return;
    const spot = sheet.spotOf(measureIndex(sheet.layout.score, call.measure));
    const [top, bottom] = [spot?.system.drawing.staves[0], spot?.system.drawing.staves.at(-1)];
    if (!spot || !top || !bottom) return;
    const { x, y, width, height } = rectIn(spot, spot.geometry.left, spot.geometry.right, top, bottom);
    const overhang = OVERHANG_SPACES * spot.at.scale;
    context.fillStyle = TINT;
    context.fillRect(x, y - overhang, width, height + 2 * overhang);
  };
}

/** A stand goes where the leader calls. An editor is only told of the rehearsal. */
export function followCalls(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const [calls, isOnStand] = [callOf(workspace), isOnStandOf(workspace)];
  function follow(): void {
    canvas.redraw();
    const call = calls.state;
    const { isOn, answered, isAway } = following.state;
    if (!call || !isOn || !isOnStand.state || isLeading.state) return;
    if (call.id !== answered || (!isAway && call.score === workspace.id)) goToCall(workspace);
  }
  const lookAway = (): void => void (isOnStand.state && following.update({ isAway: true }));
  for (const type of ['click', 'wheel', 'touchmove'])
    canvas.element.addEventListener(type, lookAway, { passive: true, signal });
  addEventListener('keydown', ({ key }) => /^(Page|Arrow)/.test(key) && lookAway(), { capture: true, signal });
  stopOnAbort(
    signal,
    calls.subscribe(follow),
    isOnStand.subscribe(follow),
    canvas.addOverlay(tintCall(workspace), { forReading: true }),
  );
  watchTopic(
    workspace,
    'call',
    (score) => rehearsalApi.call(score),
    (call) => calls.set(call),
    signal,
  );
}
