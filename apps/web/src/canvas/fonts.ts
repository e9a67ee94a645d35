import { TEXT_FAMILY, type Face } from '@tutti/engraver';
import '../ui/fonts.css';

const FACE_STYLES: Record<Face, string> = { roman: '', italic: 'italic', bold: 'bold', 'bold-italic': 'italic bold' };

export const musicFont = (pixels: number): string => `${pixels}px Bravura`;
export const textFont = (face: Face, pixels: number): string => `${FACE_STYLES[face]} ${pixels}px ${TEXT_FAMILY}`;

let loading: Promise<boolean> | undefined;

/** A canvas does not wait for fonts as a page does. Resolves to whether all have arrived. */
export function loadFonts(): Promise<boolean> {
  const fonts = [musicFont(10), ...Object.values(FACE_STYLES).map((style) => `${style} 10px Edwin`)];
  return (loading ??= Promise.allSettled(fonts.map((font) => document.fonts.load(font))).then((results) =>
    results.every(({ status }) => status === 'fulfilled'),
  ));
}
