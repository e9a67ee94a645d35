import { findLayer } from '@tutti/score';
import { LONGEST_VERSION_NAME, type Version } from '@tutti/sync';
import { ArrowLeft, ChevronDown } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { Dialog, Heading, ListBox, ListBoxItem, Modal, ModalOverlay } from 'react-aria-components';
import { api } from '../../api';
import { may, ownerOf } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import { CommittingField } from '../../ui/committing-field';
import '../../ui/dialog.css';
import type { DialogProps } from '../../ui/dialog-host';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { messageOf, notifyFailure } from '../../ui/notices';
import { Problem } from '../../ui/problem';
import { useRequest } from '../../ui/use-request';
import { Face } from '../face';
import { useTopic } from '../topics';
import './history.css';
import { restore } from './restore';
import { fetchVersion, type ShownVersion } from './version';
import { VersionPane } from './version-pane';

const fetchVersions = (score: string): Promise<Version[]> => api.versions(score);

const timeOf = ({ createdAt }: Version): string =>
  new Date(createdAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function RestoreMenu({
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
  const trigger = (
    <Button look="primary">
      Restore
      <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {isAdmin && <MenuItem label="The whole score" onAction={restoring()} />}
      {mine.length > 1 && <MenuItem label="All my layers" onAction={restoring(mine)} />}
      {(isAdmin || mine.length > 1) && layers.length > 0 && <MenuSeparator />}
      {layers.map(({ id, name }) => (
        <MenuItem key={id} label={`Only ${name}`} onAction={restoring([id])} />
      ))}
    </Menu>
  );
}

function VersionItem({ version, isLatest }: { readonly version: Version; readonly isLatest: boolean }): ReactElement {
  const { id, name, authors } = version;
  const title = name ?? (isLatest ? 'Latest' : timeOf(version));
  return (
    <ListBoxItem id={id} className="version" textValue={title}>
      <b>{title}</b>
      {(name ?? isLatest) && <small className="quiet">{timeOf(version)}</small>}
      <span className="row wrap">
        {authors.map((author) => (
          <small key={author.id} className="author row">
            <Face person={author} isSmall />
            <span className="clip">{author.name}</span>
          </small>
        ))}
      </span>
    </ListBoxItem>
  );
}

/** Fills the window: the versions at one side, and the chosen one's music with its changes in their authors' colours. */
export function HistoryDialog({ onClose }: DialogProps): ReactElement {
  const workspace = useWorkspace();
  const { id: score } = workspace;
  const { value: versions = [], error: listError } = useTopic('versions', fetchVersions);
  const [chosenId, setChosenId] = useState<number>();
  const chosen = versions.find(({ id }) => id === chosenId) ?? versions[0];
  const id = chosen?.id;
  const { value, error } = useRequest(useCallback(async () => (id ? fetchVersion(score, id) : undefined), [score, id]));
  const shown = value?.id === id ? value : undefined;
  const rename = (version: number, name: string): void =>
    void api.nameVersion(score, version, name.trim() || null).catch(notifyFailure);
  return (
    <ModalOverlay className="backdrop history-backdrop" isOpen onOpenChange={onClose}>
      <Modal className="history">
        <Dialog className="dialog">
          <header className="row">
            <Button className="icon" aria-label="Back to the score" onPress={onClose}>
              <ArrowLeft />
            </Button>
            <Heading slot="title">History</Heading>
            <p className="quiet grow clip">Changes are in their author's colour. A tinted bar has lost notes.</p>
            {shown && <RestoreMenu version={shown} onClose={onClose} />}
          </header>
          <div className="history-body">
            <VersionPane version={shown} />
            <div className="versions">
              <Problem message={(listError ?? error) ? messageOf(listError ?? error) : undefined} />
              {chosen && may(workspace, 'nameVersions') && (
                <CommittingField
                  key={chosen.id}
                  label="Name this version"
                  placeholder="Such as “First rehearsal”"
                  maxLength={LONGEST_VERSION_NAME}
                  value={chosen.name ?? ''}
                  onCommit={(name) => rename(chosen.id, name)}
                />
              )}
              <ListBox
                aria-label="Versions"
                selectionMode="single"
                selectionBehavior="replace"
                escapeKeyBehavior="none"
                disallowEmptySelection
                selectedKeys={id ? [id] : []}
                onSelectionChange={(keys) => setChosenId(Number([...keys][0]))}
              >
                {versions.map((version, index) => (
                  <VersionItem key={version.id} version={version} isLatest={index === 0} />
                ))}
              </ListBox>
            </div>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
