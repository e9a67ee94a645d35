import { sourceStaffOf, type MeasureContext, type SpannerKind, type Staff } from '@tutti/score';
import { isMirror, type Band } from '../staves/visible-staves';

/** The lines that a tablature repeats from the staff above it. The others are printed once. */
const REPEATED: readonly SpannerKind[] = ['slur', 'hammer-pull', 'slide', 'glissando', 'palm-mute', 'let-ring'];

/** A tablature's share of a measure. What belongs to the staff that it mirrors is given as its own. */
export function tablatureInput(
  band: Band,
  { bars, changes, ties, spanners }: MeasureContext,
): Pick<MeasureContext, 'bars' | 'changes' | 'ties' | 'spanners'> {
  const staff = band.staves[0] as Staff;
  const source = sourceStaffOf(staff);
  const shows = (layer: string): boolean => band.layers.some(({ id }) => id === layer);
  return {
    bars: bars.filter(({ bar }) => shows(bar.layer)),
    ties: ties.filter(({ to }) => shows(to.layer)),
    changes: changes
      .filter(({ element, onset }) => onset.n > 0 && element.staff === source)
      .map((change) => ({ ...change, element: { ...change.element, staff: staff.id } })),
    spanners: spanners
      .filter(({ staff, kind }) => staff === source && (isMirror(band) ? REPEATED.includes(kind) : kind !== 'octave'))
      .map((spanner) => (spanner.kind === 'slur' ? { ...spanner, placement: 'above', curve: undefined } : spanner)),
  };
}
