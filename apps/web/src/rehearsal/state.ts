import { featureState } from '../open-score/feature';
import { Store } from '../store';

export const isPencilOutOf = featureState(() => new Store(false));

/** It outlives a workspace, since a leader goes from piece to piece. */
export const isLeading = new Store(false);
