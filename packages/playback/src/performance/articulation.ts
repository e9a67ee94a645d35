import type { Cluster } from '@tutti/score';
import { effectOfMark } from '../effects';

/** The share of its value for which a note is held, and what its velocity is multiplied by. */
export interface Touch {
  readonly gate: number;
  readonly weight: number;
}

/** The grace note of a flam or a drag. */
export const isDrumGrace = ({ grace, notes }: Cluster): boolean => grace !== undefined && notes[0]?.unpitched === true;

/** It is tapped from just above the drum. */
const DRUM_GRACE_WEIGHT = 0.6;

export function touchOf(cluster: Cluster): Touch {
  const effects = cluster.marks.map(effectOfMark);
  const shortest = Math.min(1, ...effects.map(({ gate = 1 }) => gate));
  return {
    gate: Math.max(shortest, ...effects.map(({ leastGate = 0 }) => leastGate)),
    weight: effects.reduce((product, { weight = 1 }) => product * weight, isDrumGrace(cluster) ? DRUM_GRACE_WEIGHT : 1),
  };
}
