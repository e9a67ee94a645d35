import type { Measure } from '@tutti/score';
import type { TextItem, TextStyle } from '../display/item';
import { paragraph } from './words';

/** A movement's title. `height` is a guess at what one line of it adds to its system. */
export const HEADING = {
  gapBelow: 0.6,
  leastLift: 3,
  height: 4.5,
  mostLines: 3,
} as const;

/** The title that stands over a measure. */
export const headingOf = (measure: Measure, isFirst: boolean): string | undefined =>
  (isFirst || measure.break === 'section') && measure.movementTitle?.trim() ? measure.movementTitle : undefined;

export const headingLines = (title: string, style: TextStyle, width: number): TextItem[] =>
  paragraph(title, style, width, width / 2).slice(0, HEADING.mostLines);
