import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Each thread's source. The build puts it beside the server's code, as `NAME-worker.js`. */
const SOURCES = { conversion: '../conversion/worker.ts', backup: '../storage/backup-worker.ts' };

export function startWorker(name: keyof typeof SOURCES, options: WorkerOptions): Worker {
  const beside = (path: string): URL => new URL(path, import.meta.url);
  return import.meta.url.endsWith('.ts')
    ? new Worker(beside('worker-from-source.js'), { ...options, argv: [beside(SOURCES[name]).href] })
    : new Worker(beside(`${name}-worker.js`), options);
}
