import { DEFAULT_STYLE, isLargePaper, STYLE_RANGES, type Style, type StyleNumber } from '@tutti/score';

/** The settings that lie in their ranges. Paper counts only with both of its sides. */
export function usablePage(stated: Partial<Record<StyleNumber, number>>): Partial<Style> {
  const isUsable = (name: StyleNumber): boolean =>
    (stated[name] ?? NaN) >= STYLE_RANGES[name][0] && (stated[name] ?? NaN) <= STYLE_RANGES[name][1];
  const hasPaper = isUsable('pageWidthMm') && isUsable('pageHeightMm');
  return Object.fromEntries(
    Object.entries(stated).filter(([name]) => (name.startsWith('page') ? hasPaper : isUsable(name as StyleNumber))),
  );
}

/**
 * Another program's staff size and margins suit only its own breaks, and come with them. Otherwise only large paper is
 * taken, which was chosen for the music and not by the writer's country.
 */
export function foreignStyle(page: Partial<Style>, keepsBreaks: boolean): Style {
  const stated = { ...DEFAULT_STYLE, ...page };
  if (keepsBreaks) return stated;
  const { pageWidthMm, pageHeightMm } = stated;
  return isLargePaper(stated) ? { ...DEFAULT_STYLE, pageWidthMm, pageHeightMm } : DEFAULT_STYLE;
}
