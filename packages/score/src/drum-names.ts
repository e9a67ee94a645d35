/** The MIDI key of the first of `DRUM_NAMES`. */
export const FIRST_DRUM_KEY = 35;

/** General MIDI's drums in the order of their keys, by the names that drummers use. */
// prettier-ignore
export const DRUM_NAMES: readonly string[] = [
  'second bass drum', 'bass drum', 'side stick', 'snare', 'hand clap', 'electric snare', 'low floor tom', 'hi-hat',
  'floor tom', 'pedal hi-hat', 'low tom', 'open hi-hat', 'mid tom', 'high tom', 'crash', 'highest tom', 'ride', 'china',
  'ride bell', 'tambourine', 'splash', 'cowbell', 'second crash', 'vibraslap', 'second ride', 'high bongo', 'low bongo',
  'muted conga', 'high conga', 'low conga', 'high timbale', 'low timbale', 'high agogo', 'low agogo', 'cabasa', 'maracas',
  'short whistle', 'long whistle', 'short guiro', 'long guiro', 'claves', 'high wood block', 'low wood block',
  'muted cuica', 'cuica', 'muted triangle', 'triangle',
];
