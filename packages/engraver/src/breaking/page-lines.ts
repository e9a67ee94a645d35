import type { Line } from './line';

/** The lines of one page. */
export interface PageLines {
  readonly lines: readonly Line[];
  readonly measureCount: number;
  readonly height: number;
}

export const pageLinesOf = (lines: readonly Line[]): PageLines => ({
  lines,
  measureCount: lines.reduce((sum, line) => sum + line.measureCount, 0),
  height: lines.reduce((sum, line) => sum + line.height, 0),
});
