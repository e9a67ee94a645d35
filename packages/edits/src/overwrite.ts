import {
  dividedBy,
  isBarRepeat,
  isBefore,
  isTimed,
  lengthOf,
  minFraction,
  minus,
  NONE,
  plus,
  restsBetween,
  sameFraction,
  times,
  tupletFactor,
  valuesFor,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type NoteValue,
  type Tuplet,
  type Writing,
} from '@tutti/score';
import { onsetsOf } from './bar-view';
import { refuse } from './refusal';
import { takesTime, tupletsOf, type Sound } from './sound';

/** One piece of a sound that is written as several. Its marks stay on the first, and ties join them. */
export function pieceOf(
  sound: Sound,
  value: NoteValue,
  place: { first: boolean; last: boolean },
  newId: IdSource,
): Sound {
  const piece = { ...sound, ...value, ...(!place.first && { id: newId(), marks: NONE }) };
  if (piece.kind === 'rest')
    return piece.wholeBar ? { ...piece, wholeBar: undefined, repeats: undefined, autoBeam: true } : piece;
  if (place.first && place.last) return piece;
  const notes = piece.notes.map(({ tieLeft, accidental, ...note }) => ({
    ...note,
    ...(place.first && { tieLeft, accidental }),
    ...(!place.last && { tieRight: true }),
  }));
  return { ...piece, notes, autoBeam: true };
}

/** A stretch of a bar that cannot be cut without being written anew: one element, or a whole tuplet. */
interface Block {
  readonly elements: Element[];
  readonly start: Fraction;
  end: Fraction;
}

/** Splits a bar into blocks. A tuplet is one block, unless it is one of those that the writing is `inside`. */
function blocksOf(elements: readonly Element[], length: Fraction, inside: readonly Tuplet[]): Block[] {
  const onsets = onsetsOf(elements, length);
  const groupOf = (element: Element | undefined): string | undefined =>
    tupletsOf(element).find(({ id }, depth) => id !== inside[depth]?.id)?.id;
  const blocks: Block[] = [];
  elements.forEach((element, index) => {
    const [start = ZERO, end = ZERO] = [onsets[index], onsets[index + 1]];
    const open = blocks.at(-1);
    const group = groupOf(open?.elements[0]);
    if (open && group !== undefined && group === groupOf(elements.slice(index).find(takesTime))) {
      open.elements.push(element);
      open.end = end;
    } else blocks.push({ elements: [element], start, end });
  });
  return blocks;
}

/** What is left of a block between two times. A lone note keeps sounding if `sounds`; all else turns to rests. */
function remainderOf(
  block: Block,
  span: [Fraction, Fraction],
  sounds: boolean,
  writing: Writing,
  inside: readonly Tuplet[],
): Element[] {
  const [element] = block.elements;
  const [from, to] = span;
  const isPlain = block.elements.length === 1 && tupletsOf(element).length === inside.length;
  const atStart = sameFraction(from, block.start);
  if (!sounds || !isPlain || element?.kind !== 'cluster') {
    return restsBetween(from, to, { ...writing, staff: element?.staff ?? writing.staff }, inside);
  }
  const values = valuesFor(dividedBy(minus(to, from), tupletFactor(inside)));
  const notes = element.notes.map((note) => ({
    ...note,
    ...(atStart ? { tieRight: undefined } : { tieLeft: undefined }),
  }));
  return values.map((value, index) =>
    pieceOf({ ...element, notes }, value, { first: index === 0, last: index === values.length - 1 }, writing.newId),
  );
}

/**
 * A bar's elements with the time from `from` to `to` given to `added`, and with rests wherever else it has nothing.
 * Clefs and keys stay, and so do the grace notes that lead to `from`.
 */
