import { CLOSE, statusPacket, type ScoreStatus } from '@tutti/sync';
import type { Roster } from '../access/roster';
import { mergeAll } from '../log/score-updates';
import { updateMessage } from '../sockets/messages';
import type { LogEntry } from '../storage/log';
import { inChunks } from '../storage/store';
import type { Queries, ScoreRow } from '../storage/tables';
import type { Peer } from './peer';

const NO_ACCESS = 'You no longer have access to this score.';

export const revisionsOf = (score: ScoreRow): ScoreStatus['revisions'] => ({
  members: score.members_revision,
  comments: score.comments_revision,
  suggestions: score.suggestions_revision,
  versions: score.versions_revision,
});

interface Relayed extends Pick<LogEntry, 'document' | 'update'> {
  readonly peer?: Peer;
}

/** The peers of a room, and what is sent to all of them. */
export class PeerSet extends Set<Peer> {
  close(code: number, reason: string): void {
    for (const { connection } of this) connection.close(code, reason);
  }

  /** Sends committed updates on, those of one document as one message. A peer that wrote them all is skipped. */
  relay(entries: readonly Relayed[]): void {
    const byDocument = new Map<string, Relayed[]>();
    for (const entry of entries) {
      if (!byDocument.get(entry.document)?.push(entry)) byDocument.set(entry.document, [entry]);
    }
    for (const [document, all] of byDocument) this.#relayMerged(document, all);
  }

  #relayMerged(document: string, entries: readonly Relayed[]): void {
    let message: Uint8Array | undefined;
    for (const peer of this) {
      if (!peer.follows(document) || entries.every((entry) => entry.peer === peer)) continue;
      peer.send(document, (message ??= updateMessage(mergeAll(entries.map(({ update }) => update)))));
    }
  }

  /** Tells each peer its rights. */
  sendStatus(score: ScoreRow, roster: Roster, peers: Iterable<Peer> = this): void {
    for (const { connection, caller } of peers) {
      const access = connection.codec.document === undefined && roster.accessOf(caller);
      if (access) connection.send(statusPacket({ access, revisions: revisionsOf(score) }));
    }
  }

  closeUnauthorized(roster: Roster, peers: Iterable<Peer> = this): void {
    for (const { connection, caller } of peers) if (!roster.roleOf(caller)) connection.close(CLOSE.revoked, NO_ACCESS);
  }

  async closeSignedOut(db: Queries): Promise<void> {
    for (const peers of inChunks([...this].filter(({ caller }) => caller.session))) {
      const hashes = peers.map(({ caller }) => caller.session ?? '');
      const live = await db.selectFrom('sessions').select('hash').where('hash', 'in', hashes).execute();
      const known = new Set<string | undefined>(live.map(({ hash }) => hash));
      for (const { connection, caller } of peers)
        if (!known.has(caller.session)) connection.close(CLOSE.signedOut, 'You have signed out.');
    }
  }
}
