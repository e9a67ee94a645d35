import type { Field } from '@tutti/editor';

/** A picker shows and gives its answer as the text that the minibuffer would take. */
export interface PickerProps {
  readonly command: string;
  readonly field: Field;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** It is the form's first, and takes the keyboard. */
  readonly autoFocus: boolean;
}

/** "up-bow" becomes "Up bow". Names such as "8va" and "cresc." stay. */
export const labelOf = (name: string): string =>
  name.endsWith('.') ? name : name.charAt(0).toUpperCase() + name.slice(1).replace(/(?<=[a-z])-/g, ' ');
