import { FOUR_FOUR, type Meter } from '@tutti/score';
import { cheapest, mean, WHOLE } from '../recording/recording';
import { snap } from './grid';

/** Lags are tried in steps of this, up to `MOST_STEPS` either way, which is a triplet sixteenth. */
const STEP = WHOLE / 480;
const MOST_STEPS = 20;
/** How far a player's notes scatter around the lag. */
const SCATTER = WHOLE / 80;
/** The cost of the greatest lag. Without it, playing off the beat would be taken for lagging. */
const LAG_COST = 0.1;
/** The lag is taken from the opening, which bounds the work. */
const MOST_TIMES = 500;

/** How much later than the click somebody plays throughout, or earlier if it is negative. Latency adds to it. */
export function lagOf(times: readonly number[], { unit }: Meter = FOUR_FOUR): number {
  const pulses = (unit > 4 ? [8, 16] : [4, 8, 12, 16]).map((perWhole) => WHOLE / perWhole);
  const nearness = (time: number): number =>
    mean(pulses.map((pulse) => Math.exp(-(((time - snap(time, pulse)) / SCATTER) ** 2) / 2)));
  const opening = times.slice(0, MOST_TIMES);
  const steps = Array.from({ length: 2 * MOST_STEPS + 1 }, (_, index) => index - MOST_STEPS);
  const costOf = (step: number): number =>
    LAG_COST * (step / MOST_STEPS) ** 2 - mean(opening.map((time) => nearness(time - step * STEP)));
  return STEP * cheapest(steps, costOf);
}
