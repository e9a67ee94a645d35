import {
  compareFractions,
  compareKeys,
  NONE,
  sameFraction,
  sameValue,
  minFraction,
  type Barline,
  type MeasureAttributes,
  type MeasureMark,
  type StaffId,
} from '@tutti/score';
import type { Mutable } from '../common/mutable';
import { USUAL_SEGMENT_MEASURES } from '../common/segments';
import { storable } from '../common/storable';
import { startMovement, type Movements } from './movements';
import type { MeasureOutline } from './outline';
import type { ParsedMeasure, ParsedMeasureMark, Spot } from './parsed';

/** In measures: how much longer a segment may run to end at a double barline or a rehearsal mark, or with the piece. */
const SEGMENT_SLACK = 6;
/** A larger number in a file is taken for a label, and the measure is counted as usual. */
const LARGEST_MEASURE_NUMBER = 99_999;
const DIVIDING: readonly (Barline | undefined)[] = ['double', 'final', 'reverse-final', 'heavy', 'heavy-heavy'];

type Attributes = Mutable<MeasureAttributes>;

/** A measure mark as one part has it. */
export interface PartMark {
  readonly onset: Spot['onset'];
  readonly staff: StaffId;
  readonly mark: ParsedMeasureMark;
  readonly onTop?: boolean;
}

const look = (mark: ParsedMeasureMark): object => ({
  ...mark,
  placement: undefined,
  quartersPerMinute: undefined,
  italic: undefined,
  bold: undefined,
});

const isSilentTempo = (mark: ParsedMeasureMark): boolean => mark.kind === 'tempo' && !mark.text && !mark.beat;

/** One mark, and the staves that have it. */
interface Merged extends Mutable<PartMark> {
  readonly staves: StaffId[];
  /** The mark that gave it its speed. */
  timedBy: PartMark;
}

/** "Allegro" and a metronome mark at one place become one mark. */
function joinTempos(marks: readonly Merged[]): Merged[] {
  return marks.filter(({ mark, onset, staves }) => {
    if (mark.kind !== 'tempo' || /[^()[\] ]/.test(mark.text ?? '') || !mark.beat) return true;
    const words = marks.find(
      (other) =>
        other.mark.kind === 'tempo' &&
        other.mark.text &&
        !other.mark.beat &&
        sameFraction(other.onset, onset) &&
        other.staves[0] === staves[0],
    );
    if (words)
      words.mark = {
        ...mark,
        text: words.mark.kind === 'tempo' ? `${words.mark.text} ${mark.text ?? ''}`.trim() : undefined,
      };
    return !words;
  });
}

/** Makes one mark of those that several parts repeat, and of a tempo's words, metronome mark and speed. */
function mergeMarks(
  given: readonly PartMark[],
  { length, warn }: MeasureOutline,
  topStaff: StaffId,
): readonly MeasureMark[] {
  const merged: Merged[] = [];
  for (const each of given.toSorted((a, b) => +isSilentTempo(a.mark) - +isSilentTempo(b.mark))) {
    const { mark } = each;
    const staff = each.onTop ? topStaff : each.staff;
    const twin = merged.find((other) => {
      const together = sameFraction(other.onset, each.onset);
      if (isSilentTempo(mark)) return together && other.mark.kind === 'tempo';
      return (together || !other.staves.includes(staff)) && sameValue(look(other.mark), look(mark));
    });
    if (!twin) merged.push({ ...each, staves: [staff], timedBy: each });
    else if (mark.kind === 'tempo' && twin.mark.kind === 'tempo') {
      // Of two speeds on one staff the later holds, and of those of several staves the highest staff's.
      const isLater = staff === twin.timedBy.staff && given.indexOf(each) > given.indexOf(twin.timedBy);
      if (mark.quartersPerMinute && (isLater || !twin.mark.quartersPerMinute))
        [twin.mark, twin.timedBy] = [{ ...twin.mark, quartersPerMinute: mark.quartersPerMinute }, each];
    }
    if (twin && !isSilentTempo(mark) && !twin.staves.includes(staff)) twin.staves.push(staff);
  }
  const marks = joinTempos(merged)
    .sort((a, b) => compareFractions(a.onset, b.onset))
    .map(({ mark, onset, staves: [staff, ...alsoAt] }, index): MeasureMark => {
      const place = {
        id: `m${index}`,
        onset: minFraction(onset, length),
        staff: staff === topStaff ? undefined : staff,
      };
      return { ...storable({ ...mark, ...place }, warn), ...(alsoAt.length > 0 && { alsoAt }) };
    });
  return marks.length > 0 ? marks.sort((a, b) => compareKeys(a.id, b.id)) : NONE;
}

