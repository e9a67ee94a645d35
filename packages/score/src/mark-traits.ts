import { transposedDiagram } from './fret-diagram';
import type { MarkKind, MarkOf, PitchClass } from './mark';
import type { NavigationMark } from './measure-mark';
import { stepOf, transposePitch, type Interval } from './pitch';
import type { Spanner, SpannerKind } from './spanner';

type MovePitch = (pitch: PitchClass) => PitchClass;

/** How a kind of mark behaves when the music around it changes. */
interface MarkTraits<Kind extends MarkKind> {
  /** A mark that belongs to a moment stays when its note is erased or rewritten. */
  readonly belongsTo: 'note' | 'moment';
  /** Only for marks that name pitches. */
  readonly transposed?: (mark: MarkOf<Kind>, move: MovePitch) => MarkOf<Kind>;
}

const MARK_TRAITS: { readonly [Kind in MarkKind]: MarkTraits<Kind> } = {
  articulation: { belongsTo: 'note' },
  ornament: { belongsTo: 'note' },
  technique: { belongsTo: 'note' },
  fermata: { belongsTo: 'moment' },
  dynamic: { belongsTo: 'moment' },
  text: { belongsTo: 'moment' },
  fingering: { belongsTo: 'note' },
  sticking: { belongsTo: 'note' },
  chord: {
    belongsTo: 'moment',
    transposed(chord, move) {
      const moved = { ...chord, root: chord.root && move(chord.root), bass: chord.bass && move(chord.bass) };
      return chord.diagram ? { ...moved, diagram: transposedDiagram(chord.diagram, chord, moved) } : moved;
    },
  },
  figures: { belongsTo: 'moment' },
  tremolo: { belongsTo: 'note' },
  arpeggio: { belongsTo: 'note' },
};

/** Whether a mark stays when its note goes. */
export const outlivesNote = ({ kind }: { readonly kind: MarkKind }): boolean =>
  MARK_TRAITS[kind].belongsTo === 'moment';

/** A mark with each pitch that it names moved. One that names none stays the same object. */
export function withMarkPitches<Kind extends MarkKind>(mark: MarkOf<Kind>, move: MovePitch): MarkOf<Kind> {
  return MARK_TRAITS[mark.kind].transposed?.(mark, move) ?? mark;
}

/** A chord symbol as it is shown or heard at an interval. It may have any accidental, so do not store it. */
export function transposeChord(chord: MarkOf<'chord'>, by: Interval): MarkOf<'chord'> {
  if (by.steps === 0 && by.semitones === 0) return chord;
  return withMarkPitches<'chord'>(chord, ({ step, alter }) => {
    const moved = transposePitch({ pitch: step, alter }, by);
    return { step: stepOf(moved.pitch), alter: moved.alter };
  });
}

/** A spanner either joins two notes and needs them both, or covers a stretch of time, rests included. */
const SPANNER_ENDS: Readonly<Record<SpannerKind, 'notes' | 'moments'>> = {
  slur: 'notes',
  glissando: 'notes',
  slide: 'notes',
  'hammer-pull': 'notes',
  'palm-mute': 'moments',
  'let-ring': 'moments',
  crescendo: 'moments',
  diminuendo: 'moments',
  octave: 'moments',
  pedal: 'moments',
  trill: 'moments',
  dashes: 'moments',
  bracket: 'moments',
};

export const joinsNotes = ({ kind }: Pick<Spanner, 'kind'>): boolean => SPANNER_ENDS[kind] === 'notes';

/** A segno or a coda is a place to jump to, at the start of its measure. The others act at the end. */
export const isJumpTarget = ({ name }: Pick<NavigationMark, 'name'>): boolean => name === 'segno' || name === 'coda';
