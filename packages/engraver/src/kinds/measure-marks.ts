import { aroundMetronome, toNumber, type MeasureMark, type NavigationMark, type TempoMark } from '@tutti/score';
import { boxOfAll } from '../display/box';
import { glyphItem, lineItem, moved } from '../display/item';
import type { Piece } from '../display/piece';
import { faceOf } from '../font/text';
import { metronomePhrase, paragraph, TEXT_STYLES } from '../metrics/words';

export const OUTLINE_THICKNESS = 0.13;
const BOX_PADDING = 0.45;
const NAVIGATION_SIGN_SIZE = 0.8;
export const MEASURE_MARK_GAP = 0.9;
/** How far a mark is moved to follow another: one of its own measure, and one of an earlier measure. */
export const MOST_MEASURE_MARK_NUDGE = { within: 7, across: 3 };
/** A sign is centred over its barline, but reaches back no further than this. */
export const MOST_REACH_BACK = 1.7;

const NAVIGATION_WORDS: Record<NavigationMark['name'], string> = {
  segno: '',
  coda: '',
  fine: 'Fine',
  'to-coda': 'To Coda',
  'da-capo': 'D.C.',
  'dal-segno': 'D.S.',
};

/** Left to right where several stand at one place. */
export const MEASURE_MARK_ORDER: Record<MeasureMark['kind'], number> = {
  rehearsal: 0,
  navigation: 1,
  tempo: 2,
  text: 3,
};

function after(first: Piece, second: Piece): Piece {
  const dx = first.length > 0 ? boxOfAll(first).right + MEASURE_MARK_GAP : 0;
  return [...first, ...second.map((item) => moved(item, dx, 0))];
}

function tempoPiece(mark: TempoMark, width: number): Piece {
  const { before, open, close } = aroundMetronome(mark);
  const metronome = metronomePhrase(mark, open, close);
  const words = paragraph(before, TEXT_STYLES.tempo, Math.max(width / 2, width - metronome.width - MEASURE_MARK_GAP));
  return after(
    words,
    metronome.width < width / 2
      ? metronome.items
      : paragraph(mark.perMinute ?? '', TEXT_STYLES.metronome, width / 2 - MEASURE_MARK_GAP),
  );
}

function boxed(piece: Piece): Piece {
  if (piece.length === 0) return piece;
  const box = boxOfAll(piece);
  const [left, right] = [box.left - BOX_PADDING, box.right + BOX_PADDING];
  const [top, bottom] = [box.top - BOX_PADDING, box.bottom + BOX_PADDING];
  const across = [top, bottom].map((y) =>
    lineItem(left - OUTLINE_THICKNESS / 2, y, right + OUTLINE_THICKNESS / 2, y, OUTLINE_THICKNESS),
  );
  return [...piece, ...across, ...[left, right].map((x) => lineItem(x, top, x, bottom, OUTLINE_THICKNESS))];
}

/** From x = 0. */
export function measureMarkPiece(mark: MeasureMark, width: number): Piece {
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

export const timeOfMeasureMark = (mark: MeasureMark): number =>
  closesMeasure(mark) ? Number.MAX_VALUE : toNumber(mark.onset);

export const standsOverBarline = ({ kind }: MeasureMark): boolean => kind === 'rehearsal' || kind === 'navigation';

export const printsMark = (mark: MeasureMark): boolean =>
  mark.kind === 'navigation'
    ? mark.text !== ''
    : Boolean(mark.text || (mark.kind === 'tempo' && mark.beat && (mark.perMinute || mark.equalsBeat)));

/** Jumps and "fine" stand at the end of their measure. */
export const closesMeasure = (mark: MeasureMark): boolean =>
  mark.kind === 'navigation' && mark.name !== 'segno' && mark.name !== 'coda';