function statedNumber(parsed: ParsedMeasure | undefined): number | undefined {
  const number = /^\d+$/.test(parsed?.name.number ?? '') ? Number(parsed?.name.number) : undefined;
  return number !== undefined && number <= LARGEST_MEASURE_NUMBER ? number : undefined;
}

/** Keeps the file's numbers, and starts a new movement where they start again after a final barline. */
function numberMeasures(measures: readonly Attributes[], outlines: readonly MeasureOutline[]): void {
  const constant =
    outlines.length > 1 &&
    outlines.every(({ inParts }) => statedNumber(inParts[0]) === statedNumber(outlines[0]?.inParts[0]));
  let current = 0;
  measures.forEach((measure, index) => {
    const parsed = outlines[index]?.inParts[0];
    const stated = !constant ? statedNumber(parsed) : measure.break === 'section' ? 1 : undefined;
    const restarts = stated !== undefined && stated <= 1 && (stated < current || measure.break === 'section');
    if (restarts && DIVIDING.includes(measures[index - 1]?.barline)) startMovement(measure, '', false);
    if (parsed?.uncounted || (stated === 0 && measure.length) || (stated === current && index > 0 && !restarts))
      measure.uncounted = true;
    const expected = current + (measure.uncounted ? 0 : 1);
    current = stated === undefined || (measure.uncounted && !restarts && index > 0) ? expected : stated;
    if (current !== expected) measure.number = current;
  });
}

/** Segments start at double barlines and rehearsal marks, and otherwise about every sixteen measures. */
function startSegments(measures: readonly Attributes[]): void {
  const divides = (index: number): boolean => {
    const [before, measure] = [measures[index - 1], measures[index]];
    if (!measure || measure.break === 'section' || DIVIDING.includes(before?.barline)) return true;
    const repeats = measure.repeatStart || (before?.repeatEnd && !measure.endingStart);
    return Boolean(repeats) || measure.marks.some(({ kind }) => kind === 'rehearsal');
  };
  let counted = 0;
  measures.forEach((measure, index) => {
    const soon = (): boolean => Array.from({ length: SEGMENT_SLACK }, (_, ahead) => index + ahead + 1).some(divides);
    if (index > 0 && (divides(index) || (counted >= USUAL_SEGMENT_MEASURES && !soon()))) {
      measure.startsSegment = true;
      counted = 0;
    }
    if (!measure.uncounted) counted++;
  });
}

function attributesOf(
  outline: MeasureOutline,
  next: MeasureOutline | undefined,
  keepsBreaks: boolean,
): Omit<Attributes, 'marks'> {
  const { inParts, meter, signature, warn } = outline;
  const barlines = inParts.reduceRight(
    (all, parsed) => ({ ...all, ...parsed.barlines }),
    {} as ParsedMeasure['barlines'],
  );
  const stated = barlines.barline ?? next?.inParts.find(({ leftBarline }) => leftBarline)?.leftBarline;
  const forced = inParts.find((parsed) => parsed.break)?.break;
  const { endingStart } = barlines;
  return {
    ...storable(
      {
        ...barlines,
        meter,
        signature,
        barline: stated === (next ? 'regular' : 'final') ? undefined : stated,
        length: outline.irregular ? outline.length : undefined,
        break: keepsBreaks ? forced : undefined,
      },
      warn,
    ),
    ...(endingStart && {
      endingStart: { ...storable({ text: endingStart.text }, warn), numbers: endingStart.numbers },
    }),
  };
}

/** All that belongs to each measure and to no layer. `marks` has the parts' measure marks, measure by measure. */
export function buildStructure(
  outlines: readonly MeasureOutline[],
  marks: readonly (readonly PartMark[])[],
  topStaff: StaffId,
  keepsBreaks: boolean,
  movements: Movements,
): MeasureAttributes[] {
  const measures = outlines.map((outline, index) => ({
    ...attributesOf(outline, outlines[index + 1], keepsBreaks),
    marks: mergeMarks(marks[index] ?? NONE, outline, topStaff),
  }));
  measures.forEach((measure, index) => {
    const title = movements.get(index);
    if (title !== undefined)
      startMovement(measure, storable({ title }, outlines[index]?.warn ?? (() => {})).title, index === 0);
  });
  numberMeasures(measures, outlines);
  startSegments(measures);
  return measures;
}
