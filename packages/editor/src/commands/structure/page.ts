import {
  DEFAULT_STYLE,
  NO_CREDITS,
  STYLE_RANGES,
  WIDEST_DISTANCE,
  withSuitedStyle,
  type Credits,
  type StyleNumber,
} from '@tutti/score';
import type { Draft } from '../../state/draft';
import { choice, decimal, oneOf, optional, text, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';
import { partArgument } from '../../table/score-arguments';
import { partShownAlone, withPartLayout } from '../common/part-layout';
import { partInHand, setStyle, styleOf } from './part-layout';

export const PAPERS_MM = {
  A4: [210, 297],
  Letter: [215.9, 279.4],
  A3: [297, 420],
  A5: [148, 210],
  B4: [250, 353],
  B3: [353, 500],
  Legal: [215.9, 355.6],
  Tabloid: [279.4, 431.8],
} as const;

const setCredit = (draft: Draft, field: keyof Credits, words: string): Draft => ({
  ...draft,
  score: { ...draft.score, credits: { ...draft.score.credits, [field]: words } },
});

/** Never asked for. Without it, a setting is that of the part that is shown alone, or else the full score's. */
const part = optional(partArgument());

export const PAGE_COMMANDS = [
  commandWith(
    'Set Title',
    'Changes the title.',
    { text: withDefault(text('Title'), ({ score }) => score.credits.title) },
    (draft, values) => setCredit(draft, 'title', values.text),
  ),
  commandWith(
    'Set Credit',
    'Changes the title, the composer or other words of the first page. No text takes them away.',
    { credit: choice('Credit', Object.keys(NO_CREDITS) as (keyof Credits)[]), text: text('Text') },
    (draft, values) => setCredit(draft, values.credit, values.text),
  ),
  commandWith(
    'Set Style',
    'Changes a setting of the spacing or the page. Changes that name the same drag are one undo step.',
    {
      setting: choice('Setting', Object.keys(STYLE_RANGES) as StyleNumber[]),
      value: decimal('Value', 0, 10_000),
      drag: optional(text('A name for this drag')),
      part,
    },
    (draft, { setting, value, drag, part: given }) => ({
      ...setStyle(draft, given ?? partShownAlone(draft), {
        [setting]: decimal(setting, ...STYLE_RANGES[setting]).read(value, draft),
      }),
      gesture: drag,
    }),
  ),
  commandWith(
    'Set Distance',
    'Sets the room between staves or between systems, or with 0 leaves it to the engraver.',
    {
      between: oneOf('Between', { staves: 'staffDistance', systems: 'systemDistance' } as const),
      spaces: decimal('Staff spaces, 0 for automatic', 0, WIDEST_DISTANCE),
      drag: optional(text('A name for this drag')),
      part,
    },
    (draft, { between, spaces, drag, part: given }) => ({
      ...setStyle(draft, given ?? partShownAlone(draft), { [between]: spaces || undefined }),
      gesture: drag,
    }),
  ),
  commandWith(
    'Set Paper',
    'Chooses the size of the page.',
    {
      paper: oneOf('Paper', PAPERS_MM),
      orientation: optional(choice('Orientation', ['portrait', 'landscape'])),
      part,
    },
    (draft, { paper: [short, long], orientation, part: given }) =>
      setStyle(
        draft,
        given ?? partShownAlone(draft),
        orientation === 'landscape'
          ? { pageWidthMm: long, pageHeightMm: short }
          : { pageWidthMm: short, pageHeightMm: long },
      ),
  ),
  command('Toggle Empty Staves', 'Hides the staves that have only rests in a system, or shows them again.', (draft) => {
    const shown = partShownAlone(draft);
    return setStyle(draft, shown, { hideEmptyStaves: !styleOf(draft, shown).hideEmptyStaves });
  }),
  command(
    'Suit Page To Ensemble',
    "Chooses the full score's staff size and paper by its staves, as for a new score.",
    (draft) => {
      const { pageWidthMm, pageHeightMm } = DEFAULT_STYLE;
      return { ...draft, score: withSuitedStyle(setStyle(draft, undefined, { pageWidthMm, pageHeightMm }).score) };
    },
  ),
  command('Reset Part Layout', "Takes away this part's own page settings, breaks and adjustments.", (draft) =>
    withPartLayout(draft, partInHand(draft), { style: undefined, breaks: undefined, adjustments: undefined }),
  ),
];
