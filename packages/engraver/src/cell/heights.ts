import { flagCount, type Mark, type SpannerKind } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { ABOVE, BELOW, MIDDLE_Y, opposite, sideOf, type Side } from '../metrics/side';
import type { Span } from '../metrics/spans';
import type { CellInput } from './input';
import type { CellMusic } from './music';
import { hasStem, isPrinted, type Shape } from './shape';
import { sideOfMark, sideOfSpanner } from './sides';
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

const STACKED_CLOSER = 0.1;
const HEAD_REACH = 0.6;
const REST_REACH = 1.5;

/** The reach of the notes, and the kinds of thing that stack outside them, above and below each staff in turn. */
class Heights {
  readonly reaches: number[];
  /** Pairs of a place in `reaches` and a height. */
  readonly #extras: number[] = [];

  constructor(staves: number) {
    this.reaches = new Array<number>(2 * staves).fill(0);
  }

  reach(staff: number, side: Side, y: number): void {
    const at = 2 * staff + (side === ABOVE ? 0 : 1);
    this.reaches[at] = Math.max(this.reaches[at] ?? 0, side * (y - MIDDLE_Y) - MIDDLE_Y);
  }

  /** One height counts once on a side. */
  stack(staff: number, side: Side, height: number): void {
    const at = 2 * staff + (side === ABOVE ? 0 : 1);
    const extras = this.#extras;
    for (let index = 0; index < extras.length; index += 2)
      if (extras[index] === at && extras[index + 1] === height) return;
    extras.push(at, height);
  }

  total(): number[] {
    for (let index = 0; index < this.#extras.length; index += 2) {
      const at = this.#extras[index] ?? 0;
      this.reaches[at] = (this.reaches[at] ?? 0) + (this.#extras[index + 1] ?? 0);
    }
    return this.reaches;
  }
}

/** Further lines of words, and further fingerings or words on one note, stand outside the first. */
function stackMarks(heights: Heights, shape: Shape, { band }: CellInput): void {
  const { marks } = shape;
  marks.forEach((mark, index) => {
    const staff = staffIndex(band, mark.staff, shape.staff);
    const repeats = marks.filter(
      (other, at) => at < index && other.kind === mark.kind && other.placement === mark.placement,
    ).length;
    const lines = mark.kind === 'text' ? mark.text.split('\n').length : 1;
    heights.stack(
      staff,
      sideOfMark(mark, shape, band, staff),
      MARK_HEIGHTS[mark.kind] * lines - repeats * STACKED_CLOSER,
    );
  });
}

function addShape(heights: Heights, shape: Shape, input: CellInput): void {
  const { element, direction, staff, voiceSide = ABOVE } = shape;
  for (const head of shape.heads) {
    heights.reach(head.staff, ABOVE, yOfPosition(head.position) - HEAD_REACH);
    heights.reach(head.staff, BELOW, yOfPosition(head.position) + HEAD_REACH);
  }
  if (hasStem(shape)) heights.reach(staff, direction, freeTip(shape) + direction * Math.max(0, flagCount(element) - 2));
  if (shape.rest) heights.reach(staff, voiceSide, shape.restY + voiceSide * REST_REACH);
  if (element.tuplets.length > 0 && element.tuplets[0]?.label !== 'none')
    heights.stack(staff, direction, TUPLET_HEIGHT);
  if (shape.marks.length > 0) stackMarks(heights, shape, input);
}

/**
 * For each staff of a band, how far the ink is likely to reach above its top line and below its bottom one. Page breaks
 * go by this guess; staves are set by their true skylines once they are drawn.
 */
export function heightsOf({ voices }: CellMusic, input: CellInput): number[] {
  const heights = new Heights(input.band.staves.length);
  for (const { shapes } of voices) for (const shape of shapes) addShape(heights, shape, input);
  for (let index = 0; index < input.spans.length; index++) {
    const { spanner } = input.spans[index] as Span;
    const sample = voices[0]?.shapes.find(isPrinted);
    const staff = staffIndex(input.band, spanner.staff, 0);
    const curved = sideOf(spanner.placement) ?? sample?.voiceSide ?? opposite(sample?.direction ?? BELOW);
    heights.stack(
      staff,
      spanner.kind === 'slur' ? curved : sideOfSpanner(spanner, input.band, staff),
      LINE_HEIGHTS[spanner.kind],
    );
  }
  return heights.total();
}
