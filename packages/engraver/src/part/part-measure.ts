import {
  alterInKey,
  compareBars,
  compareSpanners,
  countingIds,
  isBefore,
  isPlainTime,
  isPlayedCluster,
  isTimed,
  rest,
  restsBetween,
  staffStateAt,
  ZERO,
  type Bar,
  type Element,
  type Fraction,
  type LayerId,
  type Mark,
  type Measure,
  type MeasureContext,
  type PartBreak,
  type PlacedBar,
  type Rest,
  type Staff,
} from '@tutti/score';
import { borrowedId, CUE_LAYER, REST_LAYER } from './borrowed';
import type { CueBar } from './cue-notes';
import { pausesOfOthers, type Pause } from './pauses';

/** Who reads a part. */
export interface Reader {
  /** The top staff, which takes cues and pauses. */
  readonly staff: Staff;
  readonly staves: ReadonlySet<string>;
  readonly own: ReadonlySet<LayerId>;
}

const withMarks = <T extends Rest>(element: T, marks: readonly Mark[]): T => ({
  ...element,
  marks: [...element.marks, ...marks],
});

/** Rests for a measure in which the part has none. Several pauses divide it, so that the player can count them. */
function restsUnder(pauses: readonly Pause[], context: MeasureContext, { id: staff }: Staff): Rest[] {
  const newId = countingIds(borrowedId(''));
  if (pauses.length < 2 || !pauses.every(({ from, to }) => isPlainTime(from) && isPlainTime(to))) {
    return [rest({ id: newId(), staff, notehead: 'whole', wholeBar: true, marks: pauses[0]?.marks ?? [] })];
  }
  const between = (from: Fraction, to: Fraction): Rest[] => restsBetween(from, to, { context, staff, newId });
  const rests = pauses.flatMap(({ from, to, marks }, index) => [
    ...between(pauses[index - 1]?.to ?? ZERO, from),
    ...between(from, to).map((each, at, all) => (at === all.length - 1 ? withMarks(each, marks) : each)),
  ]);
  return [...rests, ...between(pauses.at(-1)?.to ?? ZERO, context.length)];
}

/** A bar with each pause over the printed rest during which it ends. */
function withPauses({ bar, onsets, end }: PlacedBar, pauses: readonly Pause[]): Bar {
  const elements = bar.elements.map((element, index) => {
    const [from, to] = [onsets[index] ?? ZERO, onsets[index + 1] ?? end];
    const pause = pauses.find((each) => isBefore(from, each.to) && !isBefore(to, each.to));
    return element.kind === 'rest' && !element.hidden && pause ? withMarks(element, pause.marks) : element;
  });
  return { ...bar, elements };
}

/** An accidental in a cue does not hold for the player, whose first note on that line or space says what it is. */
function afterCue(bar: Bar, cue: CueBar, context: MeasureContext, staff: Staff): Bar {
  const { key } = staffStateAt(context, staff.id, ZERO);
  const altered = new Set(
    cue.elements
      .flatMap((element) => (element.kind === 'cluster' ? element.notes : []))
      .filter(({ pitch, alter, unpitched }) => !unpitched && alter !== alterInKey(pitch, key))
      .map(({ pitch }) => pitch),
  );
  if (altered.size === 0) return bar;
  const restated = (element: Element): Element =>
    isPlayedCluster(element)
      ? {
          ...element,
          notes: element.notes.map((note) => (altered.delete(note.pitch) ? { ...note, accidental: 'shown' } : note)),
        }
      : element;
  return { ...bar, elements: bar.elements.map(restated) };
}

const isShown = (element: Element): boolean => isTimed(element) && element.kind !== 'syllable' && !element.hidden;
const isBareRest = (element: Element): boolean =>
  element.kind === 'rest' && element.wholeBar === true && !element.repeats && element.marks.length === 0;

function barsOf(context: MeasureContext, { staff, own }: Reader, cue: CueBar | undefined): Bar[] {
  let bars = context.measure.bars.filter(({ layer }) => own.has(layer));
  const pauses = pausesOfOthers(context, own);
  if (!cue && pauses.length === 0) return bars;
  const onTop = context.bars.filter(
    ({ bar }) => own.has(bar.layer) && bar.elements.some((element) => element.staff === staff.id && isShown(element)),
  );
  const isResting = onTop.every(({ bar }) => bar.elements.filter(isShown).every(isBareRest));
  const replace = (old: Bar, bar: Bar): Bar[] => bars.map((each) => (each === old ? bar : each));
  const [first] = onTop;
  if (!first || (isResting && pauses.length > 1)) {
    for (const { bar } of onTop) {
      const elements = bar.elements.map((element) => (isBareRest(element) ? { ...element, hidden: true } : element));
      bars = replace(bar, { ...bar, elements });
    }
    bars.push({ layer: REST_LAYER, slice: 'body', elements: restsUnder(pauses, context, staff) });
  } else if (pauses.length > 0) bars = replace(first.bar, withPauses(first, pauses));
  if (cue) {
    bars = bars.map((bar) => afterCue(bar, cue, context, staff));
    bars.push({ layer: CUE_LAYER, slice: 'body', elements: cue.elements });
  }
  return bars.sort(compareBars);
}

/** A measure as one part shows it: its own music and break, the pauses of the others, and its share of a cue. */
export function partMeasure(
  context: MeasureContext,
  reader: Reader,
  ownBreak: PartBreak['kind'] | undefined,
  cue: CueBar | undefined,
): Measure {
  const { measure } = context;
  const spanners = measure.spanners.filter(({ staff }) => reader.staves.has(staff));
  return {
    ...measure,
    break: measure.break === 'section' ? 'section' : ownBreak,
    onNewPage: ownBreak === 'page',
    bars: barsOf(context, reader, cue),
    spanners: cue ? [...spanners, ...cue.slurs].sort(compareSpanners) : spanners,
  };
}
