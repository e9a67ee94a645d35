import { flagCount, type Mark, type SpannerKind } from '@tutti/score';
import { yOfPosition } from '../layout';
import { sideOfLine, sideOfMark } from '../marks/sides';
import { ABOVE, BELOW, MIDDLE_Y, opposite, sideOf, type Side } from '../side';
import type { CellInput } from './input';
import type { Music } from './music';
import { hasStem, isPrinted, type Shape } from './shape';
import { freeTip } from './stems';
import { staffIndex } from './voice';

/** The room that each kind of mark adds. Dynamics, words and hairpins mostly share one row, so they count once. */
const MARK_HEIGHTS: Record<Mark['kind'], number> = {
  articulation: 0.7,
  ornament: 1.9,
  technique: 1.7,
  fermata: 1.9,
  fingering: 1.5,
  dynamic: 2.6,
  text: 2.6,
  chord: 2.8,
  figures: 4,
  tremolo: 0,
  arpeggio: 0,
};
const LINE_HEIGHTS: Record<SpannerKind, number> = {
  slur: 0.9,
  crescendo: MARK_HEIGHTS.dynamic,
  diminuendo: MARK_HEIGHTS.dynamic,
  dashes: MARK_HEIGHTS.dynamic,
  bracket: 2,
  octave: 2.3,
  pedal: 2.9,
  trill: MARK_HEIGHTS.ornament,
  glissando: 0,
  slide: 0,
};
const TUPLET_HEIGHT = 1.6;

/**
 * For each staff of a band, how far the ink is likely to reach above its top line and below its bottom one. Page breaks
 * go by this guess; staves are set by their true skylines once they are drawn.
 */
export function heightsOf({ voices }: Music, input: CellInput): number[] {
  const heights = new Array<number>(2 * input.band.staves.length).fill(0);
  const extras: Set<number>[] = [];
  const slot = (staff: number, side: Side): number => 2 * staff + (side === ABOVE ? 0 : 1);
  const reach = (staff: number, side: Side, y: number): void => {
    const at = slot(staff, side);
    heights[at] = Math.max(heights[at] ?? 0, side * (y - MIDDLE_Y) - MIDDLE_Y);
  };
  const add = (staff: number, side: Side, height: number): void =>
    void (extras[slot(staff, side)] ??= new Set()).add(height);
  let sample: Shape | undefined;
  for (const { shapes } of voices) {
    for (const shape of shapes) {
      const { element, direction, staff } = shape;
      for (const head of shape.heads) {
        reach(head.staff, ABOVE, yOfPosition(head.position) - 0.6);
        reach(head.staff, BELOW, yOfPosition(head.position) + 0.6);
      }
      if (hasStem(shape)) reach(staff, direction, freeTip(shape) + direction * Math.max(0, flagCount(element) - 2));
      if (shape.rest) reach(staff, shape.voiceSide ?? ABOVE, shape.restY + (shape.voiceSide ?? ABOVE) * 1.5);
      if (element.tuplets.some(({ label }) => label !== 'none')) add(staff, direction, TUPLET_HEIGHT);
      for (const mark of element.marks) {
        const own = staffIndex(input.band, mark.staff, staff);
        add(own, sideOfMark(mark, shape, input.band, own), MARK_HEIGHTS[mark.kind]);
      }
      if (isPrinted(shape)) sample ??= shape;
    }
  }
  for (const { spanner } of input.spans) {
    const staff = staffIndex(input.band, spanner.staff, 0);
    const curved = sideOf(spanner.placement) ?? sample?.voiceSide ?? opposite(sample?.direction ?? BELOW);
    add(staff, spanner.kind === 'slur' ? curved : sideOfLine(spanner, input.band, staff), LINE_HEIGHTS[spanner.kind]);
  }
  extras.forEach((set, at) => set.forEach((height) => (heights[at] = (heights[at] ?? 0) + height)));
  return heights;
}
