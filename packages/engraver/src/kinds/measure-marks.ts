import {
  aroundMetronome,
  isJumpTarget,
  toNumber,
  type MeasureMark,
  type MeasureMarkKind,
  type MeasureMarkOf,
  type NavigationMark,
  type TempoMark,
} from '@tutti/score';
import { boxOfAll } from '../display/box';
import { glyphItem, lineItem, moved } from '../display/item';
import type { Piece } from '../display/piece';
import { emphasised, type TextStyles } from '../metrics/text-styles';
import { metronomePhrase, paragraph } from '../metrics/words';

/** Of a rehearsal mark's box and an ending's bracket. */
export const OUTLINE_THICKNESS = 0.13;
/** Between a rehearsal mark and its box. */
const BOX_PADDING = 0.45;
/** Of a segno or coda, as a share of the font's own size. */
const NAVIGATION_SIGN_SIZE = 0.8;
/** Between two marks that stand side by side. */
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

function after(first: Piece, second: Piece): Piece {
  const dx = first.length > 0 ? boxOfAll(first).right + MEASURE_MARK_GAP : 0;
  return [...first, ...second.map((item) => moved(item, dx, 0))];
}

function tempoPiece(mark: TempoMark, width: number, styles: TextStyles): Piece {
  const { before, open, close } = aroundMetronome(mark);
  const metronome = metronomePhrase(mark, open, close, styles.metronome);
  const words = paragraph(before, styles.tempo, Math.max(width / 2, width - metronome.width - MEASURE_MARK_GAP));
  return after(
    words,
    metronome.width < width / 2
      ? metronome.items
      : paragraph(mark.perMinute ?? '', styles.metronome, width / 2 - MEASURE_MARK_GAP),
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

/** What a rehearsal mark's words leave free of the line, for its box. */
const BOX_ROOM = 2;
/** What a jump's words leave free of the line, for a segno or coda. */
const SIGN_ROOM = 5;

const hasSign = (name: NavigationMark['name']): name is 'segno' | 'coda' => name === 'segno' || name === 'coda';

function navigationPiece({ name, text }: NavigationMark, width: number, styles: TextStyles): Piece {
  const words = paragraph(
    text ?? NAVIGATION_WORDS[name],
    { ...styles.systemText, face: 'bold-italic' },
    width - SIGN_ROOM,
  );
  return hasSign(name) ? after([glyphItem(name, 0, 0, NAVIGATION_SIGN_SIZE)], words) : words;
}

/** All that the engraver knows of a kind of measure mark. It stands above the staff, and needs the room of its piece. */
interface MeasureMarkRule<M> {
  /** From left to right, where several stand at one place. */
  readonly order: number;
  prints(mark: M): boolean;
  /**
   * What it lines up with on the first beat: the barline, the meter if there is one, or the note. Later in the measure it
   * stands at its time. One at the 'end' stands there whatever its time.
   */
  anchor(mark: M): 'barline' | 'meter' | 'note' | 'end';
  /** Its items from x = 0, with their baseline at y = 0, and no wider than `width`. */
  piece(mark: M, width: number, styles: TextStyles): Piece;
}

const MEASURE_MARK_RULES: { readonly [Kind in MeasureMarkKind]: MeasureMarkRule<MeasureMarkOf<Kind>> } = {
  rehearsal: {
    order: 0,
    prints: ({ text }) => text !== '',
    anchor: () => 'barline',
    piece: ({ text }, width, styles) => boxed(paragraph(text, styles.rehearsal, width - BOX_ROOM)),
  },
  navigation: {
    order: 1,
    prints: ({ text }) => text !== '',
    anchor: (mark) => (isJumpTarget(mark) ? 'barline' : 'end'),
    piece: navigationPiece,
  },
  tempo: {
    order: 2,
    prints: ({ text, beat, perMinute, equalsBeat }) => Boolean(text || (beat && (perMinute || equalsBeat))),
    anchor: () => 'meter',
    piece: tempoPiece,
  },
  text: {
    order: 3,
    prints: ({ text }) => text !== '',
    anchor: () => 'note',
    piece: (mark, width, styles) => paragraph(mark.text, emphasised(styles.systemText, mark), width),
  },
};

export const measureMarkRule = ({ kind }: MeasureMark): MeasureMarkRule<MeasureMark> => MEASURE_MARK_RULES[kind];

export const printsMark = (mark: MeasureMark): boolean => !mark.hidden && measureMarkRule(mark).prints(mark);
export const closesMeasure = (mark: MeasureMark): boolean => measureMarkRule(mark).anchor(mark) === 'end';
export const standsOverBarline = (mark: MeasureMark): boolean => measureMarkRule(mark).anchor(mark) === 'barline';

/** In whole notes from the start of its measure. */
export const timeOfMeasureMark = (mark: MeasureMark): number =>
  closesMeasure(mark) ? Number.MAX_VALUE : toNumber(mark.onset);
