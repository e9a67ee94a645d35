import { Engraver } from '@tutti/engraver';
import type { Check, CorpusSet } from './check';
import { audit } from './layout-audit';

/** For real music. Test suites crowd signs together on purpose, so their overlaps are only counted. */
const MOST_OVERLAPS_PER_NOTE = 1 / 10_000;
const REAL_MUSIC = 'scores';
const EXAMPLES = 5;

/** Every score lays out, with a head for each printed note and nothing off the page, and little overlaps. */
export function layoutCheck(set: CorpusSet): Check {
  let [notes, pages] = [0, 0];
  const overlaps: string[] = [];
  return {
    file({ name, score }) {
      const layout = new Engraver().layout(score);
      const found = audit(layout);
      notes += found.notes;
      pages += layout.pages.length;
      overlaps.push(...found.overlaps.map((overlap) => `${name}: ${overlap}`));
      if (found.headless.length > 0)
        throw new Error(`${found.headless.length} notes have no head: ${found.headless[0]}`);
      if (found.offPage.length > 0)
        throw new Error(`${found.offPage.length} items are off the page: ${found.offPage[0]}`);
    },
    verdict() {
      const tooMany = set.name === REAL_MUSIC && overlaps.length > MOST_OVERLAPS_PER_NOTE * notes;
      return {
        lines: [
          `layout: ${notes} notes on ${pages} pages, ${overlaps.length} overlaps`,
          ...overlaps.slice(0, EXAMPLES).map((overlap) => `  ${overlap}`),
        ],
        failures: tooMany ? [`${overlaps.length} overlaps are more than 1 in 10,000 notes.`] : [],
      };
    },
  };
}
