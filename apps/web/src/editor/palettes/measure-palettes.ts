import type { DisplayItem } from '@tutti/engraver';
import { keyName, majorOf, STANDARD_FIFTHS } from '../../ui/key-names';
import { stroke } from '../pictures/note-picture';
import { words } from '../pictures/pictures';
import { keyPicture, meterPicture } from '../pictures/signatures';
import { cell, cellsOf, wide, type Cell, type Palette } from './cell';
import { cellsOfKindsIn } from './mark-kinds';

const keyCell = (fifths: number): Cell => cell(keyName(fifths), `Set Key "${majorOf(fifths)}"`, keyPicture(fifths));
const meterCell = (meter: string): Cell => cell(`${meter} time`, `Set Time Signature ${meter}`, meterPicture(meter));

const ending = (passes: string, isClosed: boolean): DisplayItem[] => [
  stroke(0, 0, 7, 0),
  stroke(0, 0, 0, 2.4),
  ...(isClosed ? [stroke(7, 0, 7, 2.4)] : []),
  words(`${passes}.`, 'roman', 0.6, 2.1),
];

const barline = (...strokes: (readonly [x: number, thickness: number])[]): DisplayItem[] =>
  strokes.map(([x, thickness]) => stroke(x, 0, x, 4, thickness));

/** What belongs to a measure or a staff. */
export const MEASURE_PALETTES: readonly Palette[] = [
  {
    title: 'Clefs',
    cells: [
      ...cellsOf('Insert Clef', {
        treble: ['gClef', 'Treble clef'],
        bass: ['fClef', 'Bass clef'],
        alto: ['cClef', 'Alto clef'],
        treble8: ['gClef8vb', 'Treble clef, an octave lower'],
        percussion: ['unpitchedPercussionClef1', 'Percussion clef'],
      }),
      cell('More clefs…', 'Insert Clef'),
    ],
  },
  { title: 'Keys', cells: STANDARD_FIFTHS.map(keyCell) },
  {
    title: 'Time signatures',
    cells: [
      ...['2/4', '3/4', '4/4', '5/4', '2/2', '3/2', '3/8', '6/8', '7/8', '9/8', '12/8'].map(meterCell),
      ...cellsOf('Set Time Signature', {
        common: ['timeSigCommon', 'Common time'],
        cut: ['timeSigCutCommon', 'Cut time'],
      }),
      cell('Other meter…', 'Set Time Signature'),
      cell('Pickup…', 'Set Pickup'),
    ],
  },
  {
    title: 'Barlines and repeats',
    cells: [
      cell('Single barline', 'Set Barline regular', barline([0, 0.2])),
      cell('Double barline', 'Set Barline double', barline([0, 0.2], [0.7, 0.2])),
      cell('Final barline', 'Set Barline final', barline([0, 0.2], [0.8, 0.55])),
      cell('Start repeat', 'Toggle Start Repeat', 'repeatLeft'),
      cell('End repeat', 'Toggle End Repeat', 'repeatRight'),
      wide(cell('First ending', 'Set Ending 1', ending('1', true))),
      wide(cell('Second ending', 'Set Ending 2', ending('2', false))),
      ...cellsOfKindsIn('Barlines and repeats'),
      cell('No ending', 'Remove Ending'),
      cell('More barlines…', 'Set Barline'),
    ],
  },
  {
    title: 'Measures and breaks',
    cells: [
      cell('Insert measure', 'Insert Measures 1'),
      cell('Delete measure', 'Delete Measures'),
      cell('Line break', 'Set Break line'),
      cell('Page break', 'Set Break page'),
      cell('Section break', 'Set Break section'),
      cell('No break', 'Set Break none'),
    ],
  },
];
