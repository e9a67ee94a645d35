import { measureIndex } from '@tutti/score';
import { COLORS } from '../canvas/colors';
import type { ScoreCanvas } from '../canvas/score-canvas';
import { rectIn, xOfOnset, HALF_HEAD_SPACES, type MeasureSpot, type Rect, type Sheet } from '../canvas/sheet';
import type { Player } from './player';

/** How far the playhead reaches past the outer staves. */
const OVERHANG_SPACES = 2;
/** The music that stays in view to the right of the playhead. */
const ROOM_AHEAD_SPACES = 12;
/** Wider than a cursor, so that it is not taken for one. */
const WIDTH_PIXELS = 3;
/** Above a system that is scrolled to the top. */
const MARGIN_PIXELS = 16;

interface Playhead {
  readonly spot: MeasureSpot;
  readonly rect: Rect;
}

function playheadOn(sheet: Sheet, { moment }: Player): Playhead | undefined {
  const spot = moment && sheet.spotOf(measureIndex(sheet.layout.score, moment.measure));
  const [top, bottom] = [spot?.system.drawing.staves[0], spot?.system.drawing.staves.at(-1)];
  if (!spot || !top || !bottom) return undefined;
  const x = Math.min(spot.geometry.right, xOfOnset(spot.geometry, moment.onset) + HALF_HEAD_SPACES);
  return {
    spot,
    rect: rectIn(
      spot,
      x,
      x,
      { ...top, y: top.y - OVERHANG_SPACES },
      { ...bottom, height: bottom.height + OVERHANG_SPACES },
    ),
  };
}

/**
 * Where to scroll to when the playhead enters a system. The view stays still for as long as the system fits, and then
 * puts it at the top, as a page turn would. Of a system that is taller than the window, the same staves stay in view.
 */
function topFor(system: Rect, before: Rect | undefined, { y, height }: Rect): number {
  if (system.y >= y && system.y + system.height <= y + height) return y;
  const into = before ? y - before.y : y - system.y;
  const hidden = system.height - height;
  return system.y + (hidden > 0 && into > 0 && into < system.height ? Math.min(into, hidden) : -MARGIN_PIXELS);
}

/** Draws the playhead and turns the pages. Someone who scrolls away is left there until they bring it back into view. */
export function showPlayhead(player: Player, canvas: ScoreCanvas, signal: AbortSignal): void {
  let playhead: Playhead | undefined;
  let system: Rect | undefined;

  const follow = (sheet: Sheet): void => {
    const [before, { viewport }] = [system, canvas];
    playhead = playheadOn(sheet, player);
    if (player.state.status !== 'playing') return void (system = undefined);
    canvas.afterLayout(follow);
    if (!playhead) return;
    system = sheet.systemRect(playhead.spot.system);
    const isWatched = ({ y, height }: Rect): boolean => y < viewport.y + viewport.height && y + height > viewport.y;
    if (before && !isWatched(before)) return;
    const { x } = playhead.rect;
    const ahead = Math.min(ROOM_AHEAD_SPACES * sheet.scale, viewport.width / 4, system.x + system.width - x);
    const left = x < viewport.x || x + ahead > viewport.x + viewport.width ? x - viewport.width / 8 : viewport.x;
    const top = before?.y === system.y ? viewport.y : topFor(system, before, viewport);
    if (left !== viewport.x || top !== viewport.y) canvas.element.scrollTo(left, top);
  };

  const removeOverlay = canvas.addOverlay(
    ({ context }) => {
      if (!playhead) return;
      const { x, y, height } = playhead.rect;
      context.fillStyle = COLORS.playhead;
      context.fillRect(x - WIDTH_PIXELS / 2, y, WIDTH_PIXELS, height);
    },
    { forReading: true },
  );
  signal.addEventListener('abort', removeOverlay);
  signal.addEventListener(
    'abort',
    player.subscribe(() => canvas.afterLayout(follow)),
  );
}
