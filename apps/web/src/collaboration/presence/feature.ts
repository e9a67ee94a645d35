import type { Feature } from '../../open-score/feature';
import { showPresence } from './cursors-overlay';

export const presence: Feature = {
  attach: showPresence,
  load: () => import('./on-demand').then(({ LOADED }) => LOADED),
};
