import {
  findStaff,
  freeName,
  isLyricsLayer,
  layer,
  staff,
  withEnsemble,
  type IdSource,
  type Layer,
  type Score,
  type Staff,
  type StaffId,
} from '@tutti/score';
import { barView } from './bar-view';
import { allIn, type Located } from './located';
import { refuse } from './refusal';

/** The lyrics staves under a five-line staff. */
export function versesUnder({ staves }: Score, melody: StaffId): Staff[] {
  const below = staves.slice(staves.findIndex(({ id }) => id === melody) + 1);
  const end = below.findIndex(({ kind }) => kind !== 'lyrics');
  return end < 0 ? below : below.slice(0, end);
}

export function verseLayer(score: Score, melody: StaffId, verse: number): Layer | undefined {
  const line = versesUnder(score, melody)[verse - 1];
  return score.layers.find(({ staves }) => staves[0] === line?.id);
}

/** The score with the staff and the layer of a verse, and of those before it. */
export function withVerse(
  score: Score,
  melody: StaffId,
  verse: number,
  newId: IdSource,
): { score: Score; layer: Layer } {
  const found = verseLayer(score, melody, verse);
  if (found) return { score, layer: found };
  const above = findStaff(score, melody) ?? refuse('The staff of the melody is gone.');
  const verses = versesUnder(score, melody);
  const number = Math.min(verse, verses.length + 1);
  const singer = score.parts.length > 1 ? score.parts.find(({ id }) => id === above.part)?.name : undefined;
  const name = singer ? `${singer} verse ${number}` : `Verse ${number}`;
  const existing = verses[number - 1];
  const line = existing ?? staff({ id: newId(), part: above.part, name: freeName(name, score.staves), kind: 'lyrics' });
  const staves = existing ? score.staves : score.staves.toSpliced(score.staves.indexOf(above) + number, 0, line);
  const layers = [...score.layers, layer({ id: newId(), name: freeName(name, score.layers), staves: [line.id] })];
  return withVerse(withEnsemble(score, { staves, layers }), melody, verse, newId);
}

/** The staff of the melody that a lyrics staff stands under, and its number among the verses there. */
export function melodyAbove(
  { staves }: Score,
  line: StaffId | undefined,
): { staff: StaffId; verse: number } | undefined {
  const own = staves.findIndex(({ id }) => id === line);
  const above = staves.findLastIndex(({ kind }, index) => index < own && kind !== 'lyrics');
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
