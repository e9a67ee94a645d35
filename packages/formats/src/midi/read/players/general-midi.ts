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
