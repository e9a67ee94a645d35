import { parentPort } from 'node:worker_threads';
import { runJob, type JobRequest } from './jobs';

parentPort?.on(
  'message',
  (request: JobRequest) => void runJob(request).then((result) => parentPort?.postMessage(result)),
);
