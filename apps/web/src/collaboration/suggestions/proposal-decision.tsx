import { applyRevision, type Revision } from '@tutti/document';
import type { Proposal, Suggestion, SuggestionState } from '@tutti/sync';
import { TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { api } from '../../api';
import { isMe, may } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import type { DialogProps } from '../../ui/dialog-host';
import { notify, notifyFailure } from '../../ui/notices';
import { Problem } from '../../ui/problem';
import { useSubmission } from '../../ui/use-request';
import { describeAgreements, mayDecide } from './deciders';
import { describeDecision } from './describe-revision';
import { RevisionView } from './revision-view';

interface Props extends DialogProps {
  readonly suggestion: Suggestion;
  readonly proposal: Proposal;
  readonly revision: Revision;
}

/** One preview of all that a proposal does to the score as it is now, and my say in it. */
export function ProposalDecision({ suggestion, proposal, revision, onClose }: Props): ReactElement {
  const workspace = useWorkspace();
  const { id, author, state } = suggestion;
  const isOpen = state === 'open';
  // Merging a symphony at each of the others' keys would stall the page, and the server applies it afresh anyway.
  const [{ score, mine }] = useState(() => ({ score: workspace.document.sharedScore, mine: workspace.myLayers() }));
  const applied = useMemo(() => (isOpen ? applyRevision(score, revision) : undefined), [score, revision, isOpen]);
  const { isOutdated, obstacle } = applied ?? {};
  const preview = useMemo(
    () => (applied && !applied.obstacle ? { ...revision, before: score, after: applied.score } : revision),
    [score, revision, applied],
  );
  const hasSay = usePick(workspace.connection, () => mayDecide(workspace, suggestion));
  const isLast = proposal.waiting.every((scope) => !workspace.connection.whyNotWrite(scope));
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    const { isApplied } = await api.agree(workspace.id, id);
    onClose();
    const done = 'The proposal is in the score. What was there before is in the history.';
    notify({ message: isApplied ? done : 'You have agreed. It is applied when the others have too.' });
  });
  const deciding = (next: SuggestionState) => (): void =>
    void api.decideSuggestion(workspace.id, id, next).then(onClose, notifyFailure);
  const isMine = isMe(workspace, author) && may(workspace, 'comment');
  const mayReopen = state === 'declined' ? hasSay : state === 'withdrawn' && isMine;
  return (
    <form className="stack" onSubmit={onSubmit}>
      {(obstacle ?? isOutdated) && (
        <p className="outdated row" role="alert">
          <TriangleAlert />
          {obstacle
            ? `It can no longer be applied whole. ${obstacle}`
            : `The music has changed since ${author.name} saw it. Notes that this replaces are kept to choose from.`}
        </p>
      )}
      <RevisionView revision={preview} numberedAs={score} preferred={mine} />
      <Problem message={problem} />
      <div className="decision row end wrap">
        <p className="quiet grow">{isOpen ? describeAgreements(workspace, proposal) : describeDecision(suggestion)}</p>
        {mayReopen && <Button onPress={deciding('open')}>Reopen</Button>}
        {isOpen && isMine && <Button onPress={deciding('withdrawn')}>Withdraw</Button>}
        {isOpen && hasSay && !isMine && <Button onPress={deciding('declined')}>Decline</Button>}
        {isOpen && hasSay && !obstacle && (
          <Button type="submit" look="primary" isPending={isPending}>
            {isLast ? 'Apply' : 'Agree'}
          </Button>
        )}
      </div>
    </form>
  );
}
