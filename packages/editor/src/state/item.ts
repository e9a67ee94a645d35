import { barView, locate, type ElementAddress, type Located } from '@tutti/edits';
import {
  findStaff,
  isTimed,
  measureIndex,
  type Cluster,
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

/** What is drawn for a measure, a staff, a part or the page, and is no element. A break's measure is the one before it. */
export type Sign = { readonly kind: 'sign'; readonly measure: MeasureKey } & (
  | { readonly sign: 'clef' | 'key' | 'meter'; readonly staff: StaffId }
  | { readonly sign: 'barline' | 'repeat-start' | 'ending' | 'break' }
  | { readonly sign: 'page-text'; readonly text: string }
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
    if (item.sign === 'page-text') return score.texts?.some(({ id }) => id === item.text) ? item : undefined;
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
