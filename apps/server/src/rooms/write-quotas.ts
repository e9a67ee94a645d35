import { HttpError, messageOf } from '../base/errors';
import type { PendingWrite } from './peer';
import type { RoomServices } from './persistence';

/** Deleting adds nothing to speak of, and a client that reconnects sends its deletions again. */
const bytesAddedBy = ({ updates }: PendingWrite): number =>
  updates.reduce((sum, { update }) => sum + (update.structs.length > 0 ? update.bytes.length : 0), 0);

/**
 * Gives the writes that the quotas have room for. The others fail as on a full disk, and are not refused: their
 * clients keep them and try again.
 */
export async function withinQuotas(
  writes: readonly PendingWrite[],
  { store, diskQuota, memoryQuota, log }: RoomServices,
): Promise<PendingWrite[]> {
  const kept: PendingWrite[] = [];
  // A user's later writes may build on the one that failed.
  const reasons = new Map<string | undefined, string>();
  for (const write of writes) {
    const { user } = write;
    const bytes = bytesAddedBy(write);
    try {
      if (user !== undefined && bytes > 0 && !reasons.has(user)) {
        memoryQuota.checkGrowth(user, bytes);
        await diskQuota.chargeEdit(store.db, user, bytes);
      }
    } catch (error) {
      if (!(error instanceof HttpError)) {
        log.error({ reason: messageOf(error) }, 'Could not save');
        for (const each of writes) each.fail();
        return [];
      }
      reasons.set(user, error.message);
    }
    if (reasons.has(user)) write.fail(reasons.get(user));
    else kept.push(write);
  }
  return kept;
}
