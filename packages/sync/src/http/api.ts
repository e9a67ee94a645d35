import type { Template } from '@tutti/score';
import type { Role } from '../rules/rights';
import type { GroupInvitation, JoinedGroup } from './library-resources';
import type {
  CreatedLink,
  CreatedScore,
  Invitation,
  Joined,
  LayerRequest,
  Link,
  LinkRequest,
  Me,
  Member,
  ScoreDetails,
  ScoreSummary,
  SignedIn,
  Suggestion,
  SuggestionRequest,
  SuggestionState,
  Thread,
  User,
  Version,
  VersionChanges,
} from './resources';
import { path, send, sendJson, type ServerAddress } from './transport';

/** The HTTP routes for users and scores. `LibraryApi` and `AccountApi` have the rest. A failure is an `ApiError`. */
export class Api {
  constructor(readonly server: ServerAddress = {}) {}

  withToken(token: string): Api {
    return new Api({ ...this.server, token });
  }

  me(): Promise<Me> {
    return this.#json('GET', '/me');
  }

  /** Makes a guest. In a browser the cookie is set; elsewhere, go on with `withToken`. */
  createUser(name: string): Promise<SignedIn> {
    return this.#json('POST', '/users', { name });
  }

  rename(name: string): Promise<User> {
    return this.#json('PATCH', '/me', { name });
  }

  /** Gives a guest a username and password. Changing them later takes the current password. */
  setAccount(account: { username: string; password: string; currentPassword?: string }): Promise<User> {
    return this.#json('PUT', '/me/account', account);
  }

  /** What the guest on this device had joins the account. */
  signIn(username: string, password: string): Promise<SignedIn> {
    return this.#json('POST', '/session', { username, password });
  }

  signOut(): Promise<void> {
    return this.#json('DELETE', '/session');
  }

  /** The last changed first. */
  scores(): Promise<ScoreSummary[]> {
    return this.#json('GET', '/scores');
  }

  /** The documents of a `.tutti` file are kept as they are, so the `ScoreDocument` that wrote it can connect at once. */
  createScore(source: { title: string; template?: Template } | Uint8Array): Promise<CreatedScore> {
    return this.#json('POST', '/scores', source);
  }

  score(score: string): Promise<ScoreDetails> {
    return this.#json('GET', path`/scores/${score}`);
  }

  renameScore(score: string, title: string): Promise<void> {
    return this.#json('PATCH', path`/scores/${score}`, { title });
  }

  duplicateScore(score: string, title?: string): Promise<CreatedScore> {
    return this.#json('POST', path`/scores/${score}/copies`, { title });
  }

  trashScore(score: string): Promise<void> {
    return this.#json('DELETE', path`/scores/${score}`);
  }

  restoreScore(score: string): Promise<void> {
    return this.#json('POST', path`/trash/${score}/restore`);
  }

  /** Only for a score that is in the trash. */
  deleteScoreForever(score: string): Promise<void> {
    return this.#json('DELETE', path`/trash/${score}`);
  }

  links(score: string): Promise<Link[]> {
    return this.#json('GET', path`/scores/${score}/links`);
  }

  createLink(score: string, link: LinkRequest): Promise<CreatedLink> {
    return this.#json('POST', path`/scores/${score}/links`, link);
  }

  revokeLink(score: string, link: string): Promise<void> {
    return this.#json('DELETE', path`/scores/${score}/links/${link}`);
  }

  /** Looks at a link without joining. Fails with 404 for a wrong or revoked one, and 410 for an expired one. */
  invitation(token: string): Promise<Invitation> {
    return this.#json('POST', '/invitation', { token });
  }

  /** Without a user, a view link is kept in a cookie until there is one, and any other fails with 401. */
  join(token: string): Promise<Joined> {
    return this.#json('POST', '/join', { token });
  }

  /** As `invitation`, for a link that may be a group's. */
  previewLink(token: string): Promise<Invitation | GroupInvitation> {
    return this.#json('POST', '/invitation', { token });
  }

  /** As `join`, for a link that may be a group's. With `unlessTaken`, a part's link that another has used fails with 409. */
  followLink(token: string, { unlessTaken = false } = {}): Promise<Joined | JoinedGroup> {
    return this.#json('POST', '/join', { token, unlessTaken });
  }

  members(score: string): Promise<Member[]> {
    return this.#json('GET', path`/scores/${score}/members`);
  }

  setRole(score: string, user: string, role: Role): Promise<void> {
    return this.#json('PUT', path`/scores/${score}/members/${user}`, { role });
  }

  /** Anybody may remove themselves. */
  removeMember(score: string, user: string): Promise<void> {
    return this.#json('DELETE', path`/scores/${score}/members/${user}`);
  }

