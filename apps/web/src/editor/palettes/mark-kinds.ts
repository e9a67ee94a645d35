import type { FoundItem } from '@tutti/editor';
import type { GlyphName, DisplayItem } from '@tutti/engraver';
import { QUARTER, type MarkKind, type MeasureMarkKind, type SpannerKind } from '@tutti/score';
import { glyphAt } from '../../ui/glyph';
import { stroke, notePicture } from '../pictures/note-picture';
import { dashes, PICTURES, head, words } from '../pictures/pictures';
import { wide, cell, cellsOf, type Cell, type Palette } from './cell';
import { MARK_INSPECTOR, SPANNER_INSPECTOR, ELEMENT_INSPECTOR, SIGN_INSPECTOR, TIE_INSPECTOR } from './inspectors';

type Kind = `mark:${MarkKind}` | `measure-mark:${MeasureMarkKind}` | `spanner:${SpannerKind}`;
type PaletteTitle = 'Dynamics' | 'Articulations' | 'Lines' | 'Text' | 'Ornaments' | 'Barlines and repeats' | 'Guitar';

/** How the page offers one kind of mark or spanner. Its name in the status line comes from the editor. */
interface KindControls {
  readonly palette: PaletteTitle;
  /** The buttons that add one. */
  readonly cells: readonly Cell[];
  /** These go at the end of the palette. */
  readonly rareCells?: readonly Cell[];
  /** What the panel of the current element offers when one is selected. */
  readonly inspector: readonly Palette[];
}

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

const octaveLine = (name: '8va' | '8vb', glyph: GlyphName): Cell =>
  wide(cell(`${name} line`, `Add Line ${name}`, [glyphAt(glyph), dashes(5, 8, -1)]));

const wavy = (from: number, y: number): DisplayItem[] =>
  [0, 1, 2].map((step) => glyphAt('wiggleTrill', from + 0.95 * step, y));

