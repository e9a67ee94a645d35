import {
  applyRevision,
  Authorship,
  differenceOf,
  packRevision,
  revisionsBetween,
  unpackRevision,
  WHOLE_SCORE,
  type Revision,
} from '@tutti/document';
import { uniqueIds, type Score } from '@tutti/score';
import { LONGEST_COMMENT } from '@tutti/sync';
import { useState, type ReactElement } from 'react';
import { systemsIn, type Scene } from '../../canvas/scene';
import type { ScoreCanvas } from '../../canvas/score-canvas';
import { post, subjectOf } from '../../offline/outbox';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import type { DialogProps } from '../../ui/dialog-host';
import { TextField } from '../../ui/fields';
import { FormDialog } from '../../ui/form-dialog';
import { notify, notifyFailure } from '../../ui/notices';
import { paintChanges } from '../change-overlay';
import { RevisionView } from './revision-view';

/** A pending suggestion is stored when the page is left or hidden, and against a crash at each pause of this length. */
const PAUSE_MS = 5000;

const revisionsOf = ({ document }: Workspace): Revision[] => revisionsBetween(document.sharedScore, document.score);

function endSuggestion(workspace: Workspace): void {
  workspace.document.discardFork();
  workspace.localData.update({ draft: undefined });
  workspace.focusScore();
}

/** Starts a pending suggestion that has some edits in it already. */
function resumeSuggestion({ document }: Workspace, revisions: readonly Revision[]): void {
  document.startFork();
  try {
    for (const revision of revisions) document.commit(applyRevision(document.score, revision).score, { merge: true });
  } catch (error) {
    notifyFailure(error);
  }
}

export function discardSuggestion(workspace: Workspace): void {
  const revisions = revisionsOf(workspace);
  endSuggestion(workspace);
  const actions = [{ label: 'Bring it back', run: () => resumeSuggestion(workspace, revisions) }];
  if (revisions.length > 0) notify({ message: 'The suggestion is discarded.', actions });
}

function SendDialog({ revisions, onClose }: DialogProps & { readonly revisions: readonly Revision[] }): ReactElement {
  const workspace = useWorkspace();
  const { localData, connection } = workspace;
  const [note, setNote] = useState('');
  function send(): void {
    const newId = uniqueIds();
    for (const revision of revisions) post(localData, newId(), revision, note.trim());
    endSuggestion(workspace);
    if (connection.state.status === 'offline') notify({ message: 'The suggestion is sent when the server is back.' });
  }
  const isProposal = revisions[0]?.document === WHOLE_SCORE;
  return (
    <FormDialog
      title={`Send a ${isProposal ? 'proposal' : 'suggestion'}`}
      action="Send"
      size="wide"
      onSubmit={send}
      onClose={onClose}
    >
      <TextField
        label="Note"
        placeholder="Say why, if you like"
        autoFocus
        maxLength={LONGEST_COMMENT}
        value={note}
        onChange={setNote}
      />
      {revisions.map((revision) => (
        <section key={revision.document} className="stack tight">
          {isProposal ? (
            <p className="quiet">It is applied whole, once every owner concerned has agreed, or an admin.</p>
          ) : (
            <h3>For {subjectOf(workspace.document.score, revision.document)}</h3>
          )}
          <RevisionView revision={revision} />
        </section>
      ))}
    </FormDialog>
  );
}

export function finishSuggestion(workspace: Workspace): void {
  const revisions = revisionsOf(workspace);
  if (revisions.length > 0) return workspace.showDialog((props) => <SendDialog revisions={revisions} {...props} />);
  endSuggestion(workspace);
  notify({ message: 'Nothing was changed, so there is nothing to suggest.' });
}

/** Colours my edits. It compares only the measures in view, since a pending suggestion shares no objects with the score. */
function paintSuggestion(scene: Scene, { document, connection }: Workspace): void {
  const me = connection.state.access?.user;
  if (!document.hasFork || !me) return;
  const [systems, { score }] = [systemsIn(scene), scene.sheet.layout];
  const [first = '', last = ''] = [systems[0]?.start ?? 0, (systems.at(-1)?.end ?? 1) - 1].map(
    (index) => score.measures[index]?.key,
  );
  const inView = (whole: Score): Score => ({
    ...whole,
    measures: whole.measures.filter(({ key }) => first <= key && key <= last),
  });
  paintChanges(scene, new Authorship<typeof me>().add(differenceOf(inView(document.sharedScore), inView(score)), me));
}

/** Shows the pending suggestion's edits, and keeps them on the device so that a reload goes on with them.  */
export function showAndStoreSuggestion(workspace: Workspace, canvas: ScoreCanvas, signal: AbortSignal): void {
  const { document, localData } = workspace;
  let timer: number | undefined;

  function store(): void {
    const isDue = timer !== undefined && document.hasFork;
    clearTimeout(timer);
    timer = undefined;
    if (isDue)
      localData.update({
        draft: revisionsOf(workspace).map((each) => ({ layer: each.document, ...packRevision(each) })),
      });
  }
  function onChange(): void {
    if (!document.hasFork) return;
    clearTimeout(timer);
    timer = window.setTimeout(store, PAUSE_MS);
  }
  function resume(): void {
    const { draft } = localData.state;
    if (document.hasFork || !Array.isArray(draft) || draft.length === 0) return;
    resumeSuggestion(
      workspace,
      draft.flatMap((each: { layer?: unknown } | null) => unpackRevision(String(each?.layer), each) ?? []),
    );
  }

  resume();
  // Captured, so that it runs before the warning about unsaved edits.
  addEventListener('beforeunload', store, { signal, capture: true });
  globalThis.document.addEventListener('visibilitychange', store, { signal });
  stopOnAbort(
    signal,
    store,
    document.onChange(onChange),
    localData.subscribe(resume),
    canvas.addOverlay((scene) => paintSuggestion(scene, workspace)),
  );
}
