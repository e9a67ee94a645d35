import type { LayerRequest } from '@tutti/sync';
import { featureState } from '../../open-score/feature';
import { Store } from '../../store';

/** Who has asked for which layer. Absent until that is fetched. */
export const requestsOf = featureState(() => new Store<readonly LayerRequest[] | undefined>(undefined));
