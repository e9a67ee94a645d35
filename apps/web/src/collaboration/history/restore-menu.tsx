import { findLayer, type Score } from '@tutti/score';
import { namesOf, type Person } from '@tutti/sync';
import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { isMe, may, ownerOf } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import type { DialogProps } from '../../ui/dialog-host';
import { FormDialog } from '../../ui/form-dialog';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { notifyFailure } from '../../ui/notices';
import { layersRestored, restore } from './restore';
import type { ShownVersion } from './version';

/** The others whose music would change, or who have the score open and may be writing. */
function othersConcerned(workspace: Workspace, version: Score): Person[] {
  const layers = layersRestored(workspace.document.score, version);
  const present = layers.some((layer) => !ownerOf(workspace, layer)) ? workspace.connection.others : [];
  const people = [...layers.flatMap((layer) => ownerOf(workspace, layer) ?? []), ...present.map(({ user }) => user)];
  return [
    ...new Map(people.filter((each) => each.id && !isMe(workspace, each)).map((each) => [each.id, each])).values(),
  ];
}

export function RestoreMenu({
  version: { score },
  onClose,
}: DialogProps & { readonly version: ShownVersion }): ReactElement | null {
  const workspace = useWorkspace();
  const mine = workspace.myLayers();
  const free = score.layers.map(({ id }) => id).filter((id) => !ownerOf(workspace, id) && !workspace.whyNotWrite(id));
  const layers = [...mine, ...free].flatMap((id) => findLayer(score, id) ?? []);
  const isAdmin = may(workspace, 'overrule');
  if (!may(workspace, 'write') || (layers.length === 0 && !isAdmin)) return null;
  const restoring = (only?: readonly string[]) => (): void =>
    void restore(workspace, score, only).then(onClose, notifyFailure);
  function restoreAll(): void {
    const others = othersConcerned(workspace, score);
    if (others.length === 0) return restoring()();
    const onSubmit = (): Promise<void> => restore(workspace, score).then(onClose);
    workspace.showDialog((props) => (
      <FormDialog title="Restore the whole score?" action="Restore" onSubmit={onSubmit} {...props}>
        <p>This also takes back what {namesOf(others)} may have written since.</p>
        <p className="quiet">They are told, and can bring their notes back.</p>
      </FormDialog>
    ));
  }
  const trigger = (
    <Button look="primary">
      Restore
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {isAdmin && <MenuItem label="The whole score" onAction={restoreAll} />}
      {mine.length > 1 && <MenuItem label="All that is mine" onAction={restoring(mine)} />}
      {(isAdmin || mine.length > 1) && layers.length > 0 && <MenuSeparator />}
      {layers.map(({ id, name }) => (
        <MenuItem key={id} label={`Only ${name}`} onAction={restoring([id])} />
      ))}
    </Menu>
  );
}
