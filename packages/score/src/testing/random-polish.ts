import type { Adjustment, CurveShape, Shift } from '../adjustment';
import { isTimed, type TimedElement } from '../element';
import type { IdSource } from '../id';
import { ADJUSTMENT_IDS } from '../part-adjustments';
import type { Score } from '../score';
import type { Style } from '../style';
import { PAGE_TEXT_PLACES, TEXT_ALIGNMENTS, TEXT_FACES, TEXT_ROLES } from '../text-style';
import { updateMeasure, withElements, withItem, withSpanner } from '../update';
import type { Random } from './random';

/** Something that can be moved or hidden, under the id that a part knows it by. */
interface Thing {
  readonly id: string;
  readonly change: (fields: Adjustment & { readonly hidden?: boolean }) => Score;
}

const randomShift = (random: Random): Shift | undefined =>
  random.chance(0.8) ? { x: random.int(-8, 8) / 4, y: random.int(-12, 12) / 4 } : undefined;

const randomCurve = (random: Random): CurveShape => ({
  [random.pick(['start', 'end', 'arch'])]: { x: 0.5, y: random.int(-4, 4) / 2 },
});

function thingsAt(element: TimedElement, layer: string, replace: (element: TimedElement) => Score): Thing[] {
  const things = element.marks.map((mark): Thing => ({
    id: ADJUSTMENT_IDS.mark(layer, element.id, mark.id),
    change: ({ shift, hidden }) => replace({ ...element, marks: withItem(element.marks, { ...mark, shift, hidden }) }),
  }));
  if (element.kind === 'syllable')
    things.push({
      id: ADJUSTMENT_IDS.syllable(layer, element.id),
      change: ({ shift, hidden }) => replace({ ...element, shift, hidden }),
    });
  if (element.kind !== 'cluster') return things;
  const ties = element.notes
    .filter(({ tieRight }) => tieRight)
    .map((note): Thing => ({
      id: ADJUSTMENT_IDS.tie(layer, element.id, note.id),
      change: ({ curve, hidden }) =>
        replace({
          ...element,
          hidden,
          notes: element.notes.map((each) => (each === note ? { ...note, tieCurve: curve } : each)),
        }),
    }));
  return [...things, ...ties];
}

const thingsIn = (score: Score): Thing[] =>
  score.measures.flatMap(({ key, bars, marks, spanners }) => [
    ...spanners.map((spanner): Thing => ({
      id: ADJUSTMENT_IDS.spanner(spanner),
      change: (fields) => withSpanner(score, { ...spanner, ...fields }),
    })),
    ...marks.map((mark): Thing => ({
      id: ADJUSTMENT_IDS.measureMark(key, mark.id),
      change: ({ shift, hidden }) =>
        updateMeasure(score, key, (measure) => ({ ...measure, marks: withItem(marks, { ...mark, shift, hidden }) })),
    })),
    ...bars.flatMap(({ layer, slice, elements }) =>
      elements.flatMap((element, index) =>
        isTimed(element)
          ? thingsAt(element, layer, (changed) =>
              withElements(score, { layer, measure: key, slice }, elements.with(index, changed)),
            )
          : [],
      ),
    ),
  ]);

const randomStyle = ({ textStyles = [] }: Style, random: Random): Partial<Style> =>
  random.pick<Partial<Style>>([
    {
      textStyles: withItem(textStyles, {
        id: random.pick(TEXT_ROLES),
        scale: random.int(3, 6) / 4,
        face: random.pick(TEXT_FACES),
      }),
    },
    { staffDistance: random.pick([undefined, 3, 9]) },
    { systemDistance: random.pick([undefined, 5, 20]) },
    { numberedVerses: random.pick([undefined, true]) },
  ]);

/** One change to how a score looks and not to its music: something moved, reshaped or hidden, a style, or a text. */
export function randomPolish(score: Score, random: Random, newId: IdSource): Score {
  const things = thingsIn(score);
  const roll = things.length > 0 ? random.next() : random.next() / 4;
  if (roll < 0.15) return { ...score, style: { ...score.style, ...randomStyle(score.style, random) } };
  if (roll < 0.25) {
    const texts = score.texts?.slice(-2) ?? [];
    const look = {
      place: random.pick(PAGE_TEXT_PLACES),
      align: random.pick(TEXT_ALIGNMENTS),
      shift: randomShift(random),
    };
    return {
      ...score,
      texts: withItem(texts, { id: newId(), text: random.pick(['For Ann', 'One\ntwo\n\nthree']), ...look }),
    };
  }
  const thing = random.pick(things);
  const adjustment = { shift: randomShift(random), curve: randomCurve(random) };
  if (roll < 0.7) return thing.change({ ...adjustment, hidden: random.chance(0.25) || undefined });
  const parts = score.parts.map((part) =>
    random.chance(0.7)
      ? { ...part, adjustments: withItem(part.adjustments ?? [], { id: thing.id, ...adjustment }) }
      : part,
  );
  return { ...score, parts };
}
