import { layersOfPart, ScoreDocument, STRUCTURE } from '@tutti/document';
import { withLayersFrom } from '@tutti/merge';
import { partOfLayer, type Score } from '@tutti/score';

/** The copy is let go when it has not been needed for so many updates. */
const MOST_UPDATES_BEHIND = 2000;

/** The documents that a merge of edits to these layers reads: the structure, and all layers of their parts. */
export function documentsAround(score: Score, layers: ReadonlySet<string>): Set<string> {
  const parts = score.layers.flatMap((layer) => (layers.has(layer.id) ? (partOfLayer(score, layer) ?? []) : []));
  return new Set([STRUCTURE, ...layers, ...parts.flatMap(({ id }) => layersOfPart(score, id).map((each) => each.id))]);
}

/** A replica with only what the server has. It decodes a document when a merge first needs it, which is seldom. */
export class ServerCopy {
  #replica: ScoreDocument | undefined;
  readonly #held = new Set<string>();
  #behind: [string, Uint8Array][] = [];

  constructor(private readonly updates: ReadonlyMap<string, readonly Uint8Array[]>) {}

  /** Call it for each update that is added to `updates`. */
  add(name: string, update: Uint8Array): void {
    if (this.#held.has(name) && this.#behind.push([name, update]) > MOST_UPDATES_BEHIND) this.clear();
  }

  clear(): void {
    [this.#replica, this.#behind] = [undefined, []];
    this.#held.clear();
  }

  /** The server's score. With `only`, the other layers are taken from `own`, which must have no unsent edits in them. */
  score(own: Score, only?: ReadonlySet<string>): Score {
    const replica = (this.#replica ??= new ScoreDocument());
    for (const [name, update] of this.#behind.splice(0)) replica.applyUpdate(name, update);
    for (const name of only ?? this.updates.keys()) {
      if (this.#held.has(name)) continue;
      this.#held.add(name);
      for (const update of this.updates.get(name) ?? []) replica.applyUpdate(name, update);
    }
    const others = own.layers.map(({ id }) => id).filter((id) => only && !this.#held.has(id));
    return withLayersFrom(replica.score, own, others);
  }
}
