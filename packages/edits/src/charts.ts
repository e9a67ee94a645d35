import {
  alterInKey,
  beatEnds,
  cluster,
  isBefore,
  isPitchedClef,
  isTimed,
  MIDDLE_POSITION,
  minus,
  pitchAt,
  rest,
  sameFraction,
  staffStateAt,
  valuesFor,
  withElements,
  ZERO,
  type Cluster,
  type Element,
  type Fraction,
  type Note,
  type Score,
  type StaffId,
  type StaffPlace,
} from '@tutti/score';
import { barView, contextAt, type BarView } from './bar-view';
import type { Editing } from './editing';
import { clearToRests } from './erase';
import { layersOn } from './instrumentation';
import { allIn } from './located';
import { keepMomentMarks } from './moment-marks';
import { overwrite } from './overwrite';
import { refuse } from './refusal';

/** The note that a slash holds: the one on the middle line, where other programs will show it. */
export function noteOfSlash({ context, staff, onset }: StaffPlace): Note {
  const { clef, key } = staffStateAt(context, staff, onset);
  const pitch = pitchAt(MIDDLE_POSITION, clef);
  return { id: '0', pitch, alter: alterInKey(pitch, key), ...(!isPitchedClef(clef) && { unpitched: true }) };
}

/** Takes away the slurs and other lines that need the notes which start between two times of a bar. */
function withoutLinesOn({ score, newId }: Editing, bar: BarView, from: Fraction, to: Fraction): Score {
  const gone = allIn(bar).filter(
    ({ element, onset }) => isTimed(element) && !isBefore(onset, from) && isBefore(onset, to),
  );
  return clearToRests(score, gone, newId, { keepsMarks: true, keepsTuplets: false });
}

/** Writes a slash on each whole beat between two times of a bar. Chord symbols, dynamics and words keep their time. */
export function withSlashes(
  editing: Editing,
  bar: BarView,
  staff: StaffId,
  [from, to]: readonly [Fraction, Fraction],
  slash: Cluster['slash'],
): Score {
  const { context } = bar;
  const { newId } = editing;
  const inside = [ZERO, ...beatEnds(context).filter((end) => isBefore(end, context.length)), context.length].filter(
    (time) => !isBefore(time, from) && !isBefore(to, time),
  );
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last || first === last) return editing.score;
  const slashes = inside.slice(1).flatMap((end, index) => {
    const onset = inside[index] ?? ZERO;
    const notes = [noteOfSlash({ context, staff, onset })];
    return valuesFor(minus(end, onset)).map((value) =>
      cluster({ id: newId(), staff, ...value, autoBeam: true, notes, slash }),
    );
  });
  const old = allIn(bar)
    .filter(({ element, onset }) => !(isTimed(element) && element.grace && sameFraction(onset, first)))
    .map(({ element }) => element);
  const elements = overwrite(old, [first, last], slashes, { context, staff, newId });
  return withElements(
    withoutLinesOn(editing, bar, first, last),
    bar.address,
    keepMomentMarks(old, elements, context.length),
  );
}

/** Puts a sign that repeats the measure so many before in place of all voices of a staff. Their chord symbols stay. */
export function withBarRepeat(editing: Editing, staff: StaffId, index: number, repeats: number): Score {
  if (index < repeats)
    refuse(
      repeats > 1
        ? `There are not ${repeats} bars before this one to repeat.`
        : 'There is no bar before this one to repeat.',
    );
  const { length } = contextAt(editing.score, index);
  if (!sameFraction(contextAt(editing.score, index - repeats).length, length))
    refuse('A bar can only repeat one of the same length.');
  return layersOn(editing.score, staff).reduce((score, layer, voice) => {
    const bar = barView(score, layer.id, index);
    const blank = rest({ id: editing.newId(), staff, notehead: 'whole', wholeBar: true });
    const [marked] = keepMomentMarks(
      bar.elements,
      [voice === 0 ? { ...blank, repeats } : { ...blank, hidden: true }],
      length,
    );
    const changes = (atStart: boolean): Element[] =>
      allIn(bar).flatMap(({ element, onset }) => (!isTimed(element) && (onset.n === 0) === atStart ? element : []));
    const isNeeded = voice === 0 || changes(false).length > 0 || (marked?.kind === 'rest' && marked.marks.length > 0);
    return withElements(withoutLinesOn({ ...editing, score }, bar, ZERO, bar.context.duration), bar.address, [
      ...changes(true),
      ...(marked && isNeeded ? [marked] : []),
      ...changes(false),
    ]);
  }, editing.score);
}
