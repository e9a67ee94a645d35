import { BLANK_SCORE, type Score } from '@tutti/score';
import type { Authorizer } from '../access/authorizer';
import type { Services } from './services';

/**
 * The parts and layers for `Roster.whyNotWrite`. Only a player's right to a layer depends on them, so the score is
 * read for nobody else. Call it before the score is locked, since reading waits for the room's commits.
 */
export async function partsForPlayer(
  { authorizer, scores }: Services,
  request: Parameters<Authorizer['check']>[0],
): Promise<() => Score> {
  const { score, role } = await authorizer.check(request);
  const instrumentation = role === 'play' ? (await scores.outline(score.id)).instrumentation : undefined;
  return () => ({ ...BLANK_SCORE, ...instrumentation });
}
