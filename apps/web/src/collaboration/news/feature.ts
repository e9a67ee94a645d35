import type { Feature } from '../../open-score/feature';

export const news: Feature = { load: () => import('./on-demand').then(({ LOADED }) => LOADED) };
