import {
  contextsOf,
  measureNumbers,
  NO_CREDITS,
  NONE,
  withInstrumentation,
  type MeasureKey,
  type Score,
} from '@tutti/score';

/**
 * The measures from one key to another as a score of their own, on the staves that have layers, with the clefs, keys
 * and numbers that they had. Nothing if the score has no measure there.
 */
export function passageOf(score: Score, first: MeasureKey, last: MeasureKey): Score | undefined {
  const start = score.measures.findIndex(({ key }) => key >= first);
  const measures = score.measures.filter(({ key }) => first <= key && key <= last);
  const [opening] = measures;
  const context = contextsOf(score)[start];
  if (!opening || !context) return undefined;
  const staves = score.staves
    .filter(({ id }) => score.layers.some((layer) => layer.staves.includes(id)))
    .map((staff) => {
      const { clef, key, transposition } = context.stavesBefore.get(staff.id) ?? staff;
      return { ...staff, clef, key, transposition };
    });
  const isEnd = measures.at(-1) === score.measures.at(-1);
  const shown = measures.map((measure, index) => ({
    ...measure,
    break: undefined,
    number: index === 0 ? measureNumbers(score.measures)[start] : measure.number,
    barline: measure.barline ?? (index === measures.length - 1 && !isEnd ? 'regular' : undefined),
    spanners: measure.spanners.filter(({ to }) => to.measure <= last),
  }));
  const isOnePart = staves.every(({ part }) => part === staves[0]?.part);
  const parts = isOnePart ? score.parts.map((part) => ({ ...part, name: '', abbreviation: '' })) : score.parts;
  const { meter, key } = context;
  return withInstrumentation(
    { ...score, credits: NO_CREDITS, groups: NONE, meter, key, measures: shown },
    { parts, staves },
  );
}
