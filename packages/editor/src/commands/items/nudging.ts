import { refuse } from '@tutti/edits';
import { sameValue } from '@tutti/score';
import type { Draft } from '../../state/draft';
import { decimal, optional, text } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { amendSelected, nudge, NUDGE_SPACES } from '../common/adjustable';

/** In staff spaces: about the width of a page. */
const FARTHEST_NUDGE = 120;

const DIRECTIONS = [
  ['Up', 'Down', 0, -1],
  ['Down', 'Up', 0, 1],
  ['Left', 'Right', -1, 0],
  ['Right', 'Left', 1, 0],
] as const;

function resetPosition(draft: Draft): Draft {
  const next = amendSelected(draft, ({ kind }) => ({
    shift: undefined,
    ...(kind === 'spanner' && { curve: undefined }),
  }));
  return sameValue(next.score.measures, draft.score.measures) ? refuse('That has not been moved.') : next;
}

export const NUDGING_COMMANDS = [
  ...DIRECTIONS.map(([name, opposite, x, y]) =>
    command(
      `Nudge ${name}`,
      `Moves the selected marks, lines or syllables half a space ${name.toLowerCase()}.`,
      (draft) => nudge(draft, { x: x * NUDGE_SPACES, y: y * NUDGE_SPACES }),
      opposedTo(`Nudge ${opposite}`),
    ),
  ),
  commandWith(
    'Nudge By',
    'Moves the selected marks, lines or syllables by any distance. Moves that name the same drag are one undo step.',
    {
      x: decimal('Staff spaces to the right', -FARTHEST_NUDGE, FARTHEST_NUDGE),
      y: decimal('Staff spaces down', -FARTHEST_NUDGE, FARTHEST_NUDGE),
      drag: optional(text('A name for this drag')),
    },
    (draft, { x, y, drag }) => ({ ...nudge(draft, { x, y }), gesture: drag }),
  ),
  command(
    'Reset Position',
    'Puts the selected marks, lines or syllables back in their automatic place.',
    resetPosition,
  ),
];
