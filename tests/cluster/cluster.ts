import { onTestFinished } from 'vitest';
import { serve } from '../server/stage/process';
import { freshStore } from '../server/stage/store';
import { startRedis } from './daemons';

export async function forThisTest(starting) {
  const daemon = await starting;
  onTestFinished(daemon.remove);
  return daemon;
}

/** Two server processes that start at the same moment on an empty database. */
export async function startCluster({ postgres = undefined, env = {} } = {}) {
  const redis = await forThisTest(startRedis());
  const options = { ...(await freshStore(postgres?.url)), redisUrl: redis.url, env };
  return { redis, options, servers: await Promise.all([serve(options), serve(options)]) };
}
