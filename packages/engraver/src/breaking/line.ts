import { holdsLyrics, NONE, showsNotes, type Staff } from '@tutti/score';
import { heightOf, staffRule } from '../kinds/staves';
import { startsMovement, type Slot } from '../measure/slot';
import { quantize } from '../measure/spacing';
import { HEADING, headingOf } from '../metrics/heading';
import { growthOf } from '../metrics/text-styles';
import { SYSTEM_CLEARANCE, usualStaffGap, usualSystemGap, type GapSettings } from '../staves/distances';
import type { Band, VisibleStaves } from '../staves/visible-staves';

/** The measures of one system. */
export interface Line {
  readonly slots: readonly Slot[];
  readonly first: Slot;
  readonly last: Slot;
  readonly measureCount: number;
  /** The indices of the bands that it shows. */
  readonly bands: readonly number[];
  /** For each of those, the indices of its staves that are hidden. */
  readonly hidden: readonly (readonly number[])[];
  /** A guess at its height, with the gap to the next system, and how much of that gap a page's last system saves. */
  readonly height: number;
  readonly gap: number;
  /** The white that sets a new movement off from a system above it. The height includes it. */
  readonly spaceBefore: number;
}

/** The share of their heights that the ink of two staves needs, since its extremes are seldom at the same x. */
const INTERLOCKING = 0.82;
/** A clef and a measure number stand above every system. */
const LEAST_ABOVE = 2.5;
/** The tail of a treble clef hangs below most systems. */
const LEAST_BELOW = 1.5;
/** Added to the gap before a movement. */
const MOVEMENT_GAP = 3;

function shownBands(slots: readonly Slot[], { bands }: VisibleStaves, hideEmpty: boolean): number[] {
  const all = bands.map((_, index) => index);
  if (!hideEmpty) return all;
  const playing = all.filter((band) => slots.some(({ head }) => head.cells[band]?.sounds));
  return playing.length > 0 ? playing : all.slice(0, 1);
}

function emptyStaves(slots: readonly Slot[], band: Band | undefined, index: number): readonly number[] {
  if (!band?.divided) return NONE;
  const used = new Set(slots.flatMap(({ head }) => head.cells[index]?.usedStaves ?? []));
  const staves = band.staves.flatMap((staff, at) => (holdsLyrics(staff) ? [] : at));
  return staves.some((at) => used.has(at)) ? staves.filter((at) => !used.has(at)) : NONE;
}

export function lineOf(
  slots: readonly Slot[],
  visibleStaves: VisibleStaves,
  hideEmpty: boolean,
  gaps: GapSettings,
  /** Of the texts after the last system. */
  endHeight: number,
): Line {
  const first = slots[0] as Slot;
  const hides = hideEmpty && !startsMovement(first);
  const bands = shownBands(slots, visibleStaves, hides);
  const hidden = hides ? bands.map((band) => emptyStaves(slots, visibleStaves.bands[band], band)) : NONE;
  const most = (height: (heights: readonly number[]) => number): number =>
    slots.reduce((highest, { heights }) => Math.max(highest, height(heights)), 0);
  let upper: { staff: Staff; below: number } | undefined;
  let [above, height, staves] = [0, 0, 0];
  for (const [place, band] of bands.entries()) {
    for (const [offset, staff] of visibleStaves.bands[band]?.staves.entries() ?? []) {
      if (hidden[place]?.includes(offset)) continue;
      if (holdsLyrics(staff) && !slots.some(({ head }) => head.cells[band]?.lastSyllables[offset])) continue;
      const at = 2 * ((visibleStaves.firstStaves[band] ?? 0) + offset);
      const below = upper?.below;
      const ink = most((heights) => (below === undefined ? 0 : (heights[below] ?? 0)) + (heights[at] ?? 0));
      if (upper)
        height += Math.max(
          usualStaffGap(upper.staff, staff, gaps).least,
          INTERLOCKING * ink + staffRule(staff).clearance,
        );
      else above = Math.max(LEAST_ABOVE, ink);
      height += heightOf(staff);
      if (showsNotes(staff)) staves++;
      upper = { staff, below: at + 1 };
    }
  }
  const below = Math.max(
    LEAST_BELOW,
    most((heights) => heights[upper?.below ?? 0] ?? 0),
  );
  const gap = quantize(Math.max(SYSTEM_CLEARANCE, usualSystemGap(staves, gaps) - above - below));
  const heading = headingOf(first.head.context.measure, first.head.first);
  const headingLine = HEADING.height + growthOf('heading', visibleStaves.textStyles);
  if (heading) height += headingLine * Math.min(HEADING.mostLines, heading.split('\n').length);
  if (!slots.at(-1)?.nextMeasure) height += endHeight;
  const spaceBefore = first.head.context.measure.break === 'section' ? MOVEMENT_GAP : 0;
  return {
    slots,
    first,
    last: slots.at(-1) as Slot,
    measureCount: slots.reduce((sum, { measures }) => sum + measures.length, 0),
    bands,
    hidden,
    height: quantize(above + height + below) + gap + spaceBefore,
    gap,
    spaceBefore,
  };
}
