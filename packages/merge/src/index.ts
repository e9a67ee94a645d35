export { restoreLayers, withLayersFrom, withoutScoreWideEdits } from './layers';
export { describeOperations, noticesOf, obstacleIn, type MergeNotice } from './notices';
export { merge } from './score/merge';
export type { MergeEvent, MergeOptions } from './score/merging';
export { patchBetween, undoPatch, type Patch } from './undo';
