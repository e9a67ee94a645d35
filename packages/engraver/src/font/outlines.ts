// Only files need these. The page draws with the web fonts, and does not load this module.

/** Each glyph as SVG path data, with y running down. */
export { OUTLINES } from '../../generated/outlines';

export const OUTLINE_UNITS_PER_SPACE = 250;
