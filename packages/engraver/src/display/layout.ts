import type {
  BarAddress,
  ChordNumbers,
  ElementId,
  Fraction,
  MeasureKey,
  PartId,
  PartReading,
  Position,
  Score,
  StaffId,
} from '@tutti/score';
import type { DisplayItem } from './item';

/** How a score is shown. The empty view is the full score on pages, at written pitch. */
export interface View {
  /** With this, there is no paper: lines reflow to this width in staff spaces, margins included. */
  readonly reflowWidth?: number;
  /** Absent for all. */
  readonly parts?: readonly PartId[];
  /** Instruments that transpose by octaves keep those octaves, as in a printed score in C. */
  readonly concertPitch?: boolean;
  /** Parts in another key, or for another instrument. */
  readonly readings?: readonly PartReading[];
  /** Chord symbols as degrees of the key. */
  readonly chordNumbers?: ChordNumbers;
  readonly multiMeasureRests?: boolean;
}

/** A score laid out. All lengths are staff spaces. Only the pages whose `systems` are asked for get drawn. */
export interface Layout {
  readonly score: Score;
  readonly view: View;
  /** False where a `Budget` has left measures as they looked before, or has left off the last pages. */
  readonly isComplete: boolean;
  /** The size of a staff space on paper: the style's, or less where the staves would not fit. */
  readonly staffSpaceMm: number;
  /** At least one. Where lines reflow, each is a strip of its own, to be shown with no gap. */
  readonly pages: readonly Page[];
  /** The page and the system that show the measure at this index. `systemOf` draws that page. */
  pageOf(measure: number): Page;
  systemOf(measure: number): PlacedSystem;
}

export interface Page {
  readonly index: number;
  /** The sum of the heights of the pages before it. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** The indices of its measures, from `start` up to but not including `end`. Reading them draws nothing. A last
   * page with only text has none. */
  readonly start: number;
  readonly end: number;
  /**
   * Title, credits, page number and free texts. The list keeps its identity while it is unchanged, except on a page with
   * texts after the music: reading those engraves it.
   */
  readonly items: readonly DisplayItem[];
  /** Engraved when first read, since where a system stands depends on the exact height of the others on its page. */
  readonly systems: readonly PlacedSystem[];
  /** Does a small piece of the work that reading `systems` takes. Returns whether none is left. */
  engraveFurther(): boolean;
}

/** To paint it: move to x and y on its page, scale by `scale`, and paint `drawing`. */
export interface PlacedSystem {
  readonly page: number;
  readonly x: number;
  readonly y: number;
  /** On the page, that is after scaling. */
  readonly width: number;
  readonly height: number;
  /** 1, but for a system that has to shrink to stay on its page. */
  readonly scale: number;
  readonly start: number;
  readonly end: number;
  readonly drawing: SystemDrawing;
}

/** A system, from the top left corner of its own box. It is the same object for as long as it looks the same. */
export interface SystemDrawing {
  readonly width: number;
  readonly height: number;
  /** The display list in pieces, one for each staff, one for what joins them and one for a divider under them. */
  readonly strips: readonly Strip[];
  /** All strips as one list. It is made when first read. */
  readonly items: readonly DisplayItem[];
  /** What is hidden, and a sign for a forced break: for an editor's screen. They take no room, and are never printed. */
  readonly faintItems: readonly DisplayItem[];
  /** From the top down, without hidden ones. */
  readonly staves: readonly StaffGeometry[];
  /** One for each measure from `start` to `end`. Those of one multi-measure rest share its place. */
  readonly measures: readonly MeasureGeometry[];
}

/** Items to be moved down by `y`. `items` outlives edits to other parts that leave the spacing as it is. */
export interface Strip {
  readonly y: number;
  readonly items: readonly DisplayItem[];
  /** The reach of its ink, from `y`. */
  readonly top: number;
  readonly bottom: number;
}

export interface StaffGeometry {
  readonly staff: StaffId;
  /** Of position 8, the top line of five. For a lyrics staff, the top of its letters. */
  readonly y: number;
  readonly height: number;
  /** For a small staff, which is shrunk by this towards the middle of its `height`. */
  readonly scale?: number;
}

export interface MeasureGeometry {
  readonly key: MeasureKey;
  readonly left: number;
  readonly right: number;
  /** Each moment at which something starts, and then the measure's end. x is the left edge of the noteheads. */
  readonly timelines: readonly { readonly onset: Fraction; readonly x: number }[];
  /** Those that sound here, so a head slice is in the measure before its own. */
  readonly bars: readonly BarGeometry[];
}

export interface BarGeometry {
  readonly address: BarAddress;
  /** For a body that is longer or shorter than its measure. */
  readonly fault?: 'over-full' | 'under-full';
  /** All its elements in their order, also those that print nothing. */
  readonly elements: readonly ElementGeometry[];
  /** Where a further element would go. */
  readonly endX: number;
}

export interface ElementGeometry {
  readonly id: ElementId;
  readonly staff: StaffId;
  /** The left edge and the width of its head, rest, syllable or sign. */
  readonly x: number;
  readonly width: number;
}

/** The position of a five-line staff's top line, from which y counts. */
const TOP_LINE = 8;

/** The y of a position, from the staff's own y. */
export const yOfPosition = (position: Position): number => (TOP_LINE - position) / 2;

/** The line or space nearest to a y that counts from the staff's own. */
const positionAtY = (y: number): Position => Math.round(TOP_LINE - 2 * y);

/** The y of a position in its system, on a staff of any size. */
export const yOnStaff = ({ y, height, scale = 1 }: StaffGeometry, position: Position): number =>
  y + height / 2 + (yOfPosition(position) - height / 2) * scale;

/** The line or space of a staff that is nearest to a y of its system. */
export const positionOnStaff = ({ y: top, height, scale = 1 }: StaffGeometry, y: number): Position =>
  positionAtY(height / 2 + (y - top - height / 2) / scale);
