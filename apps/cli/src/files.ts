import { existsSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { EXTENSIONS } from './library/score-files';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function explain(action: string, path: string, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot ${action} ${path}: ${REASONS[code] ?? message}.`, { cause });
}

export function readInput(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw explain('read', path, error);
  }
}

/** The format that a file's name asks for. */
export function formatOf(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  if (EXTENSIONS.includes(extension)) return extension;
  const known = EXTENSIONS.map((each) => `.${each}`).join(', ');
  throw new Error(`Cannot write ${path}: the extension must be one of ${known}.`);
}

/** Writes beside the file and then takes its place, so that a failure leaves it as it was. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  try {
    writeFileSync(draft, bytes, { flush: true, mode: statSync(target, { throwIfNoEntry: false })?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw explain('write', path, error);
  }
}
