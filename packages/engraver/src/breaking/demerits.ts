/** Higher penalties count as this, which keeps sums of demerits exact integers. */
const WORST_PENALTY = 20;
/** Of the square of the percentage by which a line or page is off its natural size. */
const SQUARE_WEIGHT = 10;
/** Of its cube, which outweighs the square from 40% on. */
const CUBE_WEIGHT = 1 / 4;

/** For a penalty of 1 or more. They grow steeply, so that several slightly uneven lines beat one bad one. */
export function demeritsOf(penalty: number): number {
  const percent = 100 * (Math.min(penalty, WORST_PENALTY) - 1);
  return Math.round(percent ** 2 * (SQUARE_WEIGHT + CUBE_WEIGHT * percent));
}

/** The 32-bit FNV-1a hash of a measure's key, mixed further so that neighbouring keys are unrelated. */
export function hashOfKey(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 0;
}
