import { CHORD_NUMBERS, type ChordNumbers, type PartId, type PartReading, type Score } from '@tutti/score';

/** How one person looks at a score. Nobody else's view changes with it. */
export interface ViewSettings {
  /** 1 is the size on paper. Absent to fit the window. */
  readonly zoom?: number;
  /** Lines as wide as the window, in place of pages. */
  readonly reflow?: boolean;
  /** Absent for all. */
  readonly parts?: readonly PartId[];
  readonly concertPitch?: boolean;
  readonly readings?: readonly PartReading[];
  readonly chordNumbers?: ChordNumbers;
  readonly multiMeasureRests?: boolean;
  /** Leaves out the grey signs for breaks and hidden things. */
  readonly noFaintSigns?: boolean;
}

/** The chosen parts that the score still has. Nothing for all. */
export function shownParts({ parts }: ViewSettings, score: Score): PartId[] | undefined {
  const chosen = parts?.filter((id) => score.parts.some((part) => part.id === id));
  return chosen?.length ? chosen : undefined;
}

const ZOOM_STEPS = [0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.15, 1.35, 1.6, 2, 2.5, 3, 4, 6];

export const clampZoom = (zoom: number): number =>
  Math.min(Math.max(zoom, Math.min(...ZOOM_STEPS)), Math.max(...ZOOM_STEPS));

export function steppedZoom(zoom: number, direction: 'in' | 'out'): number {
  const step =
    direction === 'in'
      ? ZOOM_STEPS.find((each) => each > zoom * 1.02)
      : ZOOM_STEPS.findLast((each) => each < zoom / 1.02);
  return step ?? zoom;
}

const isShift = (value: unknown, most: number): value is number =>
  Number.isInteger(value) && Math.abs(Number(value)) <= most;

function readReading(stored: unknown): PartReading[] {
  const { part, instrument, semitones, octaves } = Object(stored) as Record<string, unknown>;
  if (typeof part !== 'string') return [];
  return [
    {
      part,
      instrument: typeof instrument === 'string' ? instrument : undefined,
      semitones: isShift(semitones, 12) ? semitones : undefined,
      octaves: isShift(octaves, 2) ? octaves : undefined,
    },
  ];
}

/** Settings as a browser stored them, less whatever is not valid. */
export function readViewSettings(stored: unknown): ViewSettings {
  const { zoom, reflow, parts, concertPitch, readings, chordNumbers, multiMeasureRests, noFaintSigns } = Object(
    stored,
  ) as Record<string, unknown>;
  return {
    zoom: typeof zoom === 'number' && zoom > 0 ? clampZoom(zoom) : undefined,
    reflow: typeof reflow === 'boolean' ? reflow : undefined,
    parts: Array.isArray(parts) ? parts.filter((part) => typeof part === 'string') : undefined,
    concertPitch: concertPitch === true,
    readings: Array.isArray(readings) ? readings.flatMap(readReading) : undefined,
    chordNumbers: CHORD_NUMBERS.find((each) => each === chordNumbers),
    multiMeasureRests: multiMeasureRests === true,
    noFaintSigns: noFaintSigns === true || undefined,
  };
}
