import type { ChordStyle } from './chord-style';
import type { TextStyle } from './text-style';

/** Each once under the title, or there and over the staff too. */
export const DIAGRAM_PLACES = ['head', 'both'] as const;

/** The settings of the page. */
export interface Style {
  /** Gsharp's k: 0 gives every note the same room, and 1 gives room in proportion to duration. */
  readonly spacing: number;
  /** Gsharp's w_min: the natural width of a line's shortest duration, in staff spaces. */
  readonly leastWidth: number;
  readonly staffSpaceMm: number;
  readonly pageWidthMm: number;
  readonly pageHeightMm: number;
  readonly marginTopMm: number;
  readonly marginRightMm: number;
  readonly marginBottomMm: number;
  readonly marginLeftMm: number;
  readonly hideEmptyStaves?: boolean;
  /** A note that the measure before had with an accidental prints its own sign in parentheses. */
  readonly cautionaryAccidentals?: boolean;
  /** The least room between staves, and between systems, in staff spaces. Absent for the usual. */
  readonly staffDistance?: number;
  readonly systemDistance?: number;
  readonly numberedVerses?: boolean;
  /** For the score and all its parts. Absent for symbols as they were typed. */
  readonly chordStyle?: ChordStyle;
  /** For the score and all its parts: where fret diagrams stand. Absent for over the staff. */
  readonly diagramPlace?: (typeof DIAGRAM_PLACES)[number];
  /** In the order of their ids. */
  readonly textStyles?: readonly TextStyle[];
}

export const DEFAULT_STYLE: Style = {
  spacing: 0.5,
  leastWidth: 2.3,
  staffSpaceMm: 1.7,
  pageWidthMm: 210,
  pageHeightMm: 297,
  marginTopMm: 15,
  marginRightMm: 14,
  marginBottomMm: 15,
  marginLeftMm: 14,
};

/** The settings that always have a number. */
export type StyleNumber = { [Name in keyof Style]-?: Style[Name] extends number ? Name : never }[keyof Style];

/** The least and the most that each setting can be. */
export const STYLE_RANGES: Readonly<Record<StyleNumber, readonly [number, number]>> = {
  spacing: [0, 1],
  leastWidth: [1, 12],
  staffSpaceMm: [0.5, 5],
  pageWidthMm: [100, 1200],
  pageHeightMm: [100, 1200],
  marginTopMm: [0, 40],
  marginRightMm: [0, 40],
  marginBottomMm: [0, 40],
  marginLeftMm: [0, 40],
};

/** The most that `staffDistance` and `systemDistance` can be. */
export const WIDEST_DISTANCE = 50;
