import { layOutForPrint, TEXT_FAMILY, type Face, type GlyphName, type Page, type PrintOptions } from '@tutti/engraver';
import { OUTLINE_UNITS_PER_SPACE, OUTLINES } from '@tutti/engraver/outlines';
import { WOFF2_BASE64 } from '@tutti/engraver/text-fonts';
import type { Score } from '@tutti/score';
import { choosePage } from '../common/choose-page';
import { findPart } from '../common/find-part';
import { escapeText, isBold, isItalic, paint, rounded, units, UNITS_PER_SPACE, type Used } from './paint';

export interface SvgOptions extends PrintOptions {
  /** A part's id or name. Absent for the full score. */
  readonly part?: string;
  /** From 1. Absent for all pages. */
  readonly page?: number;
  /** False leaves the text font out, for a smaller file whose words use the reader's fonts. */
  readonly embedFonts?: boolean;
}

export const glyphDefinition = (name: GlyphName): string =>
  `<path id="${name}" transform="scale(${UNITS_PER_SPACE / OUTLINE_UNITS_PER_SPACE})" d="${OUTLINES[name]}"/>`;

const fontFace = (face: Face): string =>
  `@font-face{font-family:Edwin;font-weight:${isBold(face) ? 'bold' : 'normal'};` +
  `font-style:${isItalic(face) ? 'italic' : 'normal'};src:url(data:font/woff2;base64,${WOFF2_BASE64[face]})}`;

function paintPage(page: Page, top: number, used: Used): string {
  const systems = page.systems.flatMap(({ x, y, scale, drawing }) => [
    `<g class="system" transform="translate(${units(x)} ${units(y)})${scale === 1 ? '' : ` scale(${rounded(scale)})`}">`,
    ...drawing.items.map((item) => paint(item, used)),
    '</g>',
  ]);
  return [
    `<g class="page" transform="translate(0 ${units(top)})">`,
    `<rect width="${units(page.width)}" height="${units(page.height)}" fill="#fff"/>`,
    ...page.items.map((item) => paint(item, used)),
    ...systems,
    '</g>',
  ].join('\n');
}

/** The pages one under another, in a file that needs no other. Throws a `FormatError` for a part or page that is not there. */
export function writeSvg(score: Score, { part, page, embedFonts = true, ...view }: SvgOptions = {}): string {
  const id = part === undefined || score.parts.some((each) => each.id === part) ? part : findPart(score, part).id;
  const { pages: all, staffSpaceMm } = layOutForPrint(score, { ...view, part: id });
  const pages = choosePage(all, page);
  const used: Used = { glyphs: new Set(), faces: new Set() };
  const width = pages[0]?.width ?? 0;
  let height = 0;
  const painted = pages.map((each) => paintPage(each, (height += each.height) - each.height, used));
  const size = `width="${rounded(width * staffSpaceMm)}mm" height="${rounded(height * staffSpaceMm)}mm"`;
  const box = `viewBox="0 0 ${units(width)} ${units(height)}"`;
  const fonts = embedFonts ? Array.from(used.faces, fontFace) : [];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${box} font-family="${TEXT_FAMILY}">`,
    ...(score.credits.title ? [`<title>${escapeText(score.credits.title)}</title>`] : []),
    '<defs>',
    ...(fonts.length > 0 ? [`<style>${fonts.join('\n')}</style>`] : []),
    ...Array.from(used.glyphs, glyphDefinition),
    '</defs>',
    ...painted,
    '</svg>\n',
  ].join('\n');
}
