import { partScope } from '@tutti/document';
import {
  allIn,
  anchorOf,
  barView,
  copyMeasures,
  flowInto,
  gapAt,
  isNotesLayer,
  isSound,
  keepMomentMarks,
  mapMeasures,
  measuresFor,
  melodyAbove,
  openGap,
  refuse,
  replaceElements,
  roomAt,
  spliceBars,
  stretchesOf,
  syllablesOf,
  takesTime,
  totalLength,
  verseLayer,
  withMeasureCount,
  withoutSpannersAt,
  writeSound,
  type Located,
  type Moment,
  type Sound,
  type Stretch,
} from '@tutti/edits';
import {
  findStaff,
  barOf,
  compareSpanners,
  isTimed,
  lengthOf,
  measureIndex,
  NONE,
  plus,
  sameFraction,
  withBar,
  ZERO,
  type Anchor,
  type LayerId,
  type Score,
  type Spanner,
} from '@tutti/score';
import { moveTo, placeOf, selectedRange } from '../../state/current';
import { cursorIn, type Cursor } from '../../state/cursor';
import { say, type Draft } from '../../state/draft';
import { keepsMeter } from '../../state/edit-state';
import { filterOfMark, filterOfSpanner } from '../../state/filter';
import { spliceAt } from '../common/edit-elements';
import { entryPointOf, pushes, requireFreeOrSelected, withRoomFor, type EntryPoint } from '../entry/enter';
import { writeSyllable } from '../words/typed-words';
import { lengthOfExcerpt } from './excerpt';
import { adapter, cutsTuplet, loneSound, tracksOf, withWholeTuplets, type Track } from './paste-tracks';

interface Pasted {
  readonly draft: Draft;
  readonly first: number;
  readonly last: number;
}

/** The slurs and lyrics of the notes that were pasted over go with them. */
function withoutOrphans({ score, mayWrite, leftOut = NONE }: Draft, before: Score, start: Moment, last: number): Score {
  const gone: Located[] = [];
  for (let index = start.measureIndex; index <= last; index++) {
    const kept = new Set(barView(score, start.layer, index).elements.map(({ id }) => id));
    gone.push(...allIn(barView(before, start.layer, index)).filter(({ element }) => !kept.has(element.id)));
  }
  const sung = syllablesOf(before, gone).filter(
    ({ bar }) => mayWrite(bar.address.layer) && !leftOut.includes('lyrics'),
  );
  const isSpared = (spanner: Spanner): boolean => leftOut.includes(filterOfSpanner(spanner));
  return replaceElements(withoutSpannersAt(score, gone, isSpared), sung, () => undefined);
}

/** The pasted notes leave the marks at their destination that the filter leaves out. */
function withSparedMarks(draft: Draft, before: Score, start: Moment, last: number): Score {
  const { score, leftOut } = draft;
  if (!leftOut) return score;
  return mapMeasures(score, start.measureIndex, last, (measure, index) => {
    const { elements: old, context } = barView(before, start.layer, index);
    const spared = old.map((each) =>
      isSound(each) ? { ...each, marks: each.marks.filter((mark) => leftOut.includes(filterOfMark(mark))) } : each,
    );
    const elements = barOf(measure, start.layer)?.elements ?? NONE;
    return withBar(measure, start.layer, 'body', keepMomentMarks(spared, elements, context.length));
  });
}

/** Enters sounds as if they were typed, so that they can leave a tuplet or join one. */
function typeIn(point: EntryPoint, layer: LayerId, sounds: readonly Sound[]): Pasted {
  const { draft, bar, onset } = withRoomFor(point, sounds.map((each) => lengthOf(each)).reduce(plus, ZERO));
  let [{ score, cursor }, at] = [draft, { layer, measureIndex: bar.measureIndex, onset }];
  for (const sound of sounds) {
    ({ score, last: cursor } = writeSound(score, at, sound, draft.newId));
    at = { layer, measureIndex: measureIndex(score, cursor.measure), onset: cursor.onset };
  }
  return { draft: { ...moveTo(draft, cursor), score }, first: bar.measureIndex, last: at.measureIndex };
}

