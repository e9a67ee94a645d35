import type { Adjustment } from './adjustment';
import { isTimed, type Element } from './element';
import type { ElementId, LayerId } from './id';
import type { Measure } from './measure';
import type { OrderKey } from './order-key';
import type { Spanner } from './spanner';

/** A stored id holds no slash. */
const idOf = (...names: string[]): string => names.join(' ').replaceAll('/', '%2F');

/** The ids under which a part keeps its own adjustments. They are stored, so they never change. */
export const ADJUSTMENT_IDS = {
  mark: (layer: LayerId, element: ElementId, mark: string): string => idOf('mark', layer, element, mark),
  syllable: (layer: LayerId, element: ElementId): string => idOf('syllable', layer, element),
  tie: (layer: LayerId, element: ElementId, note: string): string => idOf('tie', layer, element, note),
  spanner: ({ from, id }: Spanner): string => idOf('spanner', from.layer, id),
  measureMark: (measure: OrderKey, mark: string): string => idOf('measure', measure, mark),
  pageText: (text: string): string => idOf('page', text),
};

export type AdjustmentsById = ReadonlyMap<string, Adjustment>;

/** The very same list where no item changes, so that caches by identity still know it. */
function mapKeeping<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}

/** Something with a part's shift in place of its own, if the part has one for it. */
export const withShiftOf = <T extends Adjustment>(thing: T, own: Adjustment | undefined): T =>
  own ? { ...thing, shift: own.shift } : thing;

function adjustedElement(given: Element, layer: LayerId, own: AdjustmentsById): Element {
  if (!isTimed(given)) return given;
  const { id } = given;
  const marks = mapKeeping(given.marks, (mark) => withShiftOf(mark, own.get(ADJUSTMENT_IDS.mark(layer, id, mark.id))));
  const element = marks === given.marks ? given : { ...given, marks };
  if (element.kind === 'syllable') return withShiftOf(element, own.get(ADJUSTMENT_IDS.syllable(layer, id)));
  if (element.kind !== 'cluster') return element;
  const notes = mapKeeping(element.notes, (note) => {
    const tie = own.get(ADJUSTMENT_IDS.tie(layer, id, note.id));
    return tie ? { ...note, tieCurve: tie.curve } : note;
  });
  return notes === element.notes ? element : { ...element, notes };
}

/** A measure with a part's adjustments in place of the full score's. What the part has not touched follows the score. */
export function withPartAdjustments(measure: Measure, own: AdjustmentsById): Measure {
  const bars = mapKeeping(measure.bars, (bar) => {
    const elements = mapKeeping(bar.elements, (element) => adjustedElement(element, bar.layer, own));
    return elements === bar.elements ? bar : { ...bar, elements };
  });
  const spanners = mapKeeping(measure.spanners, (spanner) => {
    const adjustment = own.get(ADJUSTMENT_IDS.spanner(spanner));
    return adjustment ? { ...spanner, shift: adjustment.shift, curve: adjustment.curve } : spanner;
  });
  const marks = mapKeeping(measure.marks, (mark) =>
    withShiftOf(mark, own.get(ADJUSTMENT_IDS.measureMark(measure.key, mark.id))),
  );
  const isSame = bars === measure.bars && spanners === measure.spanners && marks === measure.marks;
  return isSame ? measure : { ...measure, bars, spanners, marks };
}
