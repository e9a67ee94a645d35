// IndexedDB may be slow to answer. This says at once whether a score is worth waiting for.
import { readSetting, writeSetting } from '../local-settings';

export const hasStoredHint = (score: string): boolean => readSetting(`stored.${score}`) === true;

export function setStoredHint(score: string, isStored: boolean): void {
  if (hasStoredHint(score) !== isStored) writeSetting(`stored.${score}`, isStored);
}
