// The device keeps the pencil marks as the server last gave them, and beside them my changes until they are sent.
import { AUDIENCES, MOST_PENCIL_CHANGES, type PencilEntry, type PencilMarks } from '@tutti/sync';
import { rehearsalApi } from '../library-api';
import { notify } from '../ui/notices';
import type { ConnectedScore, LocalData } from './connected-score';
import { isFinal, keepSending, UNSENT, valuesUnder } from './sender';

const FETCHED = 'pencil';
const PREFIX = `${UNSENT}pencil/`;

/** `author` is absent for my own. */
export type StoredMark = PencilEntry & { readonly author?: string };
/** Without a mark, it erases. */
export type PencilEdit = Pick<PencilEntry, 'id'> & Partial<PencilEntry>;

const isEntry = (value: unknown): value is StoredMark => {
  const { id, audience, mark } = Object(value) as StoredMark;
  return typeof id === 'string' && AUDIENCES.includes(audience) && !!mark;
};

function fetchedIn(localData: LocalData['state']): { fingerprint: string; marks: StoredMark[] } {
  const { fingerprint, marks } = Object(localData[FETCHED]) as PencilMarks;
  return { fingerprint: fingerprint || '', marks: Array.isArray(marks) ? marks.filter(isEntry) : [] };
}

const editsIn = (localData: LocalData['state']): PencilEdit[] =>
  (valuesUnder(localData, PREFIX) as PencilEdit[]).filter(({ id }) => typeof id === 'string');

function withEdits(marks: readonly StoredMark[], edits: readonly PencilEdit[]): StoredMark[] {
  const edited = new Set(edits.map(({ id }) => id));
  return [...marks.filter(({ id }) => !edited.has(id)), ...edits.filter(isEntry)];
}

export const pencilMarksIn = (localData: LocalData['state']): StoredMark[] =>
  withEdits(fetchedIn(localData).marks, editsIn(localData));

export const editPencilMarks = (localData: LocalData, edits: readonly PencilEdit[]): void =>
  localData.update(Object.fromEntries(edits.map((edit) => [PREFIX + edit.id, edit])));

export async function fetchPencilMarks(score: Pick<ConnectedScore, 'id' | 'localData' | 'connection'>): Promise<void> {
  const { id, localData, connection } = score;
  const before = localData.state[FETCHED];
  const { fingerprint, marks } = await rehearsalApi.pencilMarks(id, fetchedIn(localData.state).fingerprint);
  // The answer may be older than a change that was saved meanwhile.
  if (localData.state[FETCHED] !== before) return fetchPencilMarks(score);
  const me = connection.state.access?.user?.id;
  const named = marks?.map(({ author, ...entry }) => (author.id === me ? entry : { ...entry, author: author.name }));
  if (named) localData.update({ [FETCHED]: { fingerprint, marks: named } });
}

export function sendPencilMarks(score: ConnectedScore, signal: AbortSignal): () => Promise<void> {
  const { id, localData } = score;
  let refused = new WeakSet<PencilEdit>();
  const isCurrent = (edit: PencilEdit): boolean => localData.state[PREFIX + edit.id] === edit;

  function onRefusal(edits: readonly PencilEdit[], reason: string): void {
    const shared = edits.filter((edit) => isEntry(edit) && edit.audience !== 'me' && isCurrent(edit));
    if (shared.length > 0)
      editPencilMarks(
        localData,
        shared.map((edit) => ({ ...edit, audience: 'me' })),
      );
    else for (const edit of edits) refused.add(edit);
    const fate = shared.length > 0 ? 'Your new marks are private.' : 'Your new marks are on this device only.';
    notify({ message: `${reason} ${fate}`, failure: true });
  }

  async function sendAll(): Promise<void> {
    for (;;) {
      const waiting = editsIn(localData.state).filter((edit) => !refused.has(edit));
      // Erasing goes first and alone, since it may make room for what was refused.
      const erased = waiting.filter((edit) => !isEntry(edit));
      const edits = (erased.length > 0 ? erased : waiting).slice(0, MOST_PENCIL_CHANGES);
      if (edits.length === 0) return;
      try {
        const change = erased.length > 0 ? { erase: edits.map((edit) => edit.id) } : { put: edits.filter(isEntry) };
        await rehearsalApi.changePencilMarks(id, change);
        if (erased.length > 0) refused = new WeakSet();
        const sent = Object.fromEntries(edits.filter(isCurrent).map((edit) => [PREFIX + edit.id, undefined]));
        localData.update({ ...sent, [FETCHED]: { marks: withEdits(fetchedIn(localData.state).marks, edits) } });
      } catch (error) {
        if (!isFinal(error)) throw error;
        onRefusal(edits, error.message);
      }
    }
  }
  return keepSending(score, sendAll, signal);
}
