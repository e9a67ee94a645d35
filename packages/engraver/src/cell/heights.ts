import { addShifts, flagCount, type Shift, type Span, type Staff } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { markRule } from '../kinds/marks';
import { spannerRule } from '../kinds/spanners';
import { middleOf } from '../kinds/staves';
import { BEND_HEIGHT } from '../metrics/bends';
import { ABOVE, BELOW, opposite, type Side } from '../metrics/side';
import { isMirror } from '../staves/visible-staves';
import { growthOf } from '../metrics/text-styles';
import type { CellInput } from './input';
import type { CellMusic } from './music';
import { hasStem, isPrinted, type Shape } from './shape';
import { markSide, spannerSide } from './sides';
import { freeTip } from './stems';
import { staffIndex } from './voice';

/** What a tuplet's number adds beyond the stems. */
const TUPLET_HEIGHT = 1.6;
/** What a vibrato's line or "A.H." adds. */
const TECHNIQUE_HEIGHT = 1.5;

/** Each further mark of a kind on one note is this much lower. Equal heights would count only once. */
const STACKED_CLOSER = 0.1;
/** From the middle of a head to its edge, with a little white. */
const HEAD_REACH = 0.6;
/** From the origin of a rest to its edge, for most rests. */
const REST_REACH = 1.5;

/** The reach of the notes, and the kinds of thing that stack outside them, above and below each staff in turn. */
class Heights {
  readonly reaches: number[];
  /** Pairs of a place in `reaches` and a height. */
  readonly #extras: number[] = [];
  #moves: number[] | undefined;

  constructor(private readonly staves: readonly Staff[]) {
    this.reaches = new Array<number>(2 * staves.length).fill(0);
  }

  reach(staff: number, side: Side, y: number): void {
    const at = 2 * staff + (side === ABOVE ? 0 : 1);
    const middle = middleOf(this.staves[staff]);
    this.reaches[at] = Math.max(this.reaches[at] ?? 0, side * (y - middle) - middle);
  }

  /** One height counts once on a side. */
  stack(staff: number, side: Side, height: number): void {
    const at = 2 * staff + (side === ABOVE ? 0 : 1);
    const extras = this.#extras;
    for (let index = 0; index < extras.length; index += 2)
      if (extras[index] === at && extras[index + 1] === height) return;
    extras.push(at, height);
  }

  /** Of what was moved away from a staff by hand, the furthest on each side counts. */
  moveOut(staff: number, side: Side, shift: Shift | undefined): void {
    if (!shift) return;
    const at = 2 * staff + (side === ABOVE ? 0 : 1);
    (this.#moves ??= [])[at] = Math.max(this.#moves[at] ?? 0, side * shift.y);
  }

  total(): number[] {
    this.#moves?.forEach((move, at) => (this.reaches[at] = (this.reaches[at] ?? 0) + move));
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
    const side = markSide(mark, shape, band, staff);
    const height = markRule(mark).height(mark, band.textStyles) - repeats * STACKED_CLOSER;
    heights.stack(staff, side, height);
    heights.moveOut(staff, side, mark.shift);
  });
}

function addShape(heights: Heights, shape: Shape, input: CellInput): void {
  const { element, direction, staff, voiceSide = ABOVE } = shape;
  for (const head of shape.heads) {
    heights.reach(head.staff, ABOVE, yOfPosition(head.position) - HEAD_REACH);
    heights.reach(head.staff, BELOW, yOfPosition(head.position) + HEAD_REACH);
    if (head.note.bend) heights.reach(head.staff, ABOVE, -BEND_HEIGHT);
    if (head.note.vibrato || head.note.harmonic === 'artificial') heights.stack(head.staff, ABOVE, TECHNIQUE_HEIGHT);
  }
  if (hasStem(shape)) heights.reach(staff, direction, freeTip(shape) + direction * Math.max(0, flagCount(element) - 2));
  if (shape.rest) heights.reach(staff, voiceSide, shape.restY + voiceSide * REST_REACH);
  if (element.tuplets.length > 0 && element.tuplets[0]?.label !== 'none' && !isMirror(input.band))
    heights.stack(staff, direction, TUPLET_HEIGHT);
  if (element.kind === 'syllable') {
    const growth = growthOf('lyrics', input.band.textStyles);
    if (growth > 0) heights.stack(staff, ABOVE, growth);
    heights.moveOut(staff, BELOW, element.shift);
  }
  if (shape.marks.length > 0) stackMarks(heights, shape, input);
}

/**
 * For each staff of a band, how far the ink is likely to reach above its top line and below its bottom one. Page breaks
 * go by this guess; staves are set by their true skylines once they are drawn.
 */
export function heightsOf({ voices }: CellMusic, input: CellInput): number[] {
  const heights = new Heights(input.band.staves);
  for (const { shapes } of voices) for (const shape of shapes) addShape(heights, shape, input);
  for (let index = 0; index < input.spans.length; index++) {
    const { spanner } = input.spans[index] as Span;
    if (spanner.hidden) continue;
    const sample = voices[0]?.shapes.find(isPrinted);
    const staff = staffIndex(input.band, spanner.staff, 0);
    const byNotes = sample?.voiceSide ?? opposite(sample?.direction ?? BELOW);
    const side = spannerSide(spanner, input.band, staff, byNotes);
    heights.stack(staff, side, spannerRule(spanner).height);
    heights.moveOut(staff, side, addShifts(spanner.shift, spanner.curve?.arch));
  }
  return heights.total();
}
