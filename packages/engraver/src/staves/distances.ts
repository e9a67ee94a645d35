import { holdsLyrics, type PartId, type Staff, type Style } from '@tutti/score';

/** From the top of a verse's row. */
export const LYRICS_BASELINE = 1.5;
/** The white between the ink of one system and the next. */
export const SYSTEM_CLEARANCE = 2.5;

/** From one staff's bottom to the next one's top, at the least, and the share of a page's stretch that it takes. */
const GAPS = {
  betweenParts: { least: 5, stretch: 1 },
  inPart: { least: 5.5, stretch: 0.6 },
  toTablature: { least: 4.5, stretch: 0.4 },
  toLyrics: { least: 1.4, stretch: 0 },
  betweenVerses: { least: 0.55, stretch: 0 },
  afterLyrics: { least: 2.6, stretch: 0.9 },
};

/** Added above the first staff of a family of instruments. */
const FAMILY_GAP = 1.5;
/** However many staves the systems have, before a page is stretched. */
export const WIDEST_SYSTEM_GAP = 17;
/** Between systems of one staff. */
const SINGLE_STAFF_GAP = 6.5;
/** Between systems of several staves. It grows with them, to stay clearly wider than the gaps inside. */
const SYSTEM_GAP = { least: 8.5, base: 7, perStaff: 0.4 };
/** What it gains for each space that the gaps between parts gain. */
const SYSTEM_GAP_STRETCH = 1.5;

/** What one score says of its gaps. */
export interface GapSettings extends Pick<Style, 'staffDistance' | 'systemDistance'> {
  /** The parts that a wider gap sets off from the one above: those at which a family's bracket starts or has ended. */
  readonly familyStarts: readonly PartId[];
}

/** What a score's distances amount to where it sets none, for systems of two or three staves. */
export const USUAL_DISTANCES = { staffDistance: GAPS.betweenParts.least, systemDistance: SYSTEM_GAP.least };

/** A distance that the user has set is not stretched to fill a page. */
export function usualStaffGap(
  upper: Staff,
  lower: Staff,
  { familyStarts, staffDistance }: GapSettings,
): { least: number; stretch: number } {
  const inPart = lower.tablature ? GAPS.toTablature : GAPS.inPart;
  const underStaff = holdsLyrics(lower) ? GAPS.toLyrics : upper.part === lower.part ? inPart : GAPS.betweenParts;
  const underVerse = holdsLyrics(lower) ? GAPS.betweenVerses : GAPS.afterLyrics;
  let gap = holdsLyrics(upper) ? underVerse : underStaff;
  if (staffDistance !== undefined && !holdsLyrics(lower)) {
    const taken = holdsLyrics(upper) ? GAPS.betweenParts.least - gap.least : 0;
    gap = { least: Math.max(0, staffDistance - taken), stretch: 0 };
  }
  return upper.part !== lower.part && familyStarts.includes(lower.part)
    ? { ...gap, least: gap.least + FAMILY_GAP }
    : gap;
}

/** From one system's last staff to the next one's first. Systems of several staves need more, to be told apart. */
export const usualSystemGap = (staves: number, { systemDistance }: GapSettings, stretch = 0): number =>
  systemDistance ??
  Math.min(
    WIDEST_SYSTEM_GAP,
    staves > 1 ? Math.max(SYSTEM_GAP.least, SYSTEM_GAP.base + SYSTEM_GAP.perStaff * staves) : SINGLE_STAFF_GAP,
  ) +
    SYSTEM_GAP_STRETCH * stretch;
