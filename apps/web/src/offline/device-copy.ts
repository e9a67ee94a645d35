import { FORMAT_VERSION } from '@tutti/document';
import { Journal, type Access, type ScoreConnection, type UpdateSource } from '@tutti/sync';
import { notify } from '../ui/notices';
import type { ConnectedScore } from './connected-score';
import {
  database,
  describeTrouble,
  withTimeout,
  isReadable,
  markStored,
  localDataOf,
  STORES,
  type StoredScore,
} from './database';
import { unsentIn } from './outbox';
import { UNSENT, valuesUnder } from './sender';
import { StoredUpdates, type Batch } from './stored-updates';

/** How long a write waits, to take later changes along. Those that the server has committed can wait longest. */
const DELAYS_MS = { onlyHere: 0, unconfirmed: 250, onServer: 2000, afterFailure: 5000 };

const DAMAGED = "This device's copy of the score was damaged. What could be read is kept, and the server has the rest.";
const NEWER = "This device's copy of the score was written by a newer Tutti. Reload the page.";

/** Keeps one open score in IndexedDB, in step with any other tab that has it open. */
export class DeviceCopy {
  /** The rights as they were stored. */
  access: Access | undefined;
  readonly #updates: StoredUpdates;
  readonly #tabs: BroadcastChannel;
  #connection: ScoreConnection | undefined;
  #storedLocalData: ConnectedScore['localData']['state'] = {};
  #changedAt = Date.now();
  #hasLocalChanges = false;
  #isNewerFormat = false;
  #due: { readonly at: number; readonly timer: number } | undefined;
  /** Has an edit of mine written if the server is slow to confirm it. */
  #confirmationTimer: number | undefined;
  #queue: Promise<void> = Promise.resolve();
  #writes = 0;

  constructor(private readonly score: Omit<ConnectedScore, 'connection'>) {
    this.#updates = new StoredUpdates(score.id, Journal.of(score.document));
    this.#tabs = new BroadcastChannel(`tutti.${score.id}`);
  }

  /** Whether something has changed that is not written yet. */
  get isBehind(): boolean {
    return this.#writes > 0 || this.#updates.isBehind || this.#storedLocalData !== this.score.localData.state;
  }

