import {
  barOf,
  findStaff,
  isTimed,
  measureIndex,
  ZERO,
  type Cluster,
  type Element,
  type ElementId,
  type Fraction,
  type LayerId,
  type Mark,
  type MeasureKey,
  type MeasureMark,
  type Note,
  type PartId,
  type Score,
  type Spanner,
  type StaffId,
  type Tuplet,
} from '@tutti/score';
import { barView, type BarView } from './cursor';

/** Names an element. `measure` is the one that holds it or, for a head, the one in which it sounds. */
export interface ElementAddress {
  readonly layer: LayerId;
  readonly measure: MeasureKey;
  readonly element: ElementId;
}

/** What is drawn for a measure, a staff or a part, and is no element. */
export type Sign = { readonly kind: 'sign'; readonly measure: MeasureKey } & (
  | { readonly sign: 'clef' | 'key' | 'meter'; readonly staff: StaffId }
  | { readonly sign: 'barline' | 'repeat-start' | 'ending' }
  | { readonly sign: 'part'; readonly part: PartId }
  | { readonly sign: 'bracket'; readonly part: PartId; readonly last: PartId }
);

/** One thing on the page, as plain JSON. A spanner's measure is any that it touches. */
export type Item =
  | (ElementAddress & { readonly kind: 'element'; readonly note?: string })
  | (ElementAddress & { readonly kind: 'mark'; readonly mark: string })
  | (ElementAddress & { readonly kind: 'tie'; readonly note: string })
  | (ElementAddress & { readonly kind: 'tuplet'; readonly tuplet: string })
  | Sign
  | { readonly kind: 'spanner'; readonly layer: LayerId; readonly measure: MeasureKey; readonly spanner: string }
  | { readonly kind: 'measure-mark'; readonly measure: MeasureKey; readonly mark: string };

/** An element in its bar. */
export interface Located<T extends Element = Element> {
  readonly bar: BarView;
  readonly index: number;
  readonly element: T;
  readonly onset: Fraction;
}

export function locatedIn(bar: BarView, index: number): Located | undefined {
  const element = bar.elements[index];
  return element && { bar, index, element, onset: bar.onsets[index] ?? ZERO };
}

export const allIn = (bar: BarView): Located[] => bar.elements.flatMap((_, index) => locatedIn(bar, index) ?? []);

export const addressOf = ({ bar, element }: Located): ElementAddress => ({
  layer: bar.address.layer,
  measure: bar.address.measure,
  element: element.id,
});

const BARS_OF_A_MEASURE = [
  [0, 'body'],
  [0, 'tail'],
  [0, 'head'],
  [1, 'head'],
] as const;

export function locate(score: Score, address: ElementAddress): Located | undefined {
  const at = measureIndex(score, address.measure);
  for (const [ahead, slice] of at < 0 ? [] : BARS_OF_A_MEASURE) {
    const measure = score.measures[at + ahead];
    const elements = measure && barOf(measure, address.layer, slice)?.elements;
    const index = elements?.findIndex(({ id }) => id === address.element) ?? -1;
    if (index >= 0) return locatedIn(barView(score, address.layer, at + ahead, slice), index);
  }
  return undefined;
}

export type FoundItem =
  | { readonly kind: 'element'; readonly at: Located }
  | { readonly kind: 'mark'; readonly at: Located; readonly mark: Mark }
  | { readonly kind: 'tie'; readonly at: Located<Cluster>; readonly note: Note }
  | { readonly kind: 'tuplet'; readonly at: Located; readonly tuplet: Tuplet }
  | Sign
  | { readonly kind: 'spanner'; readonly spanner: Spanner }
  | { readonly kind: 'measure-mark'; readonly measure: MeasureKey; readonly mark: MeasureMark };

/** What an item names in this score, if it is still there. */
export function resolveItem(score: Score, item: Item): FoundItem | undefined {
  const index = measureIndex(score, item.measure);
  if (index < 0) return undefined;
  if (item.kind === 'sign') {
    const isGone =
      'staff' in item
        ? !findStaff(score, item.staff)
        : 'part' in item && !score.parts.some(({ id }) => id === item.part);
    return isGone ? undefined : item;
  }
  if (item.kind === 'measure-mark') {
    const mark = score.measures[index]?.marks.find(({ id }) => id === item.mark);
    return mark && { kind: item.kind, measure: item.measure, mark };
  }
  if (item.kind === 'spanner') {
    const { spanners } = barView(score, item.layer, index).context;
    const spanner = spanners.find(({ id, from }) => id === item.spanner && from.layer === item.layer);
    return spanner && { kind: item.kind, spanner };
  }
  const at = locate(score, item);
  return at && foundAt(at, item);
}

function foundAt(at: Located, item: Extract<Item, ElementAddress>): FoundItem | undefined {
  const { element } = at;
  if (item.kind === 'element') return { kind: item.kind, at };
  if (!isTimed(element)) return undefined;
  if (item.kind === 'mark') {
    const mark = element.marks.find(({ id }) => id === item.mark);
    return mark && { kind: item.kind, at, mark };
  }
  if (item.kind === 'tuplet') {
    const tuplet = element.tuplets.find(({ id }) => id === item.tuplet);
    return tuplet && { kind: item.kind, at, tuplet };
  }
  if (element.kind !== 'cluster') return undefined;
  const note = element.notes.find(({ id, tieLeft, tieRight }) => id === item.note && (tieRight ?? tieLeft));
  return note && { kind: item.kind, at: { ...at, element }, note };
}
