import {
  compareBars,
  compareKeys,
  compareSpanners,
  emptyMeasure,
  findMeasure,
  isBefore,
  isJumpTarget,
  keyBetween,
  maxFraction,
  meterLength,
  NONE,
  plus,
  restsBetween,
  withItem,
  withRepeatsWrittenOut,
  ZERO,
  type Anchor,
  type Bar,
  type Element,
  type GridMeasure,
  type Layer,
  type Measure,
  type MeasureKey,
  type MeasureTime,
  type Meter,
  type RebarredSection,
  type Score,
  type ScoreTime,
  type Spanner,
} from '@tutti/score';
import { onsetsOf } from './bar-view';
import { withTremolosCut, withTupletsCut } from './cut-at-barlines';
import type { Editing } from './editing';
import { splitIntoBars, stretchesOf, totalLength, type Stretch } from './flow';
import { isNotesLayer } from './instrumentation';
import { inSungOrder } from './reanchor';
import { rejoined } from './rejoin';
import { isFiller, takesTime } from './sound';
import { movedTime, TimeGrid } from './time-grid';

/** A run of measures, and those into which its music is to flow. */
export interface Regridding extends RebarredSection {
  /** That of the new measures, and of any more that the music needs. */
  readonly meter: Meter;
  /** Without this, a tuplet that would cross a barline is refused. */
  readonly cutsTuplets?: boolean;
}

export interface Track {
  readonly layer: Layer;
  readonly stretches: readonly Stretch[];
}

/** The music of each layer in a run of measures, without its barlines and its closing rests. */
export function tracksOf(given: Score, grid: readonly GridMeasure[]): Track[] {
  // The bars that repeat signs stand for will be gone, so their notes take their place.
  const score = withRepeatsWrittenOut(given);
  const measures = grid.map(({ key }) => findMeasure(score, key) ?? emptyMeasure(key));
  const first = grid[0]?.key ?? '';
  const incoming = score.measures.flatMap(({ key, spanners }) => (key < first ? spanners : NONE));
  const used = new Set(measures.flatMap(({ bars }) => bars.map(({ layer }) => layer)));
  return score.layers
    .filter((layer) => used.has(layer.id) && isNotesLayer(score, layer))
    .map((layer) => {
      const all = stretchesOf(measures, layer.id, (_, index) => grid[index]?.length ?? ZERO);
      const stretches = rejoined(all, measures, incoming, layer.id);
      const end = stretches.findLastIndex(({ element }) => element && !isFiller(element)) + 1;
      return { layer, stretches: stretches.slice(0, end) };
    });
}

/** The grid with as many more measures as the tracks need. */
function gridFor(tracks: readonly Track[], { to, until, meter }: Regridding): TimeGrid {
  const needed = tracks.map(({ stretches }) => totalLength(stretches)).reduce(maxFraction, ZERO);
  const measures = [...to];
  for (let end = new TimeGrid(to).length; isBefore(end, needed); end = plus(end, meterLength(meter)))
    measures.push({ key: keyBetween(measures.at(-1)?.key, until), length: meterLength(meter) });
  return new TimeGrid(measures);
}

/** What stands at a barline, and moves with the music to the barline that is nearest. */
const OPENINGS = ['signature', 'repeatStart', 'endingStart', 'startsSegment'] as const;
const CLOSINGS = ['barline', 'repeatEnd', 'repeatsAfterJump', 'endingStop'] as const;

/** The new measures while they are filled, by key. */
class NewMeasures extends Map<MeasureKey, Measure> {
  change(key: MeasureKey, change: (measure: Measure) => Partial<Measure>): void {
    const measure = this.get(key) ?? emptyMeasure(key);
    this.set(key, { ...measure, ...change(measure) });
  }

  addBar(key: MeasureKey, bar: Bar): void {
    this.change(key, ({ bars }) => ({ bars: [...bars, bar].sort(compareBars) }));
  }
}

