import { choice, decimal, optional, text, withDefault } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { moveHandle, nudge, NUDGE_SPACES, requireCurves, resetPosition } from '../common/movable';

/** In staff spaces: about the width of a page. */
const FARTHEST_NUDGE = 120;

const DIRECTIONS = [
  ['Up', 'Down', 0, -1],
  ['Down', 'Up', 0, 1],
  ['Left', 'Right', -1, 0],
  ['Right', 'Left', 1, 0],
] as const;

const MOVE = {
  x: withDefault(decimal('Staff spaces to the right', -FARTHEST_NUDGE, FARTHEST_NUDGE), 0),
  y: withDefault(decimal('Staff spaces down', -FARTHEST_NUDGE, FARTHEST_NUDGE), 0),
  drag: optional(text('A name for this drag')),
};

export const NUDGING_COMMANDS = [
  ...DIRECTIONS.map(([name, opposite, x, y]) =>
    command(
      `Nudge ${name}`,
      `Moves the selected marks, lines or texts half a space ${name.toLowerCase()}.`,
      (draft) => nudge(draft, { x: x * NUDGE_SPACES, y: y * NUDGE_SPACES }),
      opposedTo(`Nudge ${opposite}`),
    ),
  ),
  commandWith(
    'Nudge By',
    'Moves the selected marks, lines or texts by any distance. Moves that name the same drag are one undo step.',
    MOVE,
    (draft, { x, y, drag }) => ({ ...nudge(draft, { x, y }), gesture: drag }),
  ),
  commandWith(
    'Move Handle',
    'Reshapes the selected slur, tie or hairpin. Moves that name the same drag are one undo step.',
    { handle: choice('Handle', ['arch', 'start', 'end']), ...MOVE },
    (draft, { handle, x, y, drag }) => ({ ...moveHandle(draft, handle, { x, y }), gesture: drag }),
    { needs: requireCurves },
  ),
  command(
    'Reset Position',
    'Gives the selected marks, lines or texts, or those of a range, their automatic place and shape back.',
    resetPosition,
  ),
];
