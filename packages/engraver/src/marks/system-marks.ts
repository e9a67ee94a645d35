import {
  aroundMetronome,
  toNumber,
  type MeasureMark,
  type NavigationMark,
  type StaffId,
  type TempoMark,
} from '@tutti/score';
import { staffIndex } from '../bar/voice';
import { boxOfAll } from '../display/box';
import { glyphItem, lineItem, moved, textItem, type DisplayItem, type Source } from '../display/item';
import { isLyrics } from '../ensemble';
import { faceOf } from '../font/text';
import { closesMeasure } from '../measure/measure';
import { ABOVE, sideOf } from '../side';
import { xAt, type FrameMeasure } from '../system/frame';
import { inkOf, type Sheet } from '../system/sheet';
import { place, placeRow, Rows, withSource, type Piece, type RowRule } from './place';
import { metronomePhrase, paragraph, TEXT_STYLES } from './words';

export interface PlacedMark {
  /** The index of its measure in the frame. */
  readonly measure: number;
  readonly mark: MeasureMark;
  readonly staff: StaffId | undefined;
}

/** What a band shows for the whole system. */
export interface SystemMarks {
  readonly marks: readonly PlacedMark[];
  /** It is the top band, which has the endings and the measure number. */
  readonly top: boolean;
  readonly number: number | undefined;
}

const MARK_RULE: RowRule = { ink: 0.7, staff: 1.6, joinWithin: 6, mostLift: 2 };
const ENDING_RULE: RowRule = { ink: 0.5, staff: 1.2, joinWithin: 2, mostLift: Infinity };
const ENDING_HOOK = 2.1;
const THICKNESS = 0.13;
const BOX_PADDING = 0.45;
const NAVIGATION_SIGN_SIZE = 0.8;
const MARK_GAP = 0.9;
/** How far a mark is moved to follow another: one of its own measure, and one of an earlier measure. */
const MOST_NUDGE = { within: 7, across: 3 };

const NAVIGATION_WORDS: Record<NavigationMark['name'], string> = {
  segno: '',
  coda: '',
  fine: 'Fine',
  'to-coda': 'To Coda',
  'da-capo': 'D.C.',
  'dal-segno': 'D.S.',
};

/** Left to right where several stand at one place. */
const KIND_ORDER: Record<MeasureMark['kind'], number> = { rehearsal: 0, navigation: 1, tempo: 2, text: 3 };

function after(first: Piece, second: Piece): Piece {
  const dx = first.length > 0 ? boxOfAll(first).right + MARK_GAP : 0;
  return [...first, ...second.map((item) => moved(item, dx, 0))];
}

function tempoPiece(mark: TempoMark, width: number): Piece {
  const { before, open, close } = aroundMetronome(mark);
  const metronome = metronomePhrase(mark, open, close);
  const words = paragraph(before, TEXT_STYLES.tempo, Math.max(width / 2, width - metronome.width - MARK_GAP));
  return after(
    words,
    metronome.width < width / 2
      ? metronome.items
      : paragraph(mark.perMinute ?? '', TEXT_STYLES.metronome, width / 2 - MARK_GAP),
  );
}

function boxed(piece: Piece): Piece {
  if (piece.length === 0) return piece;
  const box = boxOfAll(piece);
  const [left, right] = [box.left - BOX_PADDING, box.right + BOX_PADDING];
  const [top, bottom] = [box.top - BOX_PADDING, box.bottom + BOX_PADDING];
  const across = [top, bottom].map((y) => lineItem(left - THICKNESS / 2, y, right + THICKNESS / 2, y, THICKNESS));
  return [...piece, ...across, ...[left, right].map((x) => lineItem(x, top, x, bottom, THICKNESS))];
}

/** From x = 0. */
function pieceOf(mark: MeasureMark, width: number): Piece {
  switch (mark.kind) {
    case 'tempo':
      return tempoPiece(mark, width);
    case 'rehearsal':
      return boxed(paragraph(mark.text, TEXT_STYLES.rehearsal, width - 2));
    case 'text':
      return paragraph(mark.text, { ...TEXT_STYLES.metronome, face: faceOf(mark) }, width);
    case 'navigation': {
      const words = paragraph(
        mark.text ?? NAVIGATION_WORDS[mark.name],
        { ...TEXT_STYLES.metronome, face: 'bold-italic' },
        width - 5,
      );
      return mark.name === 'segno' || mark.name === 'coda'
        ? after([glyphItem(mark.name, 0, 0, NAVIGATION_SIGN_SIZE)], words)
        : words;
    }
  }
}

