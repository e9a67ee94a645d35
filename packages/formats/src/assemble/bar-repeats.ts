import {
  contextsOf,
  durationOf,
  isTimed,
  joinsNotes,
  NONE,
  outlivesNote,
  plus,
  rest,
  sameFraction,
  toNumber,
  withBar,
  withItem,
  ZERO,
  type Element,
  type Mark,
  type Measure,
  type MeasureContext,
  type PlacedBar,
  type Score,
  type StaffId,
} from '@tutti/score';
import type { Warn } from '../common/warnings';

/** A file's sign that a staff repeats the measure so many before. */
export interface StatedRepeat {
  readonly staff: StaffId;
  readonly measure: number;
  readonly bars: number;
  readonly warn: Warn;
}

/** What some bars sound like, as text that is equal where they are. Empty without notes. */
function notesOf(bars: readonly PlacedBar[], { length }: MeasureContext): string {
  const notes = bars.flatMap(({ bar, onsets }) =>
    bar.elements.flatMap((element, index) => {
      const time = [onsets[index] ?? ZERO, durationOf(element, length)].map(toNumber);
      return element.kind === 'cluster'
        ? element.notes.map(({ pitch, alter, drum, tieRight }) => [...time, pitch, alter, drum, tieRight].join())
        : [];
    }),
  );
  return notes.sort().join(' ');
}

/** The chord symbols, dynamics and words of some bars, each with its time in the measure. */
function momentMarksOf(bars: readonly PlacedBar[]): readonly Mark[] {
  let marks: readonly Mark[] = NONE;
  for (const { bar, onsets } of bars) {
    bar.elements.forEach((element, index) => {
      for (const { offset: later = ZERO, ...mark } of isTimed(element) ? element.marks.filter(outlivesNote) : []) {
        const offset = plus(onsets[index] ?? ZERO, later);
        const id = marks.some((other) => other.id === mark.id) ? `${mark.kind}-r${marks.length}` : mark.id;
        marks = withItem(marks, { ...mark, id, ...(offset.n > 0 && mark.kind !== 'fermata' && { offset }) });
      }
    });
  }
  return marks;
}

/** A sign cannot hold a lyric, or a clef in the middle of its bar. */
const needsItsNotes = ({ bars, changes }: MeasureContext, staff: StaffId, layers: readonly string[]): boolean =>
  changes.some(({ onset, element }) => onset.n > 0 && element.staff === staff) ||
  bars.some(({ bar }) =>
    bar.elements.some((each) => each.kind === 'syllable' && layers.includes(each.follows?.layer ?? '')),
  );

function withSign(
  measure: Measure,
  own: readonly PlacedBar[],
  layers: readonly string[],
  { staff, bars, measure: index }: StatedRepeat,
): Measure {
  const [first] = layers;
  const id = own.find(({ bar }) => bar.layer === first)?.bar.elements.find(isTimed)?.id ?? `repeat-${index}`;
  const sign = rest({ id, staff, notehead: 'whole', wholeBar: true, repeats: bars, marks: momentMarksOf(own) });
  const spanners = measure.spanners.filter(
    (each) => !(joinsNotes(each) && layers.includes(each.from.layer) && each.to.measure === measure.key),
  );
  return layers.reduce<Measure>(
    (next, layer) => {
      const changes: Element[] = own.flatMap(({ bar }) =>
        bar.layer === layer ? bar.elements.filter((each) => !isTimed(each)) : [],
      );
      return withBar(next, layer, 'body', layer === first ? [...changes, sign] : changes);
    },
    { ...measure, spanners },
  );
}

/** Puts signs in place of the rests, or the repeated notes, that a file has under them. They come in the order of time. */
export function withBarRepeats(score: Score, stated: readonly StatedRepeat[]): Score {
  if (stated.length === 0) return score;
  const contexts = contextsOf(score);
  const measures = score.measures.slice();
  /** What the measures that have become signs stand for, by staff and index. */
  const repeated = new Map<string, string>();
  for (const repeat of stated) {
    const { staff, measure: index, bars, warn } = repeat;
    const layers = score.layers.flatMap(({ id, staves }) => (staves[0] === staff ? id : []));
    const barsIn = (context: MeasureContext): PlacedBar[] =>
      context.bars.filter(({ bar }) => layers.includes(bar.layer));
    const [context, source, measure] = [contexts[index], contexts[index - bars], measures[index]];
    if (!context || !measure) continue;
    const own = notesOf(barsIn(context), context);
    const meant =
      source && sameFraction(source.length, context.length)
        ? (repeated.get(`${staff} ${index - bars}`) ?? notesOf(barsIn(source), source))
        : '';
    if (own !== '' && own !== meant) warn('Measure-repeat signs over other notes than they repeat are left out');
    else if (needsItsNotes(context, staff, layers))
      warn('Measure-repeat signs with lyrics or a change of clef are left out');
    else {
      repeated.set(`${staff} ${index}`, meant);
      measures[index] = withSign(measure, barsIn(context), layers, repeat);
    }
  }
  return { ...score, measures };
}
