import { FORMAT_VERSION, STRUCTURE, type DocumentSource } from '@tutti/document';
import type { Refusal } from '@tutti/sync';
import type { Roster } from '../access/roster';
import { whyNotOpen, WriteJudge } from '../access/write-judge';
import { tooManyLayersMessage, type Limits } from '../base/limits';
import { describeBytes } from '../base/units';
import { appendToLog, type LogEntry } from '../storage/log';
import type { Queries, ScoreRow } from '../storage/tables';
import { summaryOf } from './outline';
import type { Replica } from './replica';
import type { StoredDocument } from './stored-document';
import { changesNothing, clientsWriting, hasGap, onlyDeletes, type Update } from './update-check';
import { isVersionDue, markVersion } from './versions';

export interface DocumentWrite {
  readonly document: string;
  readonly update: Update;
}

/** The consent of a write's owners, which counts in place of its user's rights. Both run in the write's transaction. */
export interface Agreement {
  whyNot(tx: Queries, roster: Roster): Promise<string | undefined>;
  /** `score` is the row from before the write. */
  record(tx: Queries, score: ScoreRow): Promise<void>;
}

/** One user's updates, one for a document at most. All of them are saved, or none. */
export interface Write {
  readonly user: string | undefined;
  readonly updates: readonly DocumentWrite[];
  readonly agreement?: Agreement;
}

/** `gap`: the update builds on one that has not come yet. */
export type WriteOutcome = 'saved' | 'gap' | Refusal;

/** A cache of the user who has each Yjs client id, by `document/client`. */
export type Writers = Map<string, string>;

export const INVALID: Refusal = { cause: 'invalid', message: 'The server could not use these edits.' };
const FOREIGN_CLIENT: Refusal = { cause: 'invalid', message: 'These edits were made in the name of somebody else.' };
const overLimit = (message: string): Refusal => ({ cause: 'limit', message });

interface BatchContext {
  /** Has the score's lock, so `score`, `roster` and `replica` stay current until it ends. */
  readonly tx: Queries;
  readonly score: ScoreRow;
  readonly roster: Roster;
  readonly replica: Replica;
  readonly writers: Writers;
  readonly limits: Limits;
}

interface Staging {
  readonly document: StoredDocument;
  readonly update: Update;
}

/** The writes of one transaction. Each is checked and staged in turn, and a refused one changes nothing. */
export class Batch<W extends Write> {
  readonly #entries: (LogEntry & { readonly source: W })[] = [];
  readonly #written = new Map<string, StoredDocument>();
  readonly #newLayers: string[] = [];
  /** The new layers that belong to whoever added them. */
  readonly #newOwners = new Map<string, string>();
  readonly #newWriters: Writers = new Map();
  #scoreBytes: number;

  constructor(private readonly context: BatchContext) {
    this.#scoreBytes = context.replica.bytes;
  }

  async take(write: W): Promise<WriteOutcome> {
    const { user = '', agreement } = write;
    const { tx, roster, score } = this.context;
    const objection = await agreement?.whyNot(tx, roster);
    if (objection) return { cause: 'owner', message: objection };
    const real = write.updates
      .map(({ document: name, update }) => ({
        update,
        document: this.#written.get(name) ?? this.context.replica.document(name),
      }))
      .filter(({ document, update }) => !changesNothing(update, document.doc));
    const unclaimed: [document: string, client: number][] = [];
    for (const [index, { document, update }] of real.entries()) {
      const { name } = document;
      if (!update.isWellFormed) return { ...INVALID, scope: name };
      const refusal =
        (agreement ? undefined : whyNotOpen(roster, user, name)) ??
        this.#whyNoRoom(document, update, real.slice(0, index));
      if (refusal) return { scope: name, ...refusal };
      if (hasGap(update, document.doc)) return 'gap';
      for (const client of clientsWriting(update, document.doc)) {
        const writer = await this.#writerOf(name, client);
        if (writer === undefined) unclaimed.push([name, client]);
        else if (writer !== user) return { ...FOREIGN_CLIENT, scope: name };
      }
    }
    const refusal = real.length > 0 ? this.#stage(write, real) : undefined;
    if (refusal) return refusal;
    for (const [name, client] of unclaimed) await this.#claim(name, client, user);
    await agreement?.record(tx, score);
    return 'saved';
  }

