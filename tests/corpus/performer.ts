import { eventsOf, type NoteEvent } from '@tutti/playback';
import { contextsOf, sameValue, type Key, type Meter, type Score } from '@tutti/score';
import { Random } from '@tutti/score/testing';
import { writeMidi, type MidiEvent } from 'midi-file';

/** Times are in seconds. */
export interface PlayedNote {
  readonly key: number;
  readonly start: number;
  readonly end: number;
  readonly onDownbeat: boolean;
}

/** A passage as somebody might play it on a piano without a click, and how it is written. */
export interface Performance {
  readonly meter: Meter;
  readonly key: Key;
  readonly notes: readonly PlayedNote[];
}

const MOST_MEASURES = 32;
/** With fewer attacks, the reader trusts the file's own beat. */
const FEWEST_ATTACKS = 32;
/** The seconds between two attacks, from the least to the most, at which a score without a tempo is played. */
const USUAL_GAP = [0.2, 0.5] as const;
/** Standard deviations: of the tempo as it wanders, as a share, and of a chord's start and each note's, in seconds. */
const STRAY = { tempo: 0.07, chord: 0.018, note: 0.009 };
/** The end of a phrase is at most this much slower. */
const PHRASE_END = 0.25;
/** MIDI's default tempo, at 480 ticks to the quarter. */
const TICKS_PER_SECOND = 960;

const between = (random: Random, least: number, most: number): number => least + (most - least) * random.next();
const normal = (random: Random): number => 2 * (random.next() + random.next() + random.next() - 1.5);

/** The opening of a score, for as long as it keeps its meter and key, without repeats. */
function openingOf(score: Score): Score {
  const contexts = contextsOf(score).slice(0, MOST_MEASURES);
  const change = contexts.findIndex(
    ({ meter, measure }, index) =>
      index > 0 && (!sameValue(meter, contexts[0]?.meter) || !sameValue(measure.signature ?? score.key, score.key)),
  );
  const measures = contexts.slice(0, change < 0 ? undefined : change).map(({ measure }) => ({
    ...measure,
    repeatEnd: undefined,
    endingStart: undefined,
    marks: measure.marks.filter(({ kind }) => kind !== 'navigation'),
  }));
  return { ...score, measures };
}

/** When a player reaches each written time: the tempo wanders, phrases slow down, and every chord is a little off. */
function humanClock(times: readonly number[], pace: number, random: Random): Map<number, number> {
  const clock = new Map<number, number>();
  const [phraseSeconds, slowing] = [between(random, 6, 12), between(random, 0, PHRASE_END)];
  let [seconds, drift] = [between(random, 0.5, 2), 0];
  times.forEach((time, index) => {
    const gap = pace * (time - (times[index - 1] ?? time));
    const kept = Math.exp(-gap / 3);
    drift = kept * drift + Math.sqrt(1 - kept ** 2) * STRAY.tempo * normal(random);
    seconds += gap * Math.exp(drift) * (1 + slowing * (((pace * time) / phraseSeconds) % 1) ** 4);
    clock.set(time, seconds + STRAY.chord * normal(random));
  });
  return clock;
}

/** Nothing if the opening is too short to have a beat. */
export function perform(whole: Score, seed: number): Performance | undefined {
  const [score, random] = [openingOf(whole), new Random(seed)];
  const sounded = eventsOf(score).filter((event): event is NoteEvent => event.kind === 'note' && !event.percussion);
  const timeOf = ({ time }: NoteEvent): number => Math.round(time * 1000) / 1000;
  const events = [...new Map(sounded.map((event) => [`${timeOf(event)} ${event.key}`, event])).values()];
  const times = [...new Set(events.map(timeOf))].sort((a, b) => a - b);
  if (times.length < FEWEST_ATTACKS) return undefined;
  const gaps = times.slice(1).map((time, index) => time - (times[index] ?? 0));
  const hasTempo = score.measures.slice(0, 2).some(({ marks }) => marks.some(({ kind }) => kind === 'tempo'));
  const usualGap = gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 1;
  const pace = hasTempo ? between(random, 0.9, 1.25) : between(random, ...USUAL_GAP) / usualGap;
  const clock = humanClock(times, pace, random);
  // A short measure at the start, or after another, is an upbeat.
  const upbeats = score.measures.filter(({ length }, index, all) => length && (index === 0 || all[index - 1]?.length));
  const notes = events.map((event): PlayedNote => {
    const start = (clock.get(timeOf(event)) ?? 0) + STRAY.note * normal(random);
    const onDownbeat = event.place.onset === 0 && !upbeats.some(({ key }) => key === event.place.measure);
    return { key: event.key, start, end: start + pace * event.duration * between(random, 0.7, 1.05), onDownbeat };
  });
  const [{ meter } = score] = contextsOf(score);
  return { meter, key: score.key, notes: notes.sort((a, b) => a.start - b.start) };
}

/** The file that a digital piano would save: one track, and neither meter nor key. */
export function midiOf({ notes }: Pick<Performance, 'notes'>): Uint8Array {
  const moves = notes
    .flatMap(({ key, start, end }) => [
      { type: 'noteOn' as const, key, tick: Math.round(start * TICKS_PER_SECOND) },
      { type: 'noteOff' as const, key, tick: Math.ceil(end * TICKS_PER_SECOND) },
    ])
    .sort((a, b) => a.tick - b.tick);
  const track = moves.map(({ type, key, tick }, index): MidiEvent => {
    return { type, noteNumber: key, velocity: 70, channel: 0, deltaTime: tick - (moves[index - 1]?.tick ?? 0) };
  });
  const end: MidiEvent = { type: 'endOfTrack', deltaTime: 0, meta: true };
  return Uint8Array.from(
    writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: 480 }, tracks: [[...track, end]] }),
  );
}
