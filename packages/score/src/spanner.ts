import type { CurveShape, Shift } from './adjustment';
import type { Fraction } from './fraction';
import type { ElementId, LayerId, StaffId } from './id';
import type { Placement } from './mark';
import type { OrderKey } from './order-key';
import { compareKeys } from './order-key';

/**
 * One end of a spanner. With `element` it stays with that element, and `onset` is only where it falls back to when
 * the element is gone. Without, it is a moment in the measure. Use `resolveAnchor` to read one.
 */
export interface Anchor {
  readonly layer: LayerId;
  readonly measure: OrderKey;
  readonly onset: Fraction;
  readonly element?: ElementId;
}

export const SPANNER_KINDS = [
  'slur',
  'crescendo',
  'diminuendo',
  'octave',
  'pedal',
  'trill',
  'glissando',
  'slide',
  'dashes',
  'bracket',
  // A hammer-on to each higher note under it, and a pull-off to each lower one.
  'hammer-pull',
  'palm-mute',
  'let-ring',
] as const;
export type SpannerKind = (typeof SPANNER_KINDS)[number];

export const LINE_STYLES = ['solid', 'dashed', 'dotted', 'wavy'] as const;

/**
 * A curve or line from one place to another. It belongs to the layer of `from`.
 * One that ends at an element includes that element; one that ends at a moment stops just before it.
 */
export interface Spanner {
  /** Unique in its layer. */
  readonly id: string;
  readonly kind: SpannerKind;
  readonly staff: StaffId;
  readonly from: Anchor;
  readonly to: Anchor;
  readonly placement?: Placement;
  /** Absent for the kind's usual look. A pedal with a line is a bracket, and one without is "Ped." and a star. */
  readonly line?: (typeof LINE_STYLES)[number];
  /** Words at its start, such as "cresc.". */
  readonly text?: string;
  /** For an octave line: 1 is 8va and -1 is 8vb. The notes keep their true pitch and are drawn that much nearer. */
  readonly octaves?: number;
  /** Played but not printed. */
  readonly hidden?: boolean;
  readonly shift?: Shift;
  readonly curve?: CurveShape;
}

/** The order of a measure's spanners. */
export const compareSpanners = (a: Spanner, b: Spanner): number =>
  compareKeys(a.from.layer, b.from.layer) || compareKeys(a.id, b.id);

/** With words it is drawn as those and dashes, and not as a wedge. */
export const isHairpin = ({ kind, text }: Pick<Spanner, 'kind' | 'text'>): boolean =>
  (kind === 'crescendo' || kind === 'diminuendo') && !text;
