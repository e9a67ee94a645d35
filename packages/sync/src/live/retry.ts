import { CLOSE } from '../protocol/close-codes';
import type { Ending } from './state';

/** The wait before reconnecting. It doubles with each failure. */
const FIRST_DELAY_MS = 200;
/** So that pages are back within seconds of their server. */
const LONGEST_DELAY_MS = 4000;
/** The WebSocket protocol's own close code. */
const MESSAGE_TOO_BIG = 1009;

const ENDINGS: Readonly<Record<number, Ending['cause']>> = {
  [CLOSE.signedOut]: 'signed-out',
  [CLOSE.revoked]: 'revoked',
  [CLOSE.notFound]: 'not-found',
  [CLOSE.trashed]: 'trashed',
  [CLOSE.outdated]: 'outdated',
};

/** What a close means, if trying again would not help. */
export function endingOf(code: number, message: string): Ending | undefined {
  if (code === MESSAGE_TOO_BIG)
    return { cause: 'malformed', message: 'The edits are more than the server takes at once.' };
  return code >= 4400 && code < 4500 ? { cause: ENDINGS[code] ?? 'malformed', message } : undefined;
}

/** It is partly random, so that a whole orchestra does not come back in the same instant. */
export const retryDelayMs = (failures: number): number =>
  Math.min(LONGEST_DELAY_MS, FIRST_DELAY_MS * 2 ** failures) * (0.5 + Math.random() / 2);
