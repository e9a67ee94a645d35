import {
  glyphText,
  MUSIC_EM,
  type DisplayItem,
  type GlyphItem,
  type LineItem,
  type PathItem,
  type TextItem,
} from '@tutti/engraver';
import { musicFont, textFont } from './fonts';

/** Where a display list goes: its origin in CSS pixels, and the pixels in one of its staff spaces. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

const TEXT_ALIGN = { start: 'left', middle: 'center', end: 'right' } as const;

/** A line thinner than a pixel is drawn a pixel wide and paler, but no paler than this. */
const PALEST_LINE = 0.55;

/** A display list at its place. */
export interface PlacedItems extends Placement {
  readonly items: readonly DisplayItem[];
}

/** Letters or signs in one font, each with its origin in device pixels. */
interface Lettering {
  readonly font: string;
  readonly pieces: { readonly item: GlyphItem | TextItem; readonly left: number; readonly top: number }[];
}

/** Paints display items in device pixels, so that staff lines and stems can sit on whole pixels and stay sharp. */
class Painter {
  readonly #transform: DOMMatrix;
  readonly #alpha: number;
  /** Setting a canvas's font is slow, so all that has one font is painted together at the end. */
  readonly #letterings = new Map<number | string, Lettering>();
  #x = 0;
  #y = 0;
  #scale = 1;

  constructor(readonly context: CanvasRenderingContext2D) {
    this.#transform = context.getTransform();
    this.#alpha = context.globalAlpha;
    context.resetTransform();
  }

  paint({ items, x, y, scale }: PlacedItems): void {
    const { a: ratio, e, f } = this.#transform;
    [this.#x, this.#y, this.#scale] = [x * ratio + e, y * ratio + f, scale * ratio];
    for (const item of items) {
      if (item.kind === 'line') this.#line(item);
      else if (item.kind === 'path') this.#path(item);
      else
        this.#letteringOf(item).pieces.push({
          item,
          left: this.#x + item.x * this.#scale,
          top: this.#y + item.y * this.#scale,
        });
    }
  }

  #letteringOf(item: GlyphItem | TextItem): Lettering {
    const pixels = item.size * this.#scale;
    const key = item.kind === 'glyph' ? pixels : item.face + pixels;
    let lettering = this.#letterings.get(key);
    if (!lettering) {
      const font = item.kind === 'glyph' ? musicFont(MUSIC_EM * pixels) : textFont(item.face, pixels);
      this.#letterings.set(key, (lettering = { font, pieces: [] }));
    }
    return lettering;
  }

  finish(): void {
    for (const { font, pieces } of this.#letterings.values()) {
      this.context.font = font;
      // Otherwise some systems round each letter's width to a pixel, and words outgrow the room that they were given.
      this.context.textRendering = pieces[0]?.item.kind === 'text' ? 'geometricPrecision' : 'auto';
      for (const { item, left, top } of pieces) {
        if (item.kind === 'glyph') this.#glyph(item, left, top);
        else this.#text(item, left, top);
      }
    }
  }

  #glyph({ glyph, angle }: GlyphItem, left: number, top: number): void {
    const { context } = this;
    if (!angle) return context.fillText(glyphText(glyph), left, top);
    context.translate(left, top);
    context.rotate((angle * Math.PI) / 180);
    context.fillText(glyphText(glyph), 0, 0);
    context.resetTransform();
  }

  #text({ text, anchor }: TextItem, left: number, top: number): void {
    const { context } = this;
    context.fontKerning = 'none';
    context.textAlign = TEXT_ALIGN[anchor];
    context.fillText(text, left, top);
    context.textAlign = 'left';
  }

  #line({ x1, y1, x2, y2, thickness, dash }: LineItem): void {
    const { context } = this;
    const scale = this.#scale;
    const [left, top, right, bottom] = [
      this.#x + x1 * scale,
      this.#y + y1 * scale,
      this.#x + x2 * scale,
      this.#y + y2 * scale,
    ];
    const exact = thickness * scale;
    if (dash || (x1 !== x2 && y1 !== y2)) {
      context.lineWidth = exact;
      context.setLineDash(dash?.map((length) => length * scale) ?? []);
      context.beginPath();
      context.moveTo(left, top);
      context.lineTo(right, bottom);
      return context.stroke();
    }
    const width = Math.max(1, Math.round(exact));
    context.globalAlpha = this.#alpha * Math.min(1, Math.max(PALEST_LINE, exact));
    if (y1 === y2) context.fillRect(left, Math.round(top - width / 2), right - left, width);
    else context.fillRect(Math.round(left - width / 2), top, width, bottom - top);
    context.globalAlpha = this.#alpha;
  }

  #path({ points, curved }: PathItem): void {
    const { context } = this;
    const x = (index: number): number => this.#x + (points[index] ?? 0) * this.#scale;
    const y = (index: number): number => this.#y + (points[index + 1] ?? 0) * this.#scale;
    context.beginPath();
    context.moveTo(x(0), y(0));
    for (let at = 2; at < points.length; at += curved ? 6 : 2) {
      if (curved) context.bezierCurveTo(x(at), y(at), x(at + 2), y(at + 2), x(at + 4), y(at + 4));
      else context.lineTo(x(at), y(at));
    }
    context.fill();
  }
}

export function paintLists(context: CanvasRenderingContext2D, lists: readonly PlacedItems[], color: string): void {
  if (lists.every(({ items }) => items.length === 0)) return;
  context.save();
  context.fillStyle = context.strokeStyle = color;
  const painter = new Painter(context);
  for (const list of lists) painter.paint(list);
  painter.finish();
  context.restore();
}

export function paintItems(
  context: CanvasRenderingContext2D,
  items: readonly DisplayItem[],
  at: Placement,
  color: string,
): void {
  paintLists(context, [{ ...at, items }], color);
}
