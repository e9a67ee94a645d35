import type { Person } from '../rules/rights';
import { path, sendJson, type ServerAddress } from './transport';

/** Each user has three sets of pencil marks in a score, named for who sees them. */
export const AUDIENCES = ['me', 'section', 'everybody'] as const;
export type Audience = (typeof AUDIENCES)[number];

export interface PencilEntry<Mark = unknown> {
  readonly id: string;
  readonly audience: Audience;
  /** The page's own JSON, which the server only keeps. Another client may have put anything there. */
  readonly mark: Mark;
}

export interface PencilMarks {
  /** It differs whenever the marks do. */
  readonly fingerprint: string;
  /** The oldest first. Absent if the caller already has those with this fingerprint. */
  readonly marks?: readonly (PencilEntry & { readonly author: Person })[];
}

export interface PencilChange {
  readonly put?: readonly PencilEntry[];
  readonly erase?: readonly string[];
}

export interface CallRequest {
  /** A new id sends every stand to the place. While the leader plays, the id stays and the measure moves on. */
  readonly id: string;
  /** A measure's key. */
  readonly measure: string;
  /** The measure as the leader says it: its number or its rehearsal mark. */
  readonly label: string;
  /** The setlist on the leader's stand, and the piece's index in it. */
  readonly book?: { readonly setlist: string; readonly index: number };
}

/** Where the leader of a rehearsal wants everybody to be. */
export interface Call extends CallRequest {
  readonly score: string;
  readonly leader: Person;
}

/** What `markSeen` has just put behind me. */
export interface LastVisit {
  /** The versions that I last saw, and that there is now. */
  readonly since: number;
  readonly head: number;
  /** The others who have edited in between. */
  readonly changedBy: readonly Person[];
}

/** The routes for pencil marks, leading a rehearsal, visits and the digest. A failure is an `ApiError`. */
export class RehearsalApi {
  constructor(readonly server: ServerAddress = {}) {}

  /** Mine, and those that others have shared with me. */
  pencilMarks(score: string, known = ''): Promise<PencilMarks> {
    return sendJson(this.server, 'GET', path`/scores/${score}/pencil?known=${known}`);
  }

  /** Sending the same change again does no harm. An admin may also erase what others have shared. */
  changePencilMarks(score: string, change: PencilChange): Promise<void> {
    return sendJson(this.server, 'PATCH', path`/scores/${score}/pencil`, change);
  }

  /** It may lead to another piece of a setlist that has this score. */
  async call(score: string): Promise<Call | null> {
    return (await sendJson<{ call: Call | null }>(this.server, 'GET', path`/scores/${score}/call`)).call;
  }

  makeCall(score: string, call: CallRequest): Promise<void> {
    return sendJson(this.server, 'PUT', path`/scores/${score}/call`, call);
  }

  endRehearsal(score: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/scores/${score}/call`);
  }

  markSeen(score: string): Promise<LastVisit> {
    return sendJson({ ...this.server, keepalive: true }, 'POST', path`/scores/${score}/seen`, {});
  }

  digest(): Promise<{ isOn: boolean }> {
    return sendJson(this.server, 'GET', '/me/digest');
  }

  /** Turning it on takes a confirmed address. */
  setDigest(isOn: boolean): Promise<void> {
    return sendJson(this.server, 'PUT', '/me/digest', { isOn });
  }

  /** By the link in a digest, without signing in. */
  endDigest(token: string): Promise<void> {
    return sendJson(this.server, 'POST', '/digest-endings', { token });
  }
}
