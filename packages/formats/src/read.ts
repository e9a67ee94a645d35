import type { Score } from '@tutti/score';
import { FormatError } from './format-error';
import { GSHARP_READER } from './gsharp';
import { describeForeignFile } from './input/foreign';
import { checkLimit } from './limits';
import { MIDI_READER } from './midi/read';
import { MUSICXML_READER, MXL_READER } from './musicxml/read';
import type { OnProgress, Reader } from './reader';
import { WarningLog, type Warning } from './warnings';

const READERS: readonly Reader[] = [MXL_READER, GSHARP_READER, MUSICXML_READER, MIDI_READER];

export interface ReadOptions {
  readonly onProgress?: OnProgress;
}

export interface ReadResult {
  readonly score: Score;
  /** What was left out or mended, once for each kind. */
  readonly warnings: readonly Warning[];
}

/** Reads a file of any format, which it knows by content. Throws a `FormatError` if it is no score or is damaged. */
export function readScore(bytes: Uint8Array, { onProgress = () => {} }: ReadOptions = {}): ReadResult {
  checkLimit('fileBytes', bytes.length);
  const reader = READERS.find(({ recognises }) => recognises(bytes));
  if (!reader) throw new FormatError(describeForeignFile(bytes));
  const log = new WarningLog();
  const score = reader.read(bytes, log, onProgress);
  onProgress(1);
  return { score, warnings: log.list() };
}

/** The first measures of a long MusicXML file, to show while it is read. What is wrong with a file, `readScore` says. */
export function readOpening(bytes: Uint8Array): Score | undefined {
  try {
    checkLimit('fileBytes', bytes.length);
    const opening = READERS.find(({ recognises }) => recognises(bytes))?.readOpening?.(bytes, new WarningLog());
    const last = opening?.measures.at(-1);
    // The piece does not end there.
    return opening && last && { ...opening, measures: opening.measures.with(-1, { ...last, barline: 'regular' }) };
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
