import type { Suggestion } from '@tutti/sync';
import { featureState } from '../../open-score/feature';
import { Store } from '../../store';

/** The suggestions that the server has. Absent until they are fetched. */
export const suggestionsOf = featureState(() => new Store<readonly Suggestion[] | undefined>(undefined));