  #stage(write: W, updates: readonly Staging[]): Refusal | undefined {
    const { user = '' } = write;
    const documents = updates.map(({ document }) => document);
    const names = documents.map(({ name }) => name);
    const judge = write.agreement
      ? undefined
      : new WriteJudge(this.context.roster, user, names, this.#documentsWith(documents));
    const effects = updates.map(({ document, update }) => document.stage(update.bytes));
    const failed = documents.find((_, index) => !effects[index]);
    const verdict = failed
      ? { refusal: { ...INVALID, scope: failed.name }, gained: [] }
      : (judge?.verdict() ?? { gained: [] });
    if (verdict.refusal) {
      documents.forEach((document, index) => effects[index] && document.unstage());
      return verdict.refusal;
    }
    for (const layer of verdict.gained) this.#newOwners.set(layer, user);
    documents.forEach((document, index) => {
      const [{ name }, update] = [document, effects[index] as Uint8Array];
      if (this.#isNewLayer(name)) this.#newLayers.push(name);
      this.#written.set(name, document);
      this.#scoreBytes += update.length;
      this.#entries.push({ document: name, user, update, source: write });
    });
    return undefined;
  }

  /** The score's documents with all that is staged. `writing` may have some that are new. */
  #documentsWith(writing: readonly StoredDocument[]): DocumentSource {
    const { roster, replica } = this.context;
    return {
      layers: () => [...roster.owners.keys(), ...this.#newLayers],
      open: (name) =>
        (writing.find((each) => each.name === name) ?? this.#written.get(name) ?? replica.document(name)).doc,
    };
  }

  #isNewLayer(name: string): boolean {
    return name !== STRUCTURE && !this.context.roster.owners.has(name) && !this.#written.has(name);
  }

  /** A full score can still be made smaller. `earlier` are the updates before this one in its write. */
  #whyNoRoom(document: StoredDocument, update: Update, earlier: readonly Staging[]): Refusal | undefined {
    const { limits, roster } = this.context;
    if (onlyDeletes(update)) return undefined;
    const layers =
      roster.owners.size +
      this.#newLayers.length +
      earlier.filter((each) => this.#isNewLayer(each.document.name)).length;
    if (this.#isNewLayer(document.name) && layers >= limits.layers) {
      return overLimit(tooManyLayersMessage(limits));
    }
    const { length } = update.bytes;
    if (document.bytes + length > limits.documentBytes) {
      return overLimit(`One layer can hold at most ${describeBytes(limits.documentBytes)}.`);
    }
    const fits =
      earlier.reduce((sum, each) => sum + each.update.bytes.length, this.#scoreBytes + length) <= limits.scoreBytes;
    return fits ? undefined : overLimit(`A score can hold at most ${describeBytes(limits.scoreBytes)}.`);
  }

  async #writerOf(document: string, client: number): Promise<string | undefined> {
    const { tx, score, writers } = this.context;
    const key = `${document}/${client}`;
    const known = writers.get(key) ?? this.#newWriters.get(key);
    if (known) return known;
    const row = await tx
      .selectFrom('writers')
      .select('user_id')
      .where((it) => it.and({ score_id: score.id, document, client }))
      .executeTakeFirst();
    if (row) writers.set(key, row.user_id);
    return row?.user_id;
  }

  async #claim(document: string, client: number, user: string): Promise<void> {
    const { tx, score } = this.context;
    await tx.insertInto('writers').values({ score_id: score.id, document, client, user_id: user }).execute();
    this.#newWriters.set(`${document}/${client}`, user);
  }

  /** Adds what was taken to the log, and gives the score's row as it then is. */
  async append(): Promise<ScoreRow> {
    const { tx, score } = this.context;
    if (this.#entries.length === 0) return score;
    const now = Date.now();
    const startsVersion = score.unversioned_at === null || isVersionDue(score, now);
    if (isVersionDue(score, now)) await markVersion(tx, score.id, score.head);
    await appendToLog(tx, score.id, score.head, this.#entries);
    for (const id of this.#newLayers)
      await tx
        .insertInto('layers')
        .values({ score_id: score.id, id, user_id: this.#newOwners.get(id) ?? null })
        .execute();

    const structure = this.#written.get(STRUCTURE);
    const change = {
      head: score.head + this.#entries.length,
      changed_at: now,
      format: FORMAT_VERSION,
      ...(startsVersion && { unversioned_at: now, versions_revision: score.versions_revision + 1 }),
      ...(this.#newLayers.length > 0 && { members_revision: score.members_revision + 1 }),
      ...(structure && summaryOf(structure.score)),
    };
    await tx.updateTable('scores').set(change).where('id', '=', score.id).execute();
    return { ...score, ...change };
  }

  /** Call it after the commit. It brings the replica up to date, and returns the new log entries. */
  committed(): readonly (LogEntry & { readonly source: W })[] {
    const { replica, writers, score } = this.context;
    replica.advance(score.head + this.#entries.length, this.#written.values());
    for (const [key, user] of this.#newWriters) writers.set(key, user);
    return this.#entries;
  }

  /** Call it if the commit failed. If only its answer was lost, the replica reads the writes from the log later. */
  failed(): void {
    for (const document of this.#written.values()) document.dropStaged();
  }
}
