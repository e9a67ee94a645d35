import {
  insertMeasures,
  isBefore,
  lengthOf,
  withElements,
  ZERO,
  type BarAddress,
  type ElementId,
  type Fraction,
  type IdSource,
  type LayerId,
  type Score,
} from '@tutti/score';
import { barView, contextAt } from './bar-view';
import { keepMomentMarks } from './moment-marks';
import { fit, overwrite } from './overwrite';
import { refuse } from './refusal';
import type { Sound } from './sound';

/** A time in a layer. */
export interface Moment {
  readonly layer: LayerId;
  readonly measureIndex: number;
  readonly onset: Fraction;
}

/** The score with at least so many measures. */
export const withMeasureCount = (score: Score, count: number): Score =>
  count > score.measures.length ? insertMeasures(score, score.measures.length, count - score.measures.length) : score;

/** The moment itself or, at the end of a measure, the start of the next, which is made if need be. */
export function roomFrom(score: Score, at: Moment): { readonly score: Score; readonly at: Moment } {
  if (isBefore(at.onset, contextAt(score, at.measureIndex).length)) return { score, at };
  const measureIndex = at.measureIndex + 1;
  return { score: withMeasureCount(score, measureIndex + 1), at: { ...at, measureIndex, onset: ZERO } };
}

/** The gap just after one piece of a written note or rest. */
interface PieceEnd extends BarAddress {
  readonly after: ElementId;
  readonly onset: Fraction;
}

interface Written {
  readonly score: Score;
  readonly first: PieceEnd;
  readonly last: PieceEnd;
}

/** Writes a note or rest over what is there. Where it does not fit, it is split and tied. */
export function writeSound(
  start: Score,
  from: Moment,
  sound: Sound,
  newId: IdSource,
  length = lengthOf(sound),
): Written {
  let [score, moment, left] = [start, from, length];
  const ends: PieceEnd[] = [];
  while (left.n > 0) {
    const room = roomFrom(score, moment);
    const { layer, measureIndex, onset } = room.at;
    const bar = barView(room.score, layer, measureIndex);
    const writing = { context: bar.context, staff: sound.staff, newId };
    const fitted = fit(bar.elements, onset, { sound, length: left, first: ends.length === 0 }, writing);
    const elements = overwrite(bar.elements, [onset, fitted.end], fitted.pieces, writing, fitted.tuplets);
    score = withElements(room.score, bar.address, keepMomentMarks(bar.elements, elements, bar.context.length));
    ends.push(...fitted.pieces.map(({ id }) => ({ ...bar.address, after: id, onset: fitted.end })));
    [moment, left] = [{ layer, measureIndex, onset: fitted.end }, fitted.left];
  }
  const [first, last] = [ends[0], ends.at(-1)];
  return first && last ? { score, first, last } : refuse('No note value fits here.');
}
