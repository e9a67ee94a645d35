import type { Adjustment } from './adjustment';
import type { Fraction } from './fraction';
import type { LayerId } from './id';
import type { OrderKey } from './order-key';
import { DEFAULT_STYLE, type Style } from './style';

export const PART_BREAKS = ['line', 'page'] as const;

/** A forced break in one part, before the measure whose key is its id. */
export interface PartBreak {
  readonly id: OrderKey;
  readonly kind: (typeof PART_BREAKS)[number];
}

/** Where a part puts a mark or spanner, in place of what the full score does. Its id is one of `ADJUSTMENT_IDS`. */
export interface PartAdjustment extends Adjustment {
  readonly id: string;
}

/**
 * What a player chose for the cue before an entry, whose measure's key is its id. It holds no notes: a cue is a view
 * of another layer. Without `source`, the entry has no cue.
 */
export interface CueChoice {
  readonly id: OrderKey;
  readonly source?: LayerId;
  /** How long before the entry's measure it starts, rounded up to whole measures. Absent for the usual. */
  readonly length?: Fraction;
}

/** The pages of one part. It belongs to the part's owner. Its lists are in the order of their ids. */
export interface PartLayout {
  /** Absent for what suits a part, whatever paper the full score has. */
  readonly style?: Style;
  readonly breaks?: readonly PartBreak[];
  readonly adjustments?: readonly PartAdjustment[];
  readonly cues?: readonly CueChoice[];
  /** Only the cues in `cues` are shown. */
  readonly noAutomaticCues?: boolean;
}

/** The width of North American paper. A score on Legal or Tabloid, which share a side with it, has its parts on Letter. */
const LETTER = { pageWidthMm: 215.9, pageHeightMm: 279.4 };
/** Paper with more than this many times the area of A4 is a conductor's. */
const LARGE_PAPER = 1.15;

export const isLargePaper = ({ pageWidthMm, pageHeightMm }: Pick<Style, 'pageWidthMm' | 'pageHeightMm'>): boolean =>
  pageWidthMm * pageHeightMm >= LARGE_PAPER * DEFAULT_STYLE.pageWidthMm * DEFAULT_STYLE.pageHeightMm;

/**
 * The settings of a part's pages: its own, or else the score's spacing and type, on paper that fits a music stand and
 * with a staff that can be read from there.
 */
export function styleOfPart(part: PartLayout, scoreStyle: Style): Style {
  const { chordStyle, diagramPlace } = scoreStyle;
  if (part.style && part.style.chordStyle === chordStyle && part.style.diagramPlace === diagramPlace) return part.style;
  if (part.style) return { ...part.style, chordStyle, diagramPlace };
  const { pageWidthMm, pageHeightMm, marginTopMm, marginRightMm, marginBottomMm, marginLeftMm } = DEFAULT_STYLE;
  const isAmerican = [scoreStyle.pageWidthMm, scoreStyle.pageHeightMm].some((side) =>
    Object.values(LETTER).some((letter) => Math.abs(side - letter) < 1),
  );
  const paper = isAmerican ? LETTER : { pageWidthMm, pageHeightMm };
  const shared: { -readonly [Name in keyof Style]: Style[Name] } = { ...scoreStyle };
  delete shared.hideEmptyStaves;
  delete shared.staffDistance;
  delete shared.systemDistance;
  return {
    ...shared,
    ...(isLargePaper(scoreStyle) && { ...paper, marginTopMm, marginRightMm, marginBottomMm, marginLeftMm }),
    staffSpaceMm: Math.max(scoreStyle.staffSpaceMm, DEFAULT_STYLE.staffSpaceMm),
  };
}
