import {
  findStaff,
  freeName,
  layer,
  sourceStaffOf,
  STAFF_KIND_TRAITS,
  withInstrumentation,
  type Element,
  type IdSource,
  type Layer,
  type LayerId,
  type Part,
  type Score,
  type Staff,
  type StaffId,
  type StaffKindTraits,
} from '@tutti/score';
import { mapMeasures } from './elements';
import { refuse } from './refusal';

const replaced = <T extends { readonly id: string }>(all: readonly T[], item: T): T[] =>
  all.map((each) => (each.id === item.id ? item : each));

export const withStaff = (score: Score, staff: Staff): Score =>
  withInstrumentation(score, { staves: replaced(score.staves, staff) });
export const withLayer = (score: Score, changed: Layer): Score => ({
  ...withInstrumentation(score, { layers: replaced(score.layers, changed) }),
  staves: score.staves,
});
export const withPart = (score: Score, part: Part): Score => ({ ...score, parts: replaced(score.parts, part) });

export const layersOn = (score: Score, staff: StaffId | undefined): Layer[] =>
  score.layers.filter(({ staves }) => staves[0] === staff);

/** Adds the next voice of a staff, with the sound of its part. */
export function withNewLayer(
  score: Score,
  given: Staff,
  newId: IdSource,
  name?: string,
): { score: Score; layer: Layer } {
  const staff = findStaff(score, sourceStaffOf(given)) ?? given;
  const voices = layersOn(score, staff.id);
  const like = voices[0] ?? score.layers.find(({ staves }) => findStaff(score, staves[0])?.part === staff.part);
  const added = layer({
    id: newId(),
    name: name ?? freeName(voices[0] ? `${voices[0].name} voice ${voices.length + 1}` : staff.name, score.layers),
    staves: [staff.id],
    voice: (voices.at(-1)?.voice ?? 0) + 1,
    ...(like && { instrument: like.instrument }),
  });
  return { score: withInstrumentation(score, { layers: [...score.layers, added] }), layer: added };
}

/** Takes layers away, with their music and their spanners. */
export function withoutLayers(score: Score, ids: readonly LayerId[]): Score {
  const layers = score.layers.filter(({ id }) => !ids.includes(id));
  if (layers.length === 0) refuse('A score keeps at least one layer.');
  const emptied = mapMeasures(score, 0, score.measures.length - 1, (measure) => {
    const bars = measure.bars.filter((bar) => !ids.includes(bar.layer));
    const spanners = measure.spanners.filter(({ from }) => !ids.includes(from.layer));
    return bars.length + spanners.length === measure.bars.length + measure.spanners.length
      ? measure
      : { ...measure, bars, spanners };
  });
  return { ...emptied, layers };
}

function standsOn(element: Element, staff: StaffId): boolean {
  return element.staff === staff || (element.kind === 'cluster' && element.notes.some((note) => note.staff === staff));
}

/** A layer that has something on a staff. */
export function userOfStaff(score: Score, staff: StaffId, only?: LayerId): Layer | undefined {
  for (const { bars } of score.measures) {
    const bar = bars.find(
      (each) => (only ?? each.layer) === each.layer && each.elements.some((element) => standsOn(element, staff)),
    );
    if (bar) return score.layers.find(({ id }) => id === bar.layer);
  }
  return undefined;
}

/** Takes staves away, with the layers whose first staff is among them. Brackets close up around the parts that are left. */
export function withoutStaves(given: Score, ids: readonly StaffId[]): Score {
  const score = withoutLayers(
    given,
    ids.flatMap((id) => layersOn(given, id).map((each) => each.id)),
  );
  const user = ids.map((id) => userOfStaff(score, id)).find(Boolean);
  if (user) refuse(`${user.name} has music on that staff.`);
  const layers = score.layers.map((each) =>
    each.staves.some((id) => ids.includes(id))
      ? { ...each, staves: each.staves.filter((id) => !ids.includes(id)) }
      : each,
  );
  const next = withInstrumentation(score, {
    layers,
    staves: score.staves.filter((staff) => !ids.includes(staff.id) && !ids.includes(sourceStaffOf(staff))),
  });
  const order = given.parts.map(({ id }) => id);
  const groups = given.groups.flatMap((group) => {
    const left = order
      .slice(order.indexOf(group.first), order.indexOf(group.last) + 1)
      .filter((id) => next.parts.some((part) => part.id === id));
    const [first, last] = [left[0], left.at(-1)];
    return first && last && (first !== last || group.first === group.last) ? [{ ...group, first, last }] : [];
  });
  return { ...next, groups };
}

/** What a layer is made of, as the kind of its first staff says. */
export function contentOf(score: Score, { staves }: Layer): StaffKindTraits['holds'] {
  return STAFF_KIND_TRAITS[findStaff(score, staves[0])?.kind ?? 'five-line'].holds;
}

export const isNotesLayer = (score: Score, layer: Layer): boolean => contentOf(score, layer) === 'notes';

export function requireNotesLayer(score: Score, layer: Layer): void {
  if (!isNotesLayer(score, layer)) refuse(`${layer.name} holds ${contentOf(score, layer)}, not notes.`);
}
