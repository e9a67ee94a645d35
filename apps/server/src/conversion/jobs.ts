// The work that can take seconds on a large score. It runs in worker threads.
import { isTuttiFile, readTutti, ScoreDocument, TuttiFileError, writeTutti } from '@tutti/document';
import { describeWarning, FormatError, readScore, writeScore, type WriteOptions } from '@tutti/formats';
import { Failure } from '../failure';
import { contentsOf, retitle, type Contents } from '../log/contents';
import { outlineOf, type Outline } from '../log/outline';
import { assemble, type ScoreUpdates } from '../log/score-updates';
import { systemFontsFor } from './system-fonts';

const JOBS = {
  import(bytes: Uint8Array): { contents: Contents; warnings: string[] } {
    if (isTuttiFile(bytes)) return { contents: contentsOf(readTutti(bytes)), warnings: [] };
    const { score, warnings } = readScore(bytes);
    return { contents: contentsOf(ScoreDocument.fromScore(score)), warnings: warnings.map(describeWarning) };
  },

  async export({
    updates,
    extension,
    only,
  }: {
    updates: ScoreUpdates;
    extension: string;
    only: WriteOptions;
  }): Promise<Uint8Array> {
    const document = assemble(updates);
    if (extension !== 'tutti') return writeScore(document.score, extension, { ...only, findFont: systemFontsFor });
    if (only.part !== undefined || only.page !== undefined)
      throw new Failure(400, 'A Tutti file holds the whole score.');
    return writeTutti(document);
  },

  copy({ updates, title }: { updates: ScoreUpdates; title: string }): Contents {
    const document = assemble(updates);
    retitle(document, title);
    return contentsOf(document);
  },

  outline: (updates: ScoreUpdates): Outline => outlineOf(assemble(updates).score),
};

export type Jobs = typeof JOBS;

export interface Order {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type Report = { readonly output: unknown } | { readonly status: number; readonly message: string };

/** A fault of the file or the request is reported. Any other is thrown. */
export async function carryOut({ job, input }: Order): Promise<Report> {
  try {
    return { output: await (JOBS[job] as (input: unknown) => unknown)(input) };
  } catch (error) {
    if (error instanceof Failure) return { status: error.statusCode, message: error.message };
    if (error instanceof FormatError || error instanceof TuttiFileError) return { status: 400, message: error.message };
    throw error;
  }
}
