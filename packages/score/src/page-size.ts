import { isPlayedCluster } from './entry';
import { familyOfProgram } from './general-midi';
import { isLargePaper } from './part-layout';
import type { Score } from './score';
import { holdsLyrics, showsNotes } from './staff-kind';
import type { Style } from './style';

/** The staff space for up to so many staves, in millimetres. Singers read from the score, so theirs is larger. */
const SMALL_ENSEMBLES = [
  { staves: 2, played: 1.7, sung: 1.7 },
  { staves: 3, played: 1.55, sung: 1.65 },
  { staves: 4, played: 1.4, sung: 1.55 },
  { staves: 6, played: 1.3, sung: 1.4 },
];
/** For more staves: the least staff space that a conductor reads with ease, and the most that is of any use. */
const FULL_SCORE_MM = { least: 1.12, most: 1.5 };
/** A4, B4, A3 and B3. */
const SCORE_PAPERS_MM = [
  [210, 297],
  [250, 353],
  [297, 420],
  [353, 500],
] as const;
/** In staff spaces: what a staff, a verse and the gap to the next system take of a page. */
const SHARES = { staff: 10.4, verse: 2.2, system: 6 };
/** Staves are hidden by the system, which has about so many measures. */
const MEASURES_IN_SYSTEM = 8;
/** Staff sizes are multiples of this, as the page's slider has them. */
const STEP_MM = 0.05;

/** The most staves of notes that any system shows, but for the first, which shows them all. */
function shownStaves({ style, staves, measures }: Score): number {
  const all = staves.filter((staff) => showsNotes(staff)).length;
  if (!style.hideEmptyStaves) return all;
  let most = 0;
  for (let start = 0; start < measures.length && most < all; start += MEASURES_IN_SYSTEM) {
    const bars = measures.slice(start, start + MEASURES_IN_SYSTEM).flatMap((measure) => measure.bars);
    most = Math.max(most, new Set(bars.flatMap(({ elements }) => elements.find(isPlayedCluster)?.staff ?? [])).size);
  }
  return most || all;
}

/** A score's style with the staff size and the paper that suit its ensemble. Large paper that it has already stays. */
function suitedStyle(score: Score): Style {
  const { style, staves, layers } = score;
  const shown = shownStaves(score);
  const verses = staves.filter((staff) => holdsLyrics(staff)).length;
  const tallest = SHARES.staff * (staves.length - verses) + SHARES.verse * verses + SHARES.system;
  const roomOn = (height: number): number => height - style.marginTopMm - style.marginBottomMm;
  const [pageWidthMm, pageHeightMm] = isLargePaper(style)
    ? [style.pageWidthMm, style.pageHeightMm]
    : (SCORE_PAPERS_MM.find(([, height]) => roomOn(height) / tallest >= FULL_SCORE_MM.least) ?? SCORE_PAPERS_MM[3]);

  const small = SMALL_ENSEMBLES.find((each) => shown <= each.staves);
  const isSung = verses > 0 || layers.some(({ instrument }) => familyOfProgram(instrument.program) === 'voice');
  // A full score has as many systems on a page as can be read, and they fill it.
  const system = (tallest * shown) / Math.max(1, staves.length - verses) + SHARES.system;
  const systems = Math.max(1, Math.floor(roomOn(pageHeightMm) / (system * FULL_SCORE_MM.least)));
  const filling = STEP_MM * Math.floor(roomOn(pageHeightMm) / (systems * system) / STEP_MM);
  const full = Math.max(FULL_SCORE_MM.least, Math.min(FULL_SCORE_MM.most, Number(filling.toFixed(2))));
  return { ...style, pageWidthMm, pageHeightMm, staffSpaceMm: small?.[isSung ? 'sung' : 'played'] ?? full };
}

export const withSuitedStyle = (score: Score): Score => ({ ...score, style: suitedStyle(score) });
