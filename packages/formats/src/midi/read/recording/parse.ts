import { lastAtOrBefore } from '@tutti/playback';
import { keyOfFifths, type Key, type Meter } from '@tutti/score';
import { FormatError } from '../../../common/format-error';
import { checkLimit } from '../../../common/limits';
import { groupBy } from '../../../common/lists';
import type { Mutable } from '../../../common/mutable';
import { decodeShortText } from '../../../input/text';
import { BEND_CENTRE, CHANNELS, CONTROLLER, DRUM_CHANNEL, META, MICROSECONDS_PER_MINUTE, STATUS } from '../../smf';
import { karaokeOf } from './karaoke';
import { messagesOf, readHeader, type Message } from './messages';
import { byStart, byTime, QUARTER, type MidiNote, type Recording, type Stream, type Timed } from './recording';

/** Of a name, a marker or a syllable. The rest of a longer text is dropped. */
const MOST_TEXT_BYTES = 400;
/** A time signature with more beats is left out. */
const MOST_BEATS = 64;
/** A 64th note: the shortest beat of a time signature. */
const FINEST_UNIT = 64;
/** MIDI's key signatures go up to seven sharps or flats. */
const MOST_FIFTHS = 7;
/** MIDI's switches are on from this controller value. */
const HALF_PEDAL = 64;
/** A file that counts seconds is read as if it had MIDI's default tempo. */
const QUARTERS_PER_SECOND = 2;
/** General MIDI's programs come in families of eight. */
const FAMILY_SIZE = 8;

/** `channel` counts on through the ports. */
type Strike = Mutable<MidiNote> & { readonly track: number; readonly channel: number };
type OnChannel<T> = Timed<T> & { readonly channel: number };

const decodeText = (data: Uint8Array): string =>
  decodeShortText(data.subarray(0, MOST_TEXT_BYTES), data.length > MOST_TEXT_BYTES).replace(
    /[\p{Cc}\uFFFE\uFFFF]+/gu,
    ' ',
  );

function unitsPerTick(division: number): number {
  const ticksPerQuarter =
    division & 0x8000 ? ((0x100 - (division >> 8)) * (division & 0xff)) / QUARTERS_PER_SECOND : division;
  if (ticksPerQuarter === 0) throw new FormatError('The header of the MIDI file is damaged: its ticks have no length.');
  return QUARTER / ticksPerQuarter;
}

class Parser {
  readonly strikes: Strike[] = [];
  readonly names: string[] = [];
  readonly programs: OnChannel<number>[] = [];
  readonly pedals: OnChannel<boolean>[] = [];
  readonly tempos: Timed<number>[] = [];
  readonly meters: Timed<Meter>[] = [];
  readonly keys: Timed<Key>[] = [];
  readonly markers: Timed<string>[] = [];
  readonly lyrics: Recording['lyrics'][number][] = [];
  readonly texts: Recording['lyrics'][number][] = [];
  readonly leftOut: Timed<string>[] = [];
  rights = '';
  #messages = 0;
  #port = 0;
  /** The notes that are down, for each channel and key, and how many of each list are up again. */
  readonly #down = new Map<number, { strikes: Strike[]; released: number }>();

  constructor(private readonly scale: number) {}