  /** Claims, hands over or, with null, releases a layer. */
  setOwner(score: string, layer: string, user: string | null): Promise<void> {
    return this.#json('PUT', path`/scores/${score}/layers/${layer}/owner`, { user });
  }

  /** The same for a whole part: all of the layers change, or none. */
  setOwners(score: string, layers: readonly string[], user: string | null): Promise<void> {
    return this.#json('PUT', path`/scores/${score}/owners`, { layers, user });
  }

  layerRequests(score: string): Promise<LayerRequest[]> {
    return this.#json('GET', path`/scores/${score}/requests`);
  }

  /** The owner answers with `setOwner` or `dismissRequest`. */
  requestLayer(score: string, layer: string): Promise<void> {
    return this.#json('POST', path`/scores/${score}/layers/${layer}/requests`);
  }

  dismissRequest(score: string, layer: string, user: string): Promise<void> {
    return this.#json('DELETE', path`/scores/${score}/layers/${layer}/requests/${user}`);
  }

  threads(score: string): Promise<Thread[]> {
    return this.#json('GET', path`/scores/${score}/threads`);
  }

  /** With an `id`, sending it again makes no second thread, so a page can retry after a lost answer. */
  startThread(score: string, passage: unknown, text: string, id?: string): Promise<{ id: string }> {
    return this.#json('POST', path`/scores/${score}/threads`, { passage, text, id });
  }

  reply(score: string, thread: string, text: string, id?: string): Promise<{ id: string }> {
    return this.#json('POST', path`/scores/${score}/threads/${thread}/comments`, { text, id });
  }

  setResolved(score: string, thread: string, resolved: boolean): Promise<void> {
    return this.#json('PATCH', path`/scores/${score}/threads/${thread}`, { resolved });
  }

  /** For its author or an admin. A thread goes with its last comment. */
  deleteComment(score: string, thread: string, comment: string): Promise<void> {
    return this.#json('DELETE', path`/scores/${score}/threads/${thread}/comments/${comment}`);
  }

  suggestions(score: string): Promise<Suggestion[]> {
    return this.#json('GET', path`/scores/${score}/suggestions`);
  }

  suggestion(score: string, suggestion: string): Promise<Suggestion & { change: unknown }> {
    return this.#json('GET', path`/scores/${score}/suggestions/${suggestion}`);
  }

  suggest(score: string, suggestion: SuggestionRequest): Promise<{ id: string }> {
    return this.#json('POST', path`/scores/${score}/suggestions`, suggestion);
  }

  /** `change` has the score before and after, as two `.tutti` files in base64. */
  propose(score: string, proposal: Omit<SuggestionRequest, 'layer'>): Promise<{ id: string }> {
    return this.#json('POST', path`/scores/${score}/proposals`, proposal);
  }

  /** The server applies the proposal if nobody else has to agree. */
  agree(score: string, proposal: string): Promise<{ isApplied: boolean }> {
    return this.#json('POST', path`/scores/${score}/proposals/${proposal}/agreements`, {});
  }

  /** Records the decision of somebody who may write the layer, or the author's withdrawal. It changes no music. */
  decideSuggestion(score: string, suggestion: string, state: SuggestionState): Promise<void> {
    return this.#json('PATCH', path`/scores/${score}/suggestions/${suggestion}`, { state });
  }

  /** The newest first, which is the score as it is now. */
  versions(score: string): Promise<Version[]> {
    return this.#json('GET', path`/scores/${score}/versions`);
  }

  /** Makes the score as it is now a version. Call it before restoring another. */
  saveVersion(score: string, name?: string): Promise<{ id: number }> {
    return this.#json('POST', path`/scores/${score}/versions`, { name });
  }

  nameVersion(score: string, version: number, name: string | null): Promise<void> {
    return this.#json('PATCH', path`/scores/${score}/versions/${version}`, { name });
  }

  /** Since the version before, or since any earlier one. */
  versionChanges(score: string, version: number, since?: number): Promise<VersionChanges> {
    return this.#json('GET', path`/scores/${score}/versions/${version}/changes` + (since ? `?since=${since}` : ''));
  }

  /** A version as a `.tutti` file. */
  versionFile(score: string, version: number): Promise<Uint8Array> {
    return this.#bytes(path`/scores/${score}/versions/${version}`);
  }

  exportScore(score: string, extension: string, only: { part?: string; page?: number } = {}): Promise<Uint8Array> {
    const query = new URLSearchParams({
      ...(only.part && { part: only.part }),
      ...(only.page && { page: `${only.page}` }),
    });
    return this.#bytes(`${path`/scores/${score}/export/${extension}`}?${query.toString()}`);
  }

  #json<T>(method: string, route: string, body?: unknown): Promise<T> {
    return sendJson(this.server, method, route, body);
  }

  async #bytes(route: string): Promise<Uint8Array> {
    return new Uint8Array(await (await send(this.server, 'GET', route)).arrayBuffer());
  }
}
