import { lengthOf, pitchName, type Element, type Score } from '@tutti/score';
import { writeMidi, type MidiEvent } from 'midi-file';
import { MIDI_READER } from '.';
import { WarningLog } from '../../common/warnings';

/** In ticks, 480 to the quarter. */
type Strike = readonly [start: number, length: number, key: number, channel?: number];
/** An event as `midi-file` has it, with the tick at which it comes. */
interface Event {
  readonly type: string;
  readonly at?: number;
  readonly [field: string]: unknown;
}
type Track = readonly (Strike | Event)[];

function encodeTrack(items: Track): MidiEvent[] {
  const events = items.flatMap((item) => {
    if ('type' in item) return [{ at: 0, channel: 0, ...item }];
    const [at, length, noteNumber, channel = 0] = item;
    const note = { noteNumber, channel, velocity: 80 };
    return [
      { ...note, type: 'noteOn', at },
      { ...note, type: 'noteOff', at: at + length },
    ];
  });
  events.sort((a, b) => a.at - b.at);
  const timed = events.map((event, index) => ({ ...event, deltaTime: event.at - (events[index - 1]?.at ?? 0) }));
  return [...timed, { type: 'endOfTrack', deltaTime: 0 }] as MidiEvent[];
}

/** A file by another library. */
export const file = (tracks: readonly Track[], format: 0 | 1 | 2 = 1): Uint8Array =>
  Uint8Array.from(
    writeMidi({ header: { format, numTracks: tracks.length, ticksPerBeat: 480 }, tracks: tracks.map(encodeTrack) }),
  );

export const FLUTE: Event = { type: 'programChange', programNumber: 73 };
export const meter = (at: number, numerator: number, denominator: number): Event => ({
  type: 'timeSignature',
  at,
  numerator,
  denominator,
});
export const key = (at: number, fifths: number): Event => ({ type: 'keySignature', at, key: fifths, scale: 0 });
export const read = (...tracks: Track[]): Score => MIDI_READER.read(file(tracks), new WarningLog(), () => {}, {});
export const line = (keys: readonly number[], length = 480): Strike[] =>
  keys.map((each, index) => [index * length, length, each]);

function show(element: Element): string {
  if (element.kind === 'syllable') return element.text + (element.hyphen ? '-' : '');
  if (element.kind === 'clef') return `clef=${element.clef.sign}`;
  if (element.kind !== 'cluster' && element.kind !== 'rest') return element.kind;
  if (element.kind === 'rest' && element.wholeBar) return 'R';
  const heads =
    element.kind === 'rest'
      ? 'r'
      : element.notes.map((note) => `${note.drum ?? pitchName(note)}${note.tieRight ? '~' : ''}`).join('+');
  const value = `${lengthOf({ ...element, dots: 0 }).d}${'.'.repeat(element.dots)}`;
  const staccato = element.marks.some((mark) => mark.kind === 'articulation' && mark.name === 'staccato') ? '!' : '';
  return `${element.grace ? 'g' : ''}${heads}/${value}${element.tuplets.map(({ actual }) => `:${actual}`).join('')}${staccato}`;
}

/** Each layer as a line of text. */
export const written = (score: Score): string[] =>
  score.layers.map(({ id }) =>
    score.measures
      .map(
        ({ bars }) =>
          bars
            .find((bar) => bar.layer === id)
            ?.elements.map(show)
            .join(' ') ?? '',
      )
      .join(' | '),
  );
