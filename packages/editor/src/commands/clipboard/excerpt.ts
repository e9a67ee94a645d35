import { readTutti, ScoreDocument, TuttiFileError, writeTutti } from '@tutti/document';
import {
  contextAt,
  copyMeasures,
  elementsInRange,
  refuse,
  spelledTransposition,
  syllablesOf,
  timesCovered,
  type Located,
} from '@tutti/edits';
import {
  barOf,
  BLANK_SCORE,
  compareSpanners,
  emptyMeasure,
  findLayer,
  isBefore,
  isTimed,
  keysBetween,
  minus,
  NONE,
  orderLayers,
  plus,
  restsBetween,
  withBar,
  ZERO,
  type Anchor,
  type Element,
  type Fraction,
  type IdSource,
  type Measure,
  type Score,
} from '@tutti/score';
import { filterOfMark, filterOfSpanner, type FilterKind } from '../../state/filter';
import type { Range } from '../../state/selection';

// An excerpt is a small score. Each of its measures has its `length`, or none if it takes no time.

/** One measure of an excerpt. A layer whose first element starts late gets rests before it. */
function excerptMeasure(
  score: Score,
  index: number,
  [from, to]: readonly [Fraction, Fraction],
  located: readonly Located[],
  newId: IdSource,
): Measure {
  const context = contextAt(score, index);
  let measure: Measure = {
    ...emptyMeasure(context.measure.key),
    length: isBefore(from, to) ? minus(to, from) : undefined,
  };
  for (const layer of new Set(located.map(({ bar }) => bar.address.layer))) {
    const own = located.filter(({ bar }) => bar.address.layer === layer);
    const [first] = own;
    const isLate = first && first.element.kind !== 'syllable' && first.bar.address.slice === 'body';
    const lead = isLate ? restsBetween(from, first.onset, { context, staff: first.element.staff, newId }) : NONE;
    measure = withBar(measure, layer, 'body', [...lead, ...own.map(({ element }) => element)]);
  }
  return measure;
}

/** A range with its lyrics, and with the spanners that lie wholly inside it. */
export function excerptOf(score: Score, range: Range, newId: IdSource): Score {
  const selected = range.layers.flatMap((layer) => elementsInRange(score, range, layer));
  const all = new Map(
    [...selected, ...syllablesOf(score, selected)].map((at) => [`${at.bar.address.layer}/${at.element.id}`, at]),
  );
  const first = range.from.measureIndex;
  const byMeasure = score.measures.slice(first, range.to.measureIndex + 1).map((): Located[] => []);
  for (const at of all.values()) byMeasure[at.bar.measureIndex - first]?.push(at);
  const isInside = ({ layer, element }: Anchor): boolean => all.has(`${layer}/${element}`);
  const measures = byMeasure.map((located, offset): Measure => {
    const { duration, measure } = contextAt(score, first + offset);
    const spanners = measure.spanners.filter(({ from, to }) => isInside(from) && isInside(to));
    return {
      ...excerptMeasure(score, first + offset, timesCovered(range, first + offset, duration), located, newId),
      spanners,
    };
  });
  const used = new Set([...range.layers, ...Array.from(all.values(), ({ bar }) => bar.address.layer)]);
  const { parts, staves, layers } = score;
  const transposed = staves.map((staff) => ({
    ...staff,
    transposition: spelledTransposition({ context: range.from.context, staff: staff.id, onset: range.from.onset }),
  }));
  return { ...BLANK_SCORE, parts, staves: transposed, layers: layers.filter(({ id }) => used.has(id)), measures };
}

/** An excerpt without the marks, lines and lyrics that a filter leaves out. */
export function withoutKinds(excerpt: Score, leftOut: readonly FilterKind[]): Score {
  if (leftOut.length === 0) return excerpt;
  const filtered = (element: Element): Element[] => {
    if (element.kind === 'syllable' && leftOut.includes('lyrics')) return [];
    if (!isTimed(element)) return [element];
    return [{ ...element, marks: element.marks.filter((mark) => !leftOut.includes(filterOfMark(mark))) }];
  };
  const measures = excerpt.measures.map((measure) =>
    measure.bars.reduce<Measure>((next, bar) => withBar(next, bar.layer, bar.slice, bar.elements.flatMap(filtered)), {
      ...measure,
      spanners: measure.spanners.filter((spanner) => !leftOut.includes(filterOfSpanner(spanner))),
    }),
  );
  return { ...excerpt, measures };
}

export const lengthOfExcerpt = (measure: Measure): Fraction => measure.length ?? ZERO;

const CLIPBOARD_PREFIX = 'tutti-music:';

/** For the system's clipboard: a `.tutti` file in Base64, so that what comes back is checked as any file is. */
export function excerptToText(excerpt: Score): string {
  const bytes = writeTutti(ScoreDocument.fromScore(excerpt));
  return CLIPBOARD_PREFIX + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function excerptFromText(text: string): Score | undefined {
  if (!text.trimStart().startsWith(CLIPBOARD_PREFIX)) return undefined;
  try {
    const binary = atob(text.trim().slice(CLIPBOARD_PREFIX.length));
    return readTutti(Uint8Array.from(binary, (character) => character.charCodeAt(0))).score;
  } catch (error) {
    if (error instanceof TuttiFileError || error instanceof DOMException)
      return refuse('The music on the clipboard is damaged.');
    throw error;
  }
}

/** One excerpt followed by another of the same layers, with no barline between them. */
export function joinExcerpts(first: Score, second: Score, newId: IdSource): Score {
  const keys = keysBetween(undefined, undefined, first.measures.length + second.measures.length - 1);
  const before = copyMeasures(first.measures, keys, newId);
  const [next, ...after] = copyMeasures(second.measures, keys.slice(before.length - 1), newId);
  const last = before.pop();
  if (!last || !next) return first;
  const length = plus(lengthOfExcerpt(last), lengthOfExcerpt(next));
  const joined = next.bars.reduce<Measure>(
    (measure, { layer, elements }) =>
      withBar(measure, layer, 'body', [...(barOf(last, layer)?.elements ?? NONE), ...elements]),
    {
      ...last,
      length: length.n > 0 ? length : undefined,
      spanners: [...last.spanners, ...next.spanners].sort(compareSpanners),
    },
  );
  const layers = orderLayers(
    [...first.layers, ...second.layers.filter(({ id }) => !findLayer(first, id))],
    second.staves,
  );
  return { ...second, layers, measures: [...before, joined, ...after] };
}