/** Pastes over the music that is there. Clefs and keys are left out, since they belong to the staff they came from. */
function overwriteWith(given: Draft, excerpt: Score, tracks: readonly Track[]): Pasted {
  const point = entryPointOf(given);
  requireFreeOrSelected(point);
  const { bar, onset, context } = point;
  const draft = { ...point.draft, input: given.input };
  const musicOf = (track: Track): Stretch[] => {
    const adapt = adapter(draft, excerpt, track);
    return stretchesOf(excerpt.measures, track.source.id, lengthOfExcerpt)
      .filter(({ element }) => !element || isTimed(element))
      .map(({ element, length }) => ({ element: element && adapt(element), length }));
  };
  const room = roomAt(bar.elements, onset, context.length);
  const isInsideTuplet = room.tuplets.length > 0 && !sameFraction(room.start, onset);
  const joinsTuplet = isInsideTuplet || (room.tuplets.length > 0 && cutsTuplet(excerpt));
  const [first, second] = tracks;
  if (first && !second && (joinsTuplet || loneSound(excerpt, tracks))) {
    const sounds = musicOf(first).flatMap(({ element }) => (element && takesTime(element) ? [element] : []));
    if (sounds.length > 0) return typeIn({ ...point, draft }, first.target.id, sounds);
  }
  if (second && cutsTuplet(excerpt)) refuse('Part of a tuplet can be pasted from one voice at a time.');
  if (isInsideTuplet) refuse('Only the notes of one voice can be pasted into the middle of a tuplet.');

  let { score } = draft;
  const ends: Cursor[] = [];
  let last = bar.measureIndex;
  for (const track of tracks) {
    const stretches = withWholeTuplets(musicOf(track), draft.newId);
    const [start, length] = [{ layer: track.target.id, measureIndex: bar.measureIndex, onset }, totalLength(stretches)];
    const opened = pushes(draft) ? openGap({ ...draft, score }, start, length) : score;
    const grown = withMeasureCount(opened, measuresFor(opened, start, length));
    const { end, ...flowed } = flowInto(grown, start, stretches, track.target.staves[0] ?? '', draft.newId);
    score = withoutOrphans({ ...draft, score: flowed.score }, grown, start, end.measureIndex);
    score = withSparedMarks({ ...draft, score }, grown, start, end.measureIndex);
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

type PastedElements = ReadonlyMap<string | undefined, Located>;

function withSpanners({ draft, first, last }: Pasted, excerpt: Score, pastedById: PastedElements): Draft {
  const anchor = ({ element }: Anchor): Anchor | undefined => {
    const at = pastedById.get(element);
    return at && anchorOf(at);
  };
  const pasted = excerpt.measures.flatMap(({ spanners }) =>
    spanners.flatMap((spanner): Spanner[] => {
      const [from, to, staff] = [
        anchor(spanner.from),
        anchor(spanner.to),
        pastedById.get(spanner.from.element)?.element.staff,
      ];
      return from && to && staff ? [{ ...spanner, from, to, staff }] : [];
    }),
  );
  const score = mapMeasures(draft.score, first, last, (measure) => {
    const added = pasted.filter(({ from }) => from.measure === measure.key);
    return added.length > 0 ? { ...measure, spanners: [...measure.spanners, ...added].sort(compareSpanners) } : measure;
  });
  return { ...draft, score };
}

function withLyrics(given: Draft, excerpt: Score, pastedById: PastedElements): Draft {
  let draft = given;
  for (const element of excerpt.measures.flatMap(({ bars }) => bars.flatMap(({ elements }) => elements))) {
    const at = element.kind === 'syllable' ? pastedById.get(element.follows?.element) : undefined;
    if (element.kind !== 'syllable' || at?.bar.address.slice !== 'body') continue;
    const verse = melodyAbove(excerpt, element.staff)?.verse ?? 1;
    const place = { kind: 'lyrics' as const, ...anchorOf(at), staff: at.element.staff, verse };
    const existing = verseLayer(draft.score, place.staff, verse);
    if (!draft.mayWrite(existing?.id ?? partScope(findStaff(draft.score, place.staff)?.part ?? '')))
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
  if (keepsMeter(draft) && place.elements.some((each) => each.kind === 'syllable' && each.follows))
    refuse('These lyrics follow their notes. Paste the notes, and the lyrics come with them.');
  const keys = original.measures.map(({ key }) => key);
  const excerpt = { ...original, measures: copyMeasures(original.measures, keys, draft.newId) };
  const tracks = tracksOf(draft, excerpt, place.layer);
  const [only] = tracks;
  const flows =
    place.address.slice === 'body' &&
    isNotesLayer(draft.score, place.layer) &&
    (keepsMeter(draft) || tracks.length > 1);
  const pasted = flows || !only ? overwriteWith(draft, excerpt, tracks) : insert(draft, excerpt, only);
  const pastedById = new Map<string, Located>();
  for (let index = pasted.first; index <= pasted.last; index++) {
    for (const { target } of tracks) {
      for (const at of allIn(barView(pasted.draft.score, target.id, index, place.address.slice)))
        pastedById.set(at.element.id, at);
    }
  }
  return withLyrics(withSpanners(pasted, excerpt, pastedById), excerpt, pastedById);
}
