import { isBefore, type Operation, type Score, type ScoreTime, ZERO } from '@tutti/score';
import { applyResizing } from './measure-length';
import type { Replayed, Replaying } from './operation-log';
import { applyRebarring } from './rebar';
import { movedTime, TimeGrid } from './time-grid';
import { applyTransposing } from './transpose-range';

/** Does a recorded score-wide command to a score that has not seen it, without recording it there. */
export function applyOperation(score: Score, operation: Operation, replaying: Replaying): Replayed {
  switch (operation.kind) {
    case 'transpose':
      return { score: applyTransposing(score, operation), operation };
    case 'rebar':
      return applyRebarring(score, operation, replaying);
    case 'resize':
      return { score: applyResizing(score, operation, replaying), operation };
  }
}

/** An operation as it has to be once another has been made before it, which may have moved the barlines. */
export function operationAfter(operation: Operation, earlier: Operation): Operation {
  if (operation.kind !== 'transpose' || earlier.kind !== 'rebar') return operation;
  const moved = (time: ScoreTime | undefined): ScoreTime | undefined => {
    const section = time && earlier.sections.find(({ from }) => from.some(({ key }) => key === time.measure));
    return section ? movedTime(time, new TimeGrid(section.from), new TimeGrid(section.to)) : time;
  };
  return { ...operation, from: moved(operation.from), to: moved(operation.to) };
}

/** The stretch that an operation changes. An end that is absent is that of the score. */
function extentOf(operation: Operation): { from?: ScoreTime; to?: ScoreTime } {
  const startOf = (measure: string | undefined): ScoreTime | undefined =>
    measure === undefined ? undefined : { measure, onset: ZERO };
  switch (operation.kind) {
    case 'transpose':
      return operation;
    case 'rebar':
      return { from: startOf(operation.measure), to: startOf(operation.sections.at(-1)?.until) };
    case 'resize':
      // No key sorts between a key and this one.
      return { from: startOf(operation.measure), to: startOf(`${operation.measure}0`) };
  }
}

const startsBefore = (from: ScoreTime | undefined, to: ScoreTime | undefined): boolean =>
  !from || !to || (from.measure === to.measure ? isBefore(from.onset, to.onset) : from.measure < to.measure);

/** Whether an operation changes the music of a measure. */
export function reaches(operation: Operation, measure: string): boolean {
  const { from, to } = extentOf(operation);
  return measure >= (from?.measure ?? '') && startsBefore({ measure, onset: ZERO }, to);
}

/** Whether two operations both change the pitches, or both the barlines, of some of the same music. */
export function operationsOverlap(a: Operation, b: Operation): boolean {
  if ((a.kind === 'transpose') !== (b.kind === 'transpose')) return false;
  if (a.kind === 'transpose' && b.kind === 'transpose' && !a.forInstrument !== !b.forInstrument) return false;
  const [one, other] = [a, b].map((each) => (each.kind === 'transpose' ? each.layers : undefined));
  if (one && other && !one.some((layer) => other.includes(layer))) return false;
  return startsBefore(extentOf(a).from, extentOf(b).to) && startsBefore(extentOf(b).from, extentOf(a).to);
}