/** Rehearsal marks and signs stand over the barline, and a tempo starts with the meter or else with the first note. */
function xOf(mark: MeasureMark, measure: FrameMeasure, piece: Piece, startsLine: boolean): number {
  const { left, right } = boxOfAll(piece);
  if (closesMeasure(mark)) return measure.right - right;
  if (mark.onset.n > 0) return xAt(measure, toNumber(mark.onset));
  if (mark.kind === 'rehearsal' || mark.kind === 'navigation') {
    return (startsLine ? measure.start : measure.left) - left - Math.min(right - left, 3.4) / 2;
  }
  const meter = measure.signs.row.staves.flat().find(({ kind }) => kind === 'meter');
  return meter && mark.kind === 'tempo' ? measure.signs.x + meter.x : xAt(measure, 0) - 0.2;
}

function endingPieces({ frame: { measures } }: Sheet): Piece[] {
  const runs: FrameMeasure[][] = [];
  measures.forEach((measure, index) => {
    const before = measures[index - 1]?.ending;
    if (measure.ending && (measure.ending.starts || !before || before.stop)) runs.push([]);
    if (measure.ending) runs.at(-1)?.push(measure);
  });
  return runs.map((run) => {
    const [first, last] = [run[0], run.at(-1)] as [FrameMeasure, FrameMeasure];
    const source: Source = { kind: 'ending', measure: first.key };
    const [left, right] = [first === measures[0] ? first.start - 0.3 : first.left + 0.1, last.right - 0.3];
    const hook = (x: number): DisplayItem => lineItem(x, -THICKNESS / 2, x, ENDING_HOOK, THICKNESS, source);
    const items = [
      lineItem(left, 0, right, 0, THICKNESS, source),
      ...(last.ending?.stop === 'closed' ? [hook(right)] : []),
    ];
    if (!first.ending?.starts) return items;
    const { text, numbers } = first.ending.ending;
    const label = paragraph(
      text ?? numbers.map((number) => `${number}.`).join(' '),
      TEXT_STYLES.ending,
      Math.max(2, right - left - 1),
    );
    return [
      ...items,
      hook(left),
      ...withSource(
        label.map((item) => moved(item, left + 0.6, ENDING_HOOK - 0.2)),
        source,
      ),
    ];
  });
}

/** The measure number, endings, repeat counts, and the marks of measures. */
export function drawSystemMarks(sheet: Sheet, { marks, top, number }: SystemMarks): void {
  const { frame, band, hidden } = sheet;
  const topStaff = Math.max(
    0,
    band.staves.findIndex((staff, index) => !isLyrics(staff) && !hidden.includes(index)),
  );
  if (number !== undefined) {
    place(inkOf(sheet, topStaff), [textItem(`${number}`, frame.left, 0, TEXT_STYLES.measureNumber)], ABOVE, {
      ink: 0.4,
      staff: 1.7,
    });
  }
  if (top) placeRow(inkOf(sheet, topStaff), endingPieces(sheet), ABOVE, ENDING_RULE);
  const rows = new Rows();
  for (const { plays, right, key, keys } of top ? frame.measures : []) {
    const source: Source = { kind: 'barline', measure: keys.at(-1) ?? key };
    if (plays)
      place(
        inkOf(sheet, topStaff),
        [textItem(`${plays}×`, right, 0, { ...TEXT_STYLES.ending, anchor: 'end' }, source)],
        ABOVE,
        MARK_RULE,
      );
  }
  for (const { measure: index, mark, staff } of marks.toSorted(
    (a, b) => a.measure - b.measure || KIND_ORDER[a.mark.kind] - KIND_ORDER[b.mark.kind],
  )) {
    const measure = frame.measures[index] as FrameMeasure;
    const piece = pieceOf(mark, frame.width);
    if (piece.length === 0) continue;
    const own = staffIndex(band, staff, topStaff);
    const row = rows.of(inkOf(sheet, hidden.includes(own) ? topStaff : own), sideOf(mark.placement) ?? ABOVE);
    const x = xOf(mark, measure, piece, index === 0);
    // A tempo follows a rehearsal mark or a sign at the same place, on one line.
    const taken = boxOfAll(row.at(-1) ?? []).right + MARK_GAP;
    const before = row.at(-1)?.[0]?.source;
    const most = MOST_NUDGE[before?.kind === 'measure-mark' && before.measure === measure.key ? 'within' : 'across'];
    row.push(
      withSource(
        piece,
        { kind: 'measure-mark', measure: measure.key, mark: mark.id },
        taken > x && taken - x < most ? taken : x,
      ),
    );
  }
  rows.place(MARK_RULE);
}
