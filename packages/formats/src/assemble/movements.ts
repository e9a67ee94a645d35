import { namesTempo, type MeasureAttributes } from '@tutti/score';
import type { Mutable } from '../common/mutable';
import type { MeasureOutline } from './outline';
import type { ParsedMark, ParsedMeasure, ParsedMeasureMark } from './parsed';

/** "II.", "IV. Finale", "No. 3 Aria", "2. Andante", "Var. 4", "2nd movement" */
const HEADING =
  /^([IVX]{1,5}\.?$|[IVX]{1,5}[.:] .|(N[or°º]\.?|Var(\.|iation|iatio)|Mvt\.?|Movement) ?(\d+|[IVX]+)\b|\d{1,2}\. \p{L}|\d(st|nd|rd|th|\.) (mov|satz))/iu;
/** Longer words are a remark, whatever they start with. */
const LONGEST_HEADING = 80;
const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

const romanNumeral = (number: number): string => 'X'.repeat(number / 10) + ROMAN_UNITS[number % 10];

const wordsOf = (mark: ParsedMark | ParsedMeasureMark): string =>
  (mark.kind === 'text' || mark.kind === 'tempo' ? (mark.text ?? '') : '').replace(/[^\S\n]+/g, ' ').trim();

const isHeading = (mark: ParsedMark | ParsedMeasureMark): boolean =>
  !mark.hidden && mark.placement !== 'below' && wordsOf(mark).length <= LONGEST_HEADING && HEADING.test(wordsOf(mark));

/** Takes the words that head a measure out of every part that has them. A tempo among them stays as a speed. */
function takeHeading(inParts: readonly ParsedMeasure[]): string | undefined {
  const found = inParts[0] && [...inParts[0].measureMarks, ...inParts[0].marks];
  const heading = found?.find(({ spot, mark }) => spot.onset.n === 0 && spot.staff === 0 && isHeading(mark));
  if (!heading) return undefined;
  const title = wordsOf(heading.mark);
  for (const { marks, measureMarks } of inParts) {
    for (const list of [marks, measureMarks]) {
      const index = list.findIndex(({ mark }) => wordsOf(mark) === title);
      const taken = list[index];
      if (taken) list.splice(index, 1);
      if (taken?.mark.kind === 'tempo')
        measureMarks.push({ spot: taken.spot, mark: { ...taken.mark, text: undefined } });
    }
  }
  return title;
}

const endsWithFinalBarline = ({ inParts }: MeasureOutline, next: MeasureOutline): boolean =>
  inParts.some(({ barlines }) => barlines.barline === 'final' || barlines.repeatEnd) ||
  next.inParts.some(({ leftBarline }) => leftBarline === 'final');

const endsWithDoubleBarline = ({ inParts }: MeasureOutline): boolean =>
  inParts.some(({ barlines }) => barlines.barline === 'double');

const hasTempo = ({ inParts }: MeasureOutline): boolean =>
  inParts.some(({ measureMarks }) =>
    measureMarks.some(({ spot, mark }) => spot.onset.n === 0 && mark.kind === 'tempo' && namesTempo(mark.text ?? '')),
  );

/** The piece goes on after a final barline at which a da capo ends. */
const isFine = ({ inParts }: MeasureOutline): boolean =>
  inParts.some(({ measureMarks }) => measureMarks.some(({ mark }) => mark.kind === 'navigation'));

const numberOf = ({ inParts }: MeasureOutline): number => Number(inParts[0]?.name.number);

/** A movement's title, or an empty one, by the index of its first measure. */
export type Movements = ReadonlyMap<number, string>;

/**
 * The movements that a file states, or else those that it shows: after a final barline, a heading, numbers that start
 * again, or a new line with a tempo of its own. Numbers may also start again after the double barline of a da capo. It takes their
 * headings out of the measures' words.
 */
export function findMovements(outlines: readonly MeasureOutline[], isOwnFile: boolean): Movements {
  const movements = new Map<number, string>();
  const paced: boolean[] = [];
  outlines.forEach((outline, index) => {
    const [before, { inParts }] = [outlines[index - 1], outline];
    const stated = inParts.find(({ movement }) => movement !== undefined)?.movement;
    if (stated !== undefined) return void movements.set(index, stated);
    if (isOwnFile || !before) return;
    const restarts = numberOf(outline) <= 1 && numberOf(outline) < numberOf(before);
    if (!endsWithFinalBarline(before, outline) && !(restarts && endsWithDoubleBarline(before))) return;
    const startsLine = inParts.some((parsed) => parsed.break);
    const isRepeat = before.inParts.some(({ barlines }) => barlines.repeatEnd);
    const title = restarts || startsLine || !isRepeat ? takeHeading(inParts) : undefined;
    if (!title && !restarts && !(startsLine && hasTempo(outline) && !isRepeat && !isFine(before))) return;
    movements.set(index, title ?? '');
    paced.push(hasTempo(outline));
  });
  if (paced.length === 0) return movements;
  movements.set(0, movements.get(0) ?? takeHeading(outlines[0]?.inParts ?? []) ?? '');
  // Verses that are written out also start their numbers again, but have no tempo of their own, and get no numeral.
  if (paced.every(Boolean) && [...movements.values()].every((title) => title === '')) {
    [...movements.keys()].sort((a, b) => a - b).forEach((index, rank) => movements.set(index, romanNumeral(rank + 1)));
  }
  return movements;
}

/** Makes a measure the first of a movement. A page break there stays one. */
export function startMovement(measure: Mutable<MeasureAttributes>, title: string, isFirst: boolean): void {
  if (title) measure.movementTitle = title;
  if (isFirst) return;
  if (measure.break === 'page') measure.onNewPage = true;
  measure.break = 'section';
}
