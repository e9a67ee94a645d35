import { roleMay } from '@tutti/sync';
import { Ellipsis } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { api } from '../api';
import { removeCopy } from '../offline/database';
import { Button } from '../ui/button';
import { showDialog, type DialogProps } from '../ui/dialog-host';
import { TextField } from '../ui/fields';
import { FormDialog } from '../ui/form-dialog';
import { Menu, MenuItem } from '../ui/menu';
import { notify, notifyFailure } from '../ui/notices';
import type { Home, ListedScore } from './my-scores';

export const titleOf = ({ title }: ListedScore): string => title || 'Untitled score';

function RenameDialog({ score, onClose }: DialogProps & { readonly score: ListedScore }): ReactElement {
  const [title, setTitle] = useState(score.title);
  return (
    <FormDialog
      title="Rename"
      action="Rename"
      onSubmit={() => api.renameScore(score.id, title.trim())}
      onClose={onClose}
    >
      <TextField label="Title" autoFocus value={title} onChange={setTitle} />
    </FormDialog>
  );
}

export interface ScoreMenuProps {
  readonly score: ListedScore;
  /** Absent while the server is away. */
  readonly home: Home | null | undefined;
  readonly onChange: () => void;
}

export function ScoreMenu({ score, home, onChange }: ScoreMenuProps): ReactElement | null {
  const { id, onServer, onDevice } = score;
  const [title, role, me] = [titleOf(score), onServer?.role, home?.user?.id];
  const doing = (work: () => Promise<unknown>) => (): void => void work().then(onChange, notifyFailure);
  const asking = (action: string, text: string, work: () => Promise<unknown>): (() => void) =>
    doing(() =>
      showDialog((props) => (
        <FormDialog title={`${action}?`} action={action} isDangerous onSubmit={work} {...props}>
          <p className="written">{text}</p>
        </FormDialog>
      )),
    );
  const forget = async (): Promise<void> => onDevice && removeCopy(id);
  const restore = doing(() => api.restoreScore(id));
  const trash = doing(async () => {
    await api.trashScore(id);
    notify({ message: `“${title}” is in the trash.`, actions: [{ label: 'Undo', run: restore }] });
  });
  const loss = onDevice?.isUnsaved ? ' The changes that are on this device only will be lost.' : '';
  const remove =
    onServer && !loss
      ? doing(forget)
      : asking('Remove from this device', `“${title}” will not open here without the server.${loss}`, forget);
  const items: [label: string, isOffered: unknown, onAction: () => void][] = onServer?.trashed
    ? [
        ['Restore', true, restore],
        [
          'Delete for good…',
          true,
          asking('Delete for good', `“${title}” and its history are deleted for everybody.`, () =>
            api.deleteScoreForever(id).then(forget),
          ),
        ],
      ]
    : [
        [
          'Rename…',
          roleMay(role, 'editShared'),
          doing(() => showDialog((props) => <RenameDialog score={score} {...props} />)),
        ],
        ['Duplicate', onServer && home?.mayCreateScores, doing(() => api.duplicateScore(id))],
        ['Remove from this device', onDevice, remove],
        ['Move to the trash', roleMay(role, 'manage'), trash],
        [
          'Leave…',
          role && !roleMay(role, 'manage'),
          asking('Leave', `You will need a link to come back to “${title}”.${loss}`, () =>
            api.removeMember(id, me ?? '').then(forget),
          ),
        ],
      ];
  const trigger = (
    <Button className="icon" aria-label={`More for ${title}`}>
      <Ellipsis />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {items.map(
        ([label, isOffered, onAction]) => !!isOffered && <MenuItem key={label} label={label} onAction={onAction} />,
      )}
    </Menu>
  );
}
