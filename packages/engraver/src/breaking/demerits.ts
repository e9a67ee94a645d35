const WORST_PENALTY = 20;

/** For a penalty of 1 or more. They grow steeply, so that several slightly uneven lines beat one bad one. */
export function demeritsOf(penalty: number): number {
  const percent = 100 * (Math.min(penalty, WORST_PENALTY) - 1);
  return Math.round(percent ** 2 * (10 + percent / 4));
}

/** A lot for a measure's key: its 32-bit FNV-1a hash, stirred so that neighbouring keys are unrelated. */
export function hashOfKey(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 0;
}
