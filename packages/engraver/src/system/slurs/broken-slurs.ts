import { measurePlace, NONE, sideOfSlur, type SlurSide, type Spanner } from '@tutti/score';
import type { Line } from '../../breaking/line';
import { mayBreak } from '../../cell/slur-sides';
import type { MeasuredScore } from '../../measure/measured-score';
import { ABOVE, sideOf, type Side } from '../../metrics/side';
import { nameOfSpanner } from '../band/placed-spanner';

export interface BrokenSlurSide {
  readonly name: string;
  readonly side: Side;
}

/** A longer slur goes by its first measures. */
const MOST_MEASURES = 16;

function sideOfWhole({ score, measures }: MeasuredScore, band: number, slur: Spanner): BrokenSlurSide {
  const name = nameOfSpanner(slur);
  const start = measurePlace(score.measures, slur.from.measure);
  const slurPreferences: SlurSide[] = [];
  for (let index = start; index < start + MOST_MEASURES; index++) {
    const cell = measures[index]?.cells[band];
    const at = cell?.input.spans.findIndex(({ spanner }) => spanner.id === slur.id && nameOfSpanner(spanner) === name);
    if (at === undefined || at < 0) break;
    const preference = cell?.slurPreferences[at];
    if (preference) slurPreferences.push(preference);
  }
  return { name, side: sideOf(sideOfSlur(slurPreferences)?.side) ?? ABOVE };
}

/** For the slurs of a band that run into or out of a line, the side that each would take if it were whole. */
export function brokenSlurSides(
  measured: MeasuredScore,
  band: number,
  { first, last }: Line,
): readonly BrokenSlurSide[] {
  const [head, tail] = [first.head.cells[band], last.head.cells[band]];
  if (!head?.slurPreferences.length && !tail?.slurPreferences.length) return NONE;
  return [
    ...(head?.input.spans.filter(({ from }) => from === -Infinity) ?? []),
    ...(tail?.input.spans.filter(({ to }) => to === Infinity) ?? []),
  ]
    .filter(mayBreak)
    .map(({ spanner }) => sideOfWhole(measured, band, spanner));
}
