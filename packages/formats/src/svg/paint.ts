import { pathData, type DisplayItem, type Face, type GlyphItem, type GlyphName } from '@tutti/engraver';

/** What the painted items need from the file's definitions. */
export interface Used {
  readonly glyphs: Set<GlyphName>;
  readonly faces: Set<Face>;
}

/** Browsers round tiny font sizes, so the file's unit is a tenth of a staff space. */
export const UNITS_PER_SPACE = 10;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export const escapeText = (text: string): string =>
  text.replace(NOT_IN_XML, '').replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);

export const rounded = (value: number): number => Math.round(value * 1000) / 1000;
export const units = (spaces: number): number => Math.round(spaces * UNITS_PER_SPACE * 100) / 100;

export const isBold = (face: Face): boolean => face.startsWith('bold');
export const isItalic = (face: Face): boolean => face.endsWith('italic');

function glyphPlace({ x, y, size, angle }: GlyphItem): string {
  if (size === 1 && !angle) return `x="${units(x)}" y="${units(y)}"`;
  const turn = angle ? ` rotate(${rounded(angle)})` : '';
  return `transform="translate(${units(x)} ${units(y)})${turn} scale(${rounded(size)})"`;
}

export function paint(item: DisplayItem, used: Used): string {
  switch (item.kind) {
    case 'glyph':
      used.glyphs.add(item.glyph);
      return `<use href="#${item.glyph}" ${glyphPlace(item)}/>`;
    case 'text': {
      used.faces.add(item.face);
      const style = [
        item.anchor === 'start' ? '' : ` text-anchor="${item.anchor}"`,
        isBold(item.face) ? ' font-weight="bold"' : '',
        isItalic(item.face) ? ' font-style="italic"' : '',
      ].join('');
      const place = `x="${units(item.x)}" y="${units(item.y)}" font-size="${units(item.size)}"`;
      return `<text ${place}${style}>${escapeText(item.text)}</text>`;
    }
    case 'line': {
      const ends = `x1="${units(item.x1)}" y1="${units(item.y1)}" x2="${units(item.x2)}" y2="${units(item.y2)}"`;
      const dash = item.dash ? ` stroke-dasharray="${item.dash.map(units).join(' ')}"` : '';
      return `<line ${ends} stroke="#000" stroke-width="${units(item.thickness)}"${dash}/>`;
    }
    case 'path':
      return `<path d="${pathData({ ...item, points: item.points.map(units) })}"/>`;
  }
}
