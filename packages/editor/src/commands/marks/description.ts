import type { Command, Draft } from '../../state/draft';

/** How the words of a mark are shown for editing, and read back. */
export interface Wording<T> {
  readonly show: (mark: T) => string;
  /** The fields that typed words give the mark. */
  readonly read: (typed: string) => Partial<T>;
}

/** All that the editor knows of one kind of mark. How it follows other edits is in `mark-traits.ts` of `score`. */
export interface KindDescription<T> {
  /** What the status line and a screen reader call it. */
  readonly name: (mark: T) => string;
  /** For Set Item Text. Absent for a sign without words. */
  readonly wording?: Wording<T>;
  /** What Edit Item does, if not ask for the words. */
  readonly edit?: (draft: Draft, mark: T) => Draft;
  /** Those that add it. */
  readonly commands: readonly Command[];
}

export const PLAIN_TEXT = {
  show: ({ text = '' }: { readonly text?: string }): string => text,
  read: (text: string): { readonly text: string } => ({ text }),
};

export const withSpaces = (name: string): string => name.replaceAll('-', ' ');
