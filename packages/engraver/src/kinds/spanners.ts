import type { Spanner, SpannerKind } from '@tutti/score';
import type { Piece } from '../display/piece';
import type { Side } from '../metrics/side';
import { DYNAMICS_HEIGHT, ORNAMENT_HEIGHT } from './marks';
import type { Pass } from './passes';
import { bracketPiece, octavePiece, techniquePiece, type SpannerPlace } from './spanner-pieces';

type SpannerDrawing =
  /** Outside the staff, as one piece at y = 0 that the pass moves up or down. A new line with a label starts here. */
  | { readonly pass: 'octave-lines' | 'brackets'; piece(place: SpannerPlace, side: Side): Piece }
  /** In the row of the dynamics: a wedge, or words and dashes if it has words or no wedge. */
  | { readonly pass: 'dynamics'; readonly wedge: 'opening' | 'closing' | undefined }
  /** From head to head. `line` is its style where the score names none. */
  | { readonly pass: 'glissandi'; readonly line: NonNullable<Spanner['line']> }
  | { readonly pass: 'slurs' | 'trills' | 'pedals' };

/** All that the engraver knows of a kind of spanner. Its side is a musical rule: see `sideOfSpanner` in `score`. */
interface SpannerRule {
  /** A guess at what it adds over or under the notes, for page breaks. Equal heights on one side count once. */
  readonly height: number;
  /** Notes are spaced to give it this much in the measure where it starts. */
  readonly leastLength: number;
  /** Its end is a sign, which is drawn even where it falls before a line's first note. */
  readonly hasEndSign?: boolean;
  readonly drawing: SpannerDrawing;
}

/** A shorter wedge looks like an accent. */
const LEAST_HAIRPIN = 3;
/** From timeline to timeline, so that some of the line shows between the heads. */
const LEAST_GLISSANDO = 4;
/** So that the letters of two hammer-ons in a row stay apart. */
const LEAST_HAMMER = 2.4;

const SPANNER_RULES: Readonly<Record<SpannerKind, SpannerRule>> = {
  slur: { height: 0.9, leastLength: 0, drawing: { pass: 'slurs' } },
  glissando: { height: 0, leastLength: LEAST_GLISSANDO, drawing: { pass: 'glissandi', line: 'wavy' } },
  slide: { height: 0, leastLength: LEAST_GLISSANDO, drawing: { pass: 'glissandi', line: 'solid' } },
  trill: { height: ORNAMENT_HEIGHT, leastLength: 0, drawing: { pass: 'trills' } },
  octave: { height: 2.3, leastLength: 0, drawing: { pass: 'octave-lines', piece: octavePiece } },
  crescendo: { height: DYNAMICS_HEIGHT, leastLength: LEAST_HAIRPIN, drawing: { pass: 'dynamics', wedge: 'opening' } },
  diminuendo: { height: DYNAMICS_HEIGHT, leastLength: LEAST_HAIRPIN, drawing: { pass: 'dynamics', wedge: 'closing' } },
  dashes: { height: DYNAMICS_HEIGHT, leastLength: 0, drawing: { pass: 'dynamics', wedge: undefined } },
  bracket: { height: 2, leastLength: 0, drawing: { pass: 'brackets', piece: bracketPiece } },
  'hammer-pull': { height: 1.6, leastLength: LEAST_HAMMER, drawing: { pass: 'slurs' } },
  'palm-mute': { height: 1.9, leastLength: 0, drawing: { pass: 'brackets', piece: techniquePiece('P.M.', 'roman') } },
  'let-ring': {
    height: 2.1,
    leastLength: 0,
    drawing: { pass: 'brackets', piece: techniquePiece('let ring', 'italic') },
  },
  pedal: { height: 2.9, leastLength: 0, hasEndSign: true, drawing: { pass: 'pedals' } },
};

export const spannerRule = ({ kind }: Spanner): SpannerRule => SPANNER_RULES[kind];

/** How the spanners of one pass are drawn. */
export type SpannerDrawingIn<P extends Pass> = SpannerDrawing & { readonly pass: P };

/** Nothing for a spanner that is not drawn as a hairpin. */
export function wedgeOf(spanner: Spanner): 'opening' | 'closing' | undefined {
  const { drawing } = spannerRule(spanner);
  return drawing.pass === 'dynamics' ? drawing.wedge : undefined;
}
