import { once } from 'node:events';
import { closeSync, copyFileSync, existsSync, mkdtempSync, openSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { withDefaults, type ServerOptions } from '../base/config';
import { codeOf } from '../base/errors';
import { startWorker } from '../base/threads';
import type { CopyRequest, CopyResult } from './backup-worker';
import { DATABASE_FILE } from './store';

/**
 * libsql keeps a file open until its statements are collected, and Windows cannot rename or delete an open file. So
 * the copying is done in a thread, whose end closes all that it opened.
 */
async function copyInThread(request: CopyRequest): Promise<number> {
  const worker = startWorker('backup', { workerData: request });
  const [result] = (await once(worker, 'message').finally(() => worker.terminate())) as [CopyResult];
  if ('message' in result) throw new Error(result.message);
  return result.scores;
}

async function withScratchFile<T>(parent: string, work: (file: string) => Promise<T>): Promise<T> {
  let folder: string;
  try {
    folder = mkdtempSync(join(parent, '.tutti-'));
  } catch (error) {
    throw new Error(`Cannot write to ${parent} (${codeOf(error)}).`, { cause: error });
  }
  return work(join(folder, DATABASE_FILE)).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** Writes everything to one SQLite file, from either database, while servers go on. Gives the number of scores. */
export async function backUp(options: ServerOptions, file: string): Promise<number> {
  const config = withDefaults(options);
  const own = join(config.data, DATABASE_FILE);
  if (!config.databaseUrl && !existsSync(own)) throw new Error(`There is no Tutti database in ${config.data}.`);
  if (resolve(file) === resolve(own)) throw new Error('A backup cannot take the place of the database itself.');
  return withScratchFile(dirname(file), async (scratch) => {
    // It holds password hashes, so only its owner may read it.
    closeSync(openSync(scratch, 'w', 0o600));
    const scores = await copyInThread({ kind: 'backup', config, scratch });
    renameSync(scratch, file);
    return scores;
  });
}

/** Fills an empty database of either kind from a backup. Gives the number of scores. */
export async function restore(options: ServerOptions, file: string): Promise<number> {
  const config = withDefaults(options);
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  return withScratchFile(tmpdir(), async (scratch) => {
    // An older backup is migrated as it opens, so a copy is opened.
    copyFileSync(file, scratch);
    return copyInThread({ kind: 'restore', config, scratch, backup: file });
  });
}
