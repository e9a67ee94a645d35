import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Gate } from './access/gate';
import type { Config } from './config';
import type { Converter } from './conversion/converter';
import type { Metrics } from './metrics';
import type { LiveScores } from './rooms/live-scores';
import type { Rooms } from './rooms/rooms';
import type { Store } from './storage/store';

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** What routes are built from. */
export interface Services {
  readonly config: Config;
  readonly store: Store;
  readonly gate: Gate;
  readonly rooms: Rooms;
  readonly scores: LiveScores;
  readonly converter: Converter;
  readonly metrics: Metrics;
}
