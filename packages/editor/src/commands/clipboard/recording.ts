import { refuse, withMeasureCount } from '@tutti/edits';
import { findLayer, measureIndex, type Fraction, type LayerId, type MeasureKey, type Score } from '@tutti/score';
import { say, type Draft } from '../../state/draft';
import { paste } from './paste';

/** Music that was played along with the score, and where it goes. */
interface Recording {
  readonly layer: LayerId;
  /** The measure at which recording began. */
  readonly from: MeasureKey;
  /** The first note's beat: so many measures later, which may be past the end of the score. */
  readonly measure: number;
  readonly onset: Fraction;
  readonly excerpt: Score;
}

export function isRecording(given: unknown): given is Recording {
  const { layer, from, measure, onset, excerpt } = Object(given) as Partial<Recording>;
  const isPlaced = typeof layer === 'string' && typeof from === 'string' && Number.isInteger(measure);
  return isPlaced && typeof onset?.n === 'number' && Array.isArray(excerpt?.measures);
}

/** It kept time with the other parts, so it is written over what is there in any keymap and mode. */
export function enterRecording(draft: Draft, { layer, from, measure, onset, excerpt }: Recording): Draft {
  const first = measureIndex(draft.score, from);
  if (first < 0 || !findLayer(draft.score, layer)) refuse('The place where the recording began is gone.');
  const score = withMeasureCount(draft.score, first + measure + 1);
  const { preferences, inserts, leftOut } = draft;
  const overwriting: Draft = {
    ...draft,
    score,
    cursor: { layer, measure: score.measures[first + measure]?.key ?? from, slice: 'body', onset },
    item: undefined,
    others: undefined,
    region: undefined,
    inserts: false,
    leftOut: undefined,
    preferences: { ...preferences, keymap: 'standard' },
  };
  return say({ ...paste(overwriting, excerpt), preferences, inserts, leftOut }, 'Recorded. Undo takes all of it back.');
}
