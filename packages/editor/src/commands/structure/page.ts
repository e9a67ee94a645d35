import { NO_CREDITS, STYLE_RANGES, type Credits, type Style, type StyleNumber } from '@tutti/score';
import type { Draft } from '../../state/draft';
import { choice, decimal, oneOf, optional, text, withDefault } from '../../table/argument';
import { command, commandWith } from '../../table/command';

export const PAPERS_MM = {
  A4: [210, 297],
  Letter: [215.9, 279.4],
  A3: [297, 420],
  A5: [148, 210],
  B4: [250, 353],
  Legal: [215.9, 355.6],
  Tabloid: [279.4, 431.8],
} as const;

const setCredit = (draft: Draft, field: keyof Credits, words: string): Draft => ({
  ...draft,
  score: { ...draft.score, credits: { ...draft.score.credits, [field]: words } },
});

const setStyle = (draft: Draft, change: Partial<Style>, gesture?: string): Draft => ({
  ...draft,
  gesture,
  score: { ...draft.score, style: { ...draft.score.style, ...change } },
});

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
    },
    (draft, { setting, value, drag }) =>
      setStyle(draft, { [setting]: decimal(setting, ...STYLE_RANGES[setting]).read(value, draft) }, drag),
  ),
  commandWith(
    'Set Paper',
    'Chooses the size of the page.',
    {
      paper: oneOf('Paper', PAPERS_MM),
      orientation: optional(choice('Orientation', ['portrait', 'landscape'])),
    },
    (draft, { paper: [short, long], orientation }) =>
      setStyle(
        draft,
        orientation === 'landscape'
          ? { pageWidthMm: long, pageHeightMm: short }
          : { pageWidthMm: short, pageHeightMm: long },
      ),
  ),
  command('Toggle Empty Staves', 'Hides the staves that have only rests in a system, or shows them again.', (draft) =>
    setStyle(draft, { hideEmptyStaves: !draft.score.style.hideEmptyStaves }),
  ),
];
