import type { EditorState } from '@tutti/editor';

/** A command line, with the words to show for it where those are not its name. "…" says that it asks for more. */
export type MenuCommand = string | readonly [label: string, command: string];

export const SEPARATOR = '-';

export interface MenuOfEntries {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
  readonly isForEditors?: boolean;
}

export type MenuEntry = MenuCommand | MenuOfEntries;

const menu = (label: string, ...entries: MenuEntry[]): MenuOfEntries => ({ label, entries });
const asking = (command: string): MenuCommand => [`${command.charAt(0)}${command.slice(1).toLowerCase()}…`, command];

const CLIPBOARD: MenuEntry[] = ['Cut', 'Copy', 'Paste', 'Delete'];

const PITCH = menu(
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

const MEASURES = menu(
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

const VOICES = menu(
  'Voices',
  'Add Voice',
  ...[1, 2, 3, 4].map((voice): MenuCommand => [`Go to voice ${voice}`, `Voice ${voice}`]),
  SEPARATOR,
  'Add Verse',
  ['Remove verse', 'Remove Verse'],
);

const FILE = menu(
  'File',
  ['New score…', 'New Score'],
  ['Open file…', 'Open File'],
  ['My scores', 'Close Score'],
  SEPARATOR,
  menu(
    'Export',
    ['PDF', 'Export pdf'],
    ['MusicXML', 'Export musicxml'],
    ['Compressed MusicXML', 'Export mxl'],
    ['MIDI', 'Export mid'],
    ['SVG', 'Export svg'],
    ['Sound (WAV)', 'Export Wav'],
    ['Tutti file', 'Export tutti'],
    SEPARATOR,
    ['Parts…', 'Export Parts'],
  ),
  ['Print…', 'Print'],
);

const EDIT = menu(
  'Edit',
  'Undo',
  'Redo',
  SEPARATOR,
  ...CLIPBOARD,
  'Select All',
  ['Repeat', 'Repeat Selection'],
  SEPARATOR,
  PITCH,
  'Flip',
  'Remove Marks',
  SEPARATOR,
  menu(
    'Macros',
    ['Record', 'Start Macro'],
    ['Stop recording', 'End Macro'],
    ['Run the last', 'Call Macro'],
    ['Save the last as…', 'Name Last Macro'],
    asking('Delete Macro'),
  ),
);

const SCORE = menu(
  'Score',
  ['Title and credits…', 'Edit Credits'],
  ['Instruments…', 'Edit Parts'],
  ['Page and spacing…', 'Page Settings'],
  SEPARATOR,
  ['Key…', 'Set Key'],
  ['Time signature…', 'Set Time Signature'],
  ['Tempo…', 'Set Tempo'],
  SEPARATOR,
  MEASURES,
  VOICES,
  menu(
    'Staves',
    asking('Insert Staff Above'),
    asking('Insert Staff Below'),
    asking('Rename Staff'),
    asking('Delete Staff'),
    SEPARATOR,
    ['Lines…', 'Set Staff Lines'],
    ['Transposition…', 'Set Staff Transposition'],
    ['Change transposition here…', 'Insert Transposition'],
    ['Key for this staff alone', 'Insert Key Signature'],
    'More Sharps',
    'More Flats',
    ['Time signature for this staff alone…', 'Insert Staff Time Signature'],
    SEPARATOR,
    ['Bracket or brace…', 'Group Parts'],
    ['Remove bracket or brace…', 'Ungroup Parts'],
  ),
  menu(
    'Layers',
    asking('Add Layer'),
    asking('Rename Layer'),
    asking('Delete Layer'),
    SEPARATOR,
    ['Sound…', 'Set Layer Instrument'],
    ['Stems…', 'Set Layer Stem Direction'],
    asking('Add Staff To Layer'),
    asking('Delete Staff From Layer'),
  ),
  menu(
    'Segments',
    'Insert Segment Before',
    'Insert Segment After',
    'Copy Segment',
    'Delete Segment',
    ['Split or join here', 'Toggle Segment Start'],
    SEPARATOR,
    ['Tuning…', 'Set Segment Tuning'],
    SEPARATOR,
    'Head Slice',
    'Body Slice',
    'Tail Slice',
  ),
);

const VIEW = menu(
  'View',
  ['My part', 'Toggle My Part'],
  ['Choose parts…', 'Choose Parts'],
  ['Concert pitch', 'Toggle Concert Pitch'],
  ['Multi-measure rests', 'Toggle Multi-Measure Rests'],
  ['Fit lines to the window', 'Toggle Reflow'],
  'Music Stand',
  SEPARATOR,
  'Zoom In',
  'Zoom Out',
  'Reset Zoom',
  asking('Go To Measure'),
  SEPARATOR,
  menu('Theme', ['As the system', 'Use System Theme'], ['Light', 'Use Light Theme'], ['Dark', 'Use Dark Theme']),
);

const SOUND = menu(
  'Sound',
  ['Play or stop', 'Play Or Stop'],
  ['Play from the start', 'Play Buffer'],
  ['Play this segment', 'Play Segment'],
  ['Play this layer', 'Play Layer'],
  SEPARATOR,
  ['Loop', 'Toggle Loop'],
  ['Count-in', 'Toggle Count-In'],
  ['Metronome', 'Toggle Metronome'],
  SEPARATOR,
  ['Sound notes as I enter them', 'Toggle Note Sounds'],
  ['On-screen piano', 'Toggle Piano'],
  ['MIDI keyboard', 'Toggle Midi Keyboard'],
);

const HERE: MenuEntry[] = [
  ['Comment…', 'Add Comment'],
  ['Copy link to this measure', 'Copy Link To Measure'],
];

const TOGETHER = menu(
  'Ensemble',
  ['Share…', 'Share'],
  ...HERE,
  ['Suggest changes', 'Toggle Suggesting'],
  ['History…', 'Show History'],
);

const HELP = menu(
  'Help',
  ['Find a command…', 'Execute Command'],
  ['All keys', 'Describe Bindings'],
  ['What does this key do?', 'Describe Key'],
  SEPARATOR,
  ['Standard keys', 'Set Keymap standard'],
  ["Gsharp's keys", 'Set Keymap gsharp'],
  ['Bind a key…', 'Bind Key'],
  ['Reset my keys', 'Reset Keys'],
);

export const MENUS: readonly MenuOfEntries[] = [
  FILE,
  { ...EDIT, isForEditors: true },
  { ...SCORE, isForEditors: true },
  VIEW,
  SOUND,
  TOGETHER,
  HELP,
];

export const CONTEXT_MENUS = {
  reader: ['Copy', ['Play from here', 'Play Or Stop'], SEPARATOR, ...HERE],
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
    ...HERE,
  ],
  sign: [['Change…', 'Edit Item'], 'Delete'],
  tie: ['Delete'],
  mark: [['Edit…', 'Edit Item'], 'Flip', 'Delete'],
  line: [
    ['Longer', 'Lengthen Line'],
    ['Shorter', 'Shorten Line'],
    ['Style…', 'Set Line Style'],
    ['Words…', 'Set Line Text'],
    'Flip',
    'Delete',
  ],
} satisfies Record<string, readonly MenuEntry[]>;

/** The kinds of thing that share a menu and a panel. */
export const CONTEXT_OF_ITEM = {
  element: 'music',
  mark: 'mark',
  'measure-mark': 'mark',
  spanner: 'line',
  sign: 'sign',
  tuplet: 'sign',
  tie: 'tie',
} as const;

export function contextMenuFor({ selection }: EditorState, mayEdit: boolean): readonly MenuEntry[] {
  return CONTEXT_MENUS[
    mayEdit ? CONTEXT_OF_ITEM[selection?.kind === 'item' ? selection.item.kind : 'element'] : 'reader'
  ];
}
