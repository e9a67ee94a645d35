import { featureState } from '../../open-score/feature';
import { Store } from '../../store';

export const isPencilOutOf = featureState(() => new Store(false));
