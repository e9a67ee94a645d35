import { needsProposal } from '@tutti/document';
import type { RightsRefusal } from '@tutti/editor';
import { sameValue } from '@tutti/score';
import type { ReactElement } from 'react';
import { api } from '../../api';
import { may, layersBehind, ownerOf, ownersOf } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import type { DialogProps } from '../../ui/dialog-host';
import { FormDialog } from '../../ui/form-dialog';
import { notify, notifyFailure } from '../../ui/notices';

/** Commands that were refused one after another at one place, as when a phrase is typed without looking up. */
interface Offer {
  readonly refusals: RightsRefusal[];
  readonly end: () => void;
}

const OFFER_MS = 20_000;
const offers = new WeakMap<Workspace, Offer>();

function retryAll(workspace: Workspace, refusals: readonly RightsRefusal[]): void {
  offers.get(workspace)?.end();
  for (const { retry } of refusals) retry();
  workspace.focusScore();
}

function suggest(workspace: Workspace, refusals: readonly RightsRefusal[]): void {
  workspace.document.startFork();
  retryAll(workspace, refusals);
  // A score-wide command is complete as it is, and is sent at once.
  if (needsProposal(workspace.document.sharedScore, workspace.document.score)) workspace.run('Toggle Suggesting');
}

export function askForLayers(workspace: Workspace, layers: readonly string[]): void {
  const owners = new Set(layers.flatMap((layer) => ownerOf(workspace, layer)?.name ?? []));
  Promise.all(layers.map((layer) => api.requestLayer(workspace.id, layer))).then(
    () => notify({ message: `You have asked ${new Intl.ListFormat('en').format(owners)}.` }),
    notifyFailure,
  );
  workspace.focusScore();
}

function OverruleDialog({ refusal, onClose }: DialogProps & { readonly refusal: RightsRefusal }): ReactElement {
  const workspace = useWorkspace();

  function overrule(): void {
    const owners = refusal.scopes.map((scope) => [scope, ownersOf(workspace, scope)[0]?.id ?? ''] as const);
    workspace.overruled.update(Object.fromEntries(owners));
    onClose();
    retryAll(workspace, [refusal]);
  }
  return (
    <FormDialog
      title="Write in somebody else's music?"
      action="Suggest instead"
      others={<Button onPress={overrule}>Write anyway</Button>}
      onSubmit={() => suggest(workspace, [refusal])}
      onClose={onClose}
    >
      <p>{refusal.reason}</p>
      <p className="quiet">As an admin you may change it. A suggestion leaves the decision to them.</p>
    </FormDialog>
  );
}

/** After an edit was refused, asks an admin whether they mean it, and offers others to make it a suggestion. */
export function offerAlternatives(workspace: Workspace, refusal: RightsRefusal): void {
  const { editor } = workspace;
  if (!may(workspace, 'comment')) return;
  if (may(workspace, 'overrule'))
    return workspace.showDialog((props) => <OverruleDialog refusal={refusal} {...props} />);

  const refusals = [...(offers.get(workspace)?.refusals ?? []), refusal];
  offers.get(workspace)?.end();
  const needed = new Set(refusal.scopes.flatMap((scope) => layersBehind(workspace, scope)));
  const owned = [...needed].filter((layer) => ownerOf(workspace, layer));
  const ask = { label: 'Ask for it', run: () => askForLayers(workspace, owned) };
  const dismiss = notify({
    message: refusal.reason,
    sticky: true,
    actions: [
      { label: 'Suggest', run: () => suggest(workspace, refusals) },
      ...(may(workspace, 'write') && owned.length > 0 ? [ask] : []),
    ],
  });
  // The offer ends when the cursor moves, since the commands would do something else at another place.
  const { cursor, selection } = editor.state;
  const stop = editor.subscribe(
    () => sameValue([cursor, selection], [editor.state.cursor, editor.state.selection]) || end(),
  );
  const timer = setTimeout(end, OFFER_MS);
  function end(): void {
    clearTimeout(timer);
    stop();
    dismiss();
    offers.delete(workspace);
  }
  offers.set(workspace, { refusals, end });
}
