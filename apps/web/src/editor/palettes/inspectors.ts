import type { FoundItem } from '@tutti/editor';
import {
  flagCount,
  type Cluster,
  type Mark,
  type MeasureMark,
  type Rest,
  type Spanner,
  type Syllable,
} from '@tutti/score';
import { cell, type Cell, type Palette } from './cell';

// What the inspector offers for each sort of thing. It leaves out each cell whose command would be refused.

function soundOf(found: FoundItem): Cluster | Rest | undefined {
  const element = found.kind === 'element' ? found.at.element : undefined;
  return element?.kind === 'cluster' || element?.kind === 'rest' ? element : undefined;
}

function chordOf(found: FoundItem): Cluster | undefined {
  const sound = soundOf(found);
  return sound?.kind === 'cluster' && sound.notes.length > 0 ? sound : undefined;
}

const syllableOf = (found: FoundItem): Syllable | undefined =>
  found.kind === 'element' && found.at.element.kind === 'syllable' ? found.at.element : undefined;

const markOf = (found: FoundItem): Mark | MeasureMark | Spanner | undefined =>
  'mark' in found ? found.mark : 'spanner' in found ? found.spanner : undefined;

function fieldOf(found: FoundItem, name: string): unknown {
  return (markOf(found) as Record<string, unknown> | undefined)?.[name];
}

const only = (suits: (found: FoundItem) => unknown, ...cells: Cell[]): Cell[] =>
  cells.map((each) => ({ ...each, suits: (found) => Boolean(suits(found)) }));

const toggle = (plain: Cell, isOn: (found: FoundItem) => unknown): Cell => ({
  ...plain,
  isOn: (found) => Boolean(isOn(found)),
});

/** One of some cells, whose command lines each end with the word that `current` gives. */
const choice = (title: string, current: (found: FoundItem) => unknown, cells: Cell[]): Palette => ({
  title,
  isChoice: true,
  cells: cells.map((each) => toggle(each, (found) => each.command.split(' ').at(-1) === current(found))),
});

const hasStem = (found: FoundItem): boolean => ['half', 'filled'].includes(chordOf(found)?.notehead ?? '');

function hasFlags(found: FoundItem): boolean {
  const chord = chordOf(found);
  return chord !== undefined && flagCount(chord) > 0;
}

export const ELEMENT_INSPECTOR: readonly Palette[] = [
  {
    title: 'Pitch',
    cells: only(
      chordOf,
      cell('Step up', 'Up'),
      cell('Step down', 'Down'),
      cell('Respell', 'Respell'),
      cell('Octave up', 'Octave Up'),
      cell('Octave down', 'Octave Down'),
    ),
  },
  choice(
    'Stem',
    (found) => (chordOf(found)?.stemless ? 'none' : chordOf(found)?.stem),
    only(
      hasStem,
      cell('Auto', 'Set Stem auto'),
      cell('Up', 'Set Stem up'),
      cell('Down', 'Set Stem down'),
      cell('None', 'Set Stem none'),
    ),
  ),
  {
    title: 'Beam',
    cells: only(
      hasFlags,
      cell('Join', 'Set Beam join'),
      cell('Break', 'Set Beam start'),
      cell('None', 'Set Beam none'),
      cell('By meter', 'Set Beam auto'),
      toggle(cell('Over the barline', 'Toggle Beam Over Barline'), (found) => chordOf(found)?.beamFromBefore),
    ),
  },
  {
    title: 'Look',
    cells: [
      ...only(
        syllableOf,
        toggle(cell('Verse in italics', 'Toggle Italic Verse'), (found) => syllableOf(found)?.italic),
      ),
      toggle(cell('Small', 'Toggle Cue'), (found) => soundOf(found)?.cue),
      toggle(
        cell('Hidden', 'Toggle Hidden'),
        (found) => soundOf(found)?.hidden ?? chordOf(found)?.notes.some(({ hidden }) => hidden),
      ),
      toggle(cell('In parentheses', 'Toggle Parentheses'), (found) =>
        chordOf(found)?.notes.some(({ parenthesised }) => parenthesised),
      ),
      ...only(
        chordOf,
        cell('Head shape…', 'Set Head Shape'),
        cell('Accidental…', 'Show Accidental'),
        cell('Grace…', 'Set Grace'),
      ),
      ...only(
        (found) => (chordOf(found)?.notes.length ?? 0) > 1,
        cell('Own head…', 'Set Note Head'),
        cell('Own dots…', 'Set Note Dots'),
      ),
      ...only((found) => soundOf(found)?.tuplets.length, cell('Tuplet…', 'Set Tuplet Look')),
      ...only((found) => chordOf(found)?.notes.some(({ unpitched }) => unpitched), cell('Drum…', 'Set Drum')),
    ],
  },
  {
    title: 'Place',
    cells: [
      ...only((found) => soundOf(found)?.kind === 'rest', cell('Higher', 'Up'), cell('Lower', 'Down')),
      cell('Left', 'Move Element Left'),
      cell('Right', 'Move Element Right'),
      cell('Staff above', 'Move To Staff Above'),
      cell('Staff below', 'Move To Staff Below'),
    ],
  },
];

const SIDE = choice('Side', (found) => fieldOf(found, 'placement') ?? 'auto', [
  cell('Auto', 'Set Placement auto'),
  cell('Above', 'Set Placement above'),
  cell('Below', 'Set Placement below'),
]);

const HIDDEN = toggle(cell('Hidden', 'Toggle Hidden'), (found) => fieldOf(found, 'hidden'));
const RESET = only(
  (found) => fieldOf(found, 'shift') ?? fieldOf(found, 'curve'),
  cell('Reset position', 'Reset Position'),
);

export const MARK_INSPECTOR: readonly Palette[] = [
  SIDE,
  choice('Style', (found) => ['bold', 'italic'].filter((style) => fieldOf(found, style)).join('-') || 'plain', [
    cell('Plain', 'Set Text Style plain'),
    cell('Italic', 'Set Text Style italic'),
    cell('Bold', 'Set Text Style bold'),
    cell('Both', 'Set Text Style bold-italic'),
  ]),
  {
    title: 'Change',
    cells: [
      HIDDEN,
      ...only(
        (found) => markOf(found)?.kind !== 'ornament' && fieldOf(found, 'name') === undefined,
        cell('Edit…', 'Edit Item'),
      ),
      cell('Accidental…', 'Set Ornament Accidental'),
      ...RESET,
      cell('Delete', 'Delete'),
    ],
  },
];

export const SPANNER_INSPECTOR: readonly Palette[] = [
  SIDE,
  {
    title: 'Change',
    cells: [
      HIDDEN,
      cell('Longer', 'Lengthen Line'),
      cell('Shorter', 'Shorten Line'),
      cell('Style…', 'Set Line Style'),
      ...only((found) => markOf(found)?.kind !== 'slur', cell('Words…', 'Set Line Text')),
      ...RESET,
      cell('Delete', 'Delete'),
    ],
  },
];

export const SIGN_INSPECTOR: readonly Palette[] = [
  { title: 'Change', cells: [cell('Change…', 'Edit Item'), cell('Delete', 'Delete')] },
];

export const TIE_INSPECTOR: readonly Palette[] = [{ title: 'Change', cells: [cell('Delete', 'Delete')] }];
