import {
  CLEFS,
  countingIds,
  findInstrumentType,
  fraction,
  keyOfFifths,
  layer,
  scoreForInstruments,
  SIGN_NAMES,
  SPANNER_KINDS,
  staff,
  syllable,
  updateMeasure,
  withElements,
  withInstrumentation,
  withMusic,
  withSpanner,
  ZERO,
  type Mark,
  type MarkKind,
  type SignKind,
  type MeasureAttributes,
} from '@tutti/score';

const signs = (kind: SignKind) =>
  SIGN_NAMES[kind].map((name): Mark => ({ id: kind === 'fermata' ? kind : name, kind, name }));

/** By kind, so that the compiler asks for a sample of each new one. */
const SAMPLES: Record<MarkKind, Mark[]> = {
  articulation: [...signs('articulation'), { id: 'staccato', kind: 'articulation', name: 'staccato', hidden: true }],
  ornament: [
    ...signs('ornament'),
    { id: 'turn', kind: 'ornament', name: 'turn', alterAbove: -1, alterBelow: 1, placement: 'below' },
  ],
  technique: signs('technique'),
  fermata: signs('fermata'),
  dynamic: [{ id: 'dynamic', kind: 'dynamic', text: 'poco più f', offset: fraction(1, 16) }],
  text: [{ id: 'text', kind: 'text', text: '<b>&amp;"', italic: true, placement: 'above' }],
  fingering: [{ id: 'fingering', kind: 'fingering', text: '3', style: 'string' }],
  chord: [
    {
      id: 'chord',
      kind: 'chord',
      root: { step: 6, alter: -1 },
      quality: 'dominant',
      bass: { step: 1, alter: 0 },
      degrees: [{ action: 'add', degree: 9, alter: -1 }],
    },
    { id: 'chord', kind: 'chord', quality: 'none' },
    {
      id: 'chord',
      kind: 'chord',
      root: { step: 6, alter: 0 },
      quality: 'minor',
      diagram: { frets: [7, 7, 7, 9, 9, -1], fingers: [1, 1, 1, 4, 3, 0], barres: [7] },
    },
  ],
  sticking: [{ id: 'sticking', kind: 'sticking', text: 'R' }],
  figures: [{ id: 'figures', kind: 'figures', figures: ['6', '♯4'], offset: fraction(1, 8) }],
  tremolo: [{ id: 'tremolo', kind: 'tremolo', strokes: 2 }],
  arpeggio: [{ id: 'arpeggio', kind: 'arpeggio', style: 'down' }],
};
const MARKS = Object.values(SAMPLES).flat();

const MEASURES: Partial<MeasureAttributes>[] = [
  {
    repeatStart: true,
    marks: [
      {
        id: 'm0',
        kind: 'tempo',
        onset: ZERO,
        text: 'Gently',
        beat: fraction(3, 8),
        perMinute: '60',
        quartersPerMinute: 90,
      },
    ],
  },
  { endingStart: { numbers: [1, 2] }, endingStop: 'closed', repeatEnd: 3 },
  { endingStart: { numbers: [3], text: 'last time' }, endingStop: 'open', break: 'line', barline: 'dashed' },
  { signature: keyOfFifths(-3), break: 'page', marks: [{ id: 'm0', kind: 'navigation', name: 'segno', onset: ZERO }] },
  {
    meter: { beats: 2, unit: 2, symbol: 'cut' },
    marks: [{ id: 'm0', kind: 'text', text: 'All stand', onset: fraction(1, 2) }],
  },
  {
    number: 40,
    marks: [{ id: 'm0', kind: 'navigation', name: 'dal-segno', onset: fraction(1), text: 'D.S. al Fine' }],
  },
];

/** A clarinet with a verse, a piano and a triangle, with every kind of mark, line and measure attribute. */
export function everyNotation() {
  let score = scoreForInstruments(['Clarinet in B♭', 'Piano', 'Triangle'].map(findInstrumentType));
  const [clarinet, right, left] = score.layers;
  score = withMusic(
    score,
    clarinet.id,
    Array(Math.ceil(MARKS.length / 4))
      .fill('C5/4 D5 E5 F#5')
      .join('|'),
  );
  score = withMusic(
    score,
    right.id,
    'gD5/8 C4+E4+G4~/2 G4/4 3:2( C4/8 3:2( D4/16 E4 F4 ) G4/8 ) | r/4 clef=bass C3/2.',
  );
  score = withMusic(score, left.id, 'C3/2 key=3 r/4 s');
  const marks = [...MARKS];
  score.measures.forEach(({ key, bars }, index) => {
    const address = { layer: clarinet.id, measure: key, slice: 'body' } as const;
    const { elements } = bars.find((bar) => bar.layer === clarinet.id);
    score = withElements(
      score,
      address,
      elements.map((element) => ({ ...element, marks: marks.splice(0, 1) })),
    );
    score = updateMeasure(score, key, (measure) => ({ ...measure, ...MEASURES[index] }));
    const kind = SPANNER_KINDS[index];
    const at = (beat: number) => ({
      layer: clarinet.id,
      measure: key,
      onset: fraction(beat, 4),
      element: elements[beat].id,
    });
    if (kind)
      score = withSpanner(score, {
        id: kind,
        kind,
        staff: clarinet.staves[0],
        from: at(0),
        to: at(2),
        ...(kind === 'octave' && { octaves: -2 }),
      });
  });
  const newId = countingIds('w');
  score = withInstrumentation(score, {
    staves: [...score.staves, staff({ id: 'words', part: score.parts[0].id, kind: 'lyrics', clef: CLEFS.treble })],
    layers: [...score.layers, layer({ id: 'verse', name: 'Verse', staves: ['words'] })],
  });
  const words = [
    { text: 'di‿un', hyphen: true, rbeams: 1 },
    { text: 'a', rbeams: 1 },
    { text: 'ah', extender: true },
  ];
  return withElements(
    score,
    { layer: 'verse', measure: score.measures[0].key, slice: 'body' },
    words.map((each) => syllable({ id: newId(), staff: 'words', ...each })),
  );
}
