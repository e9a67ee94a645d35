import { DURATIONS } from './standard';

/** What takes the place of the standard keys while the cursor is on a tablature. Most are Guitar Pro's. */
export const TABLATURE_KEYS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [`${digit}`, `Type Fret ${digit}`])),
  ...Object.fromEntries(DURATIONS.map((name, index) => [`M-${index + 1}`, `Set Duration ${name}`])),
  ';': 'Insert Rest',
  Up: 'String Above',
  Down: 'String Below',
  'M-S-Up': 'Move To String Above',
  'M-S-Down': 'Move To String Below',
  '+': 'Semitone Up',
  '-': 'Semitone Down',
  b: 'Bend full bend',
  h: 'Hammer On Or Pull Off',
  s: 'Slide',
  '~': 'Toggle Vibrato',
  p: 'Palm Mute',
  i: 'Let Ring',
  x: 'Toggle Dead Note',
  o: 'Toggle Parentheses',
  y: 'Toggle Harmonic natural',
};
