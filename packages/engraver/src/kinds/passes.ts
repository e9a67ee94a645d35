/**
 * The passes in which a band's marks and spanners are drawn. Each goes outside the ink of those before it, so this is
 * their order from the note outwards. A kind of mark or spanner names the pass that draws it.
 */
export const PASSES = [
  'tremolos',
  'arpeggios',
  'glissandi',
  // Those of 'slurs' that are hammer-ons and pull-offs on a tablature.
  'hammers',
  // Those of 'signs' that stay inside slurs.
  'inner-signs',
  'slurs',
  'tuplets',
  // Those of 'slurs' that are long enough to pass outside tuplets.
  'long-slurs',
  // What a note says of how it is played: vibrato and harmonics.
  'techniques',
  'trills',
  'signs',
  'octave-lines',
  'figures',
  'sticking',
  'dynamics',
  'brackets',
  'pedals',
  'chord-symbols',
] as const;

export type Pass = (typeof PASSES)[number];
