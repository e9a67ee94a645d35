import { Authorship } from '@tutti/document';
import { LONGEST_VERSION_NAME, type Version } from '@tutti/sync';
import { ArrowLeft } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { Dialog, Heading, ListBox, ListBoxItem, Modal, ModalOverlay } from 'react-aria-components';
import { api } from '../../api';
import { scoreBeforeMerging, timesBeforeMerging } from '../../offline/before-merging';
import { may } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { Button } from '../../ui/button';
import { CommittingField } from '../../ui/committing-field';
import '../../ui/dialog.css';
import type { DialogProps } from '../../ui/dialog-host';
import { Select } from '../../ui/fields';
import { messageOf, notifyFailure } from '../../ui/notices';
import { Problem } from '../../ui/problem';
import { useRequest } from '../../ui/use-request';
import { Face } from '../face';
import { useTopic } from '../topics';
import './history.css';
import { RestoreMenu } from './restore-menu';
import { fetchVersion, type ShownVersion } from './version';
import { VersionPane } from './version-pane';

const fetchVersions = (score: string): Promise<Version[]> => api.versions(score);

const timeOf = ({ createdAt }: Version): string =>
  new Date(createdAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A version that this device has kept goes by its time, negated, since the server's ids count up from 1. */
const onDevice = (time: number): Version => ({
  id: -time,
  name: 'On this device, before merging',
  createdAt: time,
  authors: [],
});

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
export function HistoryDialog({ keptAt, onClose }: DialogProps & { readonly keptAt?: number }): ReactElement {
  const workspace = useWorkspace();
  const { id: score, localData } = workspace;
  const { value: saved = [], error: listError } = useTopic('versions', fetchVersions);
  const kept = timesBeforeMerging(useSource(localData)).map(onDevice);
  const [latest, ...earlier] = saved;
  const versions = [...(latest ? [latest] : []), ...[...kept, ...earlier].sort((a, b) => b.createdAt - a.createdAt)];
  const [chosenId, setChosenId] = useState(keptAt && -keptAt);
  const chosen = versions.find(({ id }) => id === chosenId) ?? versions[0];
  const id = chosen?.id;
  const older = saved.filter((version) => version.id < (id ?? 0));
  const [comparedId, setComparedId] = useState<string>();
  const since = older.find((version) => `${version.id}` === comparedId)?.id;
  const fetch = useCallback(async (): Promise<ShownVersion | undefined> => {
    if (id === undefined) return undefined;
    return id > 0
      ? fetchVersion(score, id, { since })
      : { id, score: scoreBeforeMerging(localData, -id), authorship: new Authorship() };
  }, [score, localData, id, since]);
  const { value, error } = useRequest(fetch);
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
              {chosen && chosen.id > 0 && may(workspace, 'nameVersions') && (
                <CommittingField
                  key={chosen.id}
                  label="Name this version"
                  placeholder="Such as “First rehearsal”"
                  maxLength={LONGEST_VERSION_NAME}
                  value={chosen.name ?? ''}
                  onCommit={(name) => rename(chosen.id, name)}
                />
              )}
              {older.length > 1 && (
                <Select
                  label="Compare with"
                  options={older.map((version) => ({ id: `${version.id}`, label: version.name ?? timeOf(version) }))}
                  value={`${since ?? older[0]?.id}`}
                  onChange={setComparedId}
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
