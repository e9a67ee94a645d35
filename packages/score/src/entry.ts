import { isBarRepeat } from './bar-repeat';
import type { MeasureContext } from './context';
import type { Cluster, Element } from './element';
import { minFraction, ZERO, type Fraction } from './fraction';
import type { LayerId, PartId } from './id';
import type { Score } from './score';

/** A rest of so many measures or more ends with a cue. */
export const LONG_REST_MEASURES = 12;

/** Somebody sees it and plays it, unlike a rest, a space or a cue that was written out. */
export const isPlayedCluster = (element: Element): element is Cluster =>
  element.kind === 'cluster' &&
  !element.hidden &&
  !element.silent &&
  element.notes.some(({ hidden, silent }) => !hidden && !silent);

/** The voices and verses that show on a part's staves. */
export function layersOfPart({ staves, layers }: Score, part: PartId): Set<LayerId> {
  const own = new Set(staves.filter((staff) => staff.part === part).map(({ id }) => id));
  return new Set(layers.filter((layer) => own.has(layer.staves[0] ?? '')).map(({ id }) => id));
}

/** When the first note or bar-repeat sign of these layers starts in a measure. Nothing if they rest through it. */
export function entryIn({ bars }: MeasureContext, layers: ReadonlySet<LayerId>): Fraction | undefined {
  let entry: Fraction | undefined;
  for (const { bar, onsets } of bars) {
    const index = layers.has(bar.layer)
      ? bar.elements.findIndex((each) => isPlayedCluster(each) || isBarRepeat(each))
      : -1;
    if (index >= 0) entry = minFraction(entry ?? onsets[index] ?? ZERO, onsets[index] ?? ZERO);
  }
  return entry;
}
