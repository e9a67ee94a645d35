import type { LoadedFeature } from '../../open-score/feature';
import { watchOwners } from './notices';

export { offerAlternatives } from './refused-edit';

export const LOADED: LoadedFeature = { attach: (workspace, _canvas, signal) => watchOwners(workspace, signal) };
