import type { Face } from '@tutti/engraver';
import { cssFont } from './fonts';

/** Words as a PNG file. Its width is in ems, and it reaches from `PICTURE_ASCENT` above the baseline. */
export interface TextPicture {
  readonly png: ArrayBuffer;
  readonly width: number;
}

export const [PICTURE_ASCENT, PICTURE_HEIGHT] = [1.2, 1.7];
/** About 900 dots to the inch for lyrics. */
const EM_PIXELS = 128;
/** Browsers refuse a much wider canvas. */
const WIDEST_PIXELS = 16_000;

/** The little of a browser's canvas that is used here. This package is compiled without the DOM's types. */
interface Canvas {
  width: number;
  getContext(kind: '2d'): {
    font: string;
    measureText(text: string): { width: number };
    fillText(text: string, x: number, y: number, widest: number): void;
  } | null;
  convertToBlob(): Promise<Blob>;
}

/** A browser draws with the device's fonts but does not hand them out, so there the words go in as a picture. */
export async function pictureOf(text: string, face: Face): Promise<TextPicture | undefined> {
  const { OffscreenCanvas } = globalThis as { OffscreenCanvas?: new (width: number, height: number) => Canvas };
  const canvas = OffscreenCanvas && new OffscreenCanvas(1, Math.ceil(PICTURE_HEIGHT * EM_PIXELS));
  const context = canvas?.getContext('2d');
  if (!canvas || !context) return undefined;
  context.font = cssFont(face, EM_PIXELS);
  canvas.width = Math.min(WIDEST_PIXELS, Math.ceil(context.measureText(text).width) || 1);
  // A new width resets the font.
  context.font = cssFont(face, EM_PIXELS);
  context.fillText(text, 0, PICTURE_ASCENT * EM_PIXELS, canvas.width);
  return { png: await (await canvas.convertToBlob()).arrayBuffer(), width: canvas.width / EM_PIXELS };
}
