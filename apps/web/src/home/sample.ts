import {
  elementsAt,
  fraction,
  isTimed,
  keyOfFifths,
  scoreFromTemplate,
  updateMeasure,
  withElements,
  withItem,
  withMusic,
  withSpanner,
  ZERO,
  type Anchor,
  type Layer,
  type Mark,
  type Score,
  type SpannerKind,
} from '@tutti/score';

/** The opening three measures, the two ways in which they end, and the middle phrase. */
type Voice = readonly [opening: string, halfClose: string, fullClose: string, middle: string];

const VOICES: readonly Voice[] = [
  [
    'F#5/4 F#5 G5 A5 | A5 G5 F#5 E5 | D5 D5 E5 F#5',
    'F#5/4. E5/8 E5/2',
    'E5/4. D5/8 D5/2',
    'E5/4 E5 F#5 D5 | E5 F#5/8 G5 F#5/4 D5 | E5 F#5/8 G5 F#5/4 E5 | D5 E5 A4 F#5~',
  ],
  [
    'D5/2 C#5/4 D5 | D5 B4 D5 C#5 | B4/2 A4',
    'D5/4. C#5/8 C#5/2',
    'C#5/4. A4/8 A4/2',
    'C#5/2 D5/4 A4 | C#5 D5/8 E5 D5/4 A4 | C#5/1 | B4/2 E4/4 D5~',
  ],
  [
    'A4/1 | A4/4 E4 A4/2 | F#4/2 E4/4 D4',
    'A4/1',
    'G4/4. F#4/8 F#4/2',
    'A4/2. F#4/4 | A4/2. F#4/4 | A4/2 F#4 | F#4/4 E4 C#4 A4~',
  ],
  ['D3/2 E3/4 F#3 | F#3 G3 A3 A2 | B2/2 C#3/4 D3', 'A2/1', 'A2/2 D3', 'A2~/1 | A2 | A2/2 A#2 | B2/4 G#2 A2 D3~'],
];

/** A measure and an element in it, both from 0. A negative element counts from the end. */
type Place = readonly [measure: number, element: number];

function anchorAt(score: Score, layer: Layer, [index, place]: Place): Anchor {
  const measure = score.measures[index]?.key ?? '';
  const element = elementsAt(score, { layer: layer.id, measure, slice: 'body' }).at(place)?.id;
  return { layer: layer.id, measure, onset: ZERO, element };
}

function marked(score: Score, layer: Layer, place: Place, mark: Mark): Score {
  const { measure, element } = anchorAt(score, layer, place);
  const address = { layer: layer.id, measure, slice: 'body' } as const;
  const elements = elementsAt(score, address).map((each) =>
    each.id === element && isTimed(each) ? { ...each, marks: withItem(each.marks, mark) } : each,
  );
  return withElements(score, address, elements);
}

function spanned(score: Score, layer: Layer, kind: SpannerKind, start: Place, end: Place): Score {
  const [from, to] = [anchorAt(score, layer, start), anchorAt(score, layer, end)];
  return withSpanner(score, { id: `${kind}-${start[0]}`, kind, staff: layer.staves[0] ?? '', from, to });
}

function withVoice(start: Score, layer: Layer, [opening, half, full, middle]: Voice): Score {
  let score = withMusic(start, layer.id, [opening, half, opening, full, middle, opening, full].join('|'));
  score = marked(score, layer, [0, 0], { id: 'dynamic', kind: 'dynamic', text: 'p' });
  score = marked(score, layer, [11, -1], { id: 'dynamic', kind: 'dynamic', text: 'f' });
  score = marked(score, layer, [15, -1], { id: 'fermata', kind: 'fermata', name: 'normal' });
  score = spanned(score, layer, 'crescendo', [10, 0], [11, -2]);
  return [1, 2, 5, 6, 13, 14].reduce(
    (next, measure) => spanned(next, layer, 'slur', [measure, 0], [measure, -1]),
    score,
  );
}

/** The tune of the finale of Beethoven's Ninth, set for string quartet. */
export function sampleScore(): Score {
  const empty = scoreFromTemplate('string-quartet');
  const credits = { ...empty.credits, title: 'Ode to Joy', composer: 'Ludwig van Beethoven' };
  const score = empty.layers.reduce<Score>(
    (next, layer, index) => (VOICES[index] ? withVoice(next, layer, VOICES[index]) : next),
    { ...empty, credits, key: keyOfFifths(2) },
  );
  const tempo = { text: 'Allegro assai', beat: fraction(1, 4), perMinute: '132', quartersPerMinute: 132 };
  return updateMeasure(score, score.measures[0]?.key ?? '', (measure) => ({
    ...measure,
    marks: [{ id: 'tempo', kind: 'tempo', onset: ZERO, ...tempo }],
  }));
}
