import type { DisplayItem, GlyphName } from '@tutti/engraver';
import { glyphAt } from '../../ui/glyph';

/** One button of a palette. Without a picture it shows its label. */
export interface Cell {
  readonly label: string;
  /** A command line. The minibuffer asks for what it leaves out. */
  readonly command: string;
  readonly picture?: readonly DisplayItem[];
  /** Takes the room of two cells. */
  readonly isWide?: boolean;
}

export interface Palette {
  readonly title: string;
  readonly cells: readonly Cell[];
  /** Draws its pictures larger than on a page, for signs that would be specks. */
  readonly isMagnified?: boolean;
}

export const cell = (label: string, command: string, picture?: GlyphName | readonly DisplayItem[]): Cell => ({
  label,
  command,
  picture: typeof picture === 'string' ? [glyphAt(picture)] : picture,
});

export const wide = (narrow: Cell): Cell => ({ ...narrow, isWide: true });

/** "up-bow" becomes "Up bow". */
export const labelOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** A cell for each of a command's choices. A choice is labelled by its own name unless another is given. */
export const cellsOf = (
  command: string,
  choices: Readonly<Record<string, GlyphName | readonly [GlyphName, string]>>,
): Cell[] =>
  Object.entries(choices).map(([name, look]) => {
    const [glyph, label] = typeof look === 'string' ? [look, labelOf(name)] : look;
    return cell(label, `${command} ${name}`, glyph);
  });
