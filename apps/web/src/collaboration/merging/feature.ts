import type { Feature } from '../../open-score/feature';

export const merging: Feature = { load: () => import('./on-demand').then(({ LOADED }) => LOADED) };
