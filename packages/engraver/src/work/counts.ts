/** How often each stage has had to compute something, for tests and benchmarks. */
export interface Work {
  /** One band's bars in one measure. */
  cells: number;
  measures: number;
  /** Measures whose timelines were spaced. */
  spacings: number;
  /** Places for a line or page break whose best cost was worked out. */
  breaks: number;
  systems: number;
  /** One band's staves in one system. */
  bands: number;
}

export const noWork = (): Work => ({ cells: 0, measures: 0, spacings: 0, breaks: 0, systems: 0, bands: 0 });

/** Work that pauses after each band that it draws, so that a caller can spread it over several animation frames. */
export type Steps<Result> = Generator<void, Result, void>;
