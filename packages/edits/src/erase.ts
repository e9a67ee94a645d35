import {
  barOf,
  emptyMeasure,
  isTimed,
  joinsNotes,
  NONE,
  outlivesNote,
  rest,
  restsBetween,
  sameValue,
  valueOf,
  withBar,
  ZERO,
  type Element,
  type IdSource,
  type LayerId,
  type Mark,
  type Score,
  type Spanner,
  type Writing,
} from '@tutti/score';
import { contextAt, onsetsOf } from './bar-view';
import { mapMeasures, replaceElements } from './elements';
import type { Located } from './located';
import { takesTime } from './sound';

const isPlainRest = (element: Element): boolean =>
  element.kind === 'rest' && element.marks.length === 0 && !element.hidden && !element.repeats;

/** A rest in the place of a note or rest. Whatever takes no time just goes. */
export function silenced(element: Element, keepsMarks: boolean): Element | undefined {
  if (!takesTime(element)) return undefined;
  const { id, staff, tuplets, kind } = element;
  const marks = keepsMarks && kind === 'cluster' ? element.marks.filter(outlivesNote) : NONE;
  const wholeBar = kind === 'rest' ? element.wholeBar : undefined;
  return rest({ id, staff, ...valueOf(element), tuplets, marks, wholeBar, autoBeam: true });
}

/** Writes each run of rests that holds one of `touched` anew, by the beats. A bar of nothing else becomes empty. */
function tidyRests(
  elements: readonly Element[],
  touched: ReadonlySet<string>,
  writing: Omit<Writing, 'staff'>,
  keepsTuplets: boolean,
): Element[] {
  const onsets = onsetsOf(elements, writing.context.length);
  const groupOf = (element: Element): string | undefined => (isTimed(element) ? element.tuplets[0]?.id : undefined);
  const merges = (element: Element): boolean => {
    const group = groupOf(element);
    if (group === undefined) return isPlainRest(element);
    return !keepsTuplets && elements.every((other) => groupOf(other) !== group || isPlainRest(other));
  };
  if (elements.every(merges)) return [];
  const tidy: Element[] = [];
  for (let start = 0; start < elements.length;) {
    const length = elements.slice(start).findIndex((element) => !merges(element));
    const end = length < 0 ? elements.length : start + Math.max(1, length);
    const run = elements.slice(start, end);
    const staff = length === 0 ? undefined : run.find(({ id }) => touched.has(id))?.staff;
    tidy.push(...(staff ? restsBetween(onsets[start] ?? ZERO, onsets[end] ?? ZERO, { ...writing, staff }) : run));
    start = end;
  }
  return tidy;
}

/** Takes away the spanners that lose both ends with these elements, and those between two notes that lose one. */
export function withoutSpannersAt(
  score: Score,
  erased: readonly Located[],
  keeps: (spanner: Spanner) => boolean = () => false,
): Score {
  const ids = new Set(erased.map(({ bar, element }) => `${bar.address.layer}/${element.id}`));
  const goes = (spanner: Spanner): boolean => {
    if (keeps(spanner)) return false;
    const [starts, ends] = [spanner.from, spanner.to].map(({ layer, element }) => ids.has(`${layer}/${element}`));
    return joinsNotes(spanner) ? Boolean(starts || ends) : Boolean(starts && ends);
  };
  const going = new Set(erased.flatMap(({ bar }) => bar.context.spanners.filter(goes)));
  if (going.size === 0) return score;
  return mapMeasures(score, 0, score.measures.length - 1, (measure) =>
    measure.spanners.some((each) => going.has(each))
      ? { ...measure, spanners: measure.spanners.filter((each) => !going.has(each)) }
      : measure,
  );
}

interface Clearing {
  /** Notes leave their dynamics, chord symbols and the like. */
  readonly keepsMarks: boolean;
  readonly keepsTuplets: boolean;
  /** What is not to be erased at all. A mark that belongs to its note goes with it even so. */
  readonly sparesMark?: (mark: Mark) => boolean;
  readonly sparesSpanner?: (spanner: Spanner) => boolean;
}

function cleared(element: Element, { keepsMarks, sparesMark }: Clearing): Element | undefined {
  const quiet = silenced(element, keepsMarks);
  if (!sparesMark || quiet?.kind !== 'rest' || !isTimed(element)) return quiet;
  return { ...quiet, marks: element.marks.filter((mark) => outlivesNote(mark) && sparesMark(mark)) };
}

/** Turns elements into as few rests as the meter allows. */
export function clearToRests(score: Score, targets: readonly Located[], newId: IdSource, options: Clearing): Score {
  const quiet = replaceElements(withoutSpannersAt(score, targets, options.sparesSpanner), targets, (element) =>
    cleared(element, options),
  );
  const touched = new Map<number, Set<LayerId>>();
  for (const { bar } of targets) {
    if (bar.address.slice === 'body')
      touched.set(bar.measureIndex, (touched.get(bar.measureIndex) ?? new Set<LayerId>()).add(bar.address.layer));
  }
  const ids = new Set(targets.map(({ element }) => element.id));
  const indices = [...touched.keys()].sort((a, b) => a - b);
  return mapMeasures(quiet, indices[0] ?? 0, indices.at(-1) ?? -1, (measure, index) =>
    [...(touched.get(index) ?? [])].reduce((next, layer) => {
      const writing = { context: contextAt(score, index), newId };
      return withBar(
        next,
        layer,
        'body',
        tidyRests(barOf(next, layer)?.elements ?? NONE, ids, writing, options.keepsTuplets),
      );
    }, measure),
  );
}

/** Takes away the measure at `index` if it holds nothing at all, as one that typing made and erasing emptied. */
export function withoutBlankMeasure(score: Score, index: number): Score {
  const measure = score.measures[index];
  const isBlank = index > 0 && measure && sameValue(measure, emptyMeasure(measure.key));
  return isBlank ? { ...score, measures: score.measures.toSpliced(index, 1) } : score;
}
