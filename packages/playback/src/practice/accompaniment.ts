import { insertMeasures, toNumber, type LayerId, type Measure, type MeasureKey, type Score } from '@tutti/score';
import { EPSILON } from '../event';
import { performanceOf } from '../performance/performance';
import { lastAtOrBefore } from '../search';

/** How far past its end a score can be recorded. */
const SPARE_MEASURES = 256;

/** What somebody hears while recording one layer, and where in the score each moment of it is. */
export interface Accompaniment {
  /** Without that layer's music, and with empty measures after the end. */
  readonly score: Score;
  /** The whole notes since the first measure's start, at a reading of a `Sequencer`'s clock. Negative in the count-in. */
  readonly wholesAt: (clock: number) => number;
}

/** Every measure is recorded once, so it is played as it stands on the page, without repeats and jumps. */
function straight(measure: Measure, layer: LayerId): Measure {
  return {
    ...measure,
    repeatEnd: undefined,
    endingStart: undefined,
    endingStop: undefined,
    marks: measure.marks.filter(({ kind }) => kind !== 'navigation'),
    bars: measure.bars.filter((bar) => bar.layer !== layer),
  };
}

/** For playing from the start of a measure, at a practice speed and with a count-in. */
export function accompanimentOf(written: Score, layer: LayerId, from: MeasureKey, speed: number): Accompaniment {
  const plain = { ...written, measures: written.measures.map((measure) => straight(measure, layer)) };
  const score = insertMeasures(plain, written.measures.length, SPARE_MEASURES);
  const { timeline } = performanceOf(score);
  const start = timeline.timeOf({ measure: from, onset: 0 });
  const countIn = -(timeline.countInTo(start)[0]?.time ?? 0);
  // A bar that is over-full takes longer than its measure is written.
  const measures = timeline.measures.slice(timeline.indexAt(start + EPSILON));
  let sum = 0;
  const starts = measures.map(({ context }) => (sum += toNumber(context.length)) - toNumber(context.length));
  const wholesAt = (clock: number): number => {
    const played = timeline.wholesAt(start - countIn + clock * speed);
    const index = Math.max(
      0,
      lastAtOrBefore(measures, played, (measure) => measure.start),
    );
    return Math.min(starts[index + 1] ?? sum, (starts[index] ?? 0) + played - (measures[index]?.start ?? 0));
  };
  return { score, wholesAt };
}
