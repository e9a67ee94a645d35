import { cell, type Palette } from './cell';
import { cellsOfKindsIn } from './mark-kinds';

export const GUITAR_PALETTE: Palette = {
  title: 'Guitar',
  cells: [
    cell('Bend', 'Bend full bend'),
    cell('Half bend', 'Bend half bend'),
    cell('Bend and release', 'Bend full bend-and-release'),
    cell('Other bend…', 'Bend'),
    cell('Slide', 'Slide'),
    cell('Slide in', 'Toggle Articulation scoop'),
    cell('Slide out', 'Toggle Articulation falloff'),
    ...cellsOfKindsIn('Guitar'),
    cell('Vibrato', 'Toggle Vibrato'),
    cell('Dead note', 'Toggle Dead Note'),
    cell('Ghost note', 'Toggle Parentheses'),
    cell('Natural harmonic', 'Toggle Harmonic natural'),
    cell('Artificial harmonic', 'Toggle Harmonic artificial'),
    cell('Strum down', 'Toggle Strum down'),
    cell('Strum up', 'Toggle Strum up'),
    cell('Tablature…', 'Set Tablature'),
  ],
};
