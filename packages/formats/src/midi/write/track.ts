import { META, STATUS } from '../smf';

/** What goes first at one tick: a key is up before it is struck again, and a channel is set up before its note. */
export const RANK = { meta: 0, release: 1, setup: 2, strike: 3 } as const;

const bigEndian = (value: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => (value >> (8 * (count - 1 - index))) & 0xff);

function variableLength(value: number): number[] {
  const bytes = [value & 0x7f];
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift((rest & 0x7f) | 0x80);
  return bytes;
}

const chunk = (name: string, data: readonly number[]): number[] =>
  [...new TextEncoder().encode(name), ...bigEndian(data.length, 4)].concat(data);

/** Takes messages in any order, and gives the bytes of a track. */
export class Track {
  readonly #messages: { tick: number; rank: number; bytes: readonly number[] }[] = [];

  add(tick: number, rank: number, bytes: readonly number[]): void {
    this.#messages.push({ tick, rank, bytes });
  }

  meta(tick: number, type: number, data: readonly number[]): void {
    this.add(tick, RANK.meta, [STATUS.meta, type, ...variableLength(data.length), ...data]);
  }

  text(tick: number, type: number, text: string): void {
    if (text) this.meta(tick, type, [...new TextEncoder().encode(text)]);
  }

  tempo(tick: number, microsecondsPerQuarter: number): void {
    this.meta(tick, META.tempo, bigEndian(Math.min(2 ** 24 - 1, Math.round(microsecondsPerQuarter)), 3));
  }

  /** It ends at `end`, or after its last message. */
  bytes(end: number): number[] {
    let now = 0;
    const data = this.#messages
      .toSorted((a, b) => a.tick - b.tick || a.rank - b.rank)
      .flatMap(({ tick, bytes }) => {
        const delta = tick - now;
        now = tick;
        return variableLength(delta).concat(bytes);
      });
    return chunk('MTrk', data.concat(variableLength(Math.max(0, end - now)), STATUS.meta, META.endOfTrack, 0));
  }
}

/** A file of type 1: tracks that play together. */
export function midiFile(tracks: readonly Track[], ticksPerQuarter: number, end = 0): Uint8Array<ArrayBuffer> {
  const header = chunk(
    'MThd',
    [1, tracks.length, ticksPerQuarter].flatMap((value) => bigEndian(value, 2)),
  );
  return Uint8Array.from(header.concat(...tracks.map((track) => track.bytes(end))));
}
