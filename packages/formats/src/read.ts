import type { Score } from '@tutti/score';
import { ABC_READER } from './abc';
import { FormatError } from './common/format-error';
import { checkLimit } from './common/limits';
import type { OnProgress, ReadChoices, Reader } from './common/reader';
import { WarningLog, type Warning } from './common/warnings';
import { GSHARP_READER } from './gsharp';
import { GUITAR_PRO_READER } from './guitar-pro';
import { ForeignFileError, refusalOf } from './input/foreign';
import { MIDI_READER } from './midi/read';
import { MUSESCORE_READER } from './musescore';
import { MUSICXML_READER, MXL_READER } from './musicxml/read';

/**
 * The first that recognises a file reads it. MusicXML claims all XML and every zip, so a format that is either goes
 * before it.
 */
const READERS: readonly Reader[] = [
  MUSESCORE_READER,
  GUITAR_PRO_READER,
  MUSICXML_READER,
  MXL_READER,
  MIDI_READER,
  GSHARP_READER,
  ABC_READER,
];

export const READABLE_EXTENSIONS: readonly string[] = /* @__PURE__ */ READERS.flatMap(({ extensions }) => extensions);

function readAnyFormat(bytes: Uint8Array, log: WarningLog, onProgress: OnProgress, choices: ReadChoices): Score {
  try {
    const reader = READERS.find(({ recognises }) => recognises(bytes));
    if (!reader) throw refusalOf(bytes);
    if (reader !== MIDI_READER && (choices.meter ?? choices.pickup ?? choices.key ?? choices.finest) !== undefined)
      throw new FormatError(
        `Meter, pickup, key and finest value can be set only for MIDI, and this file is ${reader.name}.`,
      );
    return reader.read(bytes, log, onProgress, choices);
  } catch (error) {
    if (!(error instanceof ForeignFileError)) throw error;
    const formats = [...new Set(READERS.map(({ name }) => name))].join(', ');
    throw new FormatError(`${error.message} Tutti opens ${formats} and .tutti files.`);
  }
}

export interface ReadOptions extends ReadChoices {
  readonly onProgress?: OnProgress;
}

export interface ReadResult {
  readonly score: Score;
  /** What was left out or mended, once for each kind. */
  readonly warnings: readonly Warning[];
  /** The file has breaks that `keepBreaks` would keep. */
  readonly hasDroppedBreaks?: boolean;
  /** Only for a MIDI file: whether a person played it, so that its notation is a guess that `MidiChoices` can correct. */
  readonly wasPlayed?: boolean;
}

/** Reads a file of any format, which it knows by content. Throws a `FormatError` if it is no score or is damaged. */
export function readScore(bytes: Uint8Array, { onProgress = () => {}, ...choices }: ReadOptions = {}): ReadResult {
  checkLimit('fileBytes', bytes.length);

  const log = new WarningLog();
  const score = readAnyFormat(bytes, log, onProgress, choices);
  onProgress(1);
  const { hasDroppedBreaks, wasPlayed } = log;
  return {
    score,
    warnings: log.list(),
    ...(hasDroppedBreaks && { hasDroppedBreaks }),
    ...(wasPlayed !== undefined && { wasPlayed }),
  };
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

/** The titles of the tunes of an ABC file, to choose a `tune` from. A file of another format has none. */
export function listTunes(bytes: Uint8Array): string[] {
  return READERS.find(({ recognises }) => recognises(bytes))?.listTunes?.(bytes) ?? [];
}

/** In a browser, call this before `readScore`. It fetches the code that only some formats need. */
export async function prepareToRead(bytes: Uint8Array): Promise<void> {
  await READERS.find(({ recognises }) => recognises(bytes))?.prepare?.();
}
