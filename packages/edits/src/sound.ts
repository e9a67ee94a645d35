import { DEFAULT_REST_POSITION, isTimed, NONE, type Cluster, type Element, type Rest, type Tuplet } from '@tutti/score';

export const isCluster = (element: Element): element is Cluster => element.kind === 'cluster';
export const isChord = (element: Element): element is Cluster => isCluster(element) && element.notes.length > 0;

export type Sound = Cluster | Rest;

export const isSound = (element: Element): element is Sound => element.kind === 'cluster' || element.kind === 'rest';
export const takesTime = (element: Element): element is Sound => isSound(element) && !element.grace;
export const tupletsOf = (element: Element | undefined): readonly Tuplet[] =>
  element && isTimed(element) ? element.tuplets : NONE;

/** Whether a rest only fills time, and says nothing of its own. `depth` is the number of tuplets that count as given. */
export const isFiller = (element: Element, depth = 0): boolean =>
  element.kind === 'rest' &&
  element.marks.length === 0 &&
  element.tuplets.length === depth &&
  element.position === DEFAULT_REST_POSITION &&
  !element.hidden &&
  !element.repeats;