  /** Merges what is stored into the document. Trouble is reported, and never thrown. */
  read(): Promise<void> {
    return this.#enqueue(async () => {
      const { id, device, localData } = this.score;
      const opened = await database();
      const [stored, kept] = await withTimeout(
        Promise.all([opened.get('scores', id), opened.getAll('notes', localDataOf(id))]),
      );
      this.#isNewerFormat = Number(stored?.format) > FORMAT_VERSION;
      if (this.#isNewerFormat) return this.#report(NEWER);
      const isSound = await this.#updates.catchUp(opened);
      this.#storedLocalData = Object.fromEntries(kept.map(({ name, value }) => [name, value]));
      localData.set({ ...this.#storedLocalData, ...localData.state });
      if (!stored && isSound) return;
      if (!isSound || !isReadable(stored) || !stored.documents.every((name) => this.#updates.has(name)))
        return this.#report(DAMAGED);
      [this.access, this.#changedAt] = [stored.access, stored.changedAt];
      device.update({ isWhole: true, isKept: true, hasOwnEdits: stored.isUnsaved });
    });
  }

  /** From now on, writes every change. */
  keep(connection: ScoreConnection, signal: AbortSignal): void {
    const { document, device, localData } = this.score;
    this.#connection = connection;
    if (this.access) connection.recall(this.access);
    // Whatever came before the copy was read, from the server or from the keyboard, is in no record yet.
    if (!device.state.isWhole || connection.state.status !== 'connecting')
      for (const name of document.documents.keys()) this.#updates.rewrite(name);
    if (document.nextUndo && connection.state.unsaved) device.update({ hasOwnEdits: true });
    const stops = [
      Journal.of(document).subscribe((name, update, source) => this.#onUpdate(name, update, source)),
      // A document is opened when it is new, and when it starts over because the server has refused its edits.
      document.onOpen((name) => this.#updates.rewrite(name)),
      localData.subscribe(() => this.#writeIn(DELAYS_MS.onlyHere)),
      this.#follow(connection),
      () => this.#tabs.close(),
      () => (this.#connection = undefined),
    ];
    for (const stop of stops) signal.addEventListener('abort', stop);
    const hurry = (): void => void ((this.#due ?? this.#confirmationTimer) && this.write());
    addEventListener('pagehide', hurry, { signal });
    globalThis.document.addEventListener('visibilitychange', hurry, { signal });
    // While both tabs are connected, the server tells each of the other's edits.
    this.#tabs.onmessage = ({ data: isOffline }: MessageEvent<boolean>) =>
      (isOffline || this.#isOffline) && this.#catchUp();
    this.#writeIn(DELAYS_MS.onlyHere);
  }

  get #isOffline(): boolean {
    return this.#connection?.state.status === 'offline';
  }

  #follow(connection: ScoreConnection): () => void {
    const { device } = this.score;
    let last = connection.state;
    const settle = (): void => {
      if (connection.state.status !== 'saved' || !device.state.hasOwnEdits) return;
      device.update({ hasOwnEdits: false });
      this.#clearConfirmationTimer();
      this.#writeIn(DELAYS_MS.onServer);
    };
    settle();
    return connection.subscribe(() => {
      const [old, now] = [last, (last = connection.state)];
      settle();
      if (now.access !== old.access || now.loaded !== old.loaded) this.#writeIn(DELAYS_MS.onlyHere);
      if (now.status !== 'offline' || old.status === 'offline') return;
      void this.write();
      this.#catchUp();
    });
  }

  #onUpdate(name: string, update: Uint8Array, source: UpdateSource): void {
    const isTheirs = source === 'server';
    this.#changedAt = Date.now();
    if (!isTheirs && !this.score.device.state.hasOwnEdits) this.score.device.update({ hasOwnEdits: true });
    if (source === 'device') return;
    this.#updates.add(name, update);
    this.#hasLocalChanges ||= !isTheirs;
    if (isTheirs) this.#writeIn(DELAYS_MS.onServer);
    else if (this.#isOffline) this.#writeIn(DELAYS_MS.onlyHere);
    else this.#confirmationTimer ??= window.setTimeout(() => this.#writeIn(DELAYS_MS.onlyHere), DELAYS_MS.unconfirmed);
  }

  #clearConfirmationTimer(): void {
    clearTimeout(this.#confirmationTimer);
    this.#confirmationTimer = undefined;
  }

  #catchUp(): void {
    if (this.score.device.state.isKept)
      void this.#enqueue(async () => void (await this.#updates.catchUp(await database())));
  }

  #writeIn(wantedMs: number): void {
    const { trouble, isKept } = this.score.device.state;
    const ms = trouble && trouble !== DAMAGED && !isKept ? DELAYS_MS.afterFailure : wantedMs;
    const at = Date.now() + ms;
    if (this.#due && this.#due.at <= at) return;
    clearTimeout(this.#due?.timer);
    this.#due = { at, timer: window.setTimeout(() => void this.write(), ms) };
  }

  /** Writes what has changed, in one transaction. */
  write(): Promise<void> {
    clearTimeout(this.#due?.timer);
    this.#due = undefined;
    this.#clearConfirmationTimer();
    const { device, document } = this.score;
    const { access, loaded } = this.#connection?.state ?? {};
    if (!access || !(loaded || device.state.isWhole) || this.#isNewerFormat) return Promise.resolve();
    this.#writes++;
    return this.#enqueue(async () => {
      try {
        await this.#commit(await this.#updates.takeBatch(), access);
      } catch (error) {
        for (const name of document.documents.keys()) this.#updates.rewrite(name);
        throw error;
      }
    }).finally(() => this.#writes--);
  }

  async #commit(batch: Batch, access: Access): Promise<void> {
    const { id: score, localData, device } = this.score;
    const [before, after, hasLocalChanges] = [this.#storedLocalData, localData.state, this.#hasLocalChanges];
    this.#hasLocalChanges = false;
    const transaction = (await database()).transaction(STORES, 'readwrite');
    const [updates, kept] = [transaction.objectStore('updates'), transaction.objectStore('notes')];
    const keys = Promise.all(
      [...batch.added].map(([document, each]) => updates.add({ score, document, updates: each })),
    );
    const others = [
      ...batch.dropped.map((key) => updates.delete(key)),
      ...Object.keys({ ...before, ...after })
        .filter((name) => before[name] !== after[name])
        .map((name) => (after[name] ? kept.put({ score, name, value: after[name] }) : kept.delete([score, name]))),
      transaction.objectStore('scores').put(this.#summary(batch, access)),
    ];
    // Without this, a transaction is lost if the page is closed before its requests have been answered.
    transaction.commit();
    await withTimeout(Promise.all([transaction.done, keys, ...others]));
    this.#updates.written(batch, await keys);
    this.#storedLocalData = after;
    markStored(score, device.state.hasOwnEdits);
    if (!device.state.isKept) device.update({ isKept: true, trouble: undefined });
    if (hasLocalChanges && this.#connection) this.#tabs.postMessage(this.#isOffline);
  }

  #summary(batch: Batch, access: Access): StoredScore {
    const { id, document, device, localData } = this.score;
    const { credits, parts } = document.sharedScore;
    return {
      id,
      format: FORMAT_VERSION,
      documents: this.#updates.documentsAfter(batch),
      title: credits.title,
      composer: credits.composer,
      parts: parts.map(({ name }) => name),
      access,
      changedAt: this.#changedAt,
      isUnsaved:
        device.state.hasOwnEdits || unsentIn(localData.state).length + valuesUnder(localData.state, UNSENT).length > 0,
    };
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(work).catch((error: unknown) => this.#report(describeTrouble(error))));
  }

  #report(trouble: string): void {
    if (this.score.device.state.trouble !== trouble) notify({ message: trouble, failure: true, sticky: true });
    this.score.device.update({ trouble, isKept: false });
  }
}
