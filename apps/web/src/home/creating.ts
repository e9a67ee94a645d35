// Asking for the name of a group, a setlist or a folder, new or old.
import { LONGEST_LIST_NAME, type GroupSummary } from '@tutti/sync';
import { requireUser } from '../account/name-dialog';
import { libraryApi } from '../library-api';
import { folderPath, groupPath, navigate, setlistPath } from '../route';
import { askForText } from '../ui/asking-dialogs';

const NAME = { label: 'Name', maxLength: LONGEST_LIST_NAME, isRequired: true };

async function create(title: string, hint: string, onSubmit: (name: string) => Promise<unknown>): Promise<void> {
  if (await requireUser()) await askForText({ ...NAME, title, hint, action: 'Create', onSubmit });
}

export const askToRename = (initial: string, onSubmit: (name: string) => Promise<unknown>): Promise<void> =>
  askForText({ ...NAME, title: 'Rename', action: 'Rename', initial, onSubmit });

export const createGroup = (): Promise<void> =>
  create(
    'New group',
    'A choir, a band or a class. Its members join by one link, and get all its scores.',
    async (name) => navigate(groupPath((await libraryApi.createGroup(name)).id)),
  );

export const createSetlist = (group?: GroupSummary): Promise<void> =>
  create(
    'New setlist',
    group
      ? `Everybody in ${group.name} gets it.`
      : "Only you see it. A setlist for a group is made on the group's page.",
    async (name) => navigate(setlistPath((await libraryApi.createSetlist({ name, group: group?.id })).id)),
  );

/** Goes to the new folder, unless `then` says what to do with it. */
export const createFolder = (then = (id: string): unknown => navigate(folderPath(id))): Promise<void> =>
  create('New folder', 'Only you see your folders.', async (name) => then((await libraryApi.createFolder(name)).id));
