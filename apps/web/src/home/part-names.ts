import { playerKey } from '@tutti/score';
import type { ListedScore } from './my-scores';

/** One name for each player in these scores, those that most of them have first. */
export function partNamesIn(scores: readonly ListedScore[]): string[] {
  const counts = new Map<string, number>();
  for (const name of scores.flatMap(({ parts }) => parts)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const players = new Map<string, { name: string; count: number }>();
  for (const [name, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const key = playerKey(name);
    const known = players.get(key);
    if (key) players.set(key, { name: known?.name ?? name.replace(/\s+/g, ' '), count: count + (known?.count ?? 0) });
  }
  return [...players.values()].sort((a, b) => b.count - a.count).map(({ name }) => name);
}
