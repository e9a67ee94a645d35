import { isSign, type Cluster, type SignName } from '@tutti/score';

/** The share of its value for which a note is held, and what its velocity is multiplied by. */
export interface Touch {
  readonly gate: number;
  readonly weight: number;
}

const TOUCHES: Partial<Record<SignName, Partial<Touch>>> = {
  staccato: { gate: 0.5 },
  staccatissimo: { gate: 0.25 },
  spiccato: { gate: 0.25 },
  'detached-legato': { gate: 0.75 },
  'breath-mark': { gate: 0.8 },
  caesura: { gate: 0.6 },
  tenuto: { weight: 1.05 },
  accent: { weight: 1.25 },
  'strong-accent': { gate: 0.75, weight: 1.4 },
  'soft-accent': { weight: 1.1 },
  stress: { weight: 1.1 },
  unstress: { weight: 0.85 },
};

const PORTATO_GATE = 0.75;

export function touchOf({ marks }: Cluster): Touch {
  const names = marks.filter(isSign).map(({ name }) => name);
  const gate = Math.min(1, ...names.map((name) => TOUCHES[name]?.gate ?? 1));
  const weight = names.reduce((product, name) => product * (TOUCHES[name]?.weight ?? 1), 1);
  return { gate: names.includes('tenuto') ? Math.max(gate, PORTATO_GATE) : gate, weight };
}
