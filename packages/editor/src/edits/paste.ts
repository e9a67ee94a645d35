import { STRUCTURE } from '@tutti/document';
import {
  barOf,
  compareSpanners,
  findStaff,
  isLyricsLayer,
  isTimed,
  lengthOf,
  measureIndex,
  NONE,
  plus,
  sameFraction,
  staffStateAt,
  UNISON,
  ZERO,
  type Anchor,
  type Element,
  type Fraction,
  type Layer,
  type Score,
  type Spanner,
  type StaffId,
} from '@tutti/score';
import { moveTo, placeOf, selectedRange } from '../cursor/current';
import { barView, cursorIn, gapAt, type Cursor } from '../cursor/cursor';
import { allIn, type Located } from '../cursor/item';
import { keepsMeter, say, type Draft } from '../draft';
import { refuse } from '../refusal';
import { spliceBars } from './barlines';
import { mapMeasures, replaceElements, spliceAt } from './elements';
import { anchorOf, entryPointOf } from './enter';
import { withoutLinesAt } from './erase';
import { copyMeasures, lengthOfExcerpt } from './excerpt';
import { flowInto, measuresFor, stretchesOf, totalLength } from './flow';
import { isSound, roomAt, takesTime, type Sound } from './overwrite';
import { isPlainTime } from './rhythm';
import { transposeElement } from './transposition';
import { writeSyllable } from './typed-words';
import { melodyAbove, syllablesOf, verseLayer } from './verses';
import { withMeasureCount, writeSound, type Moment } from './write';

/** A layer of the excerpt, and the layer that receives it. */
interface Track {
  readonly source: Layer;
  readonly target: Layer;
}