function withoutMoving(measure: Measure): Measure {
  const bare = { ...measure, marks: NONE, bars: NONE };
  for (const name of [...OPENINGS, ...CLOSINGS]) delete bare[name];
  return bare;
}

/** Moves what belongs to the old measures and to no layer. What closed the run closes it still. */
function moveAttributes(old: readonly Measure[], from: TimeGrid, to: TimeGrid, measures: NewMeasures): void {
  const [lastOld, lastNew] = [from.measures.at(-1)?.key, to.placeOf(to.length, true)];
  const lengths = new Map(from.measures.map(({ key, length }) => [key, length]));
  for (const measure of old) {
    const { key } = measure;
    const length = lengths.get(key) ?? ZERO;
    const start = movedTime({ measure: key, onset: ZERO }, from, to).measure;
    const end = key === lastOld ? lastNew : movedTime({ measure: key, onset: length }, from, to, true);
    for (const name of OPENINGS) if (measure[name]) measures.change(start, () => ({ [name]: measure[name] }));
    for (const name of CLOSINGS) if (measure[name]) measures.change(end.measure, () => ({ [name]: measure[name] }));
    for (const mark of measure.marks) {
      const moved = movedTime({ measure: key, onset: mark.onset }, from, to);
      const closes = mark.kind === 'navigation' && !isJumpTarget(mark) && moved.measure !== end.measure;
      const place = closes ? { measure: end.measure, onset: ZERO } : moved;
      measures.change(place.measure, ({ marks }) => ({ marks: withItem(marks, { ...mark, onset: place.onset }) }));
    }
  }
}

/** Where the elements are after they have flowed, by `layer/element`. */
type Places = Map<string, ScoreTime>;

function flow(
  track: Track,
  to: TimeGrid,
  plan: Regridding,
  { newId }: Editing,
  measures: NewMeasures,
  places: Places,
): void {
  const { layer } = track;
  const writing = { staff: layer.staves[0] ?? '', newId };
  const measureAt = (index: number): MeasureTime | undefined => {
    const { key, length } = to.measures[index] ?? {};
    return key && length ? { measure: measures.get(key) ?? emptyMeasure(key), meter: plan.meter, length } : undefined;
  };
  const paired = withTremolosCut(track.stretches, to.starts, newId);
  const stretches = plan.cutsTuplets ? withTupletsCut(paired, to.starts, newId) : paired;
  for (const { context, elements, to: end, isSilent } of splitIntoBars(stretches, ZERO, measureAt, writing)) {
    if (isSilent) continue;
    const { key } = context.measure;
    const filled = [...elements, ...restsBetween(end, context.length, { ...writing, context })];
    measures.addBar(key, { layer: layer.id, slice: 'body', elements: filled });
    const onsets = onsetsOf(elements, context.length);
    elements.forEach(({ id }, index) =>
      places.set(`${layer.id}/${id}`, { measure: key, onset: onsets[index] ?? ZERO }),
    );
  }
}

/** Syllables go with their notes. Heads, tails and syllables with lengths of their own stay in their measures. */
function moveOtherBars(
  old: readonly Measure[],
  isFlowing: (bar: Bar) => boolean,
  placeOf: (bar: Bar, key: MeasureKey, element: Element) => ScoreTime | undefined,
  measures: NewMeasures,
): void {
  const moved = new Map<string, { key: MeasureKey; bar: Bar; elements: Element[] }>();
  for (const { key, bars } of old) {
    for (const bar of bars.filter((each) => !isFlowing(each))) {
      for (const element of bar.elements) {
        const place = placeOf(bar, key, element);
        const name = `${place?.measure ?? key} ${bar.layer} ${bar.slice}`;
        if (!moved.has(name)) moved.set(name, { key: place?.measure ?? key, bar, elements: [] });
        const follows = element.kind === 'syllable' &&
          element.follows &&
          place && { ...element.follows, onset: place.onset };
        moved.get(name)?.elements.push(follows ? { ...element, follows } : element);
      }
    }
  }
  for (const { key, bar, elements } of moved.values())
    measures.addBar(key, { ...bar, elements: elements.some(takesTime) ? elements : inSungOrder(elements) });
}

