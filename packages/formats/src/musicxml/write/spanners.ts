import {
  compareFractions,
  durationOf,
  measurePlace,
  midiKeyOf,
  minFraction,
  plus,
  resolveAnchor,
  type Anchor,
  type Fraction,
  type LayerId,
  type MeasureContext,
  type Place,
  type Score,
  type Spanner,
  type StaffId,
} from '@tutti/score';
import { optionalLeaf, type Content, type Xml } from '../../xml/write';
import { writeDirection, writeWords } from '../kinds/direction';
import { SPANNER_FORMATS } from '../kinds/spanners';
import { archPoint, positioned, shiftOfEnd } from '../positions';
import type { PartPlan } from './part-plan';

/** Something that stands between notes, at a moment of a measure. */
export interface BetweenNotes {
  readonly onset: Fraction;
  readonly staff: StaffId;
  /** The layer among whose notes it should stand, if it has a note there. */
  readonly layer?: LayerId;
  readonly xml: Content;
  /** The same, written some divisions away from its moment. Many programs can end a spanner only beside a note. */
  readonly displaced?: (offset: number) => Content;
  /** What must come earlier in the file: the start of the spanner that this stops. */
  readonly after?: BetweenNotes;
}

/** The ends of a part's spanners in one measure. */
export interface SpannerEnds {
  /** By `elementKey`. */
  readonly atNotes: Map<string, Content[]>;
  readonly between: BetweenNotes[];
}

export const elementKey = (layer: LayerId, id: string): string => `${layer} ${id}`;

/** MusicXML has no higher number for a spanner. */
const MOST_AT_ONCE = 16;

interface End extends Place {
  readonly index: number;
  readonly layer: LayerId;
}

const compareEnds = (a: End, b: End): number => a.index - b.index || compareFractions(a.onset, b.onset);

function topKeyAt({ element }: End): number {
  const top = element?.kind === 'cluster' ? element.notes.at(-1) : undefined;
  return top ? midiKeyOf(top) : 0;
}

/** Where an anchor is. A slur needs a note even where its anchor is a moment. */
function endOf(anchor: Anchor, atNote: boolean, score: Score, contexts: readonly MeasureContext[]): End {
  const index = Math.min(measurePlace(score.measures, anchor.measure), contexts.length - 1);
  const { bars, duration } = contexts[index] as MeasureContext;
  const { onset, element } = resolveAnchor(atNote ? { ...anchor, element: anchor.element ?? '' } : anchor, bars);
  return { index, layer: anchor.layer, onset: minFraction(onset, duration), element };
}

/** Hands out the numbers that tell overlapping spanners apart, for readers that go by time and for those that go by the file. */
class SpannerNumbers {
  readonly #inUse = new Map<string, { readonly from: End; readonly to: End }>();

  take(family: string, from: End, to: End, atNotes: boolean): number {
    let number = 1;
    for (; number < MOST_AT_ONCE; number++) {
      const last = this.#inUse.get(`${family} ${number}`);
      const inOneVoice = atNotes && last?.from.layer === from.layer && last.to.layer === from.layer;
      if (!last || last.to.index < from.index || (inOneVoice && compareEnds(last.to, from) < 0)) break;
    }
    this.#inUse.set(`${family} ${number}`, { from, to });
    return number;
  }
}

/** The ends of the spanners of a part, for each measure. */
export function spannerEndsOf(
  score: Score,
  contexts: readonly MeasureContext[],
  plan: PartPlan,
): (SpannerEnds | undefined)[] {
  const ends: (SpannerEnds | undefined)[] = [];
  const endsIn = ({ index }: End): SpannerEnds => (ends[index] ??= { atNotes: new Map(), between: [] });
  const addAtNote = (end: End, xml: Content): void => {
    const key = elementKey(end.layer, end.element?.id ?? '');
    if (!endsIn(end).atNotes.get(key)?.push(xml)) endsIn(end).atNotes.set(key, [xml]);
  };
  const addBetween = (
    { staff, placement }: Spanner,
    end: End,
    types: (Xml | false)[],
    after?: BetweenNotes,
  ): BetweenNotes => {
    const displaced = (offset?: number): Xml =>
      writeDirection(
        types,
        [optionalLeaf('offset', offset, { sound: 'yes' }), optionalLeaf('staff', plan.numberOf(staff))],
        { placement },
      );
    const item = { onset: end.onset, staff, layer: end.layer, xml: displaced(), displaced, after };
    endsIn(end).between.push(item);
    return item;
  };
  const numbers = new SpannerNumbers();
  const placed = score.measures
    .flatMap(({ spanners }) => spanners.filter(({ staff, hidden }) => plan.has(staff) && !hidden))
    .map((spanner) => {
      const atNotes = SPANNER_FORMATS[spanner.kind].place === 'notations';
      const [from, to] = [spanner.from, spanner.to]
        .map((anchor) => endOf(anchor, atNotes, score, contexts))
        .sort(compareEnds) as [End, End];
      return { spanner, atNotes, from, to };
    });
  for (const { spanner, atNotes, from, to } of placed.sort((a, b) => compareEnds(a.from, b.from))) {
    if (atNotes && ![from, to].every(({ element }) => element?.kind !== 'syllable' && plan.has(element?.staff)))
      continue;
    const format = SPANNER_FORMATS[spanner.kind];
    const { elements, words, writesNoWords } = format;
    const write: typeof format.write = (each, end, falls) =>
      positioned(format.write(each, end, falls), shiftOfEnd(each, end.type));
    const number = numbers.take(elements[0], from, to, atNotes);
    if (atNotes) {
      const falls = topKeyAt(to) < topKeyAt(from);
      addAtNote(from, write(spanner, { type: 'start', number }, falls));
      if (spanner.kind === 'slur' && spanner.curve?.arch) addAtNote(from, archPoint(spanner.curve, number));
      addAtNote(to, write(spanner, { type: 'stop', number }, falls));
      continue;
    }
    const { text = words } = spanner;
    const onset = to.element
      ? plus(to.onset, durationOf(to.element, (contexts[to.index] as MeasureContext).length))
      : to.onset;
    const start = addBetween(spanner, from, [
      Boolean(text) && !writesNoWords && writeWords({ text: text ?? '', italic: true }),
      write(spanner, { type: 'start', number }),
    ]);
    addBetween(spanner, { ...to, onset }, [write(spanner, { type: 'stop', number })], start);
  }
  return ends;
}
