import type { CommandLine, CommandName, FoundItem } from '@tutti/editor';
import type { DisplayItem, GlyphName } from '@tutti/engraver';
import { glyphAt } from '../../ui/glyph';

/** One button of a palette. Without a picture it shows its label. */
export interface Cell {
  readonly label: string;
  /** A command line. A form asks for what it leaves out. */
  readonly command: CommandLine;
  readonly picture?: readonly DisplayItem[];
  /** Takes the room of two cells. */
  readonly isWide?: boolean;
  /** For the inspector: whether the selected thing is so now. */
  readonly isOn?: (found: FoundItem) => boolean | undefined;
  /** For the inspector: leaves it out for a thing to which the command would apply, but to no purpose. */
  readonly suits?: (found: FoundItem) => boolean;
}

export interface Palette {
  readonly title: string;
  readonly cells: readonly Cell[];
  /** Draws its pictures larger than on a page, for signs that would be specks. */
  readonly isMagnified?: boolean;
  /** For the inspector: just one of its cells is on. Otherwise each cell with `isOn` is a switch. */
  readonly isChoice?: boolean;
}

export const cell = (label: string, command: CommandLine, picture?: GlyphName | readonly DisplayItem[]): Cell => ({
  label,
  command,
  picture: typeof picture === 'string' ? [glyphAt(picture)] : picture,
});

export const wide = (narrow: Cell): Cell => ({ ...narrow, isWide: true });

/** "up-bow" becomes "Up bow". */
const labelOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

type ChoiceOf<Name extends CommandName, Line = CommandLine> = Line extends `${Name} ${infer Choice}` ? Choice : never;
type Look = GlyphName | readonly [glyph: GlyphName, label: string];

/** A cell for each of a command's choices. A choice is labelled by its own name unless another is given. */
export const cellsOf = <Name extends CommandName>(
  command: Name,
  choices: Readonly<Partial<Record<ChoiceOf<Name>, Look>>>,
): Cell[] =>
  Object.entries(choices as Record<string, Look>).map(([name, look]) => {
    const [glyph, label] = typeof look === 'string' ? [look, labelOf(name)] : look;
    return cell(label, `${command} ${name}` as CommandLine, glyph);
  });