export function overwrite(
  elements: readonly Element[],
  [from, to]: readonly [Fraction, Fraction],
  added: readonly Element[],
  writing: Writing,
  inside: readonly Tuplet[] = NONE,
): Element[] {
  const { length } = writing.context;
  const blocks = blocksOf(elements, length, inside);
  const [before, after]: [Element[], Element[]] = [[], []];
  for (const block of blocks) {
    const { start, end } = block;
    if (!isBefore(from, end)) before.push(...block.elements);
    else if (!isBefore(start, to)) after.push(...block.elements);
    else {
      if (isBefore(start, from)) before.push(...remainderOf(block, [start, from], true, writing, inside));
      after.push(...block.elements.filter((element) => !isTimed(element)));
      if (isBefore(to, end)) after.push(...remainderOf(block, [to, end], isBefore(from, start), writing, inside));
    }
  }
  const end = blocks.at(-1)?.end ?? ZERO;
  const closing = restsBetween(isBefore(end, to) ? to : end, length, writing);
  const written = [...before, ...restsBetween(end, from, writing), ...added, ...after, ...closing];
  const wasExact = end.n === 0 || sameFraction(end, length);
  const isExact = sameFraction(onsetsOf(written, length).at(-1) ?? ZERO, length);
  return wasExact && !isExact ? refuse('No note values add up to that rhythm here.') : written;
}

/** The tuplets that hold a moment of a bar, and the stretch of the innermost; or none, and the whole bar. */
export function roomAt(
  elements: readonly Element[],
  onset: Fraction,
  length: Fraction,
): { readonly tuplets: readonly Tuplet[]; readonly start: Fraction; readonly end: Fraction } {
  const onsets = onsetsOf(elements, length);
  const tuplets = tupletsOf(elements.find((_, index) => isBefore(onset, onsets[index + 1] ?? ZERO)));
  if (tuplets.length === 0) return { tuplets, start: ZERO, end: length };
  const block = blocksOf(elements, length, tuplets.slice(0, -1)).find(({ end }) => isBefore(onset, end));
  return { tuplets, start: block?.start ?? ZERO, end: block?.end ?? length };
}

/** As much of a sound as fits at one moment of a bar. */
interface Fitted {
  readonly pieces: readonly Sound[];
  readonly tuplets: readonly Tuplet[];
  readonly end: Fraction;
  /** The written length that did not fit. */
  readonly left: Fraction;
}

/** Fits a written length of a sound into the tuplet or the bar at `onset`. One too long for a whole tuplet replaces it. */
export function fit(
  elements: readonly Element[],
  onset: Fraction,
  part: { readonly sound: Sound; readonly length: Fraction; readonly first: boolean },
  writing: Writing,
): Fitted {
  const { sound, length, first } = part;
  const room = roomAt(elements, onset, writing.context.length);
  const replacesTuplet =
    room.tuplets.length === 1 &&
    sameFraction(onset, room.start) &&
    isBefore(room.end, plus(onset, times(length, tupletFactor(room.tuplets))));
  const tuplets = replacesTuplet ? NONE : room.tuplets;
  const limit = replacesTuplet ? writing.context.length : room.end;
  const taken = minFraction(length, dividedBy(minus(limit, onset), tupletFactor(tuplets)));
  const [left, end] = [minus(length, taken), plus(onset, times(taken, tupletFactor(tuplets)))];
  const isWhole = sameFraction(taken, lengthOf(sound));
  const fillsBar = onset.n === 0 && sameFraction(end, writing.context.length) && tuplets.length === 0;
  const isSign: boolean = isBarRepeat(sound);
  if (fillsBar && first && isSign) return { pieces: [sound], tuplets, end, left };
  if (sound.kind === 'rest' && !sound.hidden && (fillsBar || !isWhole)) {
    const rests = restsBetween(onset, end, { ...writing, staff: sound.staff }, tuplets);
    const pieces = rests.map((each, index) => (first && index === 0 ? { ...each, marks: sound.marks } : each));
    return { pieces, tuplets, end, left };
  }
  const values = isWhole ? [sound] : valuesFor(taken);
  // A note that runs up to a barline starts with its shorter values.
  if (left.n > 0 && onset.n > 0) values.reverse();
  const pieces = values.map(({ notehead, lbeams, rbeams, dots }, index) => {
    const place = { first: first && index === 0, last: left.n === 0 && index === values.length - 1 };
    return pieceOf({ ...sound, tuplets }, { notehead, lbeams, rbeams, dots }, place, writing.newId);
  });
  return { pieces, tuplets, end, left };
}
