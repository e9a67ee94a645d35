import {
  changedRange,
  findPlaced,
  isLyricsLayer,
  sameFraction,
  sameValue,
  withBar,
  type Measure,
  type MelodyLink,
  type Score,
} from '@tutti/score';
import { barView, contextAt } from './bar-view';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { allIn } from './located';
import { inSungOrder } from './reanchor';
import { isChord, takesTime } from './sound';

/** Gives the syllables of some measures other links to the melody. One that gets none goes. */
export function relinkSyllables(
  { score, mayWrite }: Editing,
  first: number,
  last: number,
  relink: (link: MelodyLink, measureIndex: number) => MelodyLink | undefined,
): Score {
  return mapMeasures(score, first, last, (measure, index) =>
    measure.bars.reduce((next, { layer, slice, elements }) => {
      if (!elements.some(({ kind }) => kind === 'syllable') || !mayWrite(layer)) return next;
      const linked = elements.flatMap((element) => {
        if (element.kind !== 'syllable' || !element.follows) return [element];
        const follows = relink(element.follows, index);
        if (!follows) return [];
        return [sameValue(follows, element.follows) ? element : { ...element, follows }];
      });
      return sameValue(linked, elements) ? next : withBar(next, layer, slice, inSungOrder(linked));
    }, measure),
  );
}

/** After notes have moved inside their measures, puts their syllables in order again. */
export const retimeSyllables = (editing: Editing, first: number, last: number): Score =>
  relinkSyllables(editing, first, last, (link, index) => ({
    ...link,
    onset: findPlaced(contextAt(editing.score, index).bars, link.layer, link.element)?.onset ?? link.onset,
  }));

function chordsIn(measures: readonly Measure[]): Set<string> {
  const bars = measures.flatMap((measure) => measure.bars);
  return new Set(bars.flatMap(({ layer, elements }) => elements.filter(isChord).map(({ id }) => `${layer}/${id}`)));
}

/** Takes away the syllables whose notes an edit has removed. A new note in the very place of one inherits its syllable. */
export function dropOrphanedSyllables(before: Score, editing: Editing): Score {
  const { score } = editing;
  if (!score.layers.some((layer) => isLyricsLayer(score, layer))) return score;
  const { start, beforeEnd, afterEnd } = changedRange(before.measures, score.measures);
  const had = chordsIn(before.measures.slice(start, beforeEnd));
  const has = chordsIn(score.measures.slice(start, afterEnd));
  return relinkSyllables(editing, start, afterEnd - 1, (link, index) => {
    const name = `${link.layer}/${link.element}`;
    if (!had.has(name) || has.has(name)) return link;
    const heir = allIn(barView(score, link.layer, index)).find(
      ({ element, onset }) => isChord(element) && takesTime(element) && sameFraction(onset, link.onset),
    );
    return heir && !had.has(`${link.layer}/${heir.element.id}`) ? { ...link, element: heir.element.id } : undefined;
  });
}
