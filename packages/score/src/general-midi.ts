import type { Family } from './instruments';

// What the numbers of General MIDI's programs stand for. They count from 0.

/** Short names of the 128 General MIDI programs, a family to a line. */
// prettier-ignore
export const PROGRAM_NAMES: readonly string[] = [
  'Piano', 'Piano', 'Electric Piano', 'Piano', 'Electric Piano', 'Electric Piano', 'Harpsichord', 'Clavinet',
  'Celesta', 'Glockenspiel', 'Music Box', 'Vibraphone', 'Marimba', 'Xylophone', 'Tubular Bells', 'Dulcimer',
  'Organ', 'Organ', 'Organ', 'Organ', 'Harmonium', 'Accordion', 'Harmonica', 'Bandoneon',
  'Guitar', 'Guitar', 'Electric Guitar', 'Electric Guitar', 'Electric Guitar', 'Electric Guitar', 'Electric Guitar', 'Electric Guitar',
  'Double Bass', 'Bass Guitar', 'Bass Guitar', 'Bass Guitar', 'Bass Guitar', 'Bass Guitar', 'Synth Bass', 'Synth Bass',
  'Violin', 'Viola', 'Cello', 'Double Bass', 'Strings', 'Strings', 'Harp', 'Timpani',
  'Strings', 'Strings', 'Synth Strings', 'Synth Strings', 'Choir', 'Voice', 'Synth Voice', 'Orchestra Hit',
  'Trumpet', 'Trombone', 'Tuba', 'Trumpet', 'Horn', 'Brass', 'Synth Brass', 'Synth Brass',
  'Soprano Saxophone', 'Alto Saxophone', 'Tenor Saxophone', 'Baritone Saxophone', 'Oboe', 'English Horn', 'Bassoon', 'Clarinet',
  'Piccolo', 'Flute', 'Recorder', 'Pan Flute', 'Bottle', 'Shakuhachi', 'Whistle', 'Ocarina',
  ...Array<string>(8).fill('Synth Lead'),
  ...Array<string>(8).fill('Synth Pad'),
  ...Array<string>(8).fill('Synth Effect'),
  'Sitar', 'Banjo', 'Shamisen', 'Koto', 'Kalimba', 'Bagpipe', 'Fiddle', 'Shehnai',
  'Bells', 'Agogo', 'Steel Drums', 'Woodblock', 'Taiko', 'Toms', 'Synth Drum', 'Reverse Cymbal',
  'Fret Noise', 'Breath', 'Seashore', 'Birds', 'Telephone', 'Helicopter', 'Applause', 'Gunshot',
];

export const CHOIR_PROGRAM = 52;

/** The first and the last of a run of programs. */
type Programs = readonly [first: number, last: number];

const isAmong = (program: number, [first, last]: Programs): boolean => program >= first && program <= last;

const BRACKETED_FAMILIES: readonly (readonly [Programs, Family])[] = [
  [[40, 45], 'strings'],
  [[48, 51], 'strings'],
  [[52, 54], 'voice'],
  [[56, 63], 'brass'],
  [[64, 79], 'woodwind'],
];

/** The family of a program, if it is one of those that a score joins with a bracket. */
export const familyOfProgram = (program: number): Family | undefined =>
  BRACKETED_FAMILIES.find(([programs]) => isAmong(program, programs))?.[1];

const SUSTAINING: readonly Programs[] = [
  [16, 23], // organs and reeds
  [40, 44], // bowed strings
  [48, 54], // string sections and voices
  [56, 95], // brass, woodwind, leads and pads
];

/** Whether a program's notes go on as long as they are held, and so can swell. */
export const isSustainingProgram = (program: number): boolean => SUSTAINING.some((each) => isAmong(program, each));

/** General MIDI's pianos, mallets and organs come first; the harp is further on. */
const LAST_KEYBOARD_PROGRAM = 23;
const HARP_PROGRAM = 46;

/** Whether the staves of this General MIDI program are one player's hands. */
export const isPlayedByHands = (program: number): boolean =>
  program <= LAST_KEYBOARD_PROGRAM || program === HARP_PROGRAM;
