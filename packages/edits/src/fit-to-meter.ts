import {
  barOf,
  isBefore,
  maxFraction,
  minFraction,
  minus,
  NONE,
  plus,
  restsBetween,
  sameFraction,
  withBar,
  ZERO,
  type Fraction,
  type Layer,
  type LayerId,
  type Score,
} from '@tutti/score';
import { barView, contextAt, endOf } from './bar-view';
import { withTupletsCut } from './cut-at-barlines';
import type { Editing } from './editing';
import { mapMeasures } from './elements';
import { measuresFor, splitIntoBars, stretchesOf, totalLength, type Stretch } from './flow';
import { isNotesLayer } from './instrumentation';
import { reanchor } from './reanchor';
import { isFiller } from './sound';
import { TimeGrid } from './time-grid';
import { withMeasureCount } from './write';

/** Whether a bar is longer or shorter than its measure. One that takes no time at all only rests. */
function breaksMeter(score: Score, layer: LayerId, index: number): boolean {
  const bar = barView(score, layer, index);
  return endOf(bar).n > 0 && !sameFraction(endOf(bar), bar.context.length);
}

const isSilence = ({ element }: Stretch): boolean => !element || isFiller(element);

/** Stretches without up to `time` of the silence with which they begin. */
function withoutOpeningSilence(stretches: readonly Stretch[], time: Fraction): Stretch[] {
  const end = stretches.findIndex((each) => !isSilence(each));
  const silence = totalLength(stretches.slice(0, end < 0 ? undefined : end));
  const left = minus(silence, minFraction(silence, time));
  if (sameFraction(left, silence)) return [...stretches];
  return [...(left.n > 0 ? [{ length: left }] : []), ...(end < 0 ? [] : stretches.slice(end))];
}

/**
 * The music of the bars from `first` on, up to the one in which rests have made up for all that is too long. A bar that
 * is right gives up its opening rests first, so that its notes keep their time.
 */
function musicToFlow(score: Score, layer: LayerId, first: number): { stretches: Stretch[]; end: number } {
  const stretches: Stretch[] = [];
  let [excess, end] = [ZERO, first];
  do {
    const bar = barView(score, layer, end++);
    const { length, measure } = bar.context;
    const all = stretchesOf([measure], layer, () => maxFraction(length, endOf(bar)));
    const opened = withoutOpeningSilence(all, excess);
    const over = maxFraction(ZERO, minus(plus(excess, totalLength(opened)), length));
    const closed = withoutOpeningSilence(opened.toReversed(), over).reverse();
    stretches.push(...closed);
    excess = minus(plus(excess, totalLength(closed)), length);
  } while (excess.n > 0 && end < score.measures.length);
  return { stretches, end };
}

function fitBar(editing: Editing, layer: Layer, first: number): Score {
  const { newId } = editing;
  const { stretches, end } = musicToFlow(editing.score, layer.id, first);
  const start = { layer: layer.id, measureIndex: first, onset: ZERO };
  const count = Math.max(end, measuresFor(editing.score, start, totalLength(stretches)));
  const score = withMeasureCount(editing.score, count);
  const contexts = score.measures.slice(first, count).map((_, offset) => contextAt(score, first + offset));
  const { starts } = new TimeGrid(contexts.map(({ measure, length }) => ({ key: measure.key, length })));
  const writing = { staff: layer.staves[0] ?? '', newId };
  const bars = splitIntoBars(withTupletsCut(stretches, starts, newId), ZERO, (offset) => contexts[offset], writing);
  const flowed = mapMeasures(score, first, count - 1, (measure, index) => {
    const bar = bars[index - first];
    if (!bar || bar.isSilent) return barOf(measure, layer.id) ? withBar(measure, layer.id, 'body', NONE) : measure;
    const closing = isBefore(bar.to, bar.context.length)
      ? restsBetween(bar.to, bar.context.length, { ...writing, context: bar.context })
      : NONE;
    return withBar(measure, layer.id, 'body', [...bar.elements, ...closing]);
  });
  return reanchor({ ...editing, score: flowed }, first, count - 1);
}

/** Mends the bars of some layers between two measures. One that is too long flows on, and one too short gets rests. */
export function fitToMeter(editing: Editing, layers: readonly LayerId[], first: number, last: number): Score {
  let { score } = editing;
  for (const layer of score.layers.filter((each) => layers.includes(each.id) && isNotesLayer(score, each))) {
    for (let index = first; index <= last; index++)
      if (breaksMeter(score, layer.id, index)) score = fitBar({ ...editing, score }, layer, index);
  }
  return score;
}
