import {
  allIn,
  barView,
  holds,
  inSungOrder,
  momentMarkId,
  refuse,
  takesTime,
  transposeMark,
  verseLayer,
  withVerse,
  type BarView,
  type Located,
  type Sound,
} from '@tutti/edits';
import {
  barOf,
  chordSymbolText,
  invertInterval,
  isBefore,
  measureIndex,
  minus,
  NONE,
  parseChordSymbol,
  plus,
  sameFraction,
  sameValue,
  syllable,
  withElements,
  withItem,
  ZERO,
  type ChordSymbol,
  type Fraction,
  type Interval,
  type Score,
  type Syllable,
} from '@tutti/score';
import type { Draft } from '../../state/draft';
import type { Typing } from '../../state/edit-state';
import { easiestDiagram } from '../common/chord-diagrams';
import { editElements, withRestsToEnd } from '../common/edit-elements';
import { writtenToShown } from '../common/shown-pitch';

export type TypingPlace = Omit<Typing, 'text' | 'untouched'>;

export function barOfTyping(score: Score, { layer, measure }: TypingPlace): BarView {
  const index = measureIndex(score, measure);
  return index < 0 ? refuse('The measure in which you were typing is gone.') : barView(score, layer, index);
}

/** The note or rest that sounds at a moment. */
export const soundingAt = (bar: BarView, onset: Fraction): Located<Sound> | undefined =>
  allIn(bar)
    .filter(holds(takesTime))
    .find(({ index }) => isBefore(onset, bar.onsets[index + 1] ?? ZERO));

export function syllableAt(score: Score, place: TypingPlace): Located<Syllable> | undefined {
  const layer = verseLayer(score, place.staff, place.verse);
  const sung = layer ? allIn(barView(score, layer.id, barOfTyping(score, place).measureIndex)) : [];
  return sung
    .filter(holds((element) => element.kind === 'syllable'))
    .find(({ onset }) => sameFraction(onset, place.onset));
}

function chordAt(at: Located<Sound>, onset: Fraction): ChordSymbol | undefined {
  const chords = at.element.marks.filter((mark) => mark.kind === 'chord');
  return chords.find(({ offset = ZERO }) => sameFraction(plus(at.onset, offset), onset));
}

const shownAt = (draft: Draft, place: TypingPlace): Interval =>
  writtenToShown(draft, { ...place, context: barOfTyping(draft.score, place).context });

/** What the score has at a place, as it would be typed. */
export function textAt(draft: Draft, place: TypingPlace): string {
  const { score } = draft;
  if (place.kind === 'lyrics') return syllableAt(score, place)?.element.text ?? '';
  const at = soundingAt(barOfTyping(score, place), place.onset);
  const chord = at && chordAt(at, place.onset);
  return chord ? chordSymbolText(transposeMark<'chord'>(chord, shownAt(draft, place))) : '';
}

export type Joint = Pick<Syllable, 'hyphen' | 'extender'>;

/** Writes, changes or (with no text) removes the syllable of one note. */
export function writeSyllable(draft: Draft, place: TypingPlace, text: string, joint?: Joint): Draft {
  const old = syllableAt(draft.score, place);
  if (old) return editElements(draft, [old], (each) => (text ? { ...each, text, ...joint } : undefined));
  if (!text) return draft;
  const { score, layer } = withVerse(draft, place.staff, place.verse);
  const follows = { layer: place.layer, element: place.element ?? '', onset: place.onset };
  const added = syllable({ id: draft.newId(), staff: layer.staves[0] ?? '', text, follows, ...joint });
  const others = barOf(barOfTyping(draft.score, place).context.measure, layer.id)?.elements ?? NONE;
  const address = { layer: layer.id, measure: place.measure, slice: 'body' as const };
  return { ...draft, score: withElements(score, address, inSungOrder([...others, added])) };
}

/** Writes, changes or (with no text) removes the chord symbol at one moment. */
export function writeChordSymbol(given: Draft, place: TypingPlace, text: string): Draft {
  if (text === textAt(given, place)) return given;
  const bar = barOfTyping(given.score, place);
  const draft = soundingAt(bar, place.onset) ? given : withRestsToEnd(given, bar, place.staff);
  const at =
    soundingAt(barOfTyping(draft.score, place), place.onset) ?? refuse('There is no room for a chord symbol here.');
  const old = chordAt(at, place.onset);
  const late = minus(place.onset, at.onset);
  const offset = sameValue(late, ZERO) ? undefined : late;
  const id = old?.id ?? momentMarkId('chord', offset);
  const typed: ChordSymbol = { id, kind: 'chord', offset, placement: old?.placement, ...parseChordSymbol(text) };
  const written = transposeMark<'chord'>(typed, invertInterval(shownAt(draft, place)));
  const chord = old?.diagram ? { ...written, diagram: easiestDiagram(draft.score, place.staff, written) } : written;
  return editElements(draft, [at], (sound) => ({
    ...sound,
    marks: text ? withItem(sound.marks, chord) : sound.marks.filter((mark) => mark !== old),
  }));
}
