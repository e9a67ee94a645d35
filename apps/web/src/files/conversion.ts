import type { WriteOptions } from '@tutti/formats';
import type { Score } from '@tutti/score';

export type Conversion =
  | { readonly kind: 'read'; readonly file: File }
  | { readonly kind: 'write'; readonly score: Score; readonly extension: string; readonly options: WriteOptions };

/** Reading gives a `.tutti` file. */
export interface Converted {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly warnings: readonly string[];
}

export type WorkerMessage =
  { readonly progress: number } | { readonly opening: Score } | { readonly failure: string } | Converted;

export interface Work {
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress: (done: number) => void;
  /** Gets the first pages of a long score as soon as it is read, well before its `.tutti` file is made. */
  readonly onOpening?: (opening: Score) => void;
}

/** Converts in a worker of its own, so that the page stays alive and cancelling is immediate. */
export const convert = (conversion: Conversion, work: Work): Promise<Converted> =>
  workIn(new Worker(new URL('./conversion-worker.ts', import.meta.url), { type: 'module' }), conversion, work);

/** Gives a new worker its one order, and ends it afterwards. */
export function workIn(worker: Worker, order: unknown, { signal, onProgress, onOpening }: Work): Promise<Converted> {
  return new Promise<Converted>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('Cancelled.')));
    worker.onerror = () => reject(new Error('The converter did not start. Check the connection, and reload the page.'));
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if ('progress' in data) onProgress(data.progress);
      else if ('opening' in data) onOpening?.(data.opening);
      else if ('failure' in data) reject(new Error(data.failure));
      else resolve(data);
    };
    worker.postMessage(order);
  }).finally(() => worker.terminate());
}
