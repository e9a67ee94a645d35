import { momentMarkId, onsetsOf, takesTime, type Sound } from '@tutti/edits';
import {
  isBefore,
  maxFraction,
  minFraction,
  minus,
  NONE,
  outlivesNote,
  plus,
  sameFraction,
  withItem,
  ZERO,
  type Element,
  type Fraction,
  type Mark,
} from '@tutti/score';

export interface Timespan {
  readonly onset: Fraction;
  readonly end: Fraction;
}

export const overlap = (a: Timespan, b: Timespan): boolean => isBefore(a.onset, b.end) && isBefore(b.onset, a.end);
export const spanOf = (spans: readonly Timespan[]): Timespan => ({
  onset: spans.map(({ onset }) => onset).reduce(minFraction),
  end: spans.map(({ end }) => end).reduce(maxFraction),
});
export const timeKey = ({ n, d }: Fraction): string => `${n}/${d}`;

/** A note or rest, without the marks that belong to its moment. */
export interface TimedSound extends Timespan {
  readonly sound: Sound;
}

/** What takes no time: a grace note, clef, key or the like. */
export interface Point {
  readonly onset: Fraction;
  readonly element: Element;
}

/** A chord symbol, dynamic or the like, which stays at its time whatever is written there. */
export interface MomentMark {
  readonly time: Fraction;
  readonly mark: Mark;
}

/** A bar taken apart into the three things that merge apart. */
export interface BarContent {
  readonly sounds: readonly TimedSound[];
  readonly points: readonly Point[];
  readonly marks: readonly MomentMark[];
  readonly end: Fraction;
}

export function takeApart(elements: readonly Element[], measureLength: Fraction): BarContent {
  const onsets = onsetsOf(elements, measureLength);
  const content = { sounds: [] as TimedSound[], points: [] as Point[], marks: [] as MomentMark[] };
  elements.forEach((element, index) => {
    const [onset = ZERO, end = ZERO] = [onsets[index], onsets[index + 1]];
    if (!takesTime(element)) return void content.points.push({ onset, element });
    const moving = element.marks.filter(outlivesNote);
    for (const mark of moving) content.marks.push({ time: plus(onset, mark.offset ?? ZERO), mark });
    const marks = element.marks.filter((mark) => !moving.includes(mark));
    content.sounds.push({ onset, end, sound: moving.length > 0 ? { ...element, marks } : element });
  });
  return { ...content, end: onsets.at(-1) ?? ZERO };
}

function withMarks({ sound, onset }: TimedSound, marks: readonly MomentMark[]): Sound {
  return marks.reduce((next, { time, mark }) => {
    if (sameFraction(time, plus(onset, mark.offset ?? ZERO))) return { ...next, marks: withItem(next.marks, mark) };
    const offset = sameFraction(time, onset) || mark.kind === 'fermata' ? undefined : minus(time, onset);
    const id = mark.kind === 'text' ? mark.id : momentMarkId(mark.kind, offset);
    return { ...next, marks: withItem(next.marks, { ...mark, id, offset }) };
  }, sound);
}

/** The reverse of `takeApart`. The sounds must follow each other without gaps. A point inside a sound goes after it. */
export function putTogether({ sounds, points, marks }: Omit<BarContent, 'end'>): Element[] {
  const waiting = [...points];
  const elements: Element[] = [];
  sounds.forEach((timed, index) => {
    while (waiting[0] && !isBefore(timed.onset, waiting[0].onset)) elements.push((waiting.shift() as Point).element);
    const own = marks.filter(
      ({ time }) =>
        (index === 0 || !isBefore(time, timed.onset)) && (index === sounds.length - 1 || isBefore(time, timed.end)),
    );
    elements.push(withMarks(timed, own.length > 0 ? own : NONE));
  });
  return [...elements, ...waiting.map(({ element }) => element)];
}
