import { isTuttiFile, readTutti, ScoreDocument, writeTutti } from '@tutti/document';
import * as formats from '@tutti/formats';
import { partOfLayer, type Score } from '@tutti/score';
import { systemFontsFor } from '@tutti/server/system-fonts';
import { types } from 'node:util';
import { choice } from './choice';
import { midiChoicesOf, type MidiOptions } from './midi-options';
import { readSoundFont } from './sound-font';

export const EXTENSIONS = [...Object.keys(formats.FILE_TYPES), 'wav', 'tutti'];

export interface ReadOptions extends Pick<formats.ReadOptions, 'tune' | 'keepBreaks'>, MidiOptions {}

export interface ReadResult {
  readonly score: Score;
  /** What was left out or mended. */
  readonly warnings: readonly string[];
}

/** Reads MusicXML (plain or zipped), MuseScore, Guitar Pro, ABC, MIDI, Gsharp or `.tutti`, which it knows by content. Throws for anything else. */
export function readScore(bytes: Uint8Array, options: ReadOptions = {}): ReadResult {
  if (!types.isUint8Array(bytes)) throw new TypeError("Give the file's bytes, as a Buffer or a Uint8Array.");
  const forMidi = midiChoicesOf(options);
  if (isTuttiFile(bytes)) {
    if (Object.values(forMidi).some(Boolean))
      throw new Error('Meter, pickup, key and finest value can be set only for MIDI.');
    return { score: readTutti(bytes).score, warnings: [] };
  }
  const { score, warnings } = formats.readScore(bytes, {
    tune: options.tune,
    keepBreaks: options.keepBreaks,
    ...forMidi,
  });
  return { score, warnings: warnings.map(formats.describeWarning) };
}

async function writeWav(score: Score, { part, page, eachPart, onProgress }: formats.WriteOptions): Promise<Uint8Array> {
  if (page !== undefined || eachPart) throw new Error('A WAV file has no pages.');
  const only = part === undefined ? undefined : formats.findPart(score, part);
  const layers = only && score.layers.filter((layer) => partOfLayer(score, layer) === only).map(({ id }) => id);
  const { renderWav } = await import('@tutti/playback/audio');
  return renderWav(score, readSoundFont(), { layers, onProgress });
}

/** Makes a file in the format that an extension names, such as `musicxml`, `pdf`, `wav` or `tutti`. */
export async function writeScore(
  score: Score,
  extension: string,
  options: formats.WriteOptions = {},
): Promise<Uint8Array> {
  const format = choice('extension', String(extension).replace(/^\./, '').toLowerCase(), EXTENSIONS);
  if (format === 'wav') return writeWav(score, options);
  if (format !== 'tutti') return formats.writeScore(score, format, { findFont: systemFontsFor, ...options });
  if (options.part !== undefined || options.page !== undefined || options.eachPart) {
    throw new Error('A .tutti file holds the whole score, not one part or page.');
  }
  return writeTutti(ScoreDocument.fromScore(score));
}
