import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { Budget } from '../base/budget';
import { codeOf, HttpError } from '../base/errors';
import type { Limits } from '../base/limits';
import { startWorker } from '../base/threads';
import { MIB, SECOND_MS } from '../base/units';
import type { Jobs, JobRequest, JobResult } from './jobs';

/** Each can take a core. */
const MOST_WORKERS = Math.min(4, availableParallelism());
/** The budget is split only into heaps that hold a long symphony. A file that needs more ends its worker, and gets a 413. */
const LEAST_SHARED_HEAP_MB = 768;
const LARGEST_HEAP_MB = 2048;
/** A worker is slow to start, so it is kept this long for the next file. */
const IDLE_WORKER_MS = 60 * SECOND_MS;

const BUSY = 'The server is busy with other files. Try again in a moment.';

/** The bytes of all the arrays in a job's input. */
function bytesIn(input: unknown): number {
  if (input instanceof Uint8Array) return input.length;
  if (typeof input !== 'object' || input === null) return 0;
  const values: unknown[] = input instanceof Map ? [...input.values()] : Object.values(input);
  return values.reduce((sum: number, value) => sum + bytesIn(value), 0);
}

/** Runs conversions in worker threads, so that no file can stall or end the server. Workers start on demand. */
export class Converter {
  readonly #workers = new Set<Worker>();
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  readonly #waiting: (() => void)[] = [];
  readonly #mostWorkers: number;
  readonly #heapMb: number;
  /** A job keeps its input even when its client has left. */
  readonly #inputs: Budget;
  #running = 0;

  constructor(private readonly limits: Limits) {
    const budgetMb = Math.ceil(limits.conversionsBytes / MIB);
    this.#mostWorkers = Math.max(1, Math.min(MOST_WORKERS, Math.floor(budgetMb / LEAST_SHARED_HEAP_MB)));
    this.#heapMb = Math.min(LARGEST_HEAP_MB, Math.floor(budgetMb / this.#mostWorkers));
    this.#inputs = new Budget(limits.bodiesBytes);
  }

  async run<Job extends keyof Jobs>(
    job: Job,
    input: Parameters<Jobs[Job]>[0],
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    if (this.#waiting.length >= this.limits.waitingConversions) throw new HttpError(503, BUSY);
    const release = this.#inputs.take(bytesIn(input));
    if (typeof release === 'string') throw new HttpError(503, BUSY);
    if (this.#running < this.#mostWorkers) this.#running++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const result = await this.#ask(this.#take(), { job, input });
      if ('message' in result) throw new HttpError(result.status, result.message);
      return result.output as Awaited<ReturnType<Jobs[Job]>>;
    } finally {
      release();
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  #take(): Worker {
    for (const [worker, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(worker);
      return worker;
    }
    const worker = startWorker('conversion', { resourceLimits: { maxOldGenerationSizeMb: this.#heapMb } });
    this.#workers.add(worker);
    return worker.on('error', () => void this.#end(worker));
  }

  async #ask(worker: Worker, request: JobRequest): Promise<JobResult> {
    const { conversionSeconds } = this.limits;
    try {
      worker.postMessage(request);
      const [result] = (await once(worker, 'message', {
        signal: AbortSignal.timeout(conversionSeconds * SECOND_MS),
      })) as [JobResult];
      this.#idle.set(
        worker,
        setTimeout(() => void this.#end(worker), IDLE_WORKER_MS),
      );
      return result;
    } catch (error) {
      void this.#end(worker);
      if (codeOf(error) === 'ABORT_ERR')
        throw new HttpError(413, `The score took more than ${conversionSeconds} seconds to convert.`);
      if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') throw new HttpError(413, 'The score is too large to convert.');
      throw error;
    }
  }

  #end(worker: Worker): Promise<number> {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    this.#workers.delete(worker);
    return worker.terminate();
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => this.#end(worker)));
  }
}
