import { fullnessOf, type PageRoom } from '../breaking/page-costs';
import type { PageLines } from '../breaking/page-lines';
import type { Area } from './placement';

/** From these shares of its height on, a page's systems are spread down to its foot, or at least get more air. */
const FILLED = { justified: 0.6, lastJustified: 0.75, airy: 0.33 };
/** A page is spread like its neighbour if it is no more than this share of its height emptier. */
const LIKE_NEIGHBOUR = 0.2;

function isFull({ lines }: PageLines, room: PageRoom): boolean {
  return fullnessOf(lines, room) >= (lines.at(-1)?.last.nextMeasure ? FILLED.justified : FILLED.lastJustified);
}

/** How a page uses its spare height. Its neighbour is the page that faces it, or else the one before. */
export function fillOf(pages: readonly PageLines[], index: number, room: PageRoom): Area['fill'] {
  const page = pages[index];
  // Texts after the music can have a page of their own.
  if (!page) return 'ragged';
  if (isFull(page, room)) return 'justified';
  const neighbour = (index % 2 === 1 && pages[index + 1]) || pages[index - 1];
  const fullness = fullnessOf(page.lines, room);
  if (neighbour && isFull(neighbour, room) && fullness >= fullnessOf(neighbour.lines, room) - LIKE_NEIGHBOUR)
    return 'justified';
  return fullness >= FILLED.airy ? 'airy' : 'ragged';
}