/** All measures in order, with each spanner in the one in which it now starts. */
function withSpannersMoved(
  all: NewMeasures,
  spanners: readonly Spanner[],
  move: (anchor: Anchor, isEnd: boolean) => Anchor,
): Measure[] {
  for (const spanner of spanners)
    all.change(spanner.from.measure, (it) => ({ spanners: it.spanners.filter((each) => each !== spanner) }));
  for (const spanner of spanners) {
    const [from, to] = [move(spanner.from, false), move(spanner.to, true)];
    const moved = {
      ...spanner,
      from,
      to: to.measure < from.measure ? { ...to, measure: from.measure, onset: from.onset } : to,
    };
    all.change(from.measure, (it) => ({ spanners: [...it.spanners, moved].sort(compareSpanners) }));
  }
  return [...all.values()].sort((a, b) => compareKeys(a.key, b.key));
}

/**
 * Lets the music of some measures flow into others, with its marks, spanners and lyrics. A measure of `from` that the
 * score lacks is silent, and one that `to` lacks goes. The caller sets the meter or length that the new measures have.
 * It also gives `to` with the measures that had to be added.
 */
export function regrid(
  editing: Editing,
  plan: Regridding,
  tracks = tracksOf(editing.score, plan.from),
): { score: Score; to: readonly GridMeasure[] } {
  const { score, mayWrite } = editing;
  const [from, to] = [new TimeGrid(plan.from), gridFor(tracks, plan)];
  const old = score.measures.filter(({ key }) => from.has(key));
  const measures = new NewMeasures(
    score.measures.map((each) => [each.key, from.has(each.key) ? withoutMoving(each) : each]),
  );
  for (const { key } of to.measures) if (!measures.has(key)) measures.set(key, emptyMeasure(key));
  moveAttributes(old, from, to, measures);
  const places: Places = new Map();
  for (const track of tracks) flow(track, to, plan, editing, measures, places);

  const isFlowing = ({ layer, slice }: Bar): boolean => slice === 'body' && tracks.some((it) => it.layer.id === layer);
  const placeOfSyllable = ({ layer, slice }: Bar, measure: MeasureKey, element: Element): ScoreTime | undefined => {
    if (element.kind !== 'syllable' || !element.follows || slice !== 'body' || !mayWrite(layer)) return undefined;
    const { follows } = element;
    return places.get(`${follows.layer}/${follows.element}`) ?? movedTime({ measure, onset: follows.onset }, from, to);
  };
  moveOtherBars(old, isFlowing, placeOfSyllable, measures);

  const touching = score.measures.flatMap(({ spanners }) =>
    spanners.filter((spanner) => from.has(spanner.from.measure) || from.has(spanner.to.measure)),
  );
  const moveAnchor = (anchor: Anchor, isEnd: boolean): Anchor => {
    const place = places.get(`${anchor.layer}/${anchor.element}`);
    return place ? { ...anchor, ...place } : movedTime(anchor, from, to, isEnd && anchor.element === undefined);
  };
  const isLeftOver = ({ key, bars, spanners }: Measure): boolean =>
    from.has(key) && !to.has(key) && bars.length + spanners.length === 0;
  const conflicts = score.conflicts?.map((conflict) => ({
    ...conflict,
    passages: conflict.passages.map((passage) => movedTime(passage, from, to)),
  }));
  const left = withSpannersMoved(measures, touching, moveAnchor).filter((measure) => !isLeftOver(measure));
  return { score: { ...score, measures: left, ...(conflicts && { conflicts }) }, to: to.measures };
}
