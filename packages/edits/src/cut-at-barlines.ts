import {
  dividedBy,
  fraction,
  isBefore,
  isPlainTime,
  lengthOf,
  minus,
  NONE,
  plus,
  spaceValuesFor,
  times,
  tupletFactor,
  valuesFor,
  ZERO,
  type Fraction,
  type IdSource,
  type Tuplet,
} from '@tutti/score';
import type { Stretch } from './flow';
import { pieceOf } from './overwrite';
import { takesTime, type Sound } from './sound';

const HALF = fraction(1, 2);

/** The lengths into which barlines cut a stretch of time. */
function shares(start: Fraction, length: Fraction, barlines: readonly Fraction[]): Fraction[] {
  const end = plus(start, length);
  const cuts = [start, ...barlines.filter((time) => isBefore(start, time) && isBefore(time, end)), end];
  return cuts.slice(1).map((time, index) => minus(time, cuts[index] ?? ZERO));
}

function tremoloRole({ element }: Stretch): string | undefined {
  const mark = element && takesTime(element) ? element.marks.find(({ kind }) => kind === 'tremolo') : undefined;
  return mark?.kind === 'tremolo' ? mark.role : undefined;
}

/** The two notes of an alternating tremolo, written again for each share of their time. */
function alternating(pair: readonly Sound[], lengths: readonly Fraction[], newId: IdSource): Stretch[] {
  const halving = pair[0]?.tuplets ?? NONE;
  return lengths
    .flatMap((length) => valuesFor(dividedBy(times(length, HALF), tupletFactor(halving))))
    .flatMap((value, index) => {
      const tuplets = index > 0 ? halving.map((tuplet) => ({ ...tuplet, id: newId() })) : halving;
      return pair.map((sound) => {
        const again = index > 0 && { id: newId(), marks: sound.marks.filter(({ kind }) => kind === 'tremolo') };
        return { element: { ...sound, ...value, tuplets, ...again }, length: lengthOf(value, tuplets) };
      });
    });
}

/** Files write each note of the pair at the length of both, in a tuplet that halves them. That is no true tuplet. */
const isOutsideTuplets = ({ tuplets }: Sound): boolean => tuplets.every(({ actual, normal }) => actual === 2 * normal);

/** A barline must not part the two notes of an alternating tremolo, so each bar gets a pair of its own. */
export function withTremolosCut(
  stretches: readonly Stretch[],
  barlines: readonly Fraction[],
  newId: IdSource,
): Stretch[] {
  const cut: Stretch[] = [];
  let time = ZERO;
  for (let index = 0; index < stretches.length; index++) {
    const [first, second] = [stretches[index] as Stretch, stretches[index + 1]];
    const isPair = tremoloRole(first) === 'start' && second && tremoloRole(second) === 'stop';
    const taken = isPair ? [first, second] : [first];
    const length = isPair ? plus(first.length, second.length) : first.length;
    const lengths = isPair && isOutsideTuplets(first.element as Sound) ? shares(time, length, barlines) : NONE;
    const pair = taken.map(({ element }) => element as Sound);
    cut.push(...(lengths.length > 1 ? alternating(pair, lengths, newId) : taken));
    time = plus(time, length);
    index += taken.length - 1;
  }
  return cut;
}

/** Values for a length inside tuplets, in one more tuplet if it has none there. */
function valuesInside(
  length: Fraction,
  tuplets: readonly Tuplet[],
  newId: IdSource,
): Pick<Sound, 'tuplets' | 'notehead' | 'lbeams' | 'rbeams' | 'dots'>[] {
  const written = dividedBy(length, tupletFactor(tuplets));
  if (isPlainTime(written)) return valuesFor(written).map((value) => ({ ...value, tuplets }));
  const id = newId();
  return spaceValuesFor(written).map(({ value, ratio }) => ({
    ...value,
    tuplets: ratio ? [...tuplets, { id, ...ratio }] : tuplets,
  }));
}

/** Writes a tuplet that crosses a barline as one tuplet on each side, tied where the barline cuts a note. */
export function withTupletsCut(
  stretches: readonly Stretch[],
  barlines: readonly Fraction[],
  newId: IdSource,
): Stretch[] {
  const renamed = new Map<string, string>();
  const firstBars = new Map<string, number>();
  let time = ZERO;
  function tupletsAt(start: Fraction, tuplets: readonly Tuplet[]): readonly Tuplet[] {
    const bar = barlines.findLastIndex((barline) => !isBefore(start, barline));
    return tuplets.map((tuplet) => {
      if (!firstBars.has(tuplet.id)) firstBars.set(tuplet.id, bar);
      if (firstBars.get(tuplet.id) === bar) return tuplet;
      const name = `${tuplet.id} ${bar}`;
      if (!renamed.has(name)) renamed.set(name, newId());
      return { ...tuplet, id: renamed.get(name) as string };
    });
  }
  return stretches.flatMap((stretch): Stretch[] => {
    const { element, length } = stretch;
    let start = time;
    time = plus(time, length);
    if (!element || !takesTime(element) || element.tuplets.length === 0) {
      // Ids of tuplets need only differ between neighbours.
      if (length.n > 0) firstBars.clear();
      return [stretch];
    }
    const lengths = shares(start, length, barlines);
    if (lengths.length === 1) return [{ element: { ...element, tuplets: tupletsAt(start, element.tuplets) }, length }];
    const values = lengths.flatMap((share) => {
      const tuplets = tupletsAt(start, element.tuplets);
      start = plus(start, share);
      return valuesInside(share, tuplets, newId);
    });
    return values.map(({ tuplets, ...value }, index) => ({
      element: pieceOf(
        { ...element, tuplets },
        value,
        { first: index === 0, last: index === values.length - 1 },
        newId,
      ),
      length: lengthOf(value, tuplets),
    }));
  });
}
