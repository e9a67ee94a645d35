import { layOutForPrint } from '@tutti/engraver';
import { holdsNotes, type Score } from '@tutti/score';

/** More measures than this, times the staves, never come near one page, and are not laid out to find that. */
const MOST_BARS = 160;
/** With fewer, a second page comes from the number of staves, which a little less size does not change. */
const FEWEST_MEASURES = 8;
/** Tried in turn, as shares of the suited staff size. The last is only worth it against a page of one system. */
const SMALLER = [0.96, 0.92, 0.88];

const resized = (score: Score, share: number): Score => ({
  ...score,
  style: { ...score.style, staffSpaceMm: Math.round(100 * share * score.style.staffSpaceMm) / 100 },
});

/** A page that is still too full would shrink further, and look crammed. */
function fitsOnePage(score: Score): boolean {
  const [page, second] = layOutForPrint(score).pages;
  return !second && page?.systems.every(({ scale }) => scale === 1) === true;
}

/** A piece that spills a little onto a second page is set a little smaller, as an engraver would, if that saves the page. */
export function onOnePageIfNear(score: Score): Score {
  const { length } = score.measures;
  if (length < FEWEST_MEASURES || length * score.staves.filter(holdsNotes).length > MOST_BARS) return score;
  const { pages } = layOutForPrint(score);
  if (pages.length !== 2) return score;
  const shares = pages[1]?.systems.length === 1 ? SMALLER : SMALLER.slice(0, -1);
  return shares.map((share) => resized(score, share)).find((each) => fitsOnePage(each)) ?? score;
}
