import { STRUCTURE } from '@tutti/document';
import { findLayer, sameValue } from '@tutti/score';
import type { Access, LayerRequest, Role, Suggestion, Topic } from '@tutti/sync';
import { api } from '../../api';
import { readPassage } from '../comments/passage';
import { subjectOf, unsentIn } from '../../offline/outbox';
import { review } from '../suggestions/review-dialog';
import { notify, notifyFailure } from '../../ui/notices';
import type { Workspace } from '../../open-score/workspace';
import { hasRole, isMe, ownerOf } from '../../open-score/rights';
import type { EnsembleState } from '../../ensemble/state';

const RETRY_MS = 5000;

const FETCHES: Partial<Record<Topic, (score: string) => Promise<Partial<EnsembleState>>>> = {
  comments: async (score) => ({
    threads: (await api.threads(score)).map((thread) => ({ ...thread, passage: readPassage(thread.passage) })),
  }),
  suggestions: async (score) => ({ suggestions: await api.suggestions(score) }),
  members: async (score) => ({ requests: await api.layerRequests(score) }),
};

const ROLE_NEWS: Record<Role, string> = {
  view: 'You can now only view this score.',
  comment: 'You can now comment on this score and suggest changes, but not edit it.',
  edit: 'You are now an editor of this score.',
  admin: 'You are now an admin of this score.',
};

/** An owned layer's suggestions wait for its owner, and the others for any editor. */
function waitsForMe(workspace: Workspace, { layer, state, author }: Suggestion): boolean {
  const owner = layer === STRUCTURE ? undefined : ownerOf(workspace, layer);
  return state === 'open' && (owner ? isMe(workspace, owner) : hasRole(workspace, 'edit') && !isMe(workspace, author));
}

const isAskedOfMe = (workspace: Workspace, { layer }: LayerRequest): boolean =>
  isMe(workspace, ownerOf(workspace, layer));

function tellOfSuggestions(workspace: Workspace, before: readonly Suggestion[], after: readonly Suggestion[]): void {
  const states = new Map(before.map(({ id, state }) => [id, state]));
  for (const suggestion of after.filter(({ id, state }) => states.get(id) !== state)) {
    const { id, author, decidedBy, layer, state } = suggestion;
    const subject = subjectOf(workspace.document.score, layer);
    if (isMe(workspace, author)) {
      if (decidedBy && !isMe(workspace, decidedBy))
        notify({ message: `${decidedBy.name} has ${state} your suggestion for ${subject}.` });
    } else if (!states.has(id) && waitsForMe(workspace, suggestion)) {
      const actions = [{ label: 'Review', run: () => review(workspace, id) }];
      notify({ message: `${author.name} suggests a change to ${subject}.`, actions });
    }
  }
}

/** Of the suggestions that I find on arriving, only the latest that waits for me is worth a notice. */
function oldNews(workspace: Workspace, found: readonly Suggestion[]): Suggestion[] {
  const [latest] = found.filter((each) => waitsForMe(workspace, each)).sort((a, b) => b.createdAt - a.createdAt);
  return found.filter((each) => each !== latest);
}

function tellOfRequests(workspace: Workspace, before: readonly LayerRequest[], after: readonly LayerRequest[]): void {
  for (const request of after.filter((each) => isAskedOfMe(workspace, each))) {
    if (before.some((old) => sameValue(old, request))) continue;
    const { layer, user } = request;
    const handOver = (): void => void api.setOwner(workspace.id, layer, user.id).catch(notifyFailure);
    const message = `${user.name} asks for ${subjectOf(workspace.document.score, layer)}.`;
    notify({ message, actions: [{ label: 'Hand over', run: handOver }] });
  }
}

/** Tells of what others have done to my rights. */
function tellOfAccess({ document: { score }, connection }: Workspace, before: Access, after: Access): void {
  const me = after.user?.id;
  if (before.role !== after.role) return void notify({ message: ROLE_NEWS[after.role] });
  const owners = new Map(before.layers.map(({ id, owner }) => [id, owner?.id]));
  const changes = after.layers.flatMap(({ id, owner }) => {
    const [name, old] = [findLayer(score, id)?.name, owners.get(id)];
    if (!name || !me || !old || !owner || old === owner.id || connection.state.ended) return [];
    return owner.id === me ? `${name} is yours now.` : old === me ? `${name} belongs to ${owner.name} now.` : [];
  });
  if (changes.length > 0) notify({ message: changes.join(' ') });
}

function countWaiting(workspace: Workspace): void {
  const { threads = [], suggestions = [], requests = [], waiting: old } = workspace.ensemble.state;
  const waiting = {
    layers: requests.filter((each) => isAskedOfMe(workspace, each)).length,
    comments: threads.filter(({ resolvedBy }) => !resolvedBy).length,
    suggestions:
      suggestions.filter((each) => waitsForMe(workspace, each)).length + unsentIn(workspace.notes.state).length,
  };
  if (!sameValue(waiting, old)) workspace.ensemble.update({ waiting });
}

/** Keeps threads, suggestions and requests up to date, and tells me of those that concern me. Returns its stops. */
export function watchNews(workspace: Workspace, _canvas: unknown, signal: AbortSignal): (() => void)[] {
  const { id, connection, ensemble, notes } = workspace;
  const rounds = new Map<Topic, number>();

  async function refresh(topic: Topic): Promise<void> {
    const round = (rounds.get(topic) ?? 0) + 1;
    rounds.set(topic, round);
    const isWanted = (): boolean => rounds.get(topic) === round && !signal.aborted && !connection.state.ended;
    try {
      const [news, old] = [await FETCHES[topic]?.(id), ensemble.state];
      if (!news || !isWanted()) return;
      ensemble.update(news);
      const { suggestions, requests } = news;
      if (suggestions) tellOfSuggestions(workspace, old.suggestions ?? oldNews(workspace, suggestions), suggestions);
      if (requests) tellOfRequests(workspace, old.requests ?? [], requests);
    } catch {
      // The save state already says that the server is away.
      setTimeout(() => isWanted() && void refresh(topic), RETRY_MS);
    }
  }

  let { access } = connection.state;
  function onState(): void {
    const [before, after] = [access, (access = connection.state.access)];
    if (before === after) return;
    if (before && after) tellOfAccess(workspace, before, after);
    count();
  }

  const count = (): void => countWaiting(workspace);
  for (const topic of Object.keys(FETCHES) as Topic[]) void refresh(topic);
  return [
    connection.on('changed', (topic) => void refresh(topic)),
    connection.subscribe(onState),
    ensemble.subscribe(count),
    notes.subscribe(count),
  ];
}
