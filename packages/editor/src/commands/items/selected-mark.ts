import { refuse } from '@tutti/edits';
import type { Draft } from '../../state/draft';
import { resolveItem } from '../../state/item';
import type { FoundMark } from '../common/adjustable';

export function selectedMark(draft: Draft): FoundMark {
  const found = draft.item && resolveItem(draft.score, draft.item);
  return found && ('mark' in found || 'spanner' in found) ? found : refuse('Select a mark or a line first.');
}
