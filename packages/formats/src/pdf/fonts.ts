import { TEXT_FAMILY, type Face } from '@tutti/engraver';
import { OTF_BASE64 } from '@tutti/engraver/opentype-fonts';
import { strToU8 } from 'fflate';
import { create, type Font } from 'fontkit';
import type { FindFont } from '../common/writer';

export interface Typeface {
  readonly bytes: Uint8Array;
  /** Its PostScript name, where the file is a collection. */
  readonly member?: string;
  readonly font: Font;
}

/** Some characters in a row, and the typeface that has them if there is one. */
export interface Run {
  readonly text: string;
  readonly typeface?: Typeface;
}

const bundled = new Map<string, Typeface>();

function openTypefaces(bytes: Uint8Array): Typeface[] {
  const file = create(bytes);
  return 'fonts' in file
    ? file.fonts.map((font) => ({ bytes, font, member: font.postscriptName ?? undefined }))
    : [{ bytes, font: file }];
}

function bundledTypeface(name: Face | 'music'): Typeface {
  const known = bundled.get(name);
  if (known) return known;
  const bytes = strToU8(atob(OTF_BASE64[name]), true);
  const typeface = openTypefaces(bytes)[0] as Typeface;
  bundled.set(name, typeface);
  return typeface;
}

export const bravura = (): Typeface => bundledTypeface('music');

/** For a canvas: the faces that the page would fall back on. */
export const cssFont = (face: Face, pixels: number): string =>
  `${face.replace('roman', '').replace('-', ' ')} ${pixels}px ${TEXT_FAMILY}`;

const has = ({ font }: Typeface, character: string): boolean =>
  font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);

/** Finds a typeface for each character: Edwin, then Bravura for musical signs, then those of the machine. */
export class Typefaces {
  readonly #found: Typeface[] = [];
  readonly #hopeless = new Set<string>();

  constructor(private readonly findFont: FindFont | undefined) {}

  runsOf(text: string, face: Face): Run[] {
    const runs: Run[] = [];
    const edwin = bundledTypeface(face);
    for (const character of text
      .normalize()
      .replace(/\s/g, ' ')
      .replace(/\p{Cc}/gu, '')) {
      const last = runs.at(-1);
      // Spaces and joiners stay with foreign words, which may run from right to left.
      const stays =
        last &&
        (/[\p{Cf}\p{Variation_Selector}]/u.test(character) || (character === ' ' && last.typeface !== bravura()));
      const typeface = stays ? last.typeface : has(edwin, character) ? edwin : this.#fallbackFor(character);
      if (last && last.typeface === typeface) runs[runs.length - 1] = { typeface, text: last.text + character };
      else runs.push({ typeface, text: character });
    }
    return runs;
  }

  #fallbackFor(character: string): Typeface | undefined {
    const known = [bravura(), ...this.#found].find((typeface) => has(typeface, character));
    if (known || this.#hopeless.has(character)) return known;
    for (const bytes of this.findFont?.(character) ?? []) {
      const typeface = usableTypeface(bytes, character);
      if (!typeface) continue;
      this.#found.push(typeface);
      return typeface;
    }
    this.#hopeless.add(character);
    return undefined;
  }
}

/** A machine's fonts include bitmap fonts and formats that cannot be embedded. */
function usableTypeface(bytes: Uint8Array, character: string): Typeface | undefined {
  try {
    const hasOutline = ({ font }: Typeface): boolean =>
      font.glyphForCodePoint(character.codePointAt(0) ?? 0).path.commands.length > 0;
    return openTypefaces(bytes).find((typeface) => has(typeface, character) && hasOutline(typeface));
  } catch {
    return undefined;
  }
}
