import {
  compareFractions,
  durationOf,
  measurePlace,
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
  type SpannerKind,
  type StaffId,
} from '@tutti/score';
import { leaf, optionalLeaf, tag, type Content, type Xml } from '../../xml/write';
import { OCTAVE_SIZES } from '../vocabulary';
import { direction, words } from './directions';
import type { PartPlan } from './part-plan';
import { yes } from './values';

/** Something that stands between notes, at a moment of a measure. */
export interface BetweenNotes {
  readonly onset: Fraction;
  readonly staff: StaffId;
  /** The layer among whose notes it should stand, if it has a note there. */
  readonly layer?: LayerId;
  readonly xml: Content;
  /** The same, written some divisions away from its moment. Many programs can end a line only beside a note. */
  readonly displaced?: (offset: number) => Content;
  /** What must come earlier in the file: the start of the line that this stops. */
  readonly after?: BetweenNotes;
}

/** The ends of a part's lines in one measure. */
export interface SpannerEnds {
  /** By `elementKey`. */
  readonly atNotes: Map<string, Content[]>;
  readonly between: BetweenNotes[];
}

export const elementKey = (layer: LayerId, id: string): string => `${layer} ${id}`;

const ELEMENTS: Readonly<Record<SpannerKind, string>> = {
  slur: 'slur',
  trill: 'wavy-line',
  glissando: 'glissando',
  slide: 'slide',
  crescendo: 'wedge',
  diminuendo: 'wedge',
  octave: 'octave-shift',
  pedal: 'pedal',
  dashes: 'dashes',
  bracket: 'bracket',
};

const AT_NOTES: readonly SpannerKind[] = ['slur', 'trill', 'glissando', 'slide'];
const MOST_AT_ONCE = 16;

function edge({ kind, line, placement, octaves = 1, text }: Spanner, starts: boolean, number: number): Xml {
  const name = ELEMENTS[kind];
  const type = starts ? 'start' : 'stop';
  const style = { 'line-type': starts && line };
  switch (kind) {
    case 'slur':
      return tag(name, false, { type, number, ...style, placement: starts && placement });
    case 'trill':
      return tag('ornaments', tag(name, false, { type, number, placement: starts && placement }));
    case 'glissando':
    case 'slide':
      return leaf(name, starts ? (text ?? '') : '', { type, number, ...style });
    case 'crescendo':
    case 'diminuendo':
      return tag(name, false, { type: starts ? kind : type, number, ...style });
    case 'octave':
      return tag(name, false, {
        type: starts ? (octaves < 0 ? 'up' : 'down') : type,
        number,
        size: OCTAVE_SIZES[Math.abs(octaves) - 1],
      });
    case 'pedal':
      return tag(name, false, {
        type: starts && text?.startsWith('Sost') ? 'sostenuto' : type,
        number,
        line: yes(line !== undefined) ?? 'no',
      });
    case 'dashes':
      return tag(name, false, { type, number });
    case 'bracket':
      return tag(name, false, {
        type,
        number,
        'line-end': starts ? 'none' : placement === 'below' ? 'up' : 'down',
        'line-type': starts && (line ?? 'solid'),
      });
  }
}

interface End extends Place {
  readonly index: number;
  readonly layer: LayerId;
}

const compareEnds = (a: End, b: End): number => a.index - b.index || compareFractions(a.onset, b.onset);

/** Where an anchor is. A slur needs a note even where its anchor is a moment. */
function endOf(anchor: Anchor, atNote: boolean, score: Score, contexts: readonly MeasureContext[]): End {
  const index = Math.min(measurePlace(score.measures, anchor.measure), contexts.length - 1);
  const { bars, duration } = contexts[index] as MeasureContext;
  const { onset, element } = resolveAnchor(atNote ? { ...anchor, element: anchor.element ?? '' } : anchor, bars);
  return { index, layer: anchor.layer, onset: minFraction(onset, duration), element };
}

/** Hands out the numbers that tell overlapping lines apart, for readers that go by time and for those that go by the file. */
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

/** The ends of the lines of a part, for each measure. */
export function spannerEndsOf(
  score: Score,
  contexts: readonly MeasureContext[],
  plan: PartPlan,
): (SpannerEnds | undefined)[] {
  const ends: (SpannerEnds | undefined)[] = [];
  const endsIn = ({ index }: End): SpannerEnds => (ends[index] ??= { atNotes: new Map(), between: [] });
  const addAtNote = (end: End, xml: Xml): void => {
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
      direction(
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
    .flatMap(({ spanners }) => spanners.filter(({ staff }) => plan.has(staff)))
    .map((spanner) => {
      const atNotes = AT_NOTES.includes(spanner.kind);
      const [from, to] = [spanner.from, spanner.to]
        .map((anchor) => endOf(anchor, atNotes, score, contexts))
        .sort(compareEnds) as [End, End];
      return { spanner, atNotes, from, to };
    });
  for (const { spanner, atNotes, from, to } of placed.sort((a, b) => compareEnds(a.from, b.from))) {
    if (atNotes && ![from, to].every(({ element }) => element?.kind !== 'syllable' && plan.has(element?.staff)))
      continue;
    const number = numbers.take(ELEMENTS[spanner.kind], from, to, atNotes);
    if (atNotes) {
      addAtNote(from, edge(spanner, true, number));
      addAtNote(to, edge(spanner, false, number));
      continue;
    }
    const { text, kind } = spanner;
    const onset = to.element
      ? plus(to.onset, durationOf(to.element, (contexts[to.index] as MeasureContext).length))
      : to.onset;
    const start = addBetween(spanner, from, [
      Boolean(text) && kind !== 'pedal' && words({ text: text ?? '', italic: true }),
      edge(spanner, true, number),
    ]);
    addBetween(spanner, { ...to, onset }, [edge(spanner, false, number)], start);
  }
  return ends;
}
