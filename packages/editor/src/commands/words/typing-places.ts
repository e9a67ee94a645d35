import {
  allIn,
  barView,
  holds,
  isChord,
  lastBefore,
  locate,
  melodyAbove,
  nextAfter,
  refuse,
  takesTime,
  type BarView,
  type Located,
} from '@tutti/edits';
import {
  beatEnds,
  compareFractions,
  isBefore,
  isLyricsLayer,
  ZERO,
  type Element,
  type Fraction,
  type Score,
} from '@tutti/score';
import { currentOf, placeOf, selectedRange } from '../../state/current';
import type { Draft } from '../../state/draft';
import type { Typing } from '../../state/edit-state';
import { barOfTyping, soundingAt, type TypingPlace } from './typed-words';

/** Where typing starts: at the selection's start or the current element, and from a verse at its melody. */
export function startOf(draft: Draft): { bar: BarView; onset: Fraction; staff: string; verse?: number } {
  const { score } = draft;
  const place = selectedRange(draft)?.from ?? placeOf(draft);
  const { bar, onset } = (!draft.region && currentOf(draft)) || { bar: place, onset: place.onset };
  const [home = ''] = place.layer.staves;
  if (bar.address.slice !== 'body') refuse('Words are typed in the body slice.');
  if (!isLyricsLayer(score, place.layer)) return { bar, onset, staff: home };
  const { staff, verse } = melodyAbove(score, home) ?? {};
  const melodies = score.layers
    .filter(({ staves }) => staves[0] === staff)
    .map(({ id }) => barView(score, id, bar.measureIndex));
  const melody = melodies.find((each) => soundingAt(each, onset)?.element.kind === 'cluster') ?? melodies[0];
  return melody && staff ? { bar: melody, onset, staff, verse } : refuse('This verse has no melody above it.');
}

export const isSung = (element: Element): element is Element => takesTime(element) && isChord(element);

/** Finds the place of the typing again, in a score that others may have changed. */
export function freshPlace(score: Score, typing: Typing): TypingPlace {
  const at = typing.kind === 'lyrics' ? locate(score, { ...typing, element: typing.element ?? '' }) : undefined;
  return at ? { ...typing, onset: at.onset } : typing;
}

/** The next or previous note that takes a syllable. A note that a tie leads to takes none. */
function nextSung(score: Score, from: Located | undefined, by: 1 | -1): Located | undefined {
  const step = by > 0 ? nextAfter : lastBefore;
  let at = from && step(score, from, isSung);
  const isHeld = (note: Located): boolean => {
    const before = lastBefore(score, note, takesTime)?.element;
    return before?.kind === 'cluster' && before.notes.length > 0 && before.notes.every(({ tieRight }) => tieRight);
  };
  while (at && isHeld(at)) at = step(score, at, isSung);
  return at;
}

/** A chord symbol can stand at every note and rest, and on every beat. */
export function chordStops(bar: BarView): Fraction[] {
  const beats = beatEnds(bar.context).filter((beat) => isBefore(beat, bar.context.length));
  const starts = allIn(bar)
    .filter(holds(takesTime))
    .map(({ onset }) => onset);
  return [ZERO, ...starts, ...beats].sort(compareFractions);
}

export function nextStop(score: Score, typing: Typing, by: 1 | -1): { bar: BarView; onset: Fraction } | undefined {
  const bar = barOfTyping(score, typing);
  if (typing.kind === 'lyrics') return nextSung(score, soundingAt(bar, freshPlace(score, typing).onset), by);
  const beyond = chordStops(bar).filter((stop) => compareFractions(stop, typing.onset) * by > 0);
  const onset = beyond.at(by > 0 ? 0 : -1);
  if (onset) return { bar, onset };
  const next = score.measures[bar.measureIndex + by] && barView(score, typing.layer, bar.measureIndex + by);
  return next && { bar: next, onset: chordStops(next).at(by > 0 ? 0 : -1) ?? ZERO };
}
