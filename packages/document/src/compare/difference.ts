import {
  attributesOf,
  barOf,
  changedRange,
  NONE,
  sameValue,
  SLICES,
  type BarAddress,
  type Element,
  type LayerId,
  type Measure,
  type MeasureAttributes,
  type MeasureKey,
  type Part,
  type Score,
  type Spanner,
  type Staff,
} from '@tutti/score';
import { STRUCTURE } from '../schema/roots';

/** Something as it was and as it is. One side is absent if it was added or removed. */
export interface Pair<T> {
  readonly before?: T;
  readonly after?: T;
}

export interface BarDifference extends BarAddress {
  readonly before: readonly Element[];
  readonly after: readonly Element[];
}

export interface SpannerDifference extends Pair<Spanner> {
  readonly layer: LayerId;
  readonly id: string;
}

/** Where two scores differ in value. The lists are in the order of measures. */
export interface Difference {
  readonly bars: readonly BarDifference[];
  readonly spanners: readonly SpannerDifference[];
  /** Those that came or went, or whose meter, repeats, marks and the like changed. */
  readonly measures: readonly (Pair<MeasureAttributes> & { readonly key: MeasureKey })[];
  /** Those that came or went, or whose name, staves or instrument changed. */
  readonly layers: readonly LayerId[];
  readonly parts: readonly Pair<Part>[];
  readonly staves: readonly Pair<Staff>[];
  readonly header: readonly HeaderField[];
}

const HEADER_FIELDS = ['credits', 'style', 'meter', 'key', 'parts', 'groups', 'staves', 'texts'] as const;
export type HeaderField = (typeof HEADER_FIELDS)[number];

/** Pairs the items of two lists by name. */
export function pairUp<T>(before: readonly T[], after: readonly T[], nameOf: (item: T) => string): [string, Pair<T>][] {
  const pairs = new Map<string, Pair<T>>(before.map((item) => [nameOf(item), { before: item }]));
  for (const item of after) pairs.set(nameOf(item), { ...pairs.get(nameOf(item)), after: item });
  return [...pairs];
}

const differs = <T>({ before, after }: Pair<T>): boolean => !sameValue(before, after);

const rowsDiffering = <T extends { readonly id: string }>(
  before: readonly T[],
  after: readonly T[],
): readonly Pair<T>[] =>
  before === after
    ? NONE
    : pairUp(before, after, ({ id }) => id)
        .map(([, pair]) => pair)
        .filter(differs);

function barsDiffering(measure: MeasureKey, { before, after }: Pair<Measure>): BarDifference[] {
  const layers = new Set([before, after].flatMap((side) => side?.bars.map(({ layer }) => layer) ?? []));
  return [...layers].flatMap((layer) =>
    SLICES.map((slice) => {
      const elementsIn = (side?: Measure): readonly Element[] => (side && barOf(side, layer, slice)?.elements) ?? NONE;
      return { layer, measure, slice, before: elementsIn(before), after: elementsIn(after) };
    }).filter(differs),
  );
}

/** It skips what the scores share by identity, so the difference that one edit makes is cheap. */
export function differenceOf(before: Score, after: Score): Difference {
  const { start, beforeEnd, afterEnd } = changedRange(before.measures, after.measures);
  const [old, own] = [before.measures.slice(start, beforeEnd), after.measures.slice(start, afterEnd)];
  const measures = pairUp(old, own, ({ key }) => key)
    .filter(([, pair]) => pair.before !== pair.after)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const spannersOf = (side: keyof Pair<Measure>): Spanner[] =>
    measures.flatMap(([, pair]) => pair[side]?.spanners ?? []);
  return {
    bars: measures.flatMap(([key, pair]) => barsDiffering(key, pair)),
    spanners: pairUp(spannersOf('before'), spannersOf('after'), ({ from, id }) => `${from.layer}/${id}`).flatMap(
      ([, pair]) => {
        const spanner = pair.after ?? pair.before;
        return spanner && differs(pair) ? { ...pair, layer: spanner.from.layer, id: spanner.id } : [];
      },
    ),
    measures: measures
      .map(([key, { before, after }]) => ({
        key,
        before: before && attributesOf(before),
        after: after && attributesOf(after),
      }))
      .filter(differs),
    layers: rowsDiffering(before.layers, after.layers).flatMap((pair) => (pair.after ?? pair.before)?.id ?? []),
    parts: rowsDiffering(before.parts, after.parts),
    staves: rowsDiffering(before.staves, after.staves),
    header: HEADER_FIELDS.filter((field) => !sameValue(before[field], after[field])),
  };
}

/** In place of a document's name: all of them, as a proposal changes them. No layer can have this id. */
export const WHOLE_SCORE = '*';

/** The share of a difference that one document holds. */
export function shareOf(difference: Difference, document: string): Difference {
  const { bars, spanners, layers } = difference;
  if (document === WHOLE_SCORE) return difference;
  if (document === STRUCTURE) return { ...difference, bars: NONE, spanners: NONE, layers: NONE };
  return {
    bars: bars.filter(({ layer }) => layer === document),
    spanners: spanners.filter(({ layer }) => layer === document),
    layers: layers.filter((layer) => layer === document),
    measures: NONE,
    parts: NONE,
    staves: NONE,
    header: NONE,
  };
}

/** The documents that differ. A plain new measure with music in it counts for that layer alone, which brings it along. */
export function documentsIn({ bars, spanners, layers, measures, header }: Difference): string[] {
  const written = new Set(bars.map(({ measure }) => measure));
  const comesAlong = ({ key, before, after }: Difference['measures'][number]): boolean =>
    !before && written.has(key) && sameValue(after, { marks: NONE });
  const hasStructure = header.length > 0 || !measures.every(comesAlong);
  return [
    ...new Set([...(hasStructure ? [STRUCTURE] : []), ...layers, ...[...bars, ...spanners].map(({ layer }) => layer)]),
  ];
}

/** The keys of the measures in which something differs, in order. */
export function measuresIn({ bars, spanners, measures }: Difference): MeasureKey[] {
  const ends = spanners
    .flatMap(({ before, after }) => [before, after])
    .flatMap((each) => (each ? [each.from, each.to] : []));
  return [...new Set([...[...bars, ...ends].map(({ measure }) => measure), ...measures.map(({ key }) => key)])].sort();
}

/** The elements of a bar that are new or other than they were. */
export const changedElements = ({ before, after }: Pick<BarDifference, 'before' | 'after'>): Element[] =>
  after.filter((element) => !before.some((old) => old.id === element.id && sameValue(old, element)));
