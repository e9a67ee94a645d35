import { featureState } from '../../open-score/feature';
import { Store } from '../../store';

/** The id of the person whose cursor my view follows. */
export const followedOf = featureState(() => new Store<string | undefined>(undefined));
