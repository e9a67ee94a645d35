import type { EditorState, Item } from '@tutti/editor';
import { menu, SEPARATOR, asking, type MenuEntry, type MenuCommand } from '../../open-score/menu-entry';

export const CLIPBOARD: MenuEntry[] = ['Cut', 'Copy', 'Paste', 'Delete'];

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
  'Add Verse',
  ['Remove verse', 'Remove Verse'],
);

export const COLLABORATION_ITEMS: MenuEntry[] = [
  ['Comment…', 'Add Comment'],
  ['Copy link to this measure', 'Copy Link To Measure'],
];

export const CONTEXT_MENUS = {
  reader: ['Copy', ['Play from here', 'Play Or Stop'], SEPARATOR, ...COLLABORATION_ITEMS],
  music: [
    ...CLIPBOARD,
    SEPARATOR,
    PITCH,
    'Flip',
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
  tie: ['Delete'],
  mark: [['Edit…', 'Edit Item'], 'Flip', 'Delete'],
  spanner: [
    ['Longer', 'Lengthen Line'],
    ['Shorter', 'Shorten Line'],
    ['Style…', 'Set Line Style'],
    ['Words…', 'Set Line Text'],
    'Flip',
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
  return CONTEXT_MENUS[mayEdit ? MENU_OF_ITEM[selection?.kind === 'item' ? selection.item.kind : 'element'] : 'reader'];
}
