import { FORMAT_VERSION } from '@tutti/document';
import { ROLES, type Access, type Person, type ScoreSummary } from '@tutti/sync';
import { deleteDB, openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { setStoredHint } from './stored-hint';

const NAME = 'tutti';
/** Raise it, and add a step to `upgrade`, whenever the stores or their values change. */
const VERSION = 1;
const TIMEOUT_MS = 10_000;

/** What the device knows of a score without reading its music. */
export interface StoredScore extends Pick<ScoreSummary, 'id' | 'title' | 'composer' | 'parts' | 'changedAt'> {
  /** The format of its documents. */
  readonly format: number;
  readonly documents: readonly string[];
  readonly access: Access;
  /** It holds edits or suggestions that the server is not known to have. */
  readonly isUnsaved: boolean;
}

interface Schema extends DBSchema {
  scores: { key: string; value: StoredScore };
  /** Yjs updates of one document. Their order does not matter, so tabs add theirs without asking each other. */
  updates: {
    key: number;
    value: { readonly score: string; readonly document: string; readonly updates: readonly Uint8Array[] };
    indexes: { score: string };
  };
  notes: {
    key: [score: string, name: string];
    value: { readonly score: string; readonly name: string; readonly value: unknown };
  };
}

export const STORES = ['scores', 'updates', 'notes'] as const;
export type Database = IDBPDatabase<Schema>;

/** Rejects after a timeout, since a browser may never answer a request to its storage. */
export function withTimeout<T>(request: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new DOMException('No answer', 'TimeoutError')), TIMEOUT_MS);
    request.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

let opening: Promise<Database> | undefined;
let isErased = false;

/** Settings that name a score or hold some of its music. */
const PERSONAL_SETTING = /^tutti\.(clipboard$|\w+\.)/;

/** Each tab does this for itself, since one may have written a setting after another has cleared them. */
function stopStoring(): void {
  isErased = true;
  for (const key of Object.keys(localStorage)) if (PERSONAL_SETTING.test(key)) localStorage.removeItem(key);
}

export const markStored = (score: string, hasUnsent: boolean): void =>
  void (isErased || setStoredHint(score, true, hasUnsent));

async function open(): Promise<Database> {
  const database: Database = await openDB<Schema>(NAME, VERSION, {
    upgrade(fresh) {
      fresh.createObjectStore('scores', { keyPath: 'id' });
      fresh.createObjectStore('updates', { autoIncrement: true }).createIndex('score', 'score');
      fresh.createObjectStore('notes', { keyPath: ['score', 'name'] });
    },
    blocking(_version, wanted) {
      database.close();
      opening = undefined;
      // Another tab has signed out, and this one must not keep or show the scores either.
      if (wanted !== null || isErased) return;
      location.replace('/');
      stopStoring();
    },
    terminated: () => (opening = undefined),
  });
  return database;
}

export function database(): Promise<Database> {
  if (isErased) return Promise.reject(new Error('This device has signed out.'));
  opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  return withTimeout(opening);
}

export const localDataOf = (score: string): IDBKeyRange => IDBKeyRange.bound([score], [score, []]);

const isText = (value: unknown): value is string => typeof value === 'string';
const areTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isPersonOrNull = (value: Person | null): boolean =>
  value === null || [value?.id, value?.name, value?.color].every(isText);

/** Whether a record is whole, and of a format that this page reads. */
export function isReadable(stored: StoredScore | undefined): stored is StoredScore {
  const { id, title, composer, parts, changedAt, format, documents, access } = Object(stored) as StoredScore;
  const { role, user, layers } = Object(access) as Access;
  return (
    format <= FORMAT_VERSION &&
    [[id, title, composer], parts, documents].every(areTexts) &&
    Number.isSafeInteger(changedAt) &&
    ROLES.includes(role) &&
    isPersonOrNull(user) &&
    Array.isArray(layers) &&
    (layers as Access['layers']).every((layer) => isText(layer?.id) && isPersonOrNull(layer.owner))
  );
}

/** The scores on this device, the last changed first. */
export async function storedScores(): Promise<StoredScore[]> {
  const all = await withTimeout((await database()).getAll('scores'));
  return all.filter(isReadable).sort((a, b) => b.changedAt - a.changedAt);
}

export async function removeCopy(score: string): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const updates = transaction.objectStore('updates');
  const keys = await updates.index('score').getAllKeys(score);
  await Promise.all([
    ...keys.map((key) => updates.delete(key)),
    transaction.objectStore('scores').delete(score),
    transaction.objectStore('notes').delete(localDataOf(score)),
    transaction.done,
  ]);
  setStoredHint(score, false);
}

/** Deletes every copy. Nothing is stored again until the page is loaded anew. */
export async function eraseDatabase(): Promise<void> {
  stopStoring();
  await withTimeout(deleteDB(NAME));
}

const TROUBLES: Readonly<Record<string, string>> = {
  QuotaExceededError: "This browser's storage is full",
  TimeoutError: "This browser's storage does not answer",
  VersionError: "This browser's storage was written by a newer Tutti",
  NotFoundError: "This browser's storage is damaged",
};

/** A sentence for the user. */
export function describeTrouble(error: unknown): string {
  const cause = (error instanceof Error && TROUBLES[error.name]) || "This browser's storage cannot be used";
  return `${cause}, so nothing is kept here for working offline.`;
}
