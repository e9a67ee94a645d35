import type { Folder } from '@tutti/sync';
import { useCallback, type ReactElement } from 'react';
import { libraryApi } from '../library-api';
import { navigate } from '../route';
import { askToConfirm } from '../ui/asking-dialogs';
import { MenuItem } from '../ui/menu';
import { AddingButtons } from './adding';
import { askToRename } from './creating';
import { changing, useLibrary } from './library';
import { ScoreBrowser } from './score-list';
import { MoreMenu } from './score-menu';

export function FolderView({ folder: { id, name } }: { readonly folder: Folder }): ReactElement {
  const mine = useLibrary().scores.filter(({ onServer }) => onServer && !onServer.trashed);
  const inside = mine.filter(({ onServer }) => onServer?.folder === id);
  const add = useCallback((score: string) => libraryApi.moveToFolder(score, id), [id]);
  const remove = (): Promise<void> =>
    askToConfirm('Delete the folder', `The scores in ${name} stay under All scores.`, () =>
      libraryApi.deleteFolder(id).then(() => navigate('/')),
    );
  return (
    <>
      <div className="row">
        <h1 className="grow written">{name}</h1>
        <MoreMenu name={name}>
          <MenuItem
            label="Rename…"
            onAction={changing(() => askToRename(name, (text) => libraryApi.renameFolder(id, text)))}
          />
          <MenuItem label="Delete the folder…" onAction={changing(remove)} />
        </MoreMenu>
      </div>
      <section className="stack" aria-label="Scores">
        <AddingButtons name={name} add={add} candidates={mine.filter(({ onServer }) => onServer?.folder !== id)} />
        {inside.length > 0 ? <ScoreBrowser scores={inside} /> : <p className="quiet empty">This folder is empty.</p>}
      </section>
    </>
  );
}
