import { BLANK_SCORE, type Score } from '@tutti/score';
import type { Authorizer } from '../access/authorizer';
import type { Services } from './services';

/** The parts and layers for `Roster.whyNotWrite`. Call it before the score is locked, since reading waits for commits. */
export async function partsOfScore({ scores }: Services, score: string): Promise<() => Score> {
  const { instrumentation } = await scores.outline(score);
  return () => ({ ...BLANK_SCORE, ...instrumentation });
}

/** Only a player's right to a layer depends on the parts, so the score is read for nobody else. */
export async function partsForPlayer(
  services: Services,
  request: Parameters<Authorizer['check']>[0],
): Promise<() => Score> {
  const { score, role } = await services.authorizer.check(request);
  return role === 'play' ? partsOfScore(services, score.id) : () => BLANK_SCORE;
}
