// A suggestion is stored on the device first and sent from there, so that no outage or reload can lose it.
import { differenceIn, packRevision, revisionsBetween, STRUCTURE, WHOLE_SCORE, type Revision } from '@tutti/document';
import { findLayer, type Score } from '@tutti/score';
import type { SuggestionRequest, WithheldEdits } from '@tutti/sync';
import { api } from '../api';
import { notify } from '../ui/notices';
import type { LocalData, ConnectedScore } from './connected-score';
import { isFinal } from './sender';

const PREFIX = 'suggestion/';
const RETRY_MS = 5000;
const DAY_MS = 24 * 60 * 60 * 1000;

export interface Unsent extends Required<SuggestionRequest> {
  /** Why the server would not have it. It is tried again when my rights change. */
  readonly refusal?: string;
}

export const unsentIn = (localData: LocalData['state']): Unsent[] =>
  Object.entries(localData).flatMap(([name, value]) => {
    const { id, layer, note } = Object(value) as Record<string, unknown>;
    return name === PREFIX + String(id) && typeof layer === 'string' && typeof note === 'string'
      ? (value as Unsent)
      : [];
  });

export const dropUnsent = (localData: LocalData, id: string): void => localData.update({ [PREFIX + id]: undefined });

export function post(localData: LocalData, id: string, revision: Revision, note: string): void {
  const unsent: Unsent = { id, layer: revision.document, note, change: packRevision(revision) };
  localData.update({ [PREFIX + id]: unsent });
}

/** What a suggestion for a document is about, to stand in a sentence. */
export const subjectOf = (score: Score, document: string): string =>
  document === STRUCTURE || document === WHOLE_SCORE
    ? 'the whole score'
    : (findLayer(score, document)?.name ?? 'a new layer');

/** Two rounds of FNV-1a with different seeds. */
function fingerprint(text: string): string {
  const round = (seed: number): string => {
    let hash = seed;
    for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    return (hash >>> 0).toString(36);
  };
  return `${round(0x811c9dc5)}-${round(text.length)}`;
}

/** Makes edits that the server has refused a suggestion. Two tabs that hold the same edits come to the same id. */
export function suggestRefusedEdits(score: ConnectedScore, edits: WithheldEdits): void {
  for (const revision of revisionsBetween(edits.shared, edits.local)) suggestRefused(score, revision, edits);
}

function suggestRefused({ localData, connection }: ConnectedScore, revision: Revision, edits: WithheldEdits): void {
  const { document } = revision;
  const { local, refusal: first } = edits;
  const isProposal = document === WHOLE_SCORE;
  const refusal = (isProposal ? undefined : connection.whyNotWrite(document)) ?? first;
  const { user, role } = connection.state.access ?? {};
  const id = fingerprint(JSON.stringify([user?.id, Math.floor(Date.now() / DAY_MS), differenceIn(revision)]));
  post(localData, id, revision, 'Written before these edits could be saved.');
  const subject = subjectOf(local, document);
  const isLost = refusal.owner && !isProposal;
  const cause = isLost ? `${subject} went to ${refusal.owner.name} before your edits were saved.` : refusal.message;
  const sent = `have become a ${isProposal ? 'proposal' : 'suggestion'}`;
  const fate = role === 'view' ? 'are kept on this device, under Suggestions' : sent;
  notify({ message: `${cause} Your edits to ${isLost ? 'it' : subject} ${fate}.`, sticky: true });
}

/** Sends the waiting suggestions whenever the server is there. Returns a function that awaits those on their way. */
export function sendOutbox({ id, localData, connection }: ConnectedScore, signal: AbortSignal): () => Promise<void> {
  const refused = new Set<string>();
  let sending = Promise.resolve();

  async function sendAll(): Promise<void> {
    for (const { refusal, ...request } of unsentIn(localData.state)) {
      if (signal.aborted || connection.state.status === 'offline' || refused.has(request.id)) continue;
      try {
        await (request.layer === WHOLE_SCORE ? api.propose(id, request) : api.suggest(id, request));
        dropUnsent(localData, request.id);
      } catch (error) {
        if (!isFinal(error)) return void setTimeout(send, RETRY_MS);
        refused.add(request.id);
        localData.update({ [PREFIX + request.id]: { ...request, refusal: error.message } });
        if (refusal === undefined) notify({ message: `A suggestion was not sent. ${error.message}`, failure: true });
      }
    }
  }

  const send = (): void => void (sending = sending.then(sendAll));
  let last = connection.state;
  function onState(): void {
    const [old, now] = [last, (last = connection.state)];
    if (now.access !== old.access) refused.clear();
    if (now.access !== old.access || (old.status === 'offline' && now.status !== 'offline')) send();
  }
  for (const stop of [localData.subscribe(send), connection.subscribe(onState)]) signal.addEventListener('abort', stop);
  send();
  return () => sending;
}
