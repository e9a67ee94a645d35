import type { LayerId } from '@tutti/score';
import { EPSILON, type Moment } from '../event';
import type { PlayedMeasure } from '../timeline/play-order';
import type { Timeline } from '../timeline/timeline';

/** What to play. With nothing given it is the whole score. */
export interface Passage {
  /** Its limits, which are also those of a loop. An onset beyond its measure means that measure's end. */
  readonly from?: Moment;
  readonly to?: Moment;
  /** Where to begin the first time, if not at `from`. */
  readonly start?: Moment & { readonly pass?: number };
  readonly layers?: readonly LayerId[];
}

/** The time at which a passage ends, playing on from `time`. Repeats inside it are played, and a jump out of it ends it. */
export function endOf({ from, to }: Passage, timeline: Timeline, time: number): number {
  if (!to) return timeline.duration;
  for (let index = timeline.indexAt(time); index < timeline.measures.length; index++) {
    const { context, start, length } = timeline.measures[index] as PlayedMeasure;
    const { key } = context.measure;
    if (key > to.measure || (from && key < from.measure)) return timeline.secondsAt(start);
    if (key === to.measure && to.onset < length - EPSILON) return timeline.secondsAt(start + to.onset);
  }
  return timeline.duration;
}
