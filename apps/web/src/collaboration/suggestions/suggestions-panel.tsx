import { applyRevision, ScoreDocument, unpackRevision } from '@tutti/document';
import type { Suggestion } from '@tutti/sync';
import { FilePenLine } from 'lucide-react';
import type { ReactElement } from 'react';
import { dropUnsent, subjectOf, unsentIn, type Unsent } from '../../offline/outbox';
import { may } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { Button } from '../../ui/button';
import { FormDialog } from '../../ui/form-dialog';
import { notifyFailure } from '../../ui/notices';
import { Byline } from '../byline';
import { describeAgreements, mayDecide } from './deciders';
import { describeDecision } from './describe-revision';
import { review } from './review-dialog';
import { suggestionsOf } from './state';

/** The score as it would be with a suggestion that cannot be sent. */
async function downloadWith({ document }: Workspace, { layer, change }: Unsent): Promise<void> {
  const revision = unpackRevision(layer, change);
  if (!revision) throw new Error('This suggestion cannot be read.');
  const { exportScore } = await import('../../files/export');
  await exportScore(ScoreDocument.fromScore(applyRevision(document.sharedScore, revision).score), 'tutti');
}

function UnsentCard({ unsent }: { readonly unsent: Unsent }): ReactElement {
  const workspace = useWorkspace();
  const discard = (): void =>
    workspace.showDialog((props) => (
      <FormDialog
        title="Discard these edits?"
        action="Discard"
        isDangerous
        onSubmit={() => dropUnsent(workspace.localData, unsent.id)}
        {...props}
      >
        <p>They are on this device only.</p>
      </FormDialog>
    ));
  return (
    <li className="card">
      <p className="caption">For {subjectOf(workspace.document.score, unsent.layer)}</p>
      <p>Not sent yet. {unsent.refusal ?? 'It is kept on this device until the server has it.'}</p>
      <div className="row">
        <Button className="small" onPress={() => void downloadWith(workspace, unsent).catch(notifyFailure)}>
          Download
        </Button>
        <Button look="plain" className="small" onPress={discard}>
          Discard
        </Button>
      </div>
    </li>
  );
}

function SuggestionCard({ suggestion }: { readonly suggestion: Suggestion }): ReactElement {
  const workspace = useWorkspace();
  const { id, layer, author, createdAt, note, state, proposal } = suggestion;
  const isOpen = state === 'open';
  return (
    <li className={`card ${isOpen ? '' : 'settled'}`}>
      <p className="caption">{proposal ? 'Proposal' : `For ${subjectOf(workspace.document.score, layer)}`}</p>
      <div>
        <Byline person={author} time={createdAt} />
        <p className="written">{note}</p>
      </div>
      {isOpen && proposal && <p className="quiet">{describeAgreements(workspace, proposal)}</p>}
      <div className="row">
        <Button className="small" onPress={() => review(workspace, id)}>
          {isOpen && mayDecide(workspace, suggestion) ? 'Review' : 'View'}
        </Button>
        {!isOpen && <span className="caption">{describeDecision(suggestion)}</span>}
      </div>
    </li>
  );
}

export function SuggestionsPanel(): ReactElement {
  const workspace = useWorkspace();
  const { editor, connection, document } = workspace;
  const suggestions = useSource(suggestionsOf(workspace));
  const unsent = unsentIn(useSource(workspace.localData));
  const hasFork = usePick(editor, () => document.hasFork);
  usePick(editor, ({ score }) => score.layers);
  usePick(connection, ({ access, ended }) => ended ?? access);
  const [open = [], decided = []] = [true, false].map((isOpen) =>
    suggestions
      ?.filter(({ state }) => (state === 'open') === isOpen)
      .map((suggestion) => <SuggestionCard key={suggestion.id} suggestion={suggestion} />),
  );
  return (
    <div className="stack">
      {may(workspace, 'comment') && (
        <Button isDisabled={hasFork} onPress={() => workspace.run('Toggle Suggesting')}>
          <FilePenLine />
          Suggest a change
        </Button>
      )}
      {open.length + unsent.length > 0 ? (
        <ul className="stack tight">
          {unsent.map((each) => (
            <UnsentCard key={each.id} unsent={each} />
          ))}
          {open}
        </ul>
      ) : (
        <p className="quiet">
          {suggestions
            ? 'No open suggestions. A suggestion changes the music only when its owner accepts it.'
            : 'Suggestions appear once the server answers.'}
        </p>
      )}
      {decided.length > 0 && (
        <details className="fold">
          <summary className="caption">Decided ({decided.length})</summary>
          <ul className="stack tight">{decided.reverse()}</ul>
        </details>
      )}
    </div>
  );
}
