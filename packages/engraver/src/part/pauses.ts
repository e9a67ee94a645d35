import {
  compareFractions,
  isBefore,
  isTimed,
  maxFraction,
  minFraction,
  NONE,
  ZERO,
  type Fraction,
  type LayerId,
  type Mark,
  type MeasureContext,
  type MeasureMark,
} from '@tutti/score';
import { borrowedId } from './borrowed';

/** A time in a measure that everybody holds, with the signs that say so. */
export interface Pause {
  readonly from: Fraction;
  readonly to: Fraction;
  readonly marks: readonly Mark[];
}

const PAUSE_WORDS = /^(g\.? ?p\.?|generalpause|(pausa )?lunga( pausa)?)$/i;

export const isPauseMark = (mark: Mark | MeasureMark): boolean =>
  !mark.hidden &&
  (mark.kind === 'fermata' ||
    (mark.kind === 'articulation' && mark.name === 'caesura') ||
    (mark.kind === 'text' && PAUSE_WORDS.test(mark.text.trim())));

/** The same sign, without what tied it to its own staff. */
function borrow(mark: Mark): Mark {
  return {
    ...mark,
    id: borrowedId(mark.kind),
    placement: 'above',
    staff: undefined,
    shift: undefined,
    offset: undefined,
  };
}

/** The fermatas, caesuras and general pauses of a measure that these layers do not show themselves, in the order of time. */
export function pausesOfOthers({ bars }: MeasureContext, own: ReadonlySet<LayerId>): readonly Pause[] {
  const held: (Pause & { readonly isOwn: boolean })[] = [];
  for (const { bar, onsets, end } of bars) {
    bar.elements.forEach((element, index) => {
      if (!isTimed(element) || element.grace || !element.marks.some(isPauseMark)) return;
      const [from, to] = [onsets[index] ?? ZERO, onsets[index + 1] ?? end];
      held.push({ from, to, marks: element.marks.filter(isPauseMark), isOwn: own.has(bar.layer) });
    });
  }
  if (held.length === 0) return NONE;

  // Players hold one pause on notes of different lengths. It lies where those overlap.
  const pauses: { from: Fraction; to: Fraction; marks: Map<string, Mark> }[] = [];
  for (const { from, to, marks } of held.toSorted((a, b) => compareFractions(a.to, b.to))) {
    if (!isBefore(from, pauses.at(-1)?.to ?? ZERO)) pauses.push({ from, to, marks: new Map() });
    const pause = pauses.at(-1) as (typeof pauses)[number];
    [pause.from, pause.to] = [maxFraction(pause.from, from), minFraction(pause.to, to)];
    for (const mark of marks) if (!pause.marks.has(mark.kind)) pause.marks.set(mark.kind, borrow(mark));
  }
  return pauses.flatMap(({ from, to, marks }) => {
    const shown = held.filter((each) => each.isOwn && isBefore(each.from, to) && isBefore(from, each.to));
    for (const { kind } of shown.flatMap((each) => each.marks)) marks.delete(kind);
    return marks.size > 0 ? { from, to, marks: [...marks.values()] } : [];
  });
}
