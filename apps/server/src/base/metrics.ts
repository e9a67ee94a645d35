import type { Refusal } from '@tutti/sync';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const BUCKET_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5];

/** Node's own figures hold timers that cannot be stopped, so there is one set for all the servers of a process. */
let processRegistry: Registry | undefined;

export class Metrics {
  readonly #registry = new Registry();

  readonly commitSeconds = new Histogram({
    name: 'tutti_commit_seconds',
    help: 'The time of one transaction that adds edits to a log.',
    buckets: BUCKET_SECONDS,
    registers: [this.#registry],
  });

  readonly requestSeconds = new Histogram({
    name: 'tutti_request_seconds',
    help: 'The time to answer an HTTP request.',
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKET_SECONDS,
    registers: [this.#registry],
  });

  readonly #writes = new Counter({
    name: 'tutti_writes_total',
    help: 'Updates from clients, by what became of them.',
    labelNames: ['outcome'],
    registers: [this.#registry],
  });

  /** `outcome` is a word, a refusal, or nothing if the store failed. */
  countWrite(outcome: string | Refusal | undefined): void {
    this.#writes.inc({ outcome: typeof outcome === 'object' ? `refused_${outcome.cause}` : (outcome ?? 'failed') });
  }

  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ name, help, registers: [this.#registry], collect: () => gauge.set(read()) });
  }

  /** In Prometheus's text format. */
  report(): Promise<string> {
    if (!processRegistry) collectDefaultMetrics({ register: (processRegistry = new Registry()) });
    return Registry.merge([processRegistry, this.#registry]).metrics();
  }
}
