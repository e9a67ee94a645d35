import { applyRevision, differenceIn, cutDownFor, measuresIn, unpackRevision, type Revision } from '@tutti/document';
import type { Suggestion, SuggestionState } from '@tutti/sync';
import { TriangleAlert } from 'lucide-react';
import { useCallback, useMemo, type ReactElement } from 'react';
import { api } from '../../api';
import { revealMeasure } from '../../canvas/reveal';
import { subjectOf } from '../../offline/outbox';
import { may, isMe } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { messageOf, notify, notifyFailure } from '../../ui/notices';
import { Problem } from '../../ui/problem';
import { useRequest, useSubmission } from '../../ui/use-request';
import { Byline } from '../byline';
import { accept } from './accept';
import { documentOf } from './deciders';
import { describeDecision } from './describe-revision';
import { ProposalDecision } from './proposal-decision';
import { RevisionView } from './revision-view';
import { suggestionsOf } from './state';

interface DecisionProps extends DialogProps {
  readonly suggestion: Suggestion;
  /** Absent if it cannot be read. */
  readonly revision: Revision | undefined;
}

function Decision({ suggestion, revision, onClose }: DecisionProps): ReactElement {
  const workspace = useWorkspace();
  const { document, connection, editor, canvas } = workspace;
  const { id, layer, author, state } = suggestion;
  // The warning must appear even if the passage changes while this is open.
  const score = usePick(editor, () => document.sharedScore);
  const mayDecide = usePick(connection, () => !connection.whyNotWrite(layer));
  const isOpen = state === 'open';
  const now = useMemo(() => {
    return revision && isOpen && applyRevision(score, revision).isOutdated ? cutDownFor(score, revision) : undefined;
  }, [score, revision, isOpen]);
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    if (!revision) return;
    await accept(workspace, id, revision);
    onClose();
    const [first] = measuresIn(differenceIn(revision));
    if (first && canvas.state) revealMeasure(canvas.state, first);
    notify({ message: 'The suggestion is in the score. Undo takes it out again.' });
  });
  const deciding = (next: SuggestionState) => (): void =>
    void api.decideSuggestion(workspace.id, id, next).then(onClose, notifyFailure);
  const isMine = isMe(workspace, author) && may(workspace, 'comment');
  const mayReopen = state === 'declined' ? mayDecide : state === 'withdrawn' && isMine;
  return (
    <form className="stack" onSubmit={onSubmit}>
      {now && (
        <p className="outdated row" role="alert">
          <TriangleAlert />
          The passage has changed since {author.name} saw it. Accepting replaces what is there now.
        </p>
      )}
      {revision ? (
        <RevisionView revision={revision} now={now} numberedAs={score} />
      ) : (
        <Problem message="This suggestion cannot be read." />
      )}
      <Problem message={problem} />
      <div className="decision row end wrap">
        <p className="quiet grow">
          {!isOpen
            ? describeDecision(suggestion)
            : mayDecide && document.hasFork && 'Send or discard your own suggestion first.'}
        </p>
        {mayReopen && <Button onPress={deciding('open')}>Reopen</Button>}
        {isOpen && isMine && <Button onPress={deciding('withdrawn')}>Withdraw</Button>}
        {isOpen && mayDecide && <Button onPress={deciding('declined')}>Decline</Button>}
        {isOpen && mayDecide && revision && (
          <Button type="submit" look="primary" isPending={isPending} isDisabled={document.hasFork}>
            {now ? 'Accept anyway' : 'Accept'}
          </Button>
        )}
      </div>
    </form>
  );
}

function ReviewDialog({ id, onClose }: DialogProps & { readonly id: string }): ReactElement | null {
  const workspace = useWorkspace();
  const { id: score, document } = workspace;
  const suggestion = usePick(suggestionsOf(workspace), (suggestions) => suggestions?.find((each) => each.id === id));
  const fetch = useCallback(async () => {
    const fetched = await api.suggestion(score, id);
    return { revision: unpackRevision(documentOf(fetched), fetched.change) };
  }, [score, id]);
  const { value, error } = useRequest(fetch);
  if (!suggestion) return null;
  const { proposal, layer } = suggestion;
  const [revision, decision] = [value?.revision, { suggestion, onClose }];
  return (
    <Dialog
      title={proposal ? 'Proposal' : `Suggestion for ${subjectOf(document.score, layer)}`}
      size="wide"
      onClose={onClose}
    >
      <div>
        <Byline person={suggestion.author} time={suggestion.createdAt} />
        <p className="written">{suggestion.note}</p>
      </div>
      {proposal && revision ? (
        <ProposalDecision proposal={proposal} revision={revision} {...decision} />
      ) : (
        value && <Decision revision={revision} {...decision} />
      )}
      <Problem message={error ? messageOf(error) : undefined} />
    </Dialog>
  );
}

export const review = (workspace: Workspace, id: string): void =>
  workspace.showDialog((props) => <ReviewDialog id={id} {...props} />);
