import {
  contentOf,
  kitAt,
  refuse,
  spelledTransposition,
  takesTime,
  transposeElement,
  tupletsOf,
  type Sound,
  type Stretch,
} from '@tutti/edits';
import {
  barOf,
  findStaff,
  fraction,
  isBefore,
  isPlainTime,
  isTimed,
  kitOf,
  lengthOf,
  minFraction,
  minus,
  NONE,
  orderNotes,
  plus,
  rest,
  sameFraction,
  strokeOn,
  times,
  UNISON,
  valuesFor,
  ZERO,
  type Element,
  type Fraction,
  type IdSource,
  type Layer,
  type Note,
  type Score,
  type StaffId,
} from '@tutti/score';
import { placeOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { layersInView } from '../../state/in-view';
import { lengthOfExcerpt } from './excerpt';

/** A layer of the excerpt, and the layer that receives it. */
export interface Track {
  readonly source: Layer;
  readonly target: Layer;
}

/** The excerpt's layers go into the cursor's and those below it. A first voice goes to the first voice of a staff. */
export function tracksOf(draft: Draft, excerpt: Score, first: Layer): Track[] {
  const { score } = draft;
  const content = contentOf(score, first);
  const sources = excerpt.layers.filter((layer) => contentOf(excerpt, layer) === content);
  if (sources.length === 0) refuse(`${first.name} cannot take ${content === 'lyrics' ? 'notes' : 'lyrics alone'}.`);
  const layers = layersInView(draft, first);
  let free = layers.slice(layers.indexOf(first)).filter((layer) => contentOf(score, layer) === content);
  const tracks: Track[] = [];
  for (const source of sources) {
    const before = tracks.at(-1);
    if (before && before.source.staves[0] !== source.staves[0])
      free = free.filter(({ staves }) => staves[0] !== before.target.staves[0]);
    tracks.push({
      source,
      target: free.shift() ?? refuse(`The music needs ${sources.length} staves or voices from here down.`),
    });
  }
  return tracks;
}

function staffIn({ source, target }: Track, staff: StaffId): StaffId {
  return target.staves[source.staves.indexOf(staff)] ?? target.staves[0] ?? staff;
}

/** Makes an element fit its new layer: its staves, and the written pitch that sounds the same there. */
export function adapter(draft: Draft, excerpt: Score, track: Track): (element: Element) => Element {
  const { context, onset } = placeOf(draft);
  const from = findStaff(excerpt, track.source.staves[0])?.transposition ?? UNISON;
  const to = spelledTransposition({ context, staff: track.target.staves[0] ?? '', onset });
  const by = { steps: from.steps - to.steps, semitones: from.semitones - to.semitones };
  const onStaff = <T extends { readonly staff?: StaffId }>(item: T): T =>
    item.staff ? { ...item, staff: staffIn(track, item.staff) } : item;
  const kit = kitAt(draft.score, track.target, { context, staff: track.target.staves[0] ?? '', onset });
  const sourceKit = kitOf(findStaff(excerpt, track.source.staves[0]));
  // A drum that the two kits write in different ways is written in this one's.
  const onKit = (note: Note): Note => {
    const [there, here] = [sourceKit, kit].map((each) => each?.find(({ key }) => key === note.drum));
    return here && (here.position !== there?.position || here.shape !== there.shape)
      ? { ...note, ...strokeOn(here) }
      : note;
  };
  return (given) => {
    const element = onStaff(transposeElement(given, by));
    if (!isTimed(element)) return element;
    if (element.kind === 'syllable') return { ...element, follows: undefined };
    const marks = element.marks.map(onStaff);
    return element.kind === 'rest'
      ? { ...element, marks }
      : { ...element, marks, notes: orderNotes(element.notes.map(onStaff).map(onKit)) };
  };
}

/** A single note or rest is entered as if it were typed, so it can leave a tuplet or join one. */
export function loneSound({ measures }: Score, tracks: readonly Track[]): Sound | undefined {
  const [only, ...more] = measures.flatMap((measure) => barOf(measure, tracks[0]?.source.id ?? '')?.elements ?? NONE);
  const total = measures.map(lengthOfExcerpt).reduce(plus);
  const isAlone = only && takesTime(only) && more.length === 0 && tracks.length === 1;
  return isAlone && sameFraction(total, lengthOf(only, only.tuplets)) ? only : undefined;
}

export function cutsTuplet({ measures }: Score): boolean {
  const lengths = new Map<string, Fraction>();
  for (const element of measures.flatMap(({ bars }) => bars.flatMap(({ elements }) => elements)).filter(takesTime)) {
    element.tuplets.forEach(({ id }, depth) =>
      lengths.set(id, plus(lengths.get(id) ?? ZERO, lengthOf(element, element.tuplets.slice(depth)))),
    );
  }
  return ![...lengths.values(), ...measures.map(lengthOfExcerpt)].every(isPlainTime);
}

/**
 * Fills up with rests the tuplets of which only a part was copied. The end of one that leads into other music gets
 * them in front.
 */
export function withWholeTuplets(stretches: readonly Stretch[], newId: IdSource): Stretch[] {
  const groupOf = ({ element }: Stretch): string | undefined => tupletsOf(element)[0]?.id;
  return stretches.flatMap((stretch, index) => {
    const { element } = stretch;
    const [tuplet] = tupletsOf(element);
    if (!element || !tuplet) return [stretch];
    const isInGroup = (other: Stretch): boolean => groupOf(other) === tuplet.id;
    const [first, last] = [stretches.findIndex(isInGroup), stretches.findLastIndex(isInGroup)];
    const leadsOn = first === 0 && last < stretches.length - 1;
    if (index !== (leadsOn ? first : last)) return [stretch];
    const members = stretches
      .filter(isInGroup)
      .flatMap((each) => (each.element && takesTime(each.element) ? [each.element] : []));
    if (members.length === 0) return [stretch];
    const written = members.map((each) => lengthOf(each, each.tuplets.slice(1))).reduce(plus);
    if (isPlainTime(times(written, fraction(1, tuplet.actual)))) return [stretch];
    if (!isPlainTime(written)) refuse('Part of a tuplet inside another cannot be pasted.');
    let whole = times(
      members.map((each) => lengthOf({ ...each, dots: 0 })).reduce(minFraction),
      fraction(tuplet.actual),
    );
    while (isBefore(whole, written)) whole = plus(whole, whole);
    const rests = valuesFor(minus(whole, written)).map((value) => ({
      element: rest({ id: newId(), staff: element.staff, ...value, tuplets: [tuplet], autoBeam: true }),
      length: lengthOf(value, [tuplet]),
    }));
    return leadsOn ? [...rests, stretch] : [stretch, ...rests];
  });
}
