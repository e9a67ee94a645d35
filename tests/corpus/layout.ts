import { layOutForPrint } from '@tutti/engraver';
import { isRealMusic, type Check, type CorpusSet } from './check';
import { auditCurves } from './curve-audit';
import { audit } from './layout-audit';

const MOST_STRIKES_PER_CURVE = 1 / 5_000;
const EXAMPLES = 5;

/** Every score lays out, with a head for each printed note and nothing off the page, and little runs into anything else. */
export function layoutCheck(set: CorpusSet, layOut = layOutForPrint): Check {
  let [notes, pages, curves] = [0, 0, 0];
  const overlaps: string[] = [];
  const struck: string[] = [];
  const covered: string[] = [];
  return {
    file({ name, score }) {
      const layout = layOut(score);
      const found = audit(layout);
      notes += found.notes;
      pages += layout.pages.length;
      overlaps.push(...found.overlaps.map((overlap) => `${name}: ${overlap}`));
      const strikes = auditCurves(layout);
      curves += strikes.curves;
      struck.push(...strikes.struck.map(({ text }) => `${name}: ${text}`));
      covered.push(...strikes.covered.map(({ text }) => `${name}: ${text}`));
      if (found.headless.length > 0)
        throw new Error(`${found.headless.length} notes have no head: ${found.headless[0]}`);
      if (found.offPage.length > 0)
        throw new Error(`${found.offPage.length} items are off the page: ${found.offPage[0]}`);
    },
    verdict() {
      const examples = (faults: readonly string[]): string[] => faults.slice(0, EXAMPLES).map((fault) => `  ${fault}`);
      const failures = [
        overlaps.length > 0 && `Signs overlap in ${overlaps.length} places.`,
        struck.length > MOST_STRIKES_PER_CURVE * curves &&
          `${struck.length} curves through signs are more than 1 in 5,000.`,
        covered.length > 0 && `Beams cover ${covered.length} heads.`,
      ];
      return {
        lines: [
          `layout: ${notes} notes on ${pages} pages, ${overlaps.length} overlaps`,
          ...examples(overlaps),
          `curves: ${struck.length} of ${curves} run through a head or an accidental, and beams cover ${covered.length} heads`,
          ...examples(struck),
          ...examples(covered),
        ],
        failures: isRealMusic(set) ? failures.filter((failure) => failure !== false) : [],
      };
    },
  };
}
