import { FormatError } from '../../../common/format-error';
import { META, STATUS } from '../../smf';

export interface Header {
  readonly type: number;
  /** As the file has it: ticks in a quarter, or if the top bit is set, frames in a second and ticks in a frame. */
  readonly division: number;
  readonly tracks: readonly Uint8Array[];
}

/** For a meta event, `first` is its type. */
export interface Message {
  readonly tick: number;
  readonly status: number;
  readonly first: number;
  readonly second: number;
  readonly data?: Uint8Array;
}

/** A RIFF wrapper or a Macintosh header may come before the file proper. */
const HEADER_REACH = 256;
/** A chunk's name and length. */
const CHUNK_HEADER_BYTES = 8;
/** The file's type, number of tracks and division. */
const HEADER_BYTES = 6;

const nameAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

function headerPlace(bytes: Uint8Array): number {
  for (let at = 0; at < HEADER_REACH; at++) if (nameAt(bytes, at) === 'MThd' && bytes[at + 4] === 0) return at;
  return -1;
}

export const isMidi = (bytes: Uint8Array): boolean => headerPlace(bytes) >= 0;

/** Chunks of other kinds are skipped, as the standard asks, and so is whatever follows the last track. */
export function readHeader(bytes: Uint8Array): Header {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = headerPlace(bytes);
  if (at < 0) throw new FormatError('This is not a MIDI file.');
  if (at + CHUNK_HEADER_BYTES + HEADER_BYTES > bytes.length)
    throw new FormatError('The MIDI file is cut off in its header.');
  const [type = 0, count = 0, division = 0] = [0, 2, 4].map((offset) =>
    view.getUint16(at + CHUNK_HEADER_BYTES + offset),
  );
  const tracks: Uint8Array[] = [];
  while (tracks.length < count) {
    const start = at + CHUNK_HEADER_BYTES;
    const end = start > bytes.length ? Infinity : start + view.getUint32(at + 4);
    if (end > bytes.length)
      throw new FormatError(`The MIDI file is cut off in track ${tracks.length + 1} of ${count}.`);
    if (nameAt(bytes, at) === 'MTrk') tracks.push(bytes.subarray(start, end));
    at = end;
  }
  return { type, division, tracks };
}

/** The messages of a track, without system exclusives. `number` counts from 1. */
export function* messagesOf(track: Uint8Array, number: number): Generator<Message> {
  let [at, tick, running] = [0, 0, 0];
  const damaged = (why: string): FormatError => new FormatError(`Track ${number} of the MIDI file is damaged: ${why}.`);
  const skip = (count: number): number => {
    if (at + count > track.length) throw damaged('it ends in the middle of an event');
    return (at += count) - count;
  };
  const byte = (): number => track[skip(1)] ?? 0;
  const quantity = (): number => {
    for (let [value, count] = [0, 0]; count < 4; count++) {
      const next = byte();
      value = (value << 7) | (next & 0x7f);
      if (next < 0x80) return value;
    }
    throw damaged(`the number at byte ${at} is too long`);
  };
  const block = (): Uint8Array => track.subarray(skip(quantity()), at);

  while (at < track.length) {
    tick += quantity();
    const status = (track[at] ?? 0x80) & 0x80 ? byte() : running;
    if (status === STATUS.meta) {
      const first = byte();
      yield { tick, status, first, second: 0, data: block() };
      if (first === META.endOfTrack) return;
    } else if (status === STATUS.sysex || status === STATUS.sysexEscape) {
      block();
    } else if (status >= STATUS.noteOff && status < STATUS.sysex) {
      running = status;
      const short = (status & 0xf0) === STATUS.program || (status & 0xf0) === STATUS.pressure;
      yield { tick, status, first: byte() & 0x7f, second: short ? 0 : byte() & 0x7f };
    } else {
      throw damaged(`there is no event at byte ${at}`);
    }
  }
}
