import type { DisplayItem, GlyphName } from '@tutti/engraver';
import { fraction, noteValueOf, type NoteValue } from '@tutti/score';
import { line, notePicture, restPicture } from '../pictures/note-picture';
import { glyphAt, glyphRow } from '../../ui/glyph';
import { cell, cellsOf, wide, type Cell, type Palette } from './cell';
import { dashes, head, PICTURES, words } from '../pictures/pictures';

const value = (n: number, d: number): NoteValue => noteValueOf(fraction(n, d)) as NoteValue;
const QUARTER = notePicture(value(1, 4));

const DYNAMICS: Readonly<Record<string, GlyphName>> = {
  ppp: 'dynamicPPP',
  pp: 'dynamicPP',
  p: 'dynamicPiano',
  mp: 'dynamicMP',
  mf: 'dynamicMF',
  f: 'dynamicForte',
  ff: 'dynamicFF',
  fff: 'dynamicFFF',
  fp: 'dynamicFortePiano',
  sf: 'dynamicSforzando1',
  sfz: 'dynamicSforzato',
  fz: 'dynamicForzando',
  rfz: 'dynamicRinforzando2',
};

const octaveLine = (name: string, glyph: GlyphName): Cell =>
  wide(cell(`${name} line`, `Add Line ${name}`, [glyphAt(glyph), dashes(5, 8, -1)]));
const wavy = (from: number, y: number): DisplayItem[] =>
  [0, 1, 2].map((step) => glyphAt('wiggleTrill', from + 0.95 * step, y));

/** Three eighths, and the beams from one stem to another. */
const beamed = (...beams: (readonly [number, number])[]): DisplayItem[] => [
  ...[0, 1, 2].flatMap((index) => [head(1.7 * index), line(1.7 * index + 1.1, 0, 1.7 * index + 1.1, -3)]),
  ...beams.map(([from, to]) => line(1.7 * from + 1.02, -2.8, 1.7 * to + 1.18, -2.8, 0.5)),
];

/** What is written at notes. */
export const NOTE_PALETTES: readonly Palette[] = [
  {
    title: 'Dynamics',
    cells: [
      ...Object.entries(DYNAMICS).map(([text, glyph]) => cell(`Dynamic ${text}`, `Add Dynamic ${text}`, glyph)),
      cell('Crescendo', 'Add Line crescendo', PICTURES.crescendo),
      cell('Diminuendo', 'Add Line diminuendo', PICTURES.diminuendo),
    ],
  },
  {
    title: 'Articulations',
    isMagnified: true,
    cells: [
      ...cellsOf('Toggle Articulation', {
        staccato: 'articStaccatoAbove',
        tenuto: 'articTenutoAbove',
        accent: 'articAccentAbove',
        'strong-accent': ['articMarcatoAbove', 'Marcato'],
        staccatissimo: 'articStaccatissimoAbove',
        'detached-legato': ['articTenutoStaccatoAbove', 'Portato'],
        'breath-mark': 'breathMarkComma',
        caesura: 'caesura',
      }),
      ...cellsOf('Toggle Fermata', { normal: ['fermataAbove', 'Fermata'] }),
      ...cellsOf('Toggle Technique', {
        'up-bow': 'stringsUpBow',
        'down-bow': 'stringsDownBow',
        harmonic: 'stringsHarmonic',
        stopped: 'brassMuteClosed',
        'snap-pizzicato': 'pluckedSnapPizzicatoAbove',
        'thumb-position': 'stringsThumbPosition',
      }),
      cell('More articulations…', 'Toggle Articulation'),
      cell('More techniques…', 'Toggle Technique'),
      ...cellsOf('Toggle Fermata', {
        angled: ['fermataShortAbove', 'Short fermata'],
        square: ['fermataLongAbove', 'Long fermata'],
        'double-angled': ['fermataVeryShortAbove', 'Very short fermata'],
        'double-square': ['fermataVeryLongAbove', 'Very long fermata'],
      }),
    ],
  },
  {
    title: 'Lines',
    cells: [
      cell('Slur over the selection', 'Add Line slur', PICTURES.slur),
      cell('Glissando', 'Add Line glissando', [head(0), line(1.5, -0.4, 3.3, -1.6), head(3.6, -2)]),
      cell('Pedal', 'Add Line pedal', 'keyboardPedalPed'),
      wide(
        cell('Pedal bracket', 'Add Line pedal-bracket', [line(0, 0, 8, 0), line(0, 0, 0, -1.2), line(8, 0, 8, -1.2)]),
      ),
      octaveLine('8va', 'ottavaAlta'),
      octaveLine('8vb', 'ottavaBassaVb'),
      cell('Trill line', 'Add Line trill', [glyphAt('ornamentTrill'), ...wavy(2.2, 0)]),
      wide(cell('cresc. with dashes', 'Add Line cresc.', [words('cresc.', 'italic'), dashes(6.2, 9, -0.5)])),
      wide(cell('dim. with dashes', 'Add Line dim.', [words('dim.', 'italic'), dashes(5, 9, -0.5)])),
      cell('More lines…', 'Add Line'),
    ],
  },
  {
    title: 'Text',
    cells: [
      cell('Tempo…', 'Set Tempo'),
      cell('Expression…', 'Add Expression'),
      cell('Staff text…', 'Add Text'),
      cell('For all parts…', 'Add System Text'),
      cell('Rehearsal mark…', 'Add Rehearsal Mark'),
      cell('Chord symbol…', 'Add Chord Symbol'),
      cell('New verse', 'Add Verse'),
      cell('Figures…', 'Add Figured Bass'),
      ...['1', '2', '3', '4', '5'].map((finger) =>
        cell(`Finger ${finger}`, `Add Fingering ${finger}`, [words(finger, 'bold')]),
      ),
    ],
  },
  {
    title: 'Ornaments',
    isMagnified: true,
    cells: [
      cell('Acciaccatura', 'Grace Note acciaccatura', 'graceNoteAcciaccaturaStemUp'),
      cell('Appoggiatura', 'Grace Note appoggiatura', 'graceNoteAppoggiaturaStemUp'),
      ...cellsOf('Toggle Ornament', {
        'trill-mark': ['ornamentTrill', 'Trill'],
        turn: 'ornamentTurn',
        'inverted-turn': 'ornamentTurnInverted',
        mordent: 'ornamentMordent',
        'inverted-mordent': ['ornamentShortTrill', 'Short trill'],
      }),
      cell('Arpeggio', 'Toggle Arpeggio', 'arpeggiato'),
      ...([1, 2, 3] as const).map((strokes) =>
        cell(`Tremolo with ${strokes} strokes`, `Toggle Tremolo ${strokes}`, [
          ...QUARTER,
          glyphAt(`tremolo${strokes}`, 1.1, -1.9),
        ]),
      ),
      cell('Two-note tremolo…', 'Toggle Alternating Tremolo'),
      cell('More ornaments…', 'Toggle Ornament'),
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
