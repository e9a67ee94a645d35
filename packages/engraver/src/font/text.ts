import { WIDTH_RUNS } from '../../generated/text-widths';

/** The faces of Edwin, named as its files are. */
export type Face = keyof typeof WIDTH_RUNS;

/** For CSS. The later families show the scripts that Edwin lacks. */
export const TEXT_FAMILY = "Edwin, 'Century Schoolbook', 'Noto Serif', serif";

/** How far letters reach above the baseline, in ems. */
export const ASCENT = 0.74;
/** How far they reach below it, in ems. */
export const DESCENT = 0.21;

/** The guess for a character that Edwin lacks, in ems. It is generous, so that words in any script stay apart. */
const FOREIGN_WIDTH = 1;
const COMBINING = /[\p{Mn}\p{Cf}]/u;

const widthsByFace = new Map<Face, Map<number, number>>();

function widthsOf(face: Face): Map<number, number> {
  let widths = widthsByFace.get(face);
  if (widths) return widths;
  widthsByFace.set(face, (widths = new Map<number, number>()));
  for (const [first = 0, ...run] of WIDTH_RUNS[face]) {
    for (const [index, width] of run.entries()) widths.set(first + index, width / 1000);
  }
  return widths;
}

/** From the font's own metrics and without kerning, so that every client breaks lines alike. `size` is the em. */
export function textWidth(text: string, face: Face, size: number): number {
  const widths = widthsOf(face);
  let ems = 0;
  for (const character of text) {
    ems += widths.get(character.codePointAt(0) ?? 0) ?? (COMBINING.test(character) ? 0 : FOREIGN_WIDTH);
  }
  return ems * size;
}

export const faceOf = ({ italic, bold }: { readonly italic?: boolean; readonly bold?: boolean }): Face =>
  bold ? (italic ? 'bold-italic' : 'bold') : italic ? 'italic' : 'roman';

/** Breaks text at its own line ends, and at spaces wherever a line would be wider than `width`. */
export function wrapText(text: string, face: Face, size: number, width: number): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(/[ \t]+/).filter(Boolean)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && textWidth(longer, face, size) <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  });
}
