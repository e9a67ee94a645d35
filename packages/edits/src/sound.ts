import { isTimed, NONE, type Cluster, type Element, type Rest, type Tuplet } from '@tutti/score';

export const isCluster = (element: Element): element is Cluster => element.kind === 'cluster';
export const isChord = (element: Element): element is Cluster => isCluster(element) && element.notes.length > 0;

export type Sound = Cluster | Rest;

export const isSound = (element: Element): element is Sound => element.kind === 'cluster' || element.kind === 'rest';
export const takesTime = (element: Element): element is Sound => isSound(element) && !element.grace;
export const tupletsOf = (element: Element | undefined): readonly Tuplet[] =>
  element && isTimed(element) ? element.tuplets : NONE;
