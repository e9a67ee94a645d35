import { cell, type Palette } from './cell';

const SIDE: Palette = {
  title: 'Side',
  cells: [
    cell('Auto', 'Set Placement auto'),
    cell('Above', 'Set Placement above'),
    cell('Below', 'Set Placement below'),
  ],
};

// What the panel of the current element offers for each sort of thing.

export const ELEMENT_INSPECTOR: readonly Palette[] = [
  {
    title: 'Pitch',
    cells: [
      cell('Step up', 'Up'),
      cell('Step down', 'Down'),
      cell('Respell', 'Respell'),
      cell('Octave up', 'Octave Up'),
      cell('Octave down', 'Octave Down'),
    ],
  },
  {
    title: 'Stem',
    cells: [
      cell('Auto', 'Set Stem auto'),
      cell('Up', 'Set Stem up'),
      cell('Down', 'Set Stem down'),
      cell('None', 'Set Stem none'),
    ],
  },
  {
    title: 'Place',
    cells: [
      cell('Left', 'Move Element Left'),
      cell('Right', 'Move Element Right'),
      cell('Staff above', 'Move To Staff Above'),
      cell('Staff below', 'Move To Staff Below'),
    ],
  },
  {
    title: 'Look',
    cells: [
      cell('Small', 'Toggle Cue'),
      cell('Hidden', 'Toggle Hidden'),
      cell('Parentheses', 'Toggle Parentheses'),
      cell('Accidental…', 'Show Accidental'),
      cell('Own head…', 'Set Note Head'),
      cell('Own dots…', 'Set Note Dots'),
      cell('Grace…', 'Set Grace'),
      cell('Tuplet…', 'Set Tuplet Look'),
      cell('Drum…', 'Set Drum'),
    ],
  },
];

export const MARK_INSPECTOR: readonly Palette[] = [
  SIDE,
  {
    title: 'Change',
    cells: [
      cell('Words…', 'Edit Item'),
      cell('Style…', 'Set Text Style'),
      cell('Accidental…', 'Set Ornament Accidental'),
      cell('Delete', 'Delete'),
    ],
  },
];

export const SPANNER_INSPECTOR: readonly Palette[] = [
  SIDE,
  {
    title: 'Change',
    cells: [
      cell('Longer', 'Lengthen Line'),
      cell('Shorter', 'Shorten Line'),
      cell('Style…', 'Set Line Style'),
      cell('Words…', 'Set Line Text'),
      cell('Delete', 'Delete'),
    ],
  },
];

export const SIGN_INSPECTOR: readonly Palette[] = [
  { title: 'Change', cells: [cell('Change…', 'Edit Item'), cell('Delete', 'Delete')] },
];

export const TIE_INSPECTOR: readonly Palette[] = [{ title: 'Change', cells: [cell('Delete', 'Delete')] }];
