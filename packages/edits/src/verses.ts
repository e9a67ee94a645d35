import {
  findLayer,
  findStaff,
  freeName,
  holdsLyrics,
  holdsNotes,
  isLyricsLayer,
  layer,
  staff,
  withInstrumentation,
  type Layer,
  type Score,
  type Staff,
  type StaffId,
} from '@tutti/score';
import { barView } from './bar-view';
import type { Editing } from './editing';
import { allIn, type Located } from './located';
import { refuse } from './refusal';

/** The lyrics staves under a melody's staff. */
export function versesUnder({ staves }: Score, melody: StaffId): Staff[] {
  const below = staves.slice(staves.findIndex(({ id }) => id === melody) + 1);
  const end = below.findIndex((each) => !holdsLyrics(each));
  return end < 0 ? below : below.slice(0, end);
}

export function verseLayer(score: Score, melody: StaffId, verse: number): Layer | undefined {
  const verseStaff = versesUnder(score, melody)[verse - 1];
  return score.layers.find(({ staves }) => staves[0] === verseStaff?.id);
}

/** Ids may have 40 characters, and this leaves room for what is added. */
const LONGEST_ID_STEM = 28;

/** Past so many refusals, it is the user who may not write at all. */
const MOST_OWNED_VERSES = 8;

/** An id that follows from the melody's, so that two people who start a verse at the same time start the same one. */
function verseId({ score, mayWrite }: Omit<Editing, 'newId'>, melody: StaffId, number: number): string {
  for (let attempt = 0; ; attempt++) {
    const id = `${melody.slice(-LONGEST_ID_STEM)}-v${number}${attempt > 0 ? `-${attempt}` : ''}`;
    // A deleted verse's document is used again, unless it is somebody else's.
    const isFree = !findStaff(score, id) && !findLayer(score, id);
    if (isFree && (mayWrite(id) || attempt >= MOST_OWNED_VERSES)) return id;
  }
}

/** The score with the staff and the layer of a verse, and of those before it. */
export function withVerse(
  editing: Omit<Editing, 'newId'>,
  melody: StaffId,
  verse: number,
): { score: Score; layer: Layer } {
  const { score } = editing;
  const found = verseLayer(score, melody, verse);
  if (found) return { score, layer: found };
  const above = findStaff(score, melody) ?? refuse('The staff of the melody is gone.');
  const verses = versesUnder(score, melody);
  const number = Math.min(verse, verses.length + 1);
  const singer = score.parts.length > 1 ? score.parts.find(({ id }) => id === above.part)?.name : undefined;
  const name = singer ? `${singer} verse ${number}` : `Verse ${number}`;
  const id = verseId(editing, melody, number);
  const existing = verses[number - 1];
  const verseStaff = existing ?? staff({ id, part: above.part, name: freeName(name, score.staves), kind: 'lyrics' });
  const staves = existing ? score.staves : score.staves.toSpliced(score.staves.indexOf(above) + number, 0, verseStaff);
  const layers = [...score.layers, layer({ id, name: freeName(name, score.layers), staves: [verseStaff.id] })];
  return withVerse({ ...editing, score: withInstrumentation(score, { staves, layers }) }, melody, verse);
}

/** The staff of the melody that a lyrics staff stands under, and its number among the verses there. */
export function melodyAbove(
  { staves }: Score,
  verseStaff: StaffId | undefined,
): { staff: StaffId; verse: number } | undefined {
  const own = staves.findIndex(({ id }) => id === verseStaff);
  const above = staves.findLastIndex((each, index) => index < own && holdsNotes(each));
  const staff = staves[above]?.id;
  return staff === undefined ? undefined : { staff, verse: own - above };
}

/** The syllables, in any verse, that are sung to these elements. */
export function syllablesOf(score: Score, elements: readonly Located[]): Located[] {
  const ids = new Set(elements.map(({ bar, element }) => `${bar.address.layer}/${element.id}`));
  const verses = score.layers.filter((each) => isLyricsLayer(score, each));
  return [...new Set(elements.map(({ bar }) => bar.measureIndex))]
    .flatMap((index) => verses.flatMap(({ id }) => allIn(barView(score, id, index))))
    .filter(
      ({ element }) => element.kind === 'syllable' && ids.has(`${element.follows?.layer}/${element.follows?.element}`),
    );
}
