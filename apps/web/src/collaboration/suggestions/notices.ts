import type { Suggestion } from '@tutti/sync';
import { api } from '../../api';
import { subjectOf, unsentIn } from '../../offline/outbox';
import { isMe, watchAccess } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { notify } from '../../ui/notices';
import { watchTopic } from '../topics';
import { waitsForMe } from './deciders';
import { review } from './review-dialog';
import { suggestionsOf } from './state';

function notifyOfSuggestions(workspace: Workspace, before: readonly Suggestion[], after: readonly Suggestion[]): void {
  const states = new Map(before.map(({ id, state }) => [id, state]));
  for (const suggestion of after.filter(({ id, state }) => states.get(id) !== state)) {
    const { id, author, decidedBy, layer, state, proposal } = suggestion;
    const subject = subjectOf(workspace.document.score, layer);
    const isDecidedByOther = decidedBy && !isMe(workspace, decidedBy);
    const actions = [{ label: state === 'open' ? 'Review' : 'View', run: () => review(workspace, id) }];
    if (isMe(workspace, author)) {
      const mine = proposal ? 'proposal' : `suggestion for ${subject}`;
      if (isDecidedByOther) notify({ message: `${decidedBy.name} has ${state} your ${mine}.` });
    } else if (!states.has(id) && waitsForMe(workspace, suggestion)) {
      notify({
        message: `${author.name} ${proposal ? 'proposes a change' : `suggests a change to ${subject}`}.`,
        actions,
      });
    } else if (proposal && state === 'accepted' && isDecidedByOther) {
      notify({ message: `${author.name}'s proposal is now in the score.`, actions });
    }
  }
}

/** The suggestions that count as seen when the score opens: all but the latest that waits for me. */
function withoutLatestWaiting(workspace: Workspace, found: readonly Suggestion[]): Suggestion[] {
  const [latest] = found.filter((each) => waitsForMe(workspace, each)).sort((a, b) => b.createdAt - a.createdAt);
  return found.filter((each) => each !== latest);
}

/** Keeps the suggestions up to date, counts those that wait for me, and tells me of those that concern me. */
export function watchSuggestions(workspace: Workspace, signal: AbortSignal): void {
  const suggestions = suggestionsOf(workspace);

  function count(): void {
    const waiting = suggestions.state?.filter((each) => waitsForMe(workspace, each)) ?? [];
    workspace.setWaiting('suggestions', waiting.length + unsentIn(workspace.localData.state).length);
  }

  function onFetched(fetched: readonly Suggestion[]): void {
    const before = suggestions.state ?? withoutLatestWaiting(workspace, fetched);
    suggestions.set(fetched);
    notifyOfSuggestions(workspace, before, fetched);
  }

  watchTopic(workspace, 'suggestions', (score) => api.suggestions(score), onFetched, signal);
  stopOnAbort(
    signal,
    suggestions.subscribe(count),
    workspace.localData.subscribe(count),
    watchAccess(workspace, count),
  );
  count();
}
