import type { Cluster } from '@tutti/score';
import { effectOfMark } from '../effects';

/** The share of its value for which a note is held, and what its velocity is multiplied by. */
export interface Touch {
  readonly gate: number;
  readonly weight: number;
}

export function touchOf({ marks }: Cluster): Touch {
  const effects = marks.map(effectOfMark);
  const shortest = Math.min(1, ...effects.map(({ gate = 1 }) => gate));
  return {
    gate: Math.max(shortest, ...effects.map(({ leastGate = 0 }) => leastGate)),
    weight: effects.reduce((product, { weight = 1 }) => product * weight, 1),
  };
}
