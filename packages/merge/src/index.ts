export { restoreLayers, withLayersFrom, withoutScoreWideEdits } from './layers';
export { noticesOf, type MergeNotice } from './notices';
export { merge } from './score/merge';
export type { MergeEvent, MergeOptions } from './score/merging';
export { patchBetween, undoPatch, type Patch } from './undo';
