import { layOutForPrint, type Layout } from '@tutti/engraver';
import { contextsOf, entryIn, isPlayedCluster, layersOfPart, LONG_REST_MEASURES, toNumber } from '@tutti/score';
import type { MeasureContext, PartId, Score } from '@tutti/score';
import { isRealMusic, type Check, type CorpusSet } from './check';
import { faultsOnPages } from './layout-audit';

/** Turns are counted in parts that rest for this share of their measures. */
const RESTING_SHARE = 1 / 5;
const LEAST_GOOD_TURNS = 0.95;
const EXAMPLES = 5;

/** The measures that show a small head which stands for nothing in the score. */
function cuedMeasures({ pages }: Layout): Set<number> {
  const cued = new Set<number>();
  for (const { drawing, start } of pages.flatMap(({ systems }) => systems)) {
    for (const item of drawing.items) {
      if (item.kind === 'glyph' && item.glyph.startsWith('notehead') && item.size < 1 && !item.source)
        cued.add(start + drawing.measures.findIndex(({ right }) => item.x < right));
    }
  }
  return cued;
}

/** Somebody ends a note in this measure, by a time. */
const isHeard = ({ bars }: MeasureContext, by = Infinity): boolean =>
  bars.some(({ bar, onsets, end }) =>
    bar.elements.some(
      (each, index) => isPlayedCluster(each) && !each.grace && toNumber(onsets[index + 1] ?? end) <= by,
    ),
  );

/** For each turn after an odd page, and each entry after a long rest: its measure, and whether it is as it should be. */
export function judgePart(
  score: Score,
  part: PartId,
  layout: Layout,
): Record<'turns' | 'entries', [number, boolean][]> {
  const [contexts, own] = [contextsOf(score), layersOfPart(score, part)];
  const entryTimes = contexts.map((context) => entryIn(context, own));
  const rests = entryTimes.map((time) => time === undefined);
  const startsMovement = (index: number): boolean => index === 0 || score.measures[index]?.break === 'section';
  const restsOften = rests.filter(Boolean).length >= RESTING_SHARE * rests.length;
  const turns = layout.pages
    .filter(({ index, end }) => restsOften && index % 2 === 0 && end < rests.length)
    .map(({ end }): [number, boolean] => [end, rests[end - 1] === true || rests[end] === true || startsMovement(end)]);

  const cued = cuedMeasures(layout);
  const isWritten = ({ bars }: MeasureContext): boolean =>
    bars.some(({ bar }) => own.has(bar.layer) && bar.elements.some((each) => each.kind === 'cluster' && each.silent));
  const entries = entryTimes.flatMap((time, index): [number, boolean][] => {
    const first = index - LONG_REST_MEASURES;
    if (!time || first < 0 || !rests.slice(first, index).every(Boolean)) return [];
    let from = index;
    while (from > first && !startsMovement(from)) from--;
    const before = contexts.slice(from, index);
    if (!before.some((each) => isHeard(each)) && !isHeard(contexts[index] as MeasureContext, toNumber(time))) return [];
    return [[index, cued.has(index) || before.some((each, offset) => cued.has(from + offset) || isWritten(each))]];
  });
  return { turns, entries };
}

/** In the parts, page turns fall on rests, long rests end with a cue, and nothing overlaps or is off the page. */
export function partsCheck(set: CorpusSet): Check {
  const counts = { turns: 0, entries: 0 };
  const faults = { turns: [] as string[], entries: [] as string[], overlaps: [] as string[] };
  return {
    file({ name, score }) {
      for (const part of score.parts.length > 1 ? score.parts : []) {
        const layout = layOutForPrint(score, { part: part.id });
        const judged = judgePart(score, part.id, layout);
        for (const kind of ['turns', 'entries'] as const) {
          counts[kind] += judged[kind].length;
          const bad = judged[kind].filter(([, isGood]) => !isGood);
          faults[kind].push(...bad.map(([index]) => `${name}, ${part.name}, measure ${index + 1}`));
        }
        const { offPage, overlaps } = faultsOnPages(layout);
        faults.overlaps.push(...overlaps.map((overlap) => `${name}, ${part.name}: ${overlap}`));
        if (offPage.length > 0)
          throw new Error(`${offPage.length} items are off the page in ${part.name}: ${offPage[0]}`);
      }
    },
    verdict() {
      const [turns, cues] = [counts.turns - faults.turns.length, counts.entries - faults.entries.length];
      const examples = (label: string, found: readonly string[]): string[] =>
        found.slice(0, EXAMPLES).map((each) => `  ${label}: ${each}`);
      const hasBadTurns = isRealMusic(set) && turns < LEAST_GOOD_TURNS * counts.turns;
      return {
        lines: [
          `parts: ${turns} of ${counts.turns} turns beside a rest, ${cues} of ${counts.entries} entries cued, ${faults.overlaps.length} overlaps`,
          ...examples('no rest', faults.turns),
          ...examples('no cue', faults.entries),
          ...examples('overlap', faults.overlaps),
        ],
        failures: [
          ...(hasBadTurns ? ['Fewer than 95% of the page turns in parts have a rest beside them.'] : []),
          ...(cues < counts.entries ? [`${faults.entries.length} entries after a long rest have no cue.`] : []),
          ...(isRealMusic(set) && faults.overlaps.length > 0 ? ['Signs overlap in parts.'] : []),
        ],
      };
    },
  };
}
