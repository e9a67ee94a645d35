import type { Authorship } from '@tutti/document';
import { layersOfParts } from '@tutti/editor';
import { measurePlace, type LayerId, type PartId, type Score } from '@tutti/score';

/** A run of measures in which one author has changed one layer, or the measures themselves. */
export interface Stop<Author> {
  /** The indices of its first and last measure. */
  readonly first: number;
  readonly last: number;
  readonly layer: LayerId | undefined;
  readonly author: Author;
}

/** The changes in the parts that are shown, in the order of the score. A deleted measure stops at the one after it. */
export function stopsOf<Author extends { readonly id: string }>(
  { places }: Authorship<Author>,
  score: Score,
  parts: readonly PartId[] | undefined,
): Stop<Author>[] {
  const layers = [undefined, ...layersOfParts(score, parts).map(({ id }) => id)];
  const stops: { -readonly [Field in keyof Stop<Author>]: Stop<Author>[Field] }[] = [];
  const latest = new Map<LayerId | undefined, (typeof stops)[number]>();
  for (const key of [...places.keys()].sort()) {
    const index = Math.min(measurePlace(score.measures, key), score.measures.length - 1);
    for (const layer of layers) {
      const author = places.get(key)?.get(layer);
      if (!author) continue;
      let stop = latest.get(layer);
      if (!stop || stop.last < index - 1 || stop.author.id !== author.id)
        stops.push((stop = { first: index, last: index, layer, author }));
      stop.last = index;
      latest.set(layer, stop);
    }
  }
  return stops;
}
