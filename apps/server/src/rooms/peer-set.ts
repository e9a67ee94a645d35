import { onlyAddsMeasures, STRUCTURE } from '@tutti/document';
import { CLOSE, statusPacket, updateMessage, type ScoreStatus } from '@tutti/sync';
import * as Y from 'yjs';
import type { Roster } from '../access/roster';
import { mergeAll } from '../log/score-updates';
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
  pencil: score.pencil_revision,
  call: score.call_revision,
});

interface Relayed extends Pick<LogEntry, 'document' | 'update'> {
  readonly peer?: Peer;
}

const messageOf = (entries: readonly Relayed[]): Uint8Array =>
  updateMessage(mergeAll(entries.map(({ update }) => update)));

/** The peers of a room, and what is sent to all of them. */
export class PeerSet extends Set<Peer> {
  close(code: number, reason: string): void {
    for (const { connection } of this) connection.close(code, reason);
  }

  /** Sends committed updates on, those of one document as one message. Nobody gets their own back. */
  relay(entries: readonly Relayed[]): void {
    const byDocument = new Map<string, Relayed[]>();
    for (const entry of entries) {
      if (!byDocument.get(entry.document)?.push(entry)) byDocument.set(entry.document, [entry]);
    }
    if (byDocument.size === 0) return;
    const messages = new Map<string, Uint8Array>();
    const structural =
      byDocument.get(STRUCTURE)?.filter(({ update }) => !onlyAddsMeasures(Y.decodeUpdate(update))) ?? [];
    for (const peer of this) {
      const documents: string[] = [];
      for (const [document, all] of byDocument) {
        const others = all.filter((entry) => entry.peer !== peer);
        if (!peer.follows(document) || others.length === 0) continue;
        if (others.length === all.length && !messages.has(document)) messages.set(document, messageOf(all));
        peer.send(document, (others.length === all.length && messages.get(document)) || messageOf(others));
        documents.push(document);
      }
      if (documents.length > 0)
        peer.relayed({ documents, isStructural: structural.some((entry) => entry.peer !== peer) });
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