/** The excerpt's layers go into the cursor's and those below it. A first voice goes to the first voice of a staff. */
function tracksOf({ score }: Draft, excerpt: Score, first: Layer): Track[] {
  const isLyrics = isLyricsLayer(score, first);
  const sources = excerpt.layers.filter((layer) => isLyricsLayer(excerpt, layer) === isLyrics);
  if (sources.length === 0) refuse(`${first.name} cannot take ${isLyrics ? 'notes' : 'lyrics alone'}.`);
  let free = score.layers
    .slice(score.layers.indexOf(first))
    .filter((layer) => isLyricsLayer(score, layer) === isLyrics);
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
function adapter(draft: Draft, excerpt: Score, track: Track): (element: Element) => Element {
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

interface Pasted {
  readonly draft: Draft;
  readonly first: number;
  readonly last: number;
}

/** The slurs and lyrics of the notes that were pasted over go with them. */
function withoutTracesOf({ score, mayWrite }: Draft, before: Score, start: Moment, last: number): Score {
  const gone: Located[] = [];
  for (let index = start.measureIndex; index <= last; index++) {
    const kept = new Set(barView(score, start.layer, index).elements.map(({ id }) => id));
    gone.push(...allIn(barView(before, start.layer, index)).filter(({ element }) => !kept.has(element.id)));
  }
  const sung = syllablesOf(before, gone).filter(({ bar }) => mayWrite(bar.address.layer));
  return replaceElements(withoutLinesAt(score, gone), sung, () => undefined);
}

/** A single note or rest is entered as if it were typed, so it can leave a tuplet or join one. */
function loneSound({ measures }: Score, tracks: readonly Track[]): Sound | undefined {
  const [only, ...more] = measures.flatMap((measure) => barOf(measure, tracks[0]?.source.id ?? '')?.elements ?? NONE);
  const total = measures.map(lengthOfExcerpt).reduce(plus);
  const isAlone = only && takesTime(only) && more.length === 0 && tracks.length === 1;
  return isAlone && sameFraction(total, lengthOf(only, only.tuplets)) ? only : undefined;
}

function cutsTuplet({ measures }: Score): boolean {
  const lengths = new Map<string, Fraction>();
  for (const element of measures.flatMap(({ bars }) => bars.flatMap(({ elements }) => elements)).filter(takesTime)) {
    element.tuplets.forEach(({ id }, depth) =>
      lengths.set(id, plus(lengths.get(id) ?? ZERO, lengthOf(element, element.tuplets.slice(depth)))),
    );
  }
  return ![...lengths.values(), ...measures.map(lengthOfExcerpt)].every(isPlainTime);
}

/** Clefs and keys belong to the staff that they were on, so they are not pasted over another. */
function overwriteWith(given: Draft, excerpt: Score, tracks: readonly Track[]): Pasted {
  const { draft, bar, onset, context } = entryPointOf(given);
  const lone = loneSound(excerpt, tracks);
  const [first] = tracks;
  if (lone && first) {
    const start = { layer: first.target.id, measureIndex: bar.measureIndex, onset };
    const sound = adapter(draft, excerpt, first)(lone);
    const { score, last } = writeSound(draft.score, start, isSound(sound) ? sound : lone, draft.newId);
    return {
      draft: { ...moveTo(draft, last), score },
      first: bar.measureIndex,
      last: measureIndex(score, last.measure),
    };
  }
  if (cutsTuplet(excerpt)) refuse('Only a whole tuplet can be pasted.');
  const room = roomAt(bar.elements, onset, context.length);
  if (room.tuplets.length > 0 && !sameFraction(room.start, onset))
    refuse('Music cannot be pasted into the middle of a tuplet.');
  let { score } = draft;
  const ends: Cursor[] = [];
  let last = bar.measureIndex;
  for (const track of tracks) {
    const adapt = adapter(draft, excerpt, track);
    const stretches = stretchesOf(excerpt.measures, track.source.id, lengthOfExcerpt)
      .filter(({ element }) => !element || isTimed(element))
      .map(({ element, length }) => ({ element: element && adapt(element), length }));
    const start = { layer: track.target.id, measureIndex: bar.measureIndex, onset };
    const grown = withMeasureCount(score, measuresFor(score, start, totalLength(stretches)));
    const { end, ...flowed } = flowInto(grown, start, stretches, track.target.staves[0] ?? '', draft.newId);
    score = withoutTracesOf({ ...draft, score: flowed.score }, grown, start, end.measureIndex);
    const closing = barView(score, end.layer, end.measureIndex);
    ends.push({ ...cursorIn(closing, gapAt(closing, end.onset)), onset: end.onset });
    last = Math.max(last, end.measureIndex);
  }
  return {
    draft: { ...moveTo(draft, ends[0] ?? draft.cursor), region: undefined, score },
    first: bar.measureIndex,
    last,
  };
}

function insert(draft: Draft, excerpt: Score, track: Track): Pasted {
  const place = placeOf(draft);
  const adapt = adapter(draft, excerpt, track);
  const bars = excerpt.measures.map((measure) => (barOf(measure, track.source.id)?.elements ?? NONE).map(adapt));
  const [first, last] = [place.measureIndex, place.measureIndex + bars.length - 1];
  if (place.address.slice !== 'body') return { draft: spliceAt(draft, place, 0, bars.flat()), first, last: first };
  bars[0]?.unshift(...place.elements.slice(0, place.index));
  const gap = bars.at(-1)?.length ?? 0;
  bars.at(-1)?.push(...place.elements.slice(place.index));
  const score = spliceBars(draft, place.layer.id, first, 1, bars);
  return {
    draft: { ...moveTo(draft, cursorIn(barView(score, place.layer.id, last), gap)), region: undefined, score },
    first,
    last,
  };
}

type Landed = ReadonlyMap<string | undefined, Located>;

function withLines({ draft, first, last }: Pasted, excerpt: Score, landed: Landed): Draft {
  const anchor = ({ element }: Anchor): Anchor | undefined => {
    const at = landed.get(element);
    return at && anchorOf(at);
  };
  const lines = excerpt.measures.flatMap(({ spanners }) =>
    spanners.flatMap((spanner): Spanner[] => {
      const [from, to, staff] = [
        anchor(spanner.from),
        anchor(spanner.to),
        landed.get(spanner.from.element)?.element.staff,
      ];
      return from && to && staff ? [{ ...spanner, from, to, staff }] : [];
    }),
  );
  const score = mapMeasures(draft.score, first, last, (measure) => {
    const added = lines.filter(({ from }) => from.measure === measure.key);
    return added.length > 0 ? { ...measure, spanners: [...measure.spanners, ...added].sort(compareSpanners) } : measure;
  });
  return { ...draft, score };
}

function withLyrics(given: Draft, excerpt: Score, landed: Landed): Draft {
  let draft = given;
  for (const element of excerpt.measures.flatMap(({ bars }) => bars.flatMap(({ elements }) => elements))) {
    const at = element.kind === 'syllable' ? landed.get(element.follows?.element) : undefined;
    if (element.kind !== 'syllable' || at?.bar.address.slice !== 'body') continue;
    const verse = melodyAbove(excerpt, element.staff)?.verse ?? 1;
    const place = { kind: 'lyrics' as const, ...anchorOf(at), staff: at.element.staff, verse };
    const existing = verseLayer(draft.score, place.staff, verse);
    if (!draft.mayWrite(existing?.id ?? STRUCTURE))
      draft = say(draft, 'The lyrics were left out: you may not write that verse.');
    else draft = writeSyllable(draft, place, element.text, { hyphen: element.hyphen, extender: element.extender });
  }
  return draft;
}

/** Puts an excerpt at the cursor: over what is there if the meter is kept or it has several layers, else before it. */
export function paste(given: Draft, original: Score): Draft {
  const range = keepsMeter(given) ? selectedRange(given) : undefined;
  const corner = range && { ...range.from.address, layer: range.layers[0] ?? '', onset: range.from.onset };
  const draft = corner ? { ...given, cursor: corner, region: undefined } : given;
  const place = placeOf(draft);
  const keys = original.measures.map(({ key }) => key);
  const excerpt = { ...original, measures: copyMeasures(original.measures, keys, draft.newId) };
  const tracks = tracksOf(draft, excerpt, place.layer);
  const [only] = tracks;
  const flows =
    place.address.slice === 'body' &&
    !isLyricsLayer(draft.score, place.layer) &&
    (keepsMeter(draft) || tracks.length > 1);
  const pasted = flows || !only ? overwriteWith(draft, excerpt, tracks) : insert(draft, excerpt, only);
  const landed = new Map<string, Located>();
  for (let index = pasted.first; index <= pasted.last; index++) {
    for (const { target } of tracks) {
      for (const at of allIn(barView(pasted.draft.score, target.id, index, place.address.slice)))
        landed.set(at.element.id, at);
    }
  }
  return withLyrics(withLines(pasted, excerpt, landed), excerpt, landed);
}
