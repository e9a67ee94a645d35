import { parseKey, parseLength, parseMeter } from '@tutti/editor';
import { FINEST_VALUES, type MidiChoices } from '@tutti/formats';
import { ZERO } from '@tutti/score';

/** Corrections to what a MIDI file states, or to what is guessed from its notes. */
export interface MidiOptions {
  /** Such as `3/4`. */
  readonly meter?: string;
  /** From the first note to the first barline, such as `1/4` or `dotted quarter`, or `0`. */
  readonly pickup?: string;
  /** Such as `Eb` or `F# minor`. */
  readonly key?: string;
  /** The shortest note: 4, 8, 16, 32 or 64. */
  readonly finest?: number;
}

function parsed<T>(given: unknown, parse: (text: string) => T | undefined, rule: string): T | undefined {
  if (given === undefined) return undefined;
  const text = typeof given === 'string' || typeof given === 'number' ? `${given}`.trim() : '';
  const value = parse(text);
  if (value === undefined) throw new RangeError(`${rule}, not "${text}".`);
  return value;
}

export const midiChoicesOf = ({ meter, pickup, key, finest }: MidiOptions): MidiChoices => ({
  meter: parsed(meter, parseMeter, 'The meter must be one such as 3/4 or 6/8'),
  pickup: parsed(
    pickup,
    (text) => (/^(0|none)$/i.test(text) ? ZERO : parseLength(text)),
    'The pickup must be 0 or a length such as 1/4',
  ),
  key: parsed(key, parseKey, 'The key must be one such as Eb or F#m'),
  finest: parsed(
    finest,
    (text) => FINEST_VALUES.find((each) => `${each}` === text),
    'The finest value must be 4, 8, 16, 32 or 64',
  ),
});
