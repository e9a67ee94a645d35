import { ScoreDocument } from '@tutti/document';
import type { Score } from '@tutti/score';
import type * as Y from 'yjs';
import { Journal, type DocumentUpdate } from '../../packages/sync/src/live/journal';
import { Reconciler } from '../../packages/sync/src/live/reconciler';

/** The commits of one score, in the order in which a server would have saved them. */
export type Log = DocumentUpdate[][];

export function logOf(score: Score): Log {
  const document = ScoreDocument.fromScore(score);
  return [[...document.documents.keys()].map((name) => ({ document: name, update: document.stateOf(name) }))];
}

/** A replica that merges as a page does, with a list in place of the server, so that a seed decides all that happens. */
export class Replica {
  readonly document = new ScoreDocument();
  readonly #journal = Journal.of(this.document);
  readonly #reconciler = new Reconciler(this.#journal, {
    access: () => undefined,
    whyNotWrite: () => undefined,
    merged: () => undefined,
    withheld: () => undefined,
  });
  /** How many commits of the log it has. */
  seen = 0;

  constructor(
    private readonly log: Log,
    client: number,
  ) {
    const fix = (_name: string, doc: Y.Doc): void => void (doc.clientID = client);
    this.document.documents.forEach((doc, name) => fix(name, doc));
    this.document.onOpen(fix);
    this.connect();
  }

  /** Reads what it has missed, and then sends its own edits with the mend. */
  connect(): void {
    this.#reconciler.takeIn(this.log.slice(this.seen).flat(), true);
    const { unsent, counter } = this.#journal;
    if (unsent.length > 0) this.log.push([...unsent]);
    this.#journal.confirm(counter);
    this.seen = this.log.length;
  }
}
