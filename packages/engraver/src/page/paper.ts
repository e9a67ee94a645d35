import type { Style } from '@tutti/score';
import type { View } from '../display/layout';
import { staffRule } from '../kinds/staves';
import type { VisibleStaves } from '../staves/visible-staves';

/** The page in staff spaces. */
export interface Paper {
  readonly staffSpaceMm: number;
  /** One printer's point. Titles keep their size on paper when the staves shrink. */
  readonly point: number;
  readonly reflows: boolean;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const POINT_MM = 25.4 / 72;
/** The height that a system needs besides its staves' `pageShare`. */
const SYSTEM_ALLOWANCE = 6;
/** Round the music where there is no paper. */
const REFLOW_MARGIN = 1.5;
/** The size of a printer's point there. */
const REFLOW_POINT = 0.17;
/** Room for a clef, a key and a few notes. */
const NARROWEST_REFLOW = 20;

function reflowPaper(style: Style, wanted: number): Paper {
  const width = wanted > NARROWEST_REFLOW && Number.isFinite(wanted) ? wanted : NARROWEST_REFLOW;
  const [left, right] = [REFLOW_MARGIN, width - REFLOW_MARGIN];
  return {
    staffSpaceMm: style.staffSpaceMm,
    point: REFLOW_POINT,
    reflows: true,
    width,
    height: 0,
    left,
    top: REFLOW_MARGIN,
    right,
    bottom: 0,
  };
}

/** The staff size depends on the number of staves alone, so that no note that is entered can change it. */
export function paperOf(style: Style, { staves }: VisibleStaves, view: View): Paper {
  if (view.reflowWidth !== undefined) return reflowPaper(style, view.reflowWidth);
  const needed = staves.reduce((sum, staff) => sum + staffRule(staff).pageShare, SYSTEM_ALLOWANCE);
  const mm = Math.min(style.staffSpaceMm, (style.pageHeightMm - style.marginTopMm - style.marginBottomMm) / needed);
  return {
    staffSpaceMm: mm,
    point: POINT_MM / mm,
    reflows: false,
    width: style.pageWidthMm / mm,
    height: style.pageHeightMm / mm,
    left: style.marginLeftMm / mm,
    top: style.marginTopMm / mm,
    right: (style.pageWidthMm - style.marginRightMm) / mm,
    bottom: (style.pageHeightMm - style.marginBottomMm) / mm,
  };
}
