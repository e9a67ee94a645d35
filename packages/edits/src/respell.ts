import {
  fifthsOf,
  invertInterval,
  isTimed,
  staffStateAt,
  transposeKey,
  type Interval,
  type Score,
  type StaffPlace,
} from '@tutti/score';
import { contextAt } from './bar-view';
import { replaceElements } from './elements';
import type { Located } from './located';
import { transposeElement } from './transposition';

/** Two keys that sound alike, as G♯ and A♭ major do, are so many fifths apart. */
const ENHARMONIC_FIFTHS = 12;

/** 1 where a staff shows A♭ for what its transposition would make G♯, -1 the other way round, and else 0. */
function enharmonicSteps({ context, staff, onset }: StaffPlace): number {
  const { key, transposition } = staffStateAt(context, staff, onset);
  const [strict, shown] = [transposeKey(context.key, invertInterval(transposition)), key].map(fifthsOf);
  const apart = strict === undefined || shown === undefined ? 0 : strict - shown;
  return Math.abs(apart) === ENHARMONIC_FIFTHS ? Math.sign(apart) : 0;
}

/** From written to concert pitch, spelled so that the key which the staff shows becomes the concert key. */
export function spelledTransposition(place: StaffPlace): Interval {
  const { steps, semitones } = staffStateAt(place.context, place.staff, place.onset).transposition;
  return { steps: steps - enharmonicSteps(place), semitones };
}

/** After elements were transposed along with their keys, spells them for the keys that their staves now show. */
export function respellForKeys(before: Score, after: Score, moved: readonly Located[]): Score {
  return replaceElements(after, moved, (element, { bar, onset }) => {
    if (!isTimed(element)) return element;
    const [was, is] = [before, after].map((score) =>
      enharmonicSteps({ context: contextAt(score, bar.measureIndex), staff: element.staff, onset }),
    );
    return transposeElement(element, { steps: (is ?? 0) - (was ?? 0), semitones: 0 });
  });
}
