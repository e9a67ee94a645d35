import {
  barOf,
  compareFractions,
  compareSpanners,
  findPlaced,
  measurePlace,
  minFraction,
  minus,
  NONE,
  plus,
  sameValue,
  withBar,
  ZERO,
  type Anchor,
  type Element,
  type Fraction,
  type LayerId,
  type MeasureKey,
  type Score,
  type Spanner,
  type Syllable,
} from '@tutti/score';
import { contextAt } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';

interface Time {
  readonly measure: MeasureKey;
  readonly onset: Fraction;
}

function listIn<K, V>(map: Map<K, V[]>, key: K): V[] {
  const list = map.get(key) ?? [];
  map.set(key, list);
  return list;
}

type Finder = (layer: LayerId, element: string | undefined) => Time | undefined;

function finderFor(score: Score, first: number, last: number): Finder {
  const times = new Map<string, Time>();
  for (let index = first; index <= last; index++) {
    const { measure, bars } = contextAt(score, index);
    for (const { bar, onsets } of bars) {
      if (bar.slice !== 'body') continue;
      bar.elements.forEach(({ id }, at) =>
        times.set(`${bar.layer}/${id}`, { measure: measure.key, onset: onsets[at] ?? ZERO }),
      );
    }
  }
  return (layer, element) => times.get(`${layer}/${element}`);
}

const isEarlier = (a: Time, b: Time): boolean =>
  a.measure === b.measure ? compareFractions(a.onset, b.onset) < 0 : a.measure < b.measure;

/** The new end of a spanner whose start has moved past an end that has no element. The spanner keeps its length. */
function endAfter(score: Score, old: Spanner, from: Anchor): Anchor {
  const indexOf = ({ measure }: Time): number => measurePlace(score.measures, measure);
  const measures = indexOf(old.to) - indexOf(old.from);
  const { measure, duration } = contextAt(score, Math.min(indexOf(from) + measures, score.measures.length - 1));
  const onset = measures > 0 ? old.to.onset : plus(from.onset, minus(old.to.onset, old.from.onset));
  const to = { ...old.to, measure: measure.key, onset: minFraction(onset, duration) };
  return isEarlier(to, from) ? { ...to, onset: duration } : to;
}

function moveSpanners(score: Score, first: number, last: number, find: Finder): Score {
  const moved = (anchor: Anchor): Anchor => ({ ...anchor, ...find(anchor.layer, anchor.element) });
  const touching = new Set([
    ...contextAt(score, first).spanners,
    ...score.measures.slice(first, last + 1).flatMap(({ spanners }) => spanners),
  ]);
  const [leaving, arriving] = [new Set<Spanner>(), new Map<MeasureKey, Spanner[]>()];
  for (const spanner of touching) {
    const [from, to] = [moved(spanner.from), moved(spanner.to)];
    const isOvertaken = !isEarlier(from, to) && !sameValue(from, spanner.from) && !find(to.layer, to.element);
    const next = { ...spanner, from, to: isOvertaken ? endAfter(score, spanner, from) : to };
    if (sameValue(next, spanner)) continue;
    leaving.add(spanner);
    listIn(arriving, next.from.measure).push(next);
  }
  if (leaving.size === 0) return score;
  return mapMeasures(score, 0, last, (measure) => {
    const kept = measure.spanners.filter((spanner) => !leaving.has(spanner));
    const added = arriving.get(measure.key) ?? NONE;
    return kept.length === measure.spanners.length && added.length === 0
      ? measure
      : { ...measure, spanners: [...kept, ...added].sort(compareSpanners) };
  });
}

const onsetOf = (element: Element): Fraction =>
  (element.kind === 'syllable' ? element.follows?.onset : undefined) ?? ZERO;

/** Syllables in the order in which they are sung. */
export const inSungOrder = (elements: readonly Element[]): Element[] =>
  elements.toSorted((a, b) => compareFractions(onsetOf(a), onsetOf(b)));

function moveSyllables({ score, mayWrite }: Editing, first: number, last: number, find: Finder): Score {
  const [leaving, arriving] = [new Set<Element>(), new Map<MeasureKey, [LayerId, Syllable][]>()];
  for (let index = first; index <= last; index++) {
    const { measure, bars } = contextAt(score, index);
    for (const { layer, elements } of measure.bars) {
      for (const element of elements) {
        if (element.kind !== 'syllable' || !element.follows || !mayWrite(layer)) continue;
        const { follows } = element;
        const time = findPlaced(bars, follows.layer, follows.element)
          ? undefined
          : find(follows.layer, follows.element);
        if (!time) continue;
        leaving.add(element);
        listIn(arriving, time.measure).push([layer, { ...element, follows: { ...follows, onset: time.onset } }]);
      }
    }
  }
  return mapMeasures(score, first, last, (measure) => {
    let next = measure;
    for (const { layer, slice, elements } of measure.bars) {
      if (elements.some((each) => leaving.has(each)))
        next = withBar(
          next,
          layer,
          slice,
          elements.filter((each) => !leaving.has(each)),
        );
    }
    for (const [layer, syllable] of arriving.get(measure.key) ?? NONE) {
      next = withBar(next, layer, 'body', inSungOrder([...(barOf(next, layer)?.elements ?? NONE), syllable]));
    }
    return next;
  });
}

/** After elements have moved between these measures, brings their spanners and lyrics along. */
export function reanchor(editing: Editing, first: number, last: number): Score {
  const { score } = editing;
  const find = finderFor(score, first, last);
  return moveSyllables({ ...editing, score: moveSpanners(score, first, last, find) }, first, last, find);
}
