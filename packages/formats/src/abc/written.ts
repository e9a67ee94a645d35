import { dividedBy, maxFraction, plus, ZERO, type Fraction, type Meter } from '@tutti/score';
import type { BarlineAttributes, Change, ParsedEvent, ParsedMeasureMark } from '../assemble/parsed';
import { speedOf } from '../assemble/tuplet-ratio';
import type { LineEnd } from './decorations';

/* A voice as the tune writes it. Its times are settled at the end, since a broken rhythm changes the note before it. */

export interface WrittenNote {
  readonly kind: 'note';
  /** Its `length` is the written one, and it has no onset or value yet. */
  readonly event: ParsedEvent;
  /** How many "&" stand before it in its measure, each of which starts again at the barline. */
  readonly overlay: number;
  /** No space parts it from the note before. */
  readonly joined: boolean;
  readonly ends: (LineEnd & { readonly number: number })[];
}

export type WrittenItem =
  | WrittenNote
  | { readonly kind: 'change'; readonly change: Change }
  | { readonly kind: 'mark'; readonly mark: ParsedMeasureMark };

export interface WrittenBar {
  items: WrittenItem[];
  barlines: BarlineAttributes;
  meter: Meter;
}

export const blankBar = (meter: Meter): WrittenBar => ({ items: [], barlines: {}, meter });

export const isNote = (item: WrittenItem): item is WrittenNote => item.kind === 'note';

export const soundingLength = ({ grace, length, ratio }: ParsedEvent): Fraction =>
  grace ? ZERO : dividedBy(length, speedOf(ratio));

/** When each item starts, and when the last of them ends. */
export function timesOf(items: readonly WrittenItem[]): { onsets: Fraction[]; length: Fraction } {
  let [now, length, overlay] = [ZERO, ZERO, 0];
  const onsets = items.map((item) => {
    if (!isNote(item)) return now;
    const onset = item.overlay === overlay ? now : ZERO;
    [now, overlay] = [plus(onset, soundingLength(item.event)), item.overlay];
    length = maxFraction(length, now);
    return onset;
  });
  return { onsets, length };
}
