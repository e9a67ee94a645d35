import { isFiller, onsetsOf } from '@tutti/edits';
import {
  compareFractions,
  isBefore,
  isTimed,
  maxFraction,
  minFraction,
  NONE,
  sameFraction,
  ZERO,
  type Element,
  type Fraction,
  type Passage,
  type Slice,
} from '@tutti/score';
import { mergeList } from '../values/lists';
import { sameElement, sameElements, sameMusic } from '../values/same-music';
import { choosing, mapThree, mergeItem, otherSide, type Side, type Three } from '../values/three-way';
import { overlap, putTogether, spanOf, takeApart, timeKey, type BarContent, type Point } from './bar-content';
import { blocksOf } from './blocks';
import { mergeElement } from './element-merge';
import { mergeSounds, restsIn, type BarMerging } from './sound-merge';

type Elements = readonly Element[];

export interface MergedBar {
  readonly elements: Elements;
  /** The losing side's version, from its first note that gave way to its last. */
  readonly lost?: Omit<Passage, 'measure'>;
  /** The sides whose notes stand where the other side had cleared the music. */
  readonly revived?: ReadonlySet<Side>;
}

export type BarSetting = Pick<BarMerging, 'writing' | 'winner'>;

const endOf = (elements: Elements, length: Fraction): Fraction => onsetsOf(elements, length).at(-1) ?? ZERO;

/** Whether a bar has just the length of its measure. An empty one rests for all of it. */
export function keepsMeter(elements: Elements, length: Fraction): boolean {
  const end = endOf(elements, length);
  return end.n === 0 || sameFraction(end, length);
}

/** The merged bar, if one side has left it as it was, or both have done the same. */
export function withoutMerging({ base, mine, theirs }: Three<Elements>): Elements | undefined {
  if (sameElements(base, mine)) return theirs;
  if (sameElements(base, theirs)) return mine;
  if (sameMusic(base, mine) || sameMusic(mine, theirs)) return theirs;
  return sameMusic(base, theirs) ? mine : undefined;
}

/** Gsharp's keys insert and erase as in a text, so such a bar merges as a list. Nothing if one element has two versions. */
function mergeAsList(bars: Three<Elements>, { writing, winner }: BarSetting): Elements | undefined {
  let isClear = true;
  const merged = mergeList(
    bars,
    ({ id }) => id,
    (items) => {
      const { base, mine, theirs } = items;
      if (!base) return theirs ?? mine;
      if (!mine || !theirs) return [mine, theirs].find((left) => left && !sameElement(left, base));
      const element = mergeElement({ base, mine, theirs }, choosing(winner), writing.newId);
      isClear &&= element !== undefined;
      return element;
    },
  );
  return isClear ? merged : undefined;
}

function mergePoints(points: Three<readonly Point[]>, { writing, winner }: BarSetting): Point[] {
  // A staff has one clef, key or meter at a time, whoever wrote it.
  const keyOf = ({ onset, element }: Point): string =>
    isTimed(element) ? element.id : `${timeKey(onset)} ${element.kind} ${element.staff}`;
  const isNewTwin = (own: Point, other: Point): boolean =>
    sameFraction(own.onset, other.onset) &&
    sameElement(own.element, other.element) &&
    ![...points.base, ...points.mine].some((known) => keyOf(known) === keyOf(other));
  const merged = mergeList(points, keyOf, (items) => {
    const { base, mine, theirs } = items;
    if (!base && mine && !theirs) return points.theirs.some((other) => isNewTwin(mine, other)) ? undefined : mine;
    return mergeItem(items, choosing(winner), {
      element: (elements) => mergeElement(elements, choosing(winner), writing.newId) ?? elements[winner],
    });
  });
  return merged.toSorted((a, b) => compareFractions(a.onset, b.onset));
}

/** A side's version of the time in which some of its notes gave way. */
function lostPassage(content: BarContent, { lost, writing }: BarMerging): Omit<Passage, 'measure'> {
  const touched = [...lost, ...blocksOf(content.sounds, 0).filter((block) => lost.some((it) => overlap(it, block)))];
  const span = spanOf(touched);
  // Only a rest can reach out of the span, where it would silence notes that are not in question.
  const sounds = content.sounds.flatMap((timed) => {
    if (!overlap(timed, span)) return [];
    const inside = { onset: maxFraction(timed.onset, span.onset), end: minFraction(timed.end, span.end) };
    const isWhole = sameFraction(inside.onset, timed.onset) && sameFraction(inside.end, timed.end);
    return isWhole ? timed : restsIn(inside, writing);
  });
  return { onset: sounds[0]?.onset ?? span.onset, elements: putTogether({ sounds, points: NONE, marks: NONE }) };
}

function mergeByMoment(bars: Three<Elements>, setting: BarSetting): MergedBar {
  const { length } = setting.writing.context;
  const contents = mapThree(bars, (elements) => takeApart(elements, length));
  const merging: BarMerging = { ...setting, lost: [], revived: new Set() };
  const isFull = keepsMeter(bars.mine, length) || keepsMeter(bars.theirs, length);
  const end = isFull ? length : minFraction(length, maxFraction(contents.mine.end, contents.theirs.end));
  const sounds = mergeSounds(
    mapThree(contents, (content) => content.sounds),
    { onset: ZERO, end },
    merging,
  );
  const points = mergePoints(
    mapThree(contents, (content) => content.points),
    setting,
  );
  const marks = mergeList(
    mapThree(contents, (content) => content.marks),
    ({ time, mark }) => `${timeKey(time)} ${mark.kind === 'text' ? mark.id : mark.kind}`,
    (items) => mergeItem(items, choosing(setting.winner)),
  );
  const elements = putTogether({ sounds, points, marks });
  const isEmptied = elements.every((each) => isFiller(each)) && bars.mine.length * bars.theirs.length === 0;
  const { lost, revived } = merging;
  return {
    elements: isEmptied ? NONE : elements,
    lost: lost.length > 0 ? lostPassage(contents[otherSide(setting.winner)], merging) : undefined,
    revived,
  };
}

/** Merges a bar that both sides have changed. It keeps its meter, unless a side has made it over- or under-full. */
export function mergeBar(bars: Three<Elements>, slice: Slice, setting: BarSetting): MergedBar {
  const { length } = setting.writing.context;
  const isWords = [...bars.mine, ...bars.theirs].some(({ kind }) => kind === 'syllable');
  if (slice !== 'body' || isWords) return mergeUnmetered(bars, setting);
  if (!keepsMeter(bars.mine, length) || !keepsMeter(bars.theirs, length)) {
    const isOverFull = (elements: Elements): boolean => isBefore(length, endOf(elements, length));
    const elements = mergeAsList(bars, setting);
    if (elements && (!isOverFull(elements) || isOverFull(bars.mine) || isOverFull(bars.theirs))) return { elements };
  }
  return mergeByMoment(bars, setting);
}

/** Heads, tails and syllables with lengths of their own have no meter to keep. */
function mergeUnmetered(bars: Three<Elements>, setting: BarSetting): MergedBar {
  const elements = mergeAsList(bars, setting);
  const loser = bars[otherSide(setting.winner)];
  return elements ? { elements } : { elements: bars[setting.winner], lost: { onset: ZERO, elements: loser } };
}
