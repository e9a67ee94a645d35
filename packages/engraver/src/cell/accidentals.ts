import { AccidentalMemory, isPitchedClef, isSpelledOtherwise, NONE, shownKey, type Alteration } from '@tutti/score';
import { yOfPosition } from '../display/layout';
import { glyphOf, slabsOf, type Box, type GlyphName } from '../font/glyphs';
import { accidentalGlyph } from '../metrics/note-glyphs';
import { stateAt, type CellInput } from './input';
import { isInvisible, isSlash, scaledBox, type Head, type Shape } from './shape';

/** Between an accidental and the nearest head. */
const HEAD_GAP = 0.2;
/** Between two accidentals side by side. */
const ACCIDENTAL_GAP = 0.14;
/** Two signs with less than this between them, up or down, are in each other's way. */
const VERTICAL_GAP = 0.04;

const inParentheses = (sign: GlyphName): GlyphName[] => ['accidentalParensLeft', sign, 'accidentalParensRight'];

function glyphsFor({ alter, note }: Head): GlyphName[] {
  const sign = accidentalGlyph(alter);
  if (note.accidental === 'parenthesised') return inParentheses(sign);
  return note.accidental === 'bracketed' ? ['accidentalBracketLeft', sign, 'accidentalBracketRight'] : [sign];
}

/** Gives the heads of one staff in one measure the accidentals that `AccidentalMemory` says they print. */
export class StaffAccidentals {
  readonly #memory = new AccidentalMemory();
  readonly #met: Alteration[] = [];

  constructor(
    private readonly input: CellInput,
    private readonly staff: number,
  ) {}

  /** Takes chords that start together. Call it in the order of time. */
  read(chords: readonly Shape[], time: number): void {
    const state = stateAt(this.input, this.staff, time);
    if (!isPitchedClef(state.clef) || this.input.band.tablature) return;
    const key = this.input.band.shownPitch ? shownKey(state, this.input.band.shownPitch) : state.key;
    this.#memory.enterKey(key);
    for (const shape of chords) {
      if (isInvisible(shape) || isSlash(shape)) continue;
      for (const head of shape.heads) {
        if (head.staff !== this.staff || head.note.unpitched) continue;
        const prints = this.#memory.read(head, key, {
          forced: head.note.accidental !== undefined,
          clashes: (chords.length > 1 || shape.heads.length > 1) && clashesIn(chords, head),
          isTiedFromLeft: () => this.#isTied(head, shape),
        });
        if (prints && head.note.accidental !== 'editorial') head.accidental = glyphsFor(head);
        const reminds = this.input.altered.length > 0 && this.#needsReminder(head);
        if (reminds && !prints && !this.#isTied(head, shape))
          head.accidental = inParentheses(accidentalGlyph(head.alter));
      }
    }
  }

  /** Whether this is the measure's first note of a pitch that the measure before had with another accidental. */
  #needsReminder({ note }: Head): boolean {
    const { altered, band } = this.input;
    const before = altered.find(({ staff, pitch }) => staff === band.staves[this.staff]?.id && pitch === note.pitch);
    if (!before || this.#met.includes(before)) return false;
    this.#met.push(before);
    return before.alter !== note.alter;
  }

  #isTied({ note }: Head, { element, bar }: Shape): boolean {
    return this.input.ties.some(
      ({ to }) => to.note.id === note.id && to.cluster.id === element.id && to.layer === bar.layer,
    );
  }
}

const clashesIn = (chords: readonly Shape[], head: Head): boolean =>
  chords.some(({ heads }) => heads.some((other) => other.staff === head.staff && isSpelledOtherwise(other, head)));

interface PendingAccidental {
  readonly shape: Shape;
  readonly head: Head;
  /** With the accidental's origin at x = 0. */
  readonly boxes: readonly Box[];
  readonly width: number;
  /** The x nearest to the notes at which it touches nothing so far. */
  x: number;
}

function pendingOf(shape: Shape, head: Head, edge: number): PendingAccidental {
  const y = yOfPosition(head.position);
  const boxes: Box[] = [];
  let width = 0;
  for (const name of head.accidental) {
    for (const slab of slabsOf(name)) boxes.push(scaledBox(slab, width, y, shape.size));
    width += glyphOf(name).advance * shape.size;
  }
  return { shape, head, boxes, width, x: edge - HEAD_GAP - width };
}

/** Moves an accidental left of obstacles that stand at `dx`. */
function keepClear(pending: PendingAccidental, obstacles: readonly Box[], dx: number): void {
  for (const box of pending.boxes) {
    for (const { left, top, bottom } of obstacles) {
      const level = box.top < bottom + VERTICAL_GAP && top < box.bottom + VERTICAL_GAP;
      if (level) pending.x = Math.min(pending.x, left + dx - box.right);
    }
  }
}

/** From the top down. Of two voices that need the same accidental in one place, only the first keeps it. */
function pendingIn(chords: readonly Shape[], staff: number): PendingAccidental[] {
  const edge = chords.reduce((least, { x }) => Math.min(least, x), Infinity);
  const pending: PendingAccidental[] = [];
  for (const shape of chords) {
    for (const head of shape.heads) {
      if (head.staff !== staff || head.accidental.length === 0) continue;
      const twin = pending.some((other) => other.head.position === head.position && other.head.alter === head.alter);
      if (twin) head.accidental = NONE;
      else pending.push(pendingOf(shape, head, edge));
    }
  }
  return pending.sort((a, b) => b.head.position - a.head.position);
}

/** Signs differ in width, so closeness is that of the right edge. */
const closest = (best: PendingAccidental, next: PendingAccidental): PendingAccidental =>
  next.x + next.width > best.x + best.width + HEAD_GAP ? next : best;

/**
 * Stacks the accidentals of chords that start together left of their ink, and returns the left edge. The topmost on the
 * far side of an up stem goes first; then, again and again, the topmost among those that can come closest.
 */
export function stackAccidentals(chords: readonly Shape[], staff: number, ink: readonly Box[]): number {
  const pending = pendingIn(chords, staff);
  for (const each of pending) keepClear(each, ink, -HEAD_GAP);
  let leftmost = Infinity;
  let forced = pending.find(({ head, shape }) => head.x > shape.width / 2);
  while (pending.length > 0) {
    const next = forced ?? pending.reduce(closest);
    forced = undefined;
    pending.splice(pending.indexOf(next), 1);
    next.head.accidentalX = next.x - next.shape.x;
    leftmost = Math.min(leftmost, next.x);
    for (const each of pending) keepClear(each, next.boxes, next.x - ACCIDENTAL_GAP);
  }
  return leftmost;
}
