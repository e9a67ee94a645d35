import type { Role } from '../rules/rights';
import type { Copy, Folder, Group, GroupLink, GroupSummary, SeatRequest, Setlist } from './library-resources';
import { path, send, sendJson, type ServerAddress } from './transport';

/** The routes for groups, setlists, folders, copies and seats. A failure is an `ApiError`. */
export class LibraryApi {
  constructor(readonly server: ServerAddress = {}) {}

  groups(): Promise<GroupSummary[]> {
    return sendJson(this.server, 'GET', '/groups');
  }

  createGroup(name: string): Promise<{ id: string }> {
    return sendJson(this.server, 'POST', '/groups', { name });
  }

  group(group: string): Promise<Group> {
    return sendJson(this.server, 'GET', path`/groups/${group}`);
  }

  renameGroup(group: string, name: string): Promise<void> {
    return sendJson(this.server, 'PATCH', path`/groups/${group}`, { name });
  }

  /** Its setlists go with it. Its scores stay with those who have them in another way. */
  deleteGroup(group: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/groups/${group}`);
  }

  addToGroup(group: string, score: string): Promise<void> {
    return sendJson(this.server, 'PUT', path`/groups/${group}/scores/${score}`);
  }

  removeFromGroup(group: string, score: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/groups/${group}/scores/${score}`);
  }

  /** A role is for an admin to change. What somebody plays is also for themselves. */
  changeMember(group: string, user: string, change: { role?: Role; plays?: string }): Promise<void> {
    return sendJson(this.server, 'PUT', path`/groups/${group}/members/${user}`, change);
  }

  /** Anybody may remove themselves. */
  removeMember(group: string, user: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/groups/${group}/members/${user}`);
  }

  groupLinks(group: string): Promise<GroupLink[]> {
    return sendJson(this.server, 'GET', path`/groups/${group}/links`);
  }

  createGroupLink(
    group: string,
    link: { role: Role; expiresAt?: number | null },
  ): Promise<GroupLink & { token: string; url: string }> {
    return sendJson(this.server, 'POST', path`/groups/${group}/links`, link);
  }

  /** Those who joined by it leave the group, unless `keepMembers` is set. */
  revokeGroupLink(group: string, link: string, { keepMembers = false } = {}): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/groups/${group}/links/${link}?keepMembers=${String(keepMembers)}`);
  }

  /** Mine and those of my groups, by name. */
  setlists(): Promise<Setlist[]> {
    return sendJson(this.server, 'GET', '/setlists');
  }

  setlist(setlist: string): Promise<Setlist> {
    return sendJson(this.server, 'GET', path`/setlists/${setlist}`);
  }

  /** A group's setlist can hold only the group's scores. */
  createSetlist(setlist: { name: string; scores?: readonly string[]; group?: string | null }): Promise<{ id: string }> {
    return sendJson(this.server, 'POST', '/setlists', setlist);
  }

  changeSetlist(setlist: string, change: { name?: string; scores?: readonly string[] }): Promise<void> {
    return sendJson(this.server, 'PATCH', path`/setlists/${setlist}`, change);
  }

  deleteSetlist(setlist: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/setlists/${setlist}`);
  }

  /** One player's book. `plays` is absent for mine, and empty for the full scores. */
  async setlistBook(setlist: string, plays?: string): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    const query = plays === undefined ? '' : path`?plays=${plays}`;
    const response = await send(this.server, 'GET', path`/setlists/${setlist}/export/pdf` + query);
    const warnings = JSON.parse(response.headers.get('tutti-warnings') ?? '[]') as string[];
    return { bytes: new Uint8Array(await response.arrayBuffer()), warnings };
  }

  /** A zip archive with a PDF for each player. */
  async setlistBooks(setlist: string): Promise<Uint8Array> {
    return new Uint8Array(await (await send(this.server, 'GET', path`/setlists/${setlist}/export/zip`)).arrayBuffer());
  }

  /** A score's first line, as the text of an SVG. */
  async picture(score: string): Promise<string> {
    return (await send(this.server, 'GET', path`/scores/${score}/picture`)).text();
  }

  folders(): Promise<Folder[]> {
    return sendJson(this.server, 'GET', '/folders');
  }

  createFolder(name: string): Promise<{ id: string }> {
    return sendJson(this.server, 'POST', '/folders', { name });
  }

  renameFolder(folder: string, name: string): Promise<void> {
    return sendJson(this.server, 'PATCH', path`/folders/${folder}`, { name });
  }

  /** Its scores stay. */
  deleteFolder(folder: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/folders/${folder}`);
  }

  moveToFolder(score: string, folder: string | null): Promise<void> {
    return sendJson(this.server, 'PUT', path`/scores/${score}/folder`, { folder });
  }

  /** The copies that the score's links have made, as far as I can open them. */
  copies(score: string): Promise<Copy[]> {
    return sendJson(this.server, 'GET', path`/scores/${score}/copies`);
  }

  /** Joins by a part's link that is taken, and asks the admins for the seat of whoever took it. */
  askForSeat(token: string): Promise<{ score: string }> {
    return sendJson(this.server, 'POST', '/seat-requests', { token });
  }

  seatRequests(score: string): Promise<SeatRequest[]> {
    return sendJson(this.server, 'GET', path`/scores/${score}/seat-requests`);
  }

  handOverSeat(score: string, user: string): Promise<void> {
    return sendJson(this.server, 'POST', path`/scores/${score}/seat-requests/${user}/accept`);
  }

  declineSeatRequest(score: string, user: string): Promise<void> {
    return sendJson(this.server, 'DELETE', path`/scores/${score}/seat-requests/${user}`);
  }
}
