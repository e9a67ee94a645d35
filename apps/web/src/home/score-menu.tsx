import { roleMay, type ScoreSummary } from '@tutti/sync';
import { Ellipsis } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { api } from '../api';
import { libraryApi } from '../library-api';
import { removeCopy } from '../offline/database';
import { askForText, askToConfirm } from '../ui/asking-dialogs';
import { Button } from '../ui/button';
import { Menu, MenuItem, MenuSeparator, Submenu } from '../ui/menu';
import { notify } from '../ui/notices';
import { createFolder } from './creating';
import { changing, useLibrary } from './library';
import type { Home, ListedScore } from './my-scores';
import { titleOf } from './score-title';

/** The button with three dots. */
export function MoreMenu({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactElement {
  const trigger = (
    <Button className="icon" aria-label={`More for ${name}`}>
      <Ellipsis />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

function PlaceItems({ score, home }: { readonly score: ScoreSummary; readonly home: Home }): ReactElement {
  const { id, role, folder, groups = [] } = score;
  const offered = home.groups.filter((group) =>
    groups.includes(group.id)
      ? roleMay(role, 'manage') || roleMay(group.role, 'manage')
      : roleMay(role, 'manage') && roleMay(group.role, 'keepLibrary'),
  );
  const takeOut = (group: string, name: string): Promise<void> =>
    askToConfirm('Take it out', `The members of ${name} lose “${titleOf(score)}”.`, () =>
      libraryApi.removeFromGroup(group, id),
    );
  return (
    <>
      <Submenu label="Move to folder">
        {home.folders.map((each) => (
          <MenuItem
            key={each.id}
            label={each.name}
            isChecked={each.id === folder}
            onAction={changing(() => libraryApi.moveToFolder(id, each.id))}
          />
        ))}
        {folder && <MenuItem label="No folder" onAction={changing(() => libraryApi.moveToFolder(id, null))} />}
        <MenuItem
          label="New folder…"
          onAction={changing(() => createFolder((made) => libraryApi.moveToFolder(id, made)))}
        />
      </Submenu>
      {offered.length > 0 && (
        <Submenu label="Share with group">
          {offered.map(({ id: group, name }) => (
            <MenuItem
              key={group}
              label={name}
              isChecked={groups.includes(group)}
              onAction={changing(() =>
                groups.includes(group) ? takeOut(group, name) : libraryApi.addToGroup(group, id),
              )}
            />
          ))}
        </Submenu>
      )}
      <MenuSeparator />
    </>
  );
}

type Item = [label: string, isOffered: unknown, work: () => Promise<unknown>];

function itemsFor(score: ListedScore, home: Home | null | undefined): Item[] {
  const { id, onServer, onDevice } = score;
  const [title, role] = [titleOf(score), onServer?.role];
  const loss = onDevice?.isUnsaved ? ' The changes that are on this device only will be lost.' : '';
  const forget = async (): Promise<void> => onDevice && removeCopy(id);
  const restore = (): Promise<void> => api.restoreScore(id);
  const trash = async (): Promise<void> => {
    await api.trashScore(id);
    notify({ message: `“${title}” is in the trash.`, actions: [{ label: 'Undo', run: changing(restore) }] });
  };
  const destroy = (): Promise<void> =>
    askToConfirm('Delete for good', `“${title}” and its history are deleted for everybody.`, () =>
      api.deleteScoreForever(id).then(forget),
    );
  const remove = (): Promise<void> =>
    onServer && !loss
      ? forget()
      : askToConfirm('Remove from this device', `“${title}” will not open here without the server.${loss}`, forget);
  const rename = (): Promise<void> =>
    askForText({
      title: 'Rename',
      label: 'Title',
      action: 'Rename',
      initial: score.title,
      onSubmit: (text) => api.renameScore(id, text),
    });
  const leave = (): Promise<void> =>
    askToConfirm('Leave', `You will need a link to come back to “${title}”.${loss}`, () =>
      api.removeMember(id, home?.user?.id ?? '').then(forget),
    );
  if (onServer?.trashed) {
    return [
      ['Restore', true, restore],
      ['Delete for good…', true, destroy],
    ];
  }
  return [
    ['Rename…', roleMay(role, 'editShared'), rename],
    ['Duplicate', onServer && home?.mayCreateScores, () => api.duplicateScore(id)],
    ['Remove from this device', onDevice, remove],
    ['Move to the trash', roleMay(role, 'manage'), trash],
    ['Leave…', role && !roleMay(role, 'manage') && !onServer?.groups, leave],
  ];
}

export function ScoreMenu({ score }: { readonly score: ListedScore }): ReactElement {
  const { home } = useLibrary();
  const { onServer } = score;
  return (
    <MoreMenu name={titleOf(score)}>
      {home && onServer && !onServer.trashed && <PlaceItems score={onServer} home={home} />}
      {itemsFor(score, home).map(
        ([label, isOffered, work]) => !!isOffered && <MenuItem key={label} label={label} onAction={changing(work)} />,
      )}
    </MoreMenu>
  );
}
