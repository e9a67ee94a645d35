import { measurePlace, type Layer, type PartId, type Score } from '@tutti/score';
import type { Draft } from './draft';
import type { Range } from './selection';

type Viewing = Pick<Draft, 'score' | 'host'>;

/** The layers of some parts, or of all, from the top down. */
export function layersOfParts({ layers, staves }: Score, parts: readonly PartId[] | undefined): readonly Layer[] {
  if (!parts) return layers;
  const shown = new Set(staves.filter(({ part }) => parts.includes(part)).map(({ id }) => id));
  return layers.filter(({ staves: [home = ''] }) => shown.has(home));
}

/** The layers that the user sees, and any that a command already works in. Moves and selections keep to these. */
export function layersInView({ score, host }: Viewing, ...inUse: Layer[]): readonly Layer[] {
  const shown = layersOfParts(score, host.shownParts?.());
  return shown === score.layers ? shown : score.layers.filter((each) => shown.includes(each) || inUse.includes(each));
}

/** A range without the parts between its ends that the view leaves out. */
export function rangeInView(viewing: Viewing, range: Range | undefined): Range | undefined {
  if (!range || range.layers.length <= 2) return range;
  const shown = new Set(layersInView(viewing, range.from.layer, range.to.layer).map(({ id }) => id));
  return { ...range, layers: range.layers.filter((id) => shown.has(id)) };
}

/** The first and last index of the measures that show as one with this: a multi-measure rest, or else itself. */
export function shownAsOne({ score: { measures }, host }: Viewing, index: number): readonly [number, number] {
  const key = measures[index]?.key;
  const rest = key === undefined ? undefined : host.multiMeasureRestOf?.(key);
  return rest ? [measurePlace(measures, rest.first), measurePlace(measures, rest.last)] : [index, index];
}