  readTrack(bytes: Uint8Array, track: number): void {
    this.#port = 0;
    this.#down.clear();
    let time = 0;
    for (const message of messagesOf(bytes, track + 1)) {
      checkLimit('midiEvents', ++this.#messages);
      checkLimit('midiNotes', this.strikes.length);
      time = message.tick * this.scale;
      if (message.data) this.#meta(message.first, message.data, time, track);
      else this.#channelMessage(message, time, track);
    }
    for (const { strikes, released } of this.#down.values())
      for (const open of strikes.slice(released)) open.end = time;
  }

  #channelMessage({ status, first, second }: Message, time: number, track: number): void {
    const [kind, channel] = [status & 0xf0, this.#port * CHANNELS + (status & 0x0f)];
    if (kind === STATUS.noteOn || kind === STATUS.noteOff) {
      const down = this.#down.get(channel * 128 + first) ?? { strikes: [], released: 0 };
      this.#down.set(channel * 128 + first, down);
      if (kind === STATUS.noteOn && second > 0) {
        const strike = { key: first, velocity: second, start: time, end: time, track, channel };
        this.strikes.push(strike);
        down.strikes.push(strike);
      } else if (down.released < down.strikes.length) {
        (down.strikes[down.released++] as Strike).end = time;
      }
    } else if (kind === STATUS.program) {
      this.programs.push({ time, channel, value: first });
    } else if (kind === STATUS.controller && first === CONTROLLER.pedal) {
      this.pedals.push({ time, channel, value: second >= HALF_PEDAL });
    } else if (kind === STATUS.bend && first + (second << 7) !== BEND_CENTRE) {
      this.leftOut.push({ time, value: 'Pitch bends are left out' });
    }
  }

  #meta(type: number, data: Uint8Array, time: number, track: number): void {
    const [a = 0, b = 0, c = 0] = data;
    const fifths = (a << 24) >> 24;
    if (type === META.name) this.names[track] ||= decodeText(data).trim();
    else if (type === META.copyright) this.rights ||= decodeText(data).trim();
    else if (type === META.marker) this.markers.push({ time, value: decodeText(data).trim() });
    else if (type === META.lyric) this.lyrics.push({ time, track, value: decodeText(data) });
    else if (type === META.text) this.texts.push({ time, track, value: decodeText(data) });
    else if (type === META.port) this.#port = a;
    else if (type === META.tempo && a + b + c > 0) {
      this.tempos.push({ time, value: MICROSECONDS_PER_MINUTE / ((a << 16) + (b << 8) + c) });
    } else if (type === META.meter) {
      if (a > 0 && a <= MOST_BEATS && 2 ** b <= FINEST_UNIT)
        this.meters.push({ time, value: { beats: a, unit: 2 ** b } });
      else this.leftOut.push({ time, value: 'Time signatures that cannot be written are left out' });
    } else if (type === META.key && Math.abs(fifths) <= MOST_FIFTHS) {
      this.keys.push({ time, value: { ...keyOfFifths(fifths), ...(b === 1 && { mode: 'minor' }) } });
    }
  }
}

/** Each channel is a player. Those of one track that play one family of instruments are one, unless it is the only track. */
function streamsOf(parser: Parser, oneTrack: boolean): Stream[] {
  const programs = groupBy(parser.programs.sort(byTime), ({ channel }) => channel);
  const pedals = groupBy(parser.pedals.sort(byTime), ({ channel }) => channel);
  const channels = Array.from(
    groupBy(parser.strikes, ({ track, channel }) => `${track} ${channel}`).values(),
    (notes) => {
      const [{ track, channel }] = notes;
      const changes = programs.get(channel) ?? [];
      const [first, ...programChanges] = notes
        .map(({ start: time }) => {
          const index = lastAtOrBefore(changes, time, (change) => change.time);
          return { time, value: changes[Math.max(0, index)]?.value ?? 0 };
        })
        .filter(({ value }, index, all) => value !== all[index - 1]?.value);
      const percussion = channel % CHANNELS === DRUM_CHANNEL;
      return { track, channel, program: first?.value ?? 0, programChanges, notes, percussion };
    },
  ).sort((a, b) => a.track - b.track || a.channel - b.channel);
  const players = [
    ...groupBy(channels, ({ track, channel, program, percussion }) =>
      oneTrack ? channel : `${track} ${percussion || Math.floor(program / FAMILY_SIZE)}`,
    ).values(),
  ];
  const byTrack = groupBy(players, ([{ track }]) => track);
  return players.map((player) => {
    const [{ track, channel, program, programChanges, percussion }] = player;
    const name = !oneTrack && byTrack.get(track)?.length === 1 ? (parser.names[track] ?? '') : '';
    const notes = player.flatMap((each) => each.notes).sort(byStart);
    return {
      track,
      name,
      program,
      programChanges: percussion ? [] : programChanges,
      percussion,
      notes,
      pedal: pedals.get(channel) ?? [],
    };
  });
}

export function parseMidi(bytes: Uint8Array): Recording {
  const { type, division, tracks } = readHeader(bytes);
  if (type > 1 && tracks.length > 1) {
    throw new FormatError(`This MIDI file is of type ${type}. Tutti reads types 0 and 1.`);
  }
  const parser = new Parser(unitsPerTick(division));
  tracks.forEach((track, index) => parser.readTrack(track, index));
  const streams = streamsOf(parser, tracks.length === 1);
  checkLimit('staves', streams.length);
  const title = streams.some(({ track, name }) => track === 0 && name) ? '' : (parser.names[0] ?? '');
  const karaoke = karaokeOf(parser.texts);
  return {
    title: karaoke?.title ?? title,
    rights: parser.rights,
    streams: streams.map((stream) => (stream.name === title ? { ...stream, name: '' } : stream)),
    tempos: division & 0x8000 ? [] : parser.tempos.sort(byTime),
    meters: parser.meters.sort(byTime),
    keys: parser.keys.sort(byTime),
    markers: parser.markers.sort(byTime),
    lyrics: (parser.lyrics.length > 0 ? parser.lyrics : (karaoke?.lyrics ?? [])).sort(byTime),
    leftOut: parser.leftOut.sort(byTime),
  };
}
