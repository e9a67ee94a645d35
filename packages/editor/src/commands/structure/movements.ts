import { refuse } from '@tutti/edits';
import type { Measure } from '@tutti/score';
import { measuresOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { text, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { setAttributes } from '../common/edit-elements';

/** The index of the first measure of the movement that the cursor is in. */
function movementStart(draft: Draft): number {
  const [index] = measuresOf(draft);
  return draft.score.measures.findLastIndex((measure, at) => at === 0 || (at <= index && measure.break === 'section'));
}

const titleAt = ({ score }: Draft, index: number): string => score.measures[index]?.movementTitle ?? '';
const firstNumberOf = ({ uncounted }: Measure): number => (uncounted ? 0 : 1);

function startMovement(draft: Draft, title: string): Draft {
  const [index] = measuresOf(draft);
  const measure = draft.score.measures[index] as Measure;
  const movementTitle = title.trim() || undefined;
  if (index === movementStart(draft)) return setAttributes(draft, index, { movementTitle });
  const onNewPage = measure.break === 'page' || undefined;
  const number = measure.number ?? firstNumberOf(measure);
  return setAttributes(draft, index, { break: 'section', movementTitle, onNewPage, number });
}

export function joinMovementAt(draft: Draft, index: number): Draft {
  if (index === 0) refuse('There is no movement before this one.');
  const measure = draft.score.measures[index] as Measure;
  const number = measure.number === firstNumberOf(measure) ? undefined : measure.number;
  return setAttributes(draft, index, { break: undefined, movementTitle: undefined, onNewPage: undefined, number });
}

export const PIECE_MOVEMENT_COMMANDS = [
  commandWith(
    'Start Movement',
    'Starts a movement with this measure, in the score and in every part, and counts its measures from 1.',
    { title: withDefault(text('Title of the movement'), (draft) => titleAt(draft, measuresOf(draft)[0])) },
    (draft, { title }) => startMovement(draft, title),
  ),
  commandWith(
    'Set Movement Title',
    'Changes the title of this movement. No text takes it away.',
    { title: withDefault(text('Title of the movement'), (draft) => titleAt(draft, movementStart(draft))) },
    (draft, { title }) => setAttributes(draft, movementStart(draft), { movementTitle: title.trim() || undefined }),
  ),
  command('Join Movement', 'Makes this movement the continuation of the one before.', (draft) =>
    joinMovementAt(draft, movementStart(draft)),
  ),
];
