import {
  compareKeys,
  findLayer,
  findStaff,
  NONE,
  sameValue,
  type Conflict,
  type Operation,
  type PartId,
  type Score,
  type StaffId,
} from '@tutti/score';
import { differenceOf, pairUp, type Difference } from '../compare/difference';
import { STRUCTURE } from '../schema/roots';
import { partScope, type Scope } from './scope';
import { stavesClaimedBy } from './staff-claims';

/** Every field that has no rule of its own here is the structure's, so that a new one is never left unguarded. */
const headerOf = ({ parts, staves, layers, measures, operations, conflicts, ...header }: Score): object => header;

/** All that a part's scope covers, as a value to compare. */
function contentsOfPart(score: Score, id: PartId): unknown {
  const staves = score.staves.filter(({ part }) => part === id);
  const isOwn = (staff: StaffId | undefined): boolean => staves.some((each) => each.id === staff);
  const layers = score.layers
    .filter((layer) => layer.staves.some(isOwn))
    .map((layer) => ({ id: layer.id, isHome: isOwn(layer.staves[0]), staves: layer.staves.filter(isOwn) }))
    .sort((a, b) => compareKeys(a.id, b.id));
  return { row: score.parts.find((part) => part.id === id), staves, layers };
}

/** The parts that differ between two scores in their rows, their staves or the layers on them. */
function partsChangedBy(before: Score, after: Score): PartId[] {
  if (before.parts === after.parts && before.staves === after.staves && before.layers === after.layers) return [];
  const ids = new Set([...before.parts, ...after.parts].map(({ id }) => id));
  return [...ids].filter((id) => !sameValue(contentsOfPart(before, id), contentsOfPart(after, id)));
}

const orderOfParts = ({ parts }: Score): PartId[] => parts.map(({ id }) => id);

/** Whoever may write at all may type past the end, and take that back. */
function areOnlyPlainEnds(before: Score, after: Score, measures: Difference['measures']): boolean {
  const isPast = (key: string, score: Score): boolean => key > (score.measures.at(-1)?.key ?? '');
  return measures.every(
    ({ key, before: old, after: own }) => isPast(key, old ? after : before) && sameValue(old ?? own, { marks: NONE }),
  );
}

/** The items that came, went or changed, on both sides. */
function changedItems<T>(before: readonly T[] = NONE, after: readonly T[] = NONE, nameOf: (item: T) => string): T[] {
  if (before === after) return [];
  return pairUp(before, after, nameOf).flatMap(([, { before: old, after: own }]) =>
    sameValue(old, own) ? [] : [old, own].filter((item) => item !== undefined),
  );
}

function scopesOfOperations(before: readonly Operation[] = NONE, after: readonly Operation[] = NONE): Scope[] {
  if (before === after) return [];
  const differing = (own: readonly Operation[], other: readonly Operation[]): Operation[] =>
    own.filter((each, place) => !sameValue(each, other[place]));
  return [...differing(before, after), ...differing(after, before)].flatMap(
    (each) => ('layers' in each ? each.layers : undefined) ?? STRUCTURE,
  );
}

function stavesClaimed(after: Score, { bars, spanners }: Difference): StaffId[] {
  const listedBy = (layer: string): readonly StaffId[] => findLayer(after, layer)?.staves ?? NONE;
  return [
    ...bars.flatMap((bar) => stavesClaimedBy(bar, listedBy(bar.layer))),
    ...spanners.flatMap(({ layer, after: own }) => (own && !listedBy(layer).includes(own.staff) ? own.staff : [])),
  ];
}

/** The scopes of the parts that have these staves in either score. */
export const scopesOfStaves = (before: Score, after: Score, staves: Iterable<StaffId>): Scope[] =>
  [...new Set(staves)].flatMap((id) => {
    const staff = findStaff(before, id) ?? findStaff(after, id);
    return staff ? partScope(staff.part) : [];
  });

/** The scopes that one must be allowed to write to turn `before` into `after`. What they share by identity is skipped. */
export function scopesChangedBy(before: Score, after: Score): Scope[] {
  const difference = differenceOf(before, after);
  const { bars, spanners, layers, measures } = difference;
  const keepsStructure =
    sameValue(headerOf(before), headerOf(after)) &&
    (before.parts === after.parts || sameValue(orderOfParts(before), orderOfParts(after))) &&
    areOnlyPlainEnds(before, after, measures);
  const conflicts = changedItems<Conflict>(before.conflicts, after.conflicts, ({ layer, id }) => `${layer}/${id}`);
  return [
    ...new Set([
      ...(keepsStructure ? NONE : [STRUCTURE]),
      ...layers,
      ...[...bars, ...spanners, ...conflicts].map(({ layer }) => layer),
      ...scopesOfOperations(before.operations, after.operations),
      ...partsChangedBy(before, after).map(partScope),
      ...scopesOfStaves(before, after, stavesClaimed(after, difference)),
    ]),
  ];
}
