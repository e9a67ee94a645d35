import { flagCount } from '@tutti/score';
import { glyphOf } from '../font/glyphs';
import { flagGlyph } from '../metrics/note-glyphs';
import { ABOVE, BELOW } from '../metrics/side';
import { hasStem, headBox, isBlank, outerHead, STEM_THICKNESS, type Head, type Shape } from './shape';

/** Between the heads of two voices that stand side by side. */
const VOICE_GAP = 0.1;
/** Keeps the stems of crossed voices off each other's heads. */
const CROSSING_SHIFT = 0.4;
/** How far a stem reaches past its outermost head, in positions: an octave. */
const STEM_REACH_POSITIONS = 7;

/** In a second, the notes stand on opposite sides of the stem. The one furthest from the tip keeps the usual side. */
export function arrangeChord(shape: Shape): void {
  const { heads, direction, size } = shape;
  const up = direction === ABOVE;
  if (heads.length === 0) return;
  if (shape.tablature) return heads.forEach((head) => (head.x = (shape.width - head.glyph.right * size) / 2));
  if (heads.length === 1) return void (shape.width = outerHead(shape, ABOVE).glyph.right * size);
  shape.width = heads.reduce((widest, { glyph }) => Math.max(widest, glyph.right * size), 0);
  const overlap = hasStem(shape) ? STEM_THICKNESS * size : 0;
  let previous: Head | undefined;
  let displaced = false;
  for (const head of up ? heads : heads.toReversed()) {
    const width = head.glyph.right * size;
    displaced = !displaced && previous?.staff === head.staff && Math.abs(previous.position - head.position) <= 1;
    if (displaced) head.x = up ? shape.width - overlap : overlap - width;
    else head.x = up ? shape.width - width : 0;
    previous = head;
  }
}

const looksAlike = (a: Head, b: Head): boolean =>
  isBlank(a) || isBlank(b) || (a.glyph === b.glyph && a.dots === b.dots && a.alter === b.alter);

/** A whole note has no stem to show that two voices share it. */
const takesStem = ({ element }: Shape): boolean => element.notehead !== 'whole' && element.notehead !== 'breve';

/** Blank heads stand on those of another voice, whichever way their stem points. */
const doubles = (blank: Shape, other: Shape): boolean =>
  blank.heads.every((head) => isBlank(head) && other.heads.some(({ position }) => position === head.position));

/** Two voices share a head where they just meet in it and write it alike. */
function sharesHead(a: Shape, b: Shape): boolean {
  if (doubles(a, b) || doubles(b, a)) return true;
  const stemsClash = a.direction === b.direction && hasStem(a) && hasStem(b);
  if (stemsClash || a.size !== b.size || !takesStem(a) || !takesStem(b)) return false;
  const [upper, lower] = a.direction === ABOVE ? [a, b] : [b, a];
  const [low, high] = [outerHead(upper, BELOW), outerHead(lower, ABOVE)];
  const crowded = (shape: Shape, met: Head): boolean =>
    shape.heads.some((head) => head !== met && Math.abs(head.position - met.position) <= 1);
  const meet = low.staff === high.staff && low.position === high.position && looksAlike(low, high);
  return meet && !crowded(upper, low) && !crowded(lower, high);
}

/** Whether a head of `other` lies along the stem of `shape`, beyond or between its own heads. */
function stemPasses(shape: Shape, other: Shape, staff: number): boolean {
  if (!hasStem(shape)) return false;
  const rise = (head: Head): number => -shape.direction * head.position;
  const [base, tip] = [outerHead(shape, shape.direction === ABOVE ? BELOW : ABOVE), outerHead(shape, shape.direction)];
  return other.heads.some(
    (head) => head.staff === staff && rise(head) > rise(base) && rise(head) <= rise(tip) + STEM_REACH_POSITIONS,
  );
}

const flagWidth = (shape: Shape): number => {
  const flags = shape.beam ? 0 : flagCount(shape.element);
  return flags > 0 ? glyphOf(flagGlyph(flags, shape.direction)).right * shape.size : 0;
};

/** The least x of `mover` at which it stands clear to the right of `fixed`, if they are in each other's way at all. */
function clearOf(mover: Shape, fixed: Shape, staff: number): number {
  if (sharesHead(mover, fixed)) return mover.x <= fixed.x ? fixed.x : fixed.x + fixed.width + VOICE_GAP;
  let least = -Infinity;
  for (const head of mover.heads) {
    for (const other of fixed.heads) {
      if (head.staff !== staff || other.staff !== staff || Math.abs(head.position - other.position) > 1) continue;
      const stemsAlign = mover.direction === BELOW && fixed.direction === ABOVE && head.position < other.position;
      const gap = stemsAlign && hasStem(mover) && hasStem(fixed) ? -STEM_THICKNESS : VOICE_GAP;
      least = Math.max(least, headBox(fixed, other).right + gap - head.x);
    }
  }
  if (stemPasses(fixed, mover, staff) || stemPasses(mover, fixed, staff)) {
    const outside = mover.direction === ABOVE || fixed.direction === BELOW;
    const flag = stemPasses(fixed, mover, staff) || fixed.direction === mover.direction ? flagWidth(fixed) : 0;
    const wider = Math.max(0, fixed.width - mover.width);
    const shift = outside ? Math.max(CROSSING_SHIFT + wider, flag + VOICE_GAP) : fixed.width + flag + 2 * VOICE_GAP;
    least = Math.max(least, fixed.x + shift);
  }
  return least;
}

/** Which of two voices keeps the left: the upper one, unless they cross or it alone has dots in a unison. */
function leftFirst(a: Shape, b: Shape): number {
  if (a.direction === b.direction) {
    return outerHead(b, b.direction).position - outerHead(a, a.direction).position;
  }
  const [upper, lower] = a.direction === ABOVE ? [a, b] : [b, a];
  const overlap = outerHead(lower, ABOVE).position - outerHead(upper, BELOW).position;
  const upperLeft = overlap < 0 || (overlap === 0 && upper.element.dots <= lower.element.dots);
  return upperLeft === (a === upper) ? -1 : 1;
}

/** Shifts the chords that start together on a staff until their heads and stems are clear of each other. */
export function separateVoices(chords: readonly Shape[], staff: number): void {
  if (chords.length < 2 || chords[0]?.tablature) return;
  const placed: Shape[] = [];
  for (const shape of chords.toSorted(leftFirst)) {
    // A shift away from one voice can end a head's sharing with another, so look twice.
    for (const fixed of [...placed, ...placed]) shape.x = Math.max(shape.x, clearOf(shape, fixed, staff));
    placed.push(shape);
  }
}
