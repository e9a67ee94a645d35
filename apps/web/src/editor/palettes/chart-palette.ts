import { diagramPicture } from '@tutti/engraver';
import { glyphAt } from '../../ui/glyph';
import { stroke } from '../pictures/note-picture';
import { cell, type Palette } from './cell';

const SLASH = glyphAt('noteheadSlashHorizontalEnds');

export const CHART_PALETTE: Palette = {
  title: 'Charts',
  cells: [
    cell('Fill with slashes', 'Fill With Slashes', [SLASH, glyphAt('noteheadSlashHorizontalEnds', 2.2)]),
    cell('Slashes with rhythm', 'Toggle Rhythm Slashes', [SLASH, stroke(2.06, -1, 2.06, -3.6)]),
    cell('Repeat one bar', 'Repeat Bars 1', 'repeat1Bar'),
    cell('Repeat two bars', 'Repeat Bars 2', 'repeat2Bars'),
    cell('Repeat four bars', 'Repeat Bars 4', 'repeat4Bars'),
    cell('Add fret diagrams', 'Add Fret Diagrams', diagramPicture({ frets: [0, 1, 0, 2, 3, -1] }).items),
    cell('Swing…', 'Set Swing'),
    cell('Chord style…', 'Set Chord Style'),
    cell('Four bars to a line', 'Four Bars To A Line'),
  ],
};
