import {
  compareFractions,
  countingIds,
  syllable,
  type IdSource,
  type LayerId,
  type StaffId,
  type Syllable,
} from '@tutti/score';
import { checkLimit } from '../common/limits';
import { groupBy } from '../common/lists';
import { storable } from '../common/storable';
import type { Warn } from '../common/warnings';
import type { ParsedEvent, ParsedLyric } from './parsed';

/** A lyrics layer in the making, on a staff of its own. */
export interface Verse {
  readonly id: LayerId;
  readonly staffId: StaffId;
  /** The staff that it is sung to. */
  readonly under: number;
  readonly label: string;
  /** By the index of their measure. */
  readonly bars: Map<number, Syllable[]>;
}

/** A syllable at its note, which has its id by now. */
export interface PlacedLyric {
  readonly lyric: ParsedLyric;
  readonly event: ParsedEvent;
  readonly measure: number;
  /** The home staff of the event's voice. */
  readonly staff: number;
  readonly warn: Warn;
}

const groupsOf = (lyrics: readonly PlacedLyric[], keyOf: (lyric: PlacedLyric) => string): PlacedLyric[][] => [
  ...groupBy(lyrics, keyOf).values(),
];

const momentOf = ({ measure, event }: PlacedLyric): string => `${measure} ${event.onset.n}/${event.onset.d}`;

/** Splits a verse into several where two voices sing it at once, or one note has it twice. */
function splitVerse(verse: readonly PlacedLyric[]): PlacedLyric[][] {
  const clash = groupsOf(verse, momentOf).some(
    (together) => new Set(together.map(({ event }) => event.layer)).size > 1,
  );
  const seen = new Map<ParsedEvent, number>();
  return groupsOf(verse, ({ event }) => {
    seen.set(event, (seen.get(event) ?? 0) + 1);
    return `${clash ? event.layer : ''} ${seen.get(event)}`;
  });
}

function verseOf(lyrics: readonly PlacedLyric[], newLayerId: IdSource, newStaffId: IdSource): Verse {
  const [id, staffId, newId] = [newLayerId(), newStaffId(), countingIds()];
  const bars = new Map<number, Syllable[]>();
  const inTime = lyrics.toSorted((a, b) => a.measure - b.measure || compareFractions(a.event.onset, b.event.onset));
  for (const { lyric, event, measure, warn } of inTime) {
    const { verse, ...words } = storable(lyric, warn);
    const follows = { layer: event.layer, element: event.id, onset: event.onset };
    const element = syllable({ id: newId(), staff: staffId, ...words, follows });
    if (!bars.get(measure)?.push(element)) bars.set(measure, [element]);
  }
  return { id, staffId, under: lyrics[0]?.staff ?? 0, label: lyrics[0]?.lyric.verse ?? '', bars };
}

/** Orders labels such as "2", "10" and "part1verse3" by their numbers, the same in every locale. */
export const compareLabels = new Intl.Collator('en', { numeric: true }).compare;

/** The verses of a part, from the top down. */
export function buildVerses(syllables: readonly PlacedLyric[], newLayerId: IdSource, newStaffId: IdSource): Verse[] {
  const verses = groupsOf(syllables, ({ staff, lyric }) => `${staff} ${lyric.verse}`).flatMap(splitVerse);
  checkLimit('staves', verses.length);
  return verses
    .map((lyrics) => verseOf(lyrics, newLayerId, newStaffId))
    .sort((a, b) => a.under - b.under || compareLabels(a.label, b.label));
}
