import type { ReadOptions, WriteOptions } from '@tutti/formats';
import type { Score } from '@tutti/score';

export type Conversion =
  | { readonly kind: 'read'; readonly file: File; readonly choices?: Omit<ReadOptions, 'onProgress'> }
  | { readonly kind: 'write-parts'; readonly score: Score; readonly extension: string }
  | { readonly kind: 'write'; readonly score: Score; readonly extension: string; readonly options: WriteOptions };

/** Reading gives a `.tutti` file. */
export interface Converted {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly warnings: readonly string[];
  /** The titles in a file of many tunes, of which none was chosen. Nothing is read then. */
  readonly tunes?: readonly string[];
  readonly hasDroppedBreaks?: boolean;
  /** Only for a MIDI file: whether a person played it. */
  readonly wasPlayed?: boolean;
}

export type WorkerMessage =
  { readonly progress: number } | { readonly opening: Score } | { readonly failure: string } | Converted;

export interface Work {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (done: number) => void;
  /** Gets the first measures of a long file, well before all of it is read. */
  readonly onOpening?: (opening: Score) => void;
}

/** Each job has a new worker, so trying again works, unless the server has a newer build. */
const NOT_LOADED = 'The converter could not be loaded. Check the connection and try again, or reload the page.';
/** What Chromium and Firefox, and what Safari, say of an `import()` that failed. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

let spare: Worker | undefined;

/** Starts the worker for the next conversion, while the user is still choosing a file. */
export function prepareToConvert(): Worker {
  if (spare) return spare;
  const worker = (spare = new Worker(new URL('./conversion-worker.ts', import.meta.url), { type: 'module' }));
  worker.onerror = () => (spare = undefined);
  return worker;
}

/** Converts in a worker of its own, so that the page stays alive and cancelling is immediate. */
export function convert(conversion: Conversion, work: Work): Promise<Converted> {
  const worker = prepareToConvert();
  spare = undefined;
  return workIn(worker, conversion, work);
}

/** Sends a new worker one job, and ends the worker afterwards. */
export function workIn(worker: Worker, order: unknown, { signal, onProgress, onOpening }: Work): Promise<Converted> {
  return new Promise<Converted>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('Cancelled.')));
    worker.onerror = () => reject(new Error(NOT_LOADED));
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if ('progress' in data) onProgress(data.progress);
      else if ('opening' in data) onOpening?.(data.opening);
      else if ('failure' in data) reject(new Error(FAILED_IMPORT.test(data.failure) ? NOT_LOADED : data.failure));
      else resolve(data);
    };
    worker.postMessage(order);
  }).finally(() => worker.terminate());
}