/** In the order of their cells. */
const KINDS: Readonly<Record<Kind, KindControls>> = {
  'mark:dynamic': {
    palette: 'Dynamics',
    cells: [...Object.entries(DYNAMICS).map(([text, glyph]) => cell(`Dynamic ${text}`, `Add Dynamic ${text}`, glyph))],
    inspector: MARK_INSPECTOR,
  },
  'spanner:crescendo': {
    palette: 'Dynamics',
    cells: [cell('Crescendo', 'Add Line crescendo', PICTURES.crescendo)],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:diminuendo': {
    palette: 'Dynamics',
    cells: [cell('Diminuendo', 'Add Line diminuendo', PICTURES.diminuendo)],
    inspector: SPANNER_INSPECTOR,
  },
  'mark:articulation': {
    palette: 'Articulations',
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
      cell('More articulations…', 'Toggle Articulation'),
    ],
    inspector: MARK_INSPECTOR,
  },
  'mark:fermata': {
    palette: 'Articulations',
    cells: [...cellsOf('Toggle Fermata', { normal: ['fermataAbove', 'Fermata'] })],
    rareCells: [
      ...cellsOf('Toggle Fermata', {
        angled: ['fermataShortAbove', 'Short fermata'],
        square: ['fermataLongAbove', 'Long fermata'],
        'double-angled': ['fermataVeryShortAbove', 'Very short fermata'],
        'double-square': ['fermataVeryLongAbove', 'Very long fermata'],
      }),
    ],
    inspector: MARK_INSPECTOR,
  },
  'mark:technique': {
    palette: 'Articulations',
    cells: [
      ...cellsOf('Toggle Technique', {
        'up-bow': 'stringsUpBow',
        'down-bow': 'stringsDownBow',
        harmonic: 'stringsHarmonic',
        stopped: 'brassMuteClosed',
        'snap-pizzicato': 'pluckedSnapPizzicatoAbove',
        'thumb-position': 'stringsThumbPosition',
      }),
      cell('More techniques…', 'Toggle Technique'),
    ],
    inspector: MARK_INSPECTOR,
  },
  'spanner:slur': {
    palette: 'Lines',
    cells: [cell('Slur over the selection', 'Add Line slur', PICTURES.slur)],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:glissando': {
    palette: 'Lines',
    cells: [cell('Glissando', 'Add Line glissando', [head(0), stroke(1.5, -0.4, 3.3, -1.6), head(3.6, -2)])],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:pedal': {
    palette: 'Lines',
    cells: [
      cell('Pedal', 'Add Line pedal', 'keyboardPedalPed'),
      wide(
        cell('Pedal bracket', 'Add Line pedal-bracket', [
          stroke(0, 0, 8, 0),
          stroke(0, 0, 0, -1.2),
          stroke(8, 0, 8, -1.2),
        ]),
      ),
    ],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:octave': {
    palette: 'Lines',
    cells: [octaveLine('8va', 'ottavaAlta'), octaveLine('8vb', 'ottavaBassaVb')],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:trill': {
    palette: 'Lines',
    cells: [cell('Trill line', 'Add Line trill', [glyphAt('ornamentTrill'), ...wavy(2.2, 0)])],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:dashes': {
    palette: 'Lines',
    cells: [
      wide(cell('cresc. with dashes', 'Add Line cresc.', [words('cresc.', 'italic'), dashes(6.2, 9, -0.5)])),
      wide(cell('dim. with dashes', 'Add Line dim.', [words('dim.', 'italic'), dashes(5, 9, -0.5)])),
    ],
    inspector: SPANNER_INSPECTOR,
  },
  // "More lines…" offers these two.
  'spanner:slide': {
    palette: 'Lines',
    cells: [],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:bracket': {
    palette: 'Lines',
    cells: [],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:hammer-pull': {
    palette: 'Guitar',
    cells: [cell('Hammer-on, pull-off', 'Hammer On Or Pull Off')],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:palm-mute': {
    palette: 'Guitar',
    cells: [cell('Palm mute', 'Palm Mute')],
    inspector: SPANNER_INSPECTOR,
  },
  'spanner:let-ring': {
    palette: 'Guitar',
    cells: [cell('Let ring', 'Let Ring')],
    inspector: SPANNER_INSPECTOR,
  },
  'measure-mark:tempo': {
    palette: 'Text',
    cells: [cell('Tempo…', 'Set Tempo')],
    inspector: MARK_INSPECTOR,
  },
  'mark:text': {
    palette: 'Text',
    cells: [cell('Expression…', 'Add Expression'), cell('Staff text…', 'Add Text')],
    inspector: MARK_INSPECTOR,
  },
  'measure-mark:text': {
    palette: 'Text',
    cells: [cell('For all parts…', 'Add System Text')],
    inspector: MARK_INSPECTOR,
  },
  'measure-mark:rehearsal': {
    palette: 'Text',
    cells: [cell('Rehearsal mark…', 'Add Rehearsal Mark')],
    inspector: MARK_INSPECTOR,
  },
  'mark:chord': {
    palette: 'Text',
    cells: [cell('Chord symbol…', 'Add Chord Symbol')],
    inspector: MARK_INSPECTOR,
  },
  'mark:sticking': {
    palette: 'Text',
    cells: [cell('Sticking…', 'Add Sticking')],
    inspector: MARK_INSPECTOR,
  },
  'mark:figures': {
    palette: 'Text',
    cells: [cell('Figures…', 'Add Figured Bass')],
    inspector: MARK_INSPECTOR,
  },
  'mark:fingering': {
    palette: 'Text',
    cells: [
      ...['1', '2', '3', '4', '5'].map((finger) =>
        cell(`Finger ${finger}`, `Add Fingering ${finger}`, [words(finger, 'bold')]),
      ),
    ],
    inspector: MARK_INSPECTOR,
  },
  'mark:ornament': {
    palette: 'Ornaments',
    cells: [
      ...cellsOf('Toggle Ornament', {
        'trill-mark': ['ornamentTrill', 'Trill'],
        turn: 'ornamentTurn',
        'inverted-turn': 'ornamentTurnInverted',
        mordent: 'ornamentMordent',
        'inverted-mordent': ['ornamentShortTrill', 'Short trill'],
      }),
    ],
    rareCells: [cell('More ornaments…', 'Toggle Ornament')],
    inspector: MARK_INSPECTOR,
  },
  'mark:arpeggio': {
    palette: 'Ornaments',
    cells: [cell('Arpeggio', 'Toggle Arpeggio', 'arpeggiato')],
    inspector: MARK_INSPECTOR,
  },
  'mark:tremolo': {
    palette: 'Ornaments',
    cells: [
      ...([1, 2, 3] as const).map((strokes) =>
        cell(`Tremolo with ${strokes} strokes`, `Toggle Tremolo ${strokes}`, [
          ...notePicture(QUARTER),
          glyphAt(`tremolo${strokes}`, 1.1, -1.9),
        ]),
      ),
      cell('Two-note tremolo…', 'Toggle Alternating Tremolo'),
    ],
    inspector: MARK_INSPECTOR,
  },
  'measure-mark:navigation': {
    palette: 'Barlines and repeats',
    cells: [
      ...cellsOf('Toggle Navigation', { segno: 'segno', coda: 'coda' }),
      cell('Fine', 'Toggle Navigation fine'),
      cell('To Coda', 'Toggle Navigation to-coda'),
      cell('D.C.', 'Toggle Navigation da-capo'),
      cell('D.C. al Fine', 'Toggle Navigation da-capo D.C. al Fine'),
      cell('D.S. al Fine', 'Toggle Navigation dal-segno D.S. al Fine'),
      cell('D.S. al Coda', 'Toggle Navigation dal-segno D.S. al Coda'),
    ],
    inspector: MARK_INSPECTOR,
  },
};

export function cellsOfKindsIn(title: PaletteTitle): Cell[] {
  const kinds = Object.values(KINDS).filter(({ palette }) => palette === title);
  return [...kinds.flatMap(({ cells }) => cells), ...kinds.flatMap(({ rareCells = [] }) => rareCells)];
}

/** What the panel of the current element offers for a thing. */
export function inspectorOf(found: FoundItem): readonly Palette[] {
  switch (found.kind) {
    case 'mark':
      return KINDS[`mark:${found.mark.kind}`].inspector;
    case 'measure-mark':
      return KINDS[`measure-mark:${found.mark.kind}`].inspector;
    case 'spanner':
      return KINDS[`spanner:${found.spanner.kind}`].inspector;
    case 'element':
      return ELEMENT_INSPECTOR;
    case 'sign':
    case 'tuplet':
      return SIGN_INSPECTOR;
    case 'tie':
      return TIE_INSPECTOR;
  }
}
