import { FILTER_KINDS, type EditorState, type FilterKind, type Item } from '@tutti/editor';
import { menu, SEPARATOR, asking, type MenuEntry, type MenuCommand } from '../../open-score/menu-entry';

export const CLIPBOARD: MenuEntry[] = ['Cut', 'Copy', 'Paste', 'Delete', 'Delete And Close Up'];

export const SELECT = menu(
  'Select',
  ['All like this', 'Select All Like This'],
  ['All like this on its staff', 'Select All Like This staff'],
);

const FILTER_LABELS: Readonly<Record<FilterKind, string>> = {
  notes: 'Notes and rests',
  'chord-symbols': 'Chord symbols and figures',
  lyrics: 'Lyrics',
  dynamics: 'Dynamics and hairpins',
  text: 'Text',
  signs: 'Articulations and other signs',
  lines: 'Slurs and lines',
};

export const FILTER = menu(
  'Ranges include',
  ...FILTER_KINDS.map((kind): MenuCommand => [FILTER_LABELS[kind], `Toggle Filter ${kind}`]),
  SEPARATOR,
  ['Everything', 'Clear Filter'],
);

export const PLACING: MenuEntry[] = [
  menu(
    'Move',
    ['Up', 'Nudge Up'],
    ['Down', 'Nudge Down'],
    ['Left', 'Nudge Left'],
    ['Right', 'Nudge Right'],
    SEPARATOR,
    'Reset Position',
  ),
  ['Hide or show', 'Toggle Hidden'],
];

export const PITCH = menu(
  'Pitch',
  ['Up a step', 'Up'],
  ['Down a step', 'Down'],
  'Semitone Up',
  'Semitone Down',
  'Octave Up',
  'Octave Down',
  SEPARATOR,
  'Respell',
  'Respell By Key',
  asking('Transpose'),
  asking('Transpose To Key'),
);

export const MEASURES = menu(
  'Measures',
  ['Insert one before', 'Insert Measures 1'],
  ['Insert several…', 'Insert Measures'],
  ['Add at the end…', 'Append Measures'],
  ['Delete', 'Delete Measures'],
  SEPARATOR,
  ['Pickup…', 'Set Pickup'],
  ['Irregular length…', 'Set Measure Length'],
  ['Restart numbers…', 'Set Measure Number'],
  ['Count or skip in numbers', 'Toggle Measure Counted'],
);

export const VOICES = menu(
  'Voices',
  'Add Voice',
  ...[1, 2, 3, 4].map((voice): MenuCommand => [`Go to voice ${voice}`, `Voice ${voice}`]),
  SEPARATOR,
  ...[1, 2, 3, 4].map((voice): MenuCommand => [`Move to voice ${voice}`, `Move To Voice ${voice}`]),
  ['Swap voices 1 and 2', 'Swap Voices'],
  SEPARATOR,
  ['Explode chords over staves', 'Explode'],
  ['Reduce staves to chords', 'Reduce'],
  SEPARATOR,
  'Add Verse',
  ['Remove verse…', 'Remove Verse'],
);

export const COLLABORATION_ITEMS: MenuEntry[] = [
  ['Comment…', 'Add Comment'],
  ['Copy link to this measure', 'Copy Link To Measure'],
];

export const CONTEXT_MENUS = {
  reader: ['Copy', ['Play from here', 'Play Or Stop'], SEPARATOR, ...COLLABORATION_ITEMS],
  music: [
    ...CLIPBOARD,
    SELECT,
    FILTER,
    SEPARATOR,
    PITCH,
    'Flip',
    ...PLACING,
    'Remove Marks',
    ['Remove tuplet', 'Remove Tuplet'],
    SEPARATOR,
    MEASURES,
    VOICES,
    SEPARATOR,
    ['Play from here', 'Play Or Stop'],
    ...COLLABORATION_ITEMS,
  ],
  sign: [['Change…', 'Edit Item'], 'Delete'],
  tie: ['Reset Position', SELECT, 'Delete'],
  break: ['Delete'],
  pageText: [['Edit…', 'Page Texts'], 'Reset Position', 'Delete'],
  mark: [['Edit…', 'Edit Item'], 'Flip', ...PLACING, SELECT, 'Delete'],
  spanner: [
    ['Longer', 'Lengthen Line'],
    ['Shorter', 'Shorten Line'],
    ['Style…', 'Set Line Style'],
    ['Words…', 'Set Line Text'],
    'Flip',
    ...PLACING,
    SELECT,
    'Delete',
  ],
} satisfies Record<string, readonly MenuEntry[]>;

/** The menu for each sort of thing. */
const MENU_OF_ITEM = {
  element: 'music',
  mark: 'mark',
  'measure-mark': 'mark',
  spanner: 'spanner',
  sign: 'sign',
  tuplet: 'sign',
  tie: 'tie',
} as const satisfies Record<Item['kind'], keyof typeof CONTEXT_MENUS>;

export function contextMenuFor({ selection }: EditorState, mayEdit: boolean): readonly MenuEntry[] {
  const item = selection?.kind === 'item' ? selection.item : undefined;
  if (!mayEdit) return CONTEXT_MENUS.reader;
  if (item?.kind === 'sign' && item.sign === 'break') return CONTEXT_MENUS.break;
  if (item?.kind === 'sign' && item.sign === 'page-text') return CONTEXT_MENUS.pageText;
  return CONTEXT_MENUS[MENU_OF_ITEM[item?.kind ?? 'element']];
}
