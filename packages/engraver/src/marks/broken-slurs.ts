import { measurePlace, NONE, type Spanner } from '@tutti/score';
import { mayBreak, together, type Leaning } from '../bar/leanings';
import type { Line } from '../breaking/line';
import type { Measured } from '../measure/stage';
import { ABOVE, type Side } from '../side';
import { nameOfSpanner } from './stretch';

export interface SlurSide {
  readonly name: string;
  readonly side: Side;
}

/** A longer slur goes by its first measures. */
const MOST_MEASURES = 16;

function sideOfWhole({ score, measures }: Measured, band: number, slur: Spanner): SlurSide {
  const name = nameOfSpanner(slur);
  const start = measurePlace(score.measures, slur.from.measure);
  const leanings: Leaning[] = [];
  for (let index = start; index < start + MOST_MEASURES; index++) {
    const cell = measures[index]?.cells[band];
    const at = cell?.input.spans.findIndex(({ spanner }) => spanner.id === slur.id && nameOfSpanner(spanner) === name);
    if (at === undefined || at < 0) break;
    const leaning = cell?.leanings[at];
    if (leaning) leanings.push(leaning);
  }
  return { name, side: together(leanings)?.side ?? ABOVE };
}

/** For the slurs of a band that run into or out of a line, the side that each would take if it were whole. */
export function brokenSlurSides(measured: Measured, band: number, { first, last }: Line): readonly SlurSide[] {
  const [head, tail] = [first.head.cells[band], last.head.cells[band]];
  if (!head?.leanings.length && !tail?.leanings.length) return NONE;
  return [
    ...(head?.input.spans.filter(({ from }) => from === -Infinity) ?? []),
    ...(tail?.input.spans.filter(({ to }) => to === Infinity) ?? []),
  ]
    .filter(mayBreak)
    .map(({ spanner }) => sideOfWhole(measured, band, spanner));
}
