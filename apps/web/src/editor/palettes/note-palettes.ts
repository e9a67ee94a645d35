import type { DisplayItem } from '@tutti/engraver';
import { fraction, noteValueOf, type NoteValue } from '@tutti/score';
import { glyphAt, glyphRow } from '../../ui/glyph';
import { stroke, notePicture, restPicture } from '../pictures/note-picture';
import { head } from '../pictures/pictures';
import { cell, cellsOf, wide, type Palette } from './cell';
import { cellsOfKindsIn } from './mark-kinds';

const value = (n: number, d: number): NoteValue => noteValueOf(fraction(n, d)) as NoteValue;

/** Three eighths, and the beams from one stem to another. */
const beamed = (...beams: (readonly [number, number])[]): DisplayItem[] => [
  ...[0, 1, 2].flatMap((index) => [head(1.7 * index), stroke(1.7 * index + 1.1, 0, 1.7 * index + 1.1, -3)]),
  ...beams.map(([from, to]) => stroke(1.7 * from + 1.02, -2.8, 1.7 * to + 1.18, -2.8, 0.5)),
];

/** What is written at notes. */
export const NOTE_PALETTES: readonly Palette[] = [
  {
    title: 'Dynamics',
    cells: cellsOfKindsIn('Dynamics'),
  },
  {
    title: 'Articulations',
    isMagnified: true,
    cells: cellsOfKindsIn('Articulations'),
  },
  {
    title: 'Lines',
    cells: [...cellsOfKindsIn('Lines'), cell('More lines…', 'Add Line')],
  },
  {
    title: 'Text',
    cells: [...cellsOfKindsIn('Text'), cell('New verse', 'Add Verse'), cell('Italic verse', 'Toggle Italic Verse')],
  },
  {
    title: 'Ornaments',
    isMagnified: true,
    cells: [
      cell('Acciaccatura', 'Grace Note acciaccatura', 'graceNoteAcciaccaturaStemUp'),
      cell('Appoggiatura', 'Grace Note appoggiatura', 'graceNoteAppoggiaturaStemUp'),
      ...cellsOfKindsIn('Ornaments'),
    ],
  },
  {
    title: 'Rhythm and beams',
    cells: [
      cell('Breve', 'Set Duration breve', notePicture(value(2, 1))),
      cell('Sixty-fourth note', 'Set Duration 64th', notePicture(value(1, 64))),
      cell('Two dots', 'Toggle Dot 2', notePicture(value(7, 16))),
      cell('Rest at the cursor', 'Insert Rest', restPicture(value(1, 4))),
      ...([2, 4, 5, 6, 7, 9] as const).map((count) =>
        cell(`Tuplet of ${count}`, `Tuplet ${count}`, [glyphAt(`tuplet${count}`, 0, 0, 1.3)]),
      ),
      cell('Join the beam', 'Set Beam join', beamed([0, 2])),
      cell('Start a beam', 'Set Beam start', beamed([0, 0.45], [1, 2])),
      cell('No beam', 'Set Beam none', notePicture(value(1, 8))),
      wide(cell('By meter', 'Set Beam auto')),
      cell('Feathered, faster', 'Feather Beam faster', [...beamed([0, 2]), stroke(1.1, -2.8, 4.5, -1.7, 0.5)]),
      cell('Feathered, slower', 'Feather Beam slower', [...beamed([0, 2]), stroke(1.1, -1.7, 4.5, -2.8, 0.5)]),
      wide(cell('Not feathered', 'Feather Beam even')),
      wide(cell('Over the barline', 'Toggle Beam Over Barline')),
      cell('Other value…', 'Set Duration'),
      cell('Remove tuplet', 'Remove Tuplet'),
    ],
  },
  {
    title: 'Accidentals and heads',
    isMagnified: true,
    cells: [
      ...cellsOf('Accidental', {
        'double-flat': 'accidentalDoubleFlat',
        'double-sharp': 'accidentalDoubleSharp',
        'quarter-flat': 'accidentalQuarterToneFlatStein',
        'quarter-sharp': 'accidentalQuarterToneSharpStein',
      }),
      cell(
        'Reminder accidental',
        'Show Accidental parenthesised',
        glyphRow(['accidentalParensLeft', 'accidentalNatural', 'accidentalParensRight']),
      ),
      ...cellsOf('Set Head Shape', {
        normal: ['noteheadBlack', 'Usual head'],
        x: ['noteheadXBlack', 'Cross head'],
        diamond: ['noteheadDiamondHalf', 'Diamond head'],
        triangle: ['noteheadTriangleUpBlack', 'Triangle head'],
        slash: ['noteheadSlashHorizontalEnds', 'Slash head'],
      }),
      cell('More accidentals…', 'Accidental'),
      cell('More heads…', 'Set Head Shape'),
    ],
  },
];
