// IndexedDB may be slow to answer. This says at once whether a score is worth waiting for.
import { readSetting, writeSetting } from '../local-settings';

export const hasStoredHint = (score: string): boolean => readSetting(`stored.${score}`) === true;

/** The copy has edits that the server lacks, which merge well only if they are read before the server's. */
export const hasUnsentHint = (score: string): boolean => readSetting(`unsent.${score}`) === true;

export function setStoredHint(score: string, isStored: boolean, hasUnsent = false): void {
  if (hasUnsentHint(score) !== hasUnsent) writeSetting(`unsent.${score}`, hasUnsent);
  if (hasStoredHint(score) !== isStored) writeSetting(`stored.${score}`, isStored);
}
