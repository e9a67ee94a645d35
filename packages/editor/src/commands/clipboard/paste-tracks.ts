import { contentOf, refuse, takesTime, transposeElement, type Sound } from '@tutti/edits';
import {
  barOf,
  findStaff,
  isPlainTime,
  isTimed,
  lengthOf,
  NONE,
  plus,
  sameFraction,
  staffStateAt,
  UNISON,
  ZERO,
  type Element,
  type Fraction,
  type Layer,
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
    tracks.push({ source, target: free.shift() ?? refuse(`The music needs ${sources.length} layers from here down.`) });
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
  const to = staffStateAt(context, track.target.staves[0] ?? '', onset).transposition;
  const by = { steps: from.steps - to.steps, semitones: from.semitones - to.semitones };
  const onStaff = <T extends { readonly staff?: StaffId }>(item: T): T =>
    item.staff ? { ...item, staff: staffIn(track, item.staff) } : item;
  return (given) => {
    const element = onStaff(transposeElement(given, by));
    if (!isTimed(element)) return element;
    if (element.kind === 'syllable') return { ...element, follows: undefined };
    const marks = element.marks.map(onStaff);
    return element.kind === 'rest' ? { ...element, marks } : { ...element, marks, notes: element.notes.map(onStaff) };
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
