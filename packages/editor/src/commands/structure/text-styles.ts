import { refuse } from '@tutti/edits';
import { TEXT_FACES, TEXT_ROLES, TEXT_SCALES, withItem, type TextRole, type TextStyle } from '@tutti/score';
import type { Draft } from '../../state/draft';
import { choice, decimal, optional, text, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { partShownAlone, without } from '../common/part-layout';
import { setStyle, styleOf } from './part-layout';

const PERCENT = 100;

const role = choice('Kind of text', TEXT_ROLES);

/** In a part that is shown alone, it is that part's style that changes. */
function changeTextStyle(draft: Draft, id: TextRole, change: Omit<TextStyle, 'id'>): Draft {
  const part = partShownAlone(draft);
  const old = styleOf(draft, part).textStyles;
  const style = { ...old?.find((each) => each.id === id), id, ...change };
  const isUsual = style.scale === undefined && style.face === undefined;
  return setStyle(draft, part, { textStyles: isUsual ? without(old, id) : withItem(old ?? [], style) });
}

function resetTextStyles(draft: Draft): Draft {
  const part = partShownAlone(draft);
  if (!styleOf(draft, part).textStyles) refuse('All text has its usual style.');
  return setStyle(draft, part, { textStyles: undefined });
}

export const TEXT_STYLE_COMMANDS = [
  commandWith(
    'Set Text Size',
    'Makes all text of one kind larger or smaller. Changes that name the same drag are one undo step.',
    {
      role,
      percent: withDefault(
        decimal('Percent of the usual size', PERCENT * TEXT_SCALES[0], PERCENT * TEXT_SCALES[1]),
        PERCENT,
      ),
      drag: optional(text('A name for this drag')),
    },
    (draft, values) => ({
      ...changeTextStyle(draft, values.role, {
        scale: values.percent === PERCENT ? undefined : values.percent / PERCENT,
      }),
      gesture: values.drag,
    }),
  ),
  commandWith(
    'Set Text Face',
    'Makes all text of one kind regular, bold or italic.',
    { role, face: choice('Type', ['usual', ...TEXT_FACES]) },
    (draft, values) => changeTextStyle(draft, values.role, { face: values.face === 'usual' ? undefined : values.face }),
  ),
  command('Reset Text Styles', 'Gives every kind of text its usual size and type.', resetTextStyles),
  command('Toggle Verse Numbers', 'Numbers the verses at the start of each system, or stops that.', (draft) => {
    const part = partShownAlone(draft);
    return setStyle(draft, part, { numberedVerses: !styleOf(draft, part).numberedVerses || undefined });
  }),
];
