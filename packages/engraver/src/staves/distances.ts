import { holdsLyrics, type PartId, type Staff } from '@tutti/score';

export const LYRICS_BASELINE = 1.5;
export const SYSTEM_CLEARANCE = 2.5;

/** From one staff's bottom to the next one's top, at the least, and the share of a page's stretch that it takes. */
const GAPS = {
  betweenParts: { least: 5, stretch: 1 },
  inPart: { least: 5.5, stretch: 0.6 },
  toLyrics: { least: 1.4, stretch: 0 },
  betweenVerses: { least: 0.55, stretch: 0 },
  afterLyrics: { least: 2.6, stretch: 0.9 },
};

const FAMILY_GAP = 1.5;
export const WIDEST_SYSTEM_GAP = 17;

/** `familyStarts` has the parts that start a family of instruments. */
export function usualStaffGap(
  upper: Staff,
  lower: Staff,
  familyStarts: readonly PartId[],
): { least: number; stretch: number } {
  const underStaff = holdsLyrics(lower) ? GAPS.toLyrics : upper.part === lower.part ? GAPS.inPart : GAPS.betweenParts;
  const underVerse = holdsLyrics(lower) ? GAPS.betweenVerses : GAPS.afterLyrics;
  const gap = holdsLyrics(upper) ? underVerse : underStaff;
  return upper.part !== lower.part && familyStarts.includes(lower.part)
    ? { ...gap, least: gap.least + FAMILY_GAP }
    : gap;
}

/** From one system's last staff to the next one's first. Systems of several staves need more, to be told apart. */
export const usualSystemGap = (staves: number, stretch = 0): number =>
  Math.min(WIDEST_SYSTEM_GAP, staves > 1 ? Math.max(8.5, 7 + 0.4 * staves) : 6.5) + 1.5 * stretch;
