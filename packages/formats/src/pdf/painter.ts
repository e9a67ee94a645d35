import {
  glyphText,
  MUSIC_EM,
  pathData,
  type DisplayItem,
  type GlyphItem,
  type LineItem,
  type TextItem,
} from '@tutti/engraver';
import { bravura, type Run, type Typeface, type Typefaces } from './fonts';
import { pictureOf, PICTURE_ASCENT, PICTURE_HEIGHT, type TextPicture } from './text-picture';

const PLAIN = { lineBreak: false, baseline: 'alphabetic' } as const;
/** The engraver measures words without kerning or ligatures. */
const UNKERNED = { ...PLAIN, features: { kern: false, liga: false } as unknown as [] };
/** An empty list of features has the whole run shaped at once, and not word by word. */
const SHAPED = { ...PLAIN, features: [] };
const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };
/** The box that stands for a character that nothing can draw, in ems. */
const BOX = { advance: 1, margin: 0.15, height: 0.7, line: 0.05 };

/** Paints display items into a PDF whose unit is the staff space. */
export class Painter {
  /** The characters that are drawn as boxes. */
  readonly missing = new Set<string>();
  readonly #names = new Map<Typeface, string>();
  readonly #pictures = new Map<string, TextPicture | undefined>();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly typefaces: Typefaces,
  ) {}

  async paint(items: readonly DisplayItem[]): Promise<void> {
    for (const item of items) {
      if (item.kind === 'glyph') this.#glyph(item);
      else if (item.kind === 'line') this.#line(item);
      else if (item.kind === 'path') this.pdf.path(pathData(item)).fill();
      else await this.#text(item);
    }
  }

  #use(typeface: Typeface, size: number): PDFKit.PDFDocument {
    let name = this.#names.get(typeface);
    if (!name) {
      this.#names.set(typeface, (name = `font-${this.#names.size}`));
      this.pdf.registerFont(name, typeface.bytes, typeface.member);
    }
    return this.pdf.font(name).fontSize(size);
  }

  #glyph({ glyph, x, y, size, angle }: GlyphItem): void {
    if (angle) this.pdf.save().rotate(angle, { origin: [x, y] });
    this.#use(bravura(), MUSIC_EM * size).text(glyphText(glyph), x, y, PLAIN);
    if (angle) this.pdf.restore();
  }

  #line({ x1, y1, x2, y2, thickness, dash }: LineItem): void {
    if (dash) this.pdf.dash(dash[0], { space: dash[1] });
    this.pdf.lineWidth(thickness).moveTo(x1, y1).lineTo(x2, y2).stroke();
    if (dash) this.pdf.undash();
  }

  async #text(item: TextItem): Promise<void> {
    const strokes = [];
    for (const run of this.typefaces.runsOf(item.text, item.face)) strokes.push(await this.#prepare(run, item));
    let x = item.x - ANCHOR_SHARES[item.anchor] * strokes.reduce((sum, { width }) => sum + width, 0);
    for (const { width, draw } of strokes) {
      draw(x);
      x += width;
    }
  }

  async #prepare(
    { text, typeface }: Run,
    { face, size, y }: TextItem,
  ): Promise<{ width: number; draw: (x: number) => void }> {
    if (typeface) {
      const options = typeface.font.familyName === 'Edwin' ? UNKERNED : SHAPED;
      const width = this.#use(typeface, size).widthOfString(text, options);
      return { width, draw: (x) => this.#use(typeface, size).text(text, x, y, options) };
    }
    const key = `${face} ${text}`;
    const picture = this.#pictures.has(key) ? this.#pictures.get(key) : await pictureOf(text, face);
    this.#pictures.set(key, picture);
    if (!picture) return { width: [...text].length * BOX.advance * size, draw: (x) => this.#boxes(text, x, y, size) };
    const box = { width: picture.width * size, height: PICTURE_HEIGHT * size };
    return {
      width: box.width,
      draw: (x) => this.pdf.image(picture.png, x, y - PICTURE_ASCENT * size, box),
    };
  }

  #boxes(text: string, x: number, y: number, size: number): void {
    [...text].forEach((character, index) => {
      if (/[\s\p{Cf}\p{Variation_Selector}]/u.test(character)) return;
      this.missing.add(character);
      const left = x + (index * BOX.advance + BOX.margin) * size;
      this.pdf.rect(left, y, (BOX.advance - 2 * BOX.margin) * size, -BOX.height * size);
      this.pdf.lineWidth(BOX.line * size).stroke();
    });
  }
}
