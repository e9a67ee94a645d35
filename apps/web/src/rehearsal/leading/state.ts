import { Store } from '../../store';

/** It outlives a workspace, since a leader goes from piece to piece. */
export const isLeading = new Store(false);
