import {
  compareSpanners,
  isTimed,
  type Anchor,
  type Element,
  type IdSource,
  type Measure,
  type MeasureKey,
} from '@tutti/score';

/** The same music under other measure keys, with new ids for its elements, tuplets and spanners. */
export function copyMeasures(measures: readonly Measure[], keys: readonly MeasureKey[], newId: IdSource): Measure[] {
  const ids = new Map<string, string>();
  const fresh = (layer: string, id: string): string => {
    const made = ids.get(`${layer}/${id}`) ?? newId();
    ids.set(`${layer}/${id}`, made);
    return made;
  };
  const keyOf = new Map(measures.map(({ key }, index) => [key, keys[index] ?? key]));
  const copy = (layer: string, element: Element): Element => {
    const id = fresh(layer, element.id);
    if (!isTimed(element)) return { ...element, id };
    const timed = {
      ...element,
      id,
      tuplets: element.tuplets.map((tuplet) => ({ ...tuplet, id: fresh(layer, `tuplet ${tuplet.id}`) })),
    };
    if (timed.kind !== 'syllable' || !timed.follows) return timed;
    return { ...timed, follows: { ...timed.follows, element: fresh(timed.follows.layer, timed.follows.element) } };
  };
  const moved = (anchor: Anchor): Anchor => ({
    ...anchor,
    measure: keyOf.get(anchor.measure) ?? anchor.measure,
    element: anchor.element === undefined ? undefined : fresh(anchor.layer, anchor.element),
  });
  return measures.map((measure) => ({
    ...measure,
    key: keyOf.get(measure.key) ?? measure.key,
    bars: measure.bars.map((bar) => ({ ...bar, elements: bar.elements.map((element) => copy(bar.layer, element)) })),
    spanners: measure.spanners
      .filter(({ to }) => keyOf.has(to.measure))
      .map((spanner) => ({ ...spanner, id: newId(), from: moved(spanner.from), to: moved(spanner.to) }))
      .sort(compareSpanners),
  }));
}
