// The work that can take seconds on a large score. It runs in worker threads.
import { isTuttiFile, readTutti, ScoreDocument, TuttiFileError, writeTutti } from '@tutti/document';
import {
  describeWarning,
  FormatError,
  readScore,
  writeBook,
  writeFirstLine,
  writeScore,
  type WriteOptions,
} from '@tutti/formats';
import { findLayer, partOfLayer } from '@tutti/score';
import { HttpError } from '../base/errors';
import { newScoreFrom, retitle, type NewScore } from '../log/new-score';
import { outlineOf, type Outline } from '../log/outline';
import { effectOfProposal } from '../log/proposal';
import { assemble, type ScoreUpdates } from '../log/score-updates';
import { systemFontsFor } from './system-fonts';

interface BookRequest {
  readonly title: string;
  readonly plays: string;
  /** `layers` are those that the book's reader owns. */
  readonly pieces: readonly { readonly updates: ScoreUpdates; readonly layers: readonly string[] }[];
}

const JOBS = {
  import(bytes: Uint8Array): { contents: NewScore; warnings: string[] } {
    if (isTuttiFile(bytes)) return { contents: newScoreFrom(readTutti(bytes)), warnings: [] };
    const { score, warnings } = readScore(bytes);
    return { contents: newScoreFrom(ScoreDocument.fromScore(score)), warnings: warnings.map(describeWarning) };
  },

  async export({
    updates,
    extension,
    only,
  }: {
    updates: ScoreUpdates;
    extension: string;
    only: WriteOptions;
  }): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    const document = assemble(updates);
    const warnings: string[] = [];
    const host = { findFont: systemFontsFor, onWarning: (warning: string) => void warnings.push(warning) };
    if (extension !== 'tutti')
      return { bytes: await writeScore(document.score, extension, { ...only, ...host }), warnings };
    if (only.part !== undefined || only.page !== undefined)
      throw new HttpError(400, 'A Tutti file holds the whole score.');
    return { bytes: writeTutti(document), warnings };
  },

  copy({ updates, title }: { updates: ScoreUpdates; title?: string }): NewScore {
    const document = assemble(updates);
    if (title !== undefined) retitle(document, title);
    return newScoreFrom(document);
  },

  async book({ title, pieces, plays }: BookRequest): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    const warnings: string[] = [];
    const scores = pieces.map(({ updates, layers }) => {
      const { score } = assemble(updates);
      const owned = layers.flatMap((id) => findLayer(score, id) ?? []);
      return { score, parts: owned.flatMap((layer) => partOfLayer(score, layer)?.id ?? []) };
    });
    const host = { findFont: systemFontsFor, onWarning: (warning: string) => void warnings.push(warning) };
    return { bytes: await writeBook({ title, pieces: scores, plays }, host), warnings };
  },

  picture: (updates: ScoreUpdates): Promise<string> => writeFirstLine(assemble(updates).score),

  outline: (updates: ScoreUpdates): Outline => outlineOf(assemble(updates).score),

  proposal: effectOfProposal,
};

export type Jobs = typeof JOBS;

export interface JobRequest {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type JobResult = { readonly output: unknown } | { readonly status: number; readonly message: string };

/** A bad file or request gives a result with a status and a message. Any other error is thrown. */
export async function runJob({ job, input }: JobRequest): Promise<JobResult> {
  try {
    return { output: await (JOBS[job] as (input: unknown) => unknown)(input) };
  } catch (error) {
    if (error instanceof HttpError) return { status: error.statusCode, message: error.message };
    if (error instanceof FormatError || error instanceof TuttiFileError) return { status: 400, message: error.message };
    throw error;
  }
}
