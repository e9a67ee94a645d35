import {
  findInstrumentType,
  fraction,
  isTimed,
  scoreForInstruments,
  updateMeasure,
  withItem,
  withMusic,
  withSpanner,
  ZERO,
  type Anchor,
  type Element,
  type Mark,
  type MeasureAttributes,
  type Score,
  type SpannerKind,
} from '@tutti/score';

/** A score for instruments by name, with a line of shorthand for each layer from the top down. */
export function music(instruments: readonly string[], ...lines: string[]): Score {
  const empty = scoreForInstruments(instruments.flatMap((name) => findInstrumentType(name) ?? []));
  return lines.reduce((score, line, index) => withMusic(score, score.layers[index]?.id ?? '', line), empty);
}

/** Sets attributes of measures, by their index. */
export const withMeasures = (score: Score, changes: Record<number, Partial<MeasureAttributes>>): Score =>
  score.measures.reduce(
    (next, { key }, index) => updateMeasure(next, key, (measure) => ({ ...measure, ...changes[index] })),
    score,
  );

export const tempo = (quartersPerMinute: number, quarters = 0): Partial<MeasureAttributes> => ({
  marks: [{ id: 'tempo', kind: 'tempo', onset: fraction(quarters, 4), quartersPerMinute }],
});

/** The element at this index among all of the top layer's. */
function anchorAt(score: Score, index: number): Anchor {
  const layer = score.layers[0]?.id ?? '';
  const anchors = score.measures.flatMap(({ key, bars }) =>
    (bars.find((bar) => bar.layer === layer)?.elements ?? []).map(({ id }) => {
      return { layer, measure: key, onset: ZERO, element: id };
    }),
  );
  return anchors[index] as Anchor;
}

type Unnamed<T> = T extends unknown ? Omit<T, 'id'> : never;

/** Changes one element of the top layer. */
export function withElement(score: Score, index: number, change: (element: Element) => Element): Score {
  const anchor = anchorAt(score, index);
  return updateMeasure(score, anchor.measure, (measure) => ({
    ...measure,
    bars: measure.bars.map((bar) => ({
      ...bar,
      elements: bar.elements.map((each) => (each.id === anchor.element ? change(each) : each)),
    })),
  }));
}

/** Puts marks on elements of the top layer, by their index. */
export const withMarks = (score: Score, marks: Record<number, Unnamed<Mark>>): Score =>
  Object.entries(marks).reduce(
    (next, [index, mark]) =>
      withElement(next, Number(index), (element) =>
        isTimed(element) ? { ...element, marks: withItem(element.marks, { ...mark, id: mark.kind }) } : element,
      ),
    score,
  );

export function withSpannerOver(score: Score, kind: SpannerKind, first: number, last: number): Score {
  const [from, to] = [anchorAt(score, first), anchorAt(score, last)];
  return withSpanner(score, { id: `${kind}${first}`, kind, staff: score.staves[0]?.id ?? '', from, to });
}
