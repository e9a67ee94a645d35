import { parseLength, parseMeter, parseTempo } from '@tutti/editor';
import {
  beatsOf,
  insertMeasures,
  isBefore,
  keyOfFifths,
  meterLength,
  ZERO,
  type Measure,
  type Score,
} from '@tutti/score';

/** What the New score dialog asks, as it is typed or picked. */
export interface Opening {
  readonly title: string;
  readonly composer: string;
  /** The number of sharps, flats being negative. */
  readonly key: string;
  readonly meter: string;
  /** A fraction of a whole note, or "none". */
  readonly pickup: string;
  readonly tempoWords: string;
  /** In the meter's beats. */
  readonly perMinute: string;
}

/** A line or two of empty measures, so that there is somewhere to click. */
const STARTING_MEASURES = 8;
const LEAD_SHEET = { measures: 16, perLine: 4 };

/** A template's score with its title, signatures, pickup and tempo, and some empty measures. */
export function startScore(empty: Score, opening: Opening, isLeadSheet: boolean): Score {
  const meter = parseMeter(opening.meter) ?? empty.meter;
  const pickup = parseLength(opening.pickup);
  if (pickup && !isBefore(pickup, meterLength(meter))) throw new Error('A pickup is shorter than a full measure.');
  const perMinute = opening.perMinute.trim();
  const written = `${opening.tempoWords.trim()} ${perMinute}`.trim();
  const tempo = written ? parseTempo(written, beatsOf(meter)[0]) : undefined;
  if (perMinute && !tempo?.perMinute) throw new Error('Beats a minute is a number, such as 96.');

  const credits = { ...empty.credits, title: opening.title.trim(), composer: opening.composer.trim() };
  const full = isLeadSheet ? LEAD_SHEET.measures : STARTING_MEASURES;
  const score = insertMeasures(
    { ...empty, credits, key: keyOfFifths(Number(opening.key)), meter },
    1,
    pickup ? full : full - 1,
  );
  const measures = score.measures.map((measure, index): Measure => {
    const before = pickup ? index - 1 : index;
    if (index > 0)
      return isLeadSheet && before > 0 && before % LEAD_SHEET.perLine === 0 ? { ...measure, break: 'line' } : measure;
    const marks = tempo ? [{ id: 'tempo-0-1', kind: 'tempo' as const, onset: ZERO, ...tempo }] : measure.marks;
    return { ...measure, marks, ...(pickup && { length: pickup, uncounted: true }) };
  });
  return { ...score, measures };
}
