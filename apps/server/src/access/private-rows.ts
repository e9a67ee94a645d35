// What is one user's alone. It follows a guest into an account and goes with a deleted one, and no admin hands it on.
import type { Queries } from '../storage/tables';

export async function transferPrivateRows(tx: Queries, guest: string, into: string): Promise<void> {
  const filedAlready = tx.selectFrom('folder_scores').select('score_id').where('user_id', '=', into);
  await tx.deleteFrom('folder_scores').where('user_id', '=', guest).where('score_id', 'in', filedAlready).execute();
  const pencilledAlready = tx.selectFrom('pencil_marks').select('id').where('user_id', '=', into);
  await tx.deleteFrom('pencil_marks').where('user_id', '=', guest).where('id', 'in', pencilledAlready).execute();
  for (const table of ['folders', 'folder_scores', 'setlists', 'pencil_marks'] as const)
    await tx.updateTable(table).set({ user_id: into }).where('user_id', '=', guest).execute();
}

export async function deletePrivateRows(tx: Queries, user: string): Promise<void> {
  for (const table of [
    'folders',
    'setlists',
    'pencil_marks',
    'calls',
    'digests',
    'one_use_tokens',
    'sessions',
  ] as const)
    await tx.deleteFrom(table).where('user_id', '=', user).execute();
}
