import {
  C_MAJOR,
  CLEFS,
  compareBars,
  holdsLyrics,
  isTimed,
  outlivesNote,
  spellMidiKey,
  stepName,
  withInstrumentation,
  type Bar,
  type Element,
  type Layer,
  type Measure,
  type Score,
  type Spanner,
  type Staff,
  type Tablature,
} from '@tutti/score';
import { leaf, optionalLeaf, tag, type Xml } from '../../xml/write';
import { octaveNumber } from '../write-values';

/** What other programs need on the tablature too, in order to draw it there. */
const REPEATED: readonly Spanner['kind'][] = ['hammer-pull', 'slide'];

/** Marks the staves that `withTablaturesWrittenOut` has filled. No score has this clef on a tablature. */
const ALTERNATE_CLEF = { ...CLEFS.treble, sign: 'tab' } as const;

function copyOnto(element: Element, { id: staff, tablature }: Staff): Element[] {
  if (!isTimed(element))
    return element.kind === 'transposition' && element.staff === tablature?.mirrors
      ? [{ ...element, staff, instrument: undefined }]
      : [];
  const plain = { staff, marks: element.marks.filter((mark) => !outlivesNote(mark)) };
  if (element.kind !== 'cluster') return [{ ...element, ...plain }];
  return [
    { ...element, ...plain, stemless: true, notes: element.notes.map((note) => ({ ...note, staff: undefined })) },
  ];
}

function withCopies(measure: Measure, mirror: Staff, copies: ReadonlyMap<string, Layer>): Measure {
  const bars = measure.bars.flatMap((bar): Bar | [] => {
    const layer = copies.get(bar.layer)?.id;
    return layer ? { ...bar, layer, elements: bar.elements.flatMap((each) => copyOnto(each, mirror)) } : [];
  });
  const spanners = measure.spanners.flatMap((spanner): Spanner | [] => {
    const [from, to] = [copies.get(spanner.from.layer)?.id, copies.get(spanner.to.layer)?.id];
    if (!from || !to || !REPEATED.includes(spanner.kind)) return [];
    return { ...spanner, staff: mirror.id, from: { ...spanner.from, layer: from }, to: { ...spanner.to, layer: to } };
  });
  return {
    ...measure,
    bars: [...measure.bars, ...bars].sort(compareBars),
    spanners: [...measure.spanners, ...spanners],
  };
}

function writtenOut(score: Score, mirror: Staff): Score {
  const { mirrors, ...tablature } = mirror.tablature as Tablature;
  const others = score.staves.filter(({ id }) => id !== mirror.id);
  const source = others.find(({ id }) => id === mirrors);
  if (!source) return score;
  const copies = new Map(
    score.layers
      .filter(({ staves }) => staves[0] === mirrors)
      .map((layer) => [layer.id, { ...layer, id: `${layer.id} ${mirror.id}`, staves: [mirror.id] }]),
  );
  // A reader takes it for the tablature of the staff before it.
  const next = others.findIndex((staff, index) => index > others.indexOf(source) && !holdsLyrics(staff));
  const own = { ...source, id: mirror.id, size: mirror.size, clef: ALTERNATE_CLEF, tablature };
  return withInstrumentation(
    { ...score, measures: score.measures.map((measure) => withCopies(measure, mirror, copies)) },
    {
      staves: others.toSpliced(next < 0 ? others.length : next, 0, own),
      layers: [...score.layers, ...copies.values()],
    },
  );
}

/** MusicXML has no second view, so a tablature under its staff gets a copy of that staff's notes. */
export const withTablaturesWrittenOut = (score: Score): Score =>
  score.staves.filter(({ tablature }) => tablature?.mirrors).reduce(writtenOut, score);

export const tablatureClef = (number: number | undefined): Xml =>
  tag('clef', [leaf('sign', 'TAB'), leaf('line', 5)], { number });

/** Line 1 is the bottom one, and so the last string. */
export function tablatureDetails({ clef }: Staff, { strings, capo }: Tablature, number: number | undefined): Xml {
  const tunings = strings.toReversed().map((key, index) => {
    const { pitch, alter } = spellMidiKey(Math.max(key, 12), C_MAJOR);
    const content = [
      leaf('tuning-step', stepName(pitch)),
      optionalLeaf('tuning-alter', alter || undefined),
      leaf('tuning-octave', octaveNumber(pitch)),
    ];
    return tag('staff-tuning', content, { line: index + 1 });
  });
  const type = clef === ALTERNATE_CLEF && leaf('staff-type', 'alternate');
  return tag(
    'staff-details',
    [type, leaf('staff-lines', strings.length), tunings, optionalLeaf('capo', capo || undefined)],
    { number },
  );
}
