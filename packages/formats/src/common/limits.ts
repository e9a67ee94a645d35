import { FormatError } from './format-error';

const MEGABYTE = 2 ** 20;

/** The most that a file may hold. A symphony's choral finale takes a tenth of these or less. */
export const LIMITS = {
  fileBytes: 300 * MEGABYTE,
  unzippedBytes: 300 * MEGABYTE,
  /** One run of text, one comment or one tag. */
  textBytes: 16 * MEGABYTE,
  nesting: 100,
  measures: 50_000,
  /** The length of one measure, in whole notes. */
  measureWholes: 1_000,
  staves: 500,
  layers: 2_000,
  /** Measures times staves. */
  bars: 2_000_000,
  /** Notes, rests and marks in the whole score. */
  symbols: 2_000_000,
  /** In one measure of one part. */
  symbolsInMeasure: 5_000,
  /** XML elements that are in memory at once: those of the header and of one measure. */
  nodes: 500_000,
  /** All the values of a Gsharp file, which is in memory whole. */
  lispValues: 5_000_000,
  /** An ABC file is in memory whole too. */
  abcBytes: 32 * MEGABYTE,
  tunes: 100_000,
  /** A Guitar Pro file is in memory whole, with far larger objects for its notes. */
  guitarProBytes: 64 * MEGABYTE,
  guitarProSymbols: 500_000,
  midiNotes: 500_000,
  midiBeats: 500_000,
  midiEvents: 3_000_000,
} as const;

const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;
const count = (amount: number): string => amount.toLocaleString('en-US');

const REFUSALS: Record<keyof typeof LIMITS, (limit: number) => string> = {
  fileBytes: (limit) => `The file is larger than ${megabytes(limit)}`,
  unzippedBytes: (limit) => `Unzipped, the file is larger than ${megabytes(limit)}`,
  textBytes: (limit) => `The file has a single text longer than ${megabytes(limit)}`,
  nesting: (limit) => `The file is nested more than ${limit} levels deep`,
  measures: (limit) => `The score has more than ${count(limit)} measures`,
  measureWholes: (limit) => `One measure is longer than ${count(limit)} whole notes`,
  staves: (limit) => `The score has more than ${count(limit)} staves`,
  layers: (limit) => `The score has more than ${count(limit)} voices and verses`,
  bars: (limit) => `The score's staves have more than ${count(limit)} measures in all`,
  symbols: (limit) => `The score has more than ${count(limit)} notes, rests and marks`,
  symbolsInMeasure: (limit) => `One measure has more than ${count(limit)} notes, rests and marks`,
  lispValues: (limit) => `The Gsharp file has more than ${count(limit)} values`,
  nodes: (limit) => `One piece of the file has more than ${count(limit)} elements`,
  abcBytes: (limit) => `The ABC file is larger than ${megabytes(limit)}`,
  tunes: (limit) => `The ABC file has more than ${count(limit)} tunes`,
  guitarProBytes: (limit) => `The music of the Guitar Pro file is larger than ${megabytes(limit)}`,
  guitarProSymbols: (limit) => `The Guitar Pro file has more than ${count(limit)} bars, notes and rests`,
  midiNotes: (limit) => `The MIDI file needs more than ${count(limit)} notes and rests`,
  midiBeats: (limit) => `The MIDI file lasts more than ${count(limit)} beats`,
  midiEvents: (limit) => `The MIDI file has more than ${count(limit)} events`,
};

/** Refuses the file if `amount` is past a limit. */
export function checkLimit(name: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[name]) throw new FormatError(`${REFUSALS[name](LIMITS[name])}, the limit of what Tutti opens.`);
}
