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

/** Paints display items in device pixels, so that staff lines and stems can sit on whole pixels and stay sharp. */
class Painter {
  readonly #x: number;
  readonly #y: number;
  readonly #scale: number;
  readonly #alpha: number;
  /** Setting a canvas's font is slow, even to the same one. */
  #font = '';

  constructor(
    readonly context: CanvasRenderingContext2D,
    at: Placement,
  ) {
    const { a: ratio, e, f } = context.getTransform();
    this.#x = at.x * ratio + e;
    this.#y = at.y * ratio + f;
    this.#scale = at.scale * ratio;
    this.#alpha = context.globalAlpha;
    context.resetTransform();
    context.fontKerning = 'none';
  }

  #useFont(font: string, align: CanvasTextAlign): void {
    if (font !== this.#font) this.context.font = this.#font = font;
    this.context.textAlign = align;
  }

  glyph({ glyph, x, y, size, angle }: GlyphItem): void {
    const { context } = this;
    const [left, top] = [this.#x + x * this.#scale, this.#y + y * this.#scale];
    this.#useFont(musicFont(MUSIC_EM * size * this.#scale), 'left');
    if (!angle) return context.fillText(glyphText(glyph), left, top);
    context.translate(left, top);
    context.rotate((angle * Math.PI) / 180);
    context.fillText(glyphText(glyph), 0, 0);
    context.resetTransform();
  }

  text({ text, x, y, size, face, anchor }: TextItem): void {
    this.#useFont(textFont(face, size * this.#scale), TEXT_ALIGN[anchor]);
    this.context.fillText(text, this.#x + x * this.#scale, this.#y + y * this.#scale);
  }

  line({ x1, y1, x2, y2, thickness, dash }: LineItem): void {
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

  path({ points, curved }: PathItem): void {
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

export function paintItems(
  context: CanvasRenderingContext2D,
  items: readonly DisplayItem[],
  at: Placement,
  color: string,
): void {
  if (items.length === 0) return;
  context.save();
  context.fillStyle = context.strokeStyle = color;
  const painter = new Painter(context, at);
  for (const item of items) {
    if (item.kind === 'glyph') painter.glyph(item);
    else if (item.kind === 'line') painter.line(item);
    else if (item.kind === 'path') painter.path(item);
    else painter.text(item);
  }
  context.restore();
}
