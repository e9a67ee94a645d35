// Apart from live-score.ts, whose declarations name the editor's types, and so cannot be published.
import { connectWithHost } from './live-score';
import type { ConnectOptions, LiveScore } from './types';

/** Opens a score by a share link, or by its `/s/ID` address and a `token`. */
export function connect(address: string, options: ConnectOptions = {}): Promise<LiveScore> {
  return connectWithHost(address, options, {});
}
