import type { Score } from '@tutti/score';
import { EPSILON, type NoteEvent, type Tone } from '../event';
import { performanceOf, type Performance } from '../performance/performance';
import type { Beat, PlayedMoment, Timeline } from '../timeline/timeline';
import { endOf, type Passage } from './passage';
import type { Practice } from './practice';

/** From `clock` on, the listener hears `timeline` from `time` on. */
interface ClockAnchor {
  readonly clock: number;
  readonly timeline: Timeline;
  readonly time: number;
  readonly speed: number;
}

/** No layer has this id, so the mixer leaves it alone. */
const METRONOME = '(metronome)';
/** The General MIDI drum that clicks on downbeats. */
const HIGH_WOOD_BLOCK = 76;
/** The one for the other beats. */
const LOW_WOOD_BLOCK = 77;
const CLICK = { layer: METRONOME, duration: 0.1, ringing: 0, cents: 0, program: 0, percussion: true };
/** How many measures of ties to go back through, for notes that still sound where playing begins. */
const MOST_TIED_MEASURES = 32;
/** A shorter passage is played once, since looping it would only buzz. */
const SHORTEST_LOOP_SECONDS = 0.05;
/** Enough to place the playhead, which lags behind the tones that are handed out. */
const REMEMBERED_ANCHORS = 64;

const click = ({ downbeat }: Beat, time: number): Tone =>
  downbeat
    ? { ...CLICK, time, key: HIGH_WOOD_BLOCK, velocity: 120 }
    : { ...CLICK, time, key: LOW_WOOD_BLOCK, velocity: 96 };

function startOfTies({ measures }: Timeline, index: number): number {
  let start = index;
  while (index - start < MOST_TIED_MEASURES && measures[start - 1]?.context.openTies.length) start--;
  return start;
}

/**
 * Hands out the tones of a passage a little at a time, on a clock that starts at 0 and counts the listener's seconds.
 * Score and practice may change between two calls: what has not been handed out yet follows the new ones.
 */
export class Sequencer {
  #performance: Performance;
  /** How far the tones are handed out, on the clock and on the timeline, and where on the timeline the passage ends. */
  #clock = 0;
  #time: number;
  #end: number;
  #entering = true;
  #finished = false;
  #anchors: ClockAnchor[] = [];
  /** By index on the timeline: the measures that are near, and earlier ones whose tied trills still have notes to come. */
  #notes = new Map<number, NoteEvent[]>();

  constructor(
    score: Score,
    private readonly passage: Passage,
    public practice: Practice,
  ) {
    this.#performance = performanceOf(score);
    const { timeline } = this.#performance;
    const start = passage.start ?? passage.from;
    this.#time = start ? timeline.timeOf(start) : 0;
    this.#end = endOf(passage, timeline, this.#time);
  }

  /** The clock at which the passage is over, once all of it is handed out. */
  get finishesAt(): number | undefined {
    return this.#finished ? this.#clock : undefined;
  }

  /** Goes on in another version of the score, from the same place in the music. */
  follow(score: Score): void {
    if (score === this.#performance.score) return;
    const moment = this.#performance.timeline.momentAt(this.#time);
    this.#performance = performanceOf(score);
    this.#notes.clear();
    this.#time = this.#performance.timeline.timeOf(moment);
    this.#end = endOf(this.passage, this.#performance.timeline, this.#time);
  }

  /** The tones that start before `clock` and have not been handed out yet. */
  advanceTo(clock: number): Tone[] {
    const batches = this.#clock === 0 && this.practice.countIn && clock > 0 ? [this.#countIn()] : [];
    while (!this.#finished && this.#clock < clock - EPSILON) {
      batches.push(this.#take(Math.min(this.#end, this.#time + (clock - this.#clock) * this.practice.speed)));
      if (this.#time > this.#end - EPSILON) this.#reachEnd();
    }
    return batches.flat().sort((a, b) => a.time - b.time);
  }

  /** Where the playhead is at a recent reading of the clock. During the count-in it waits at the start. */
  momentAt(clock: number): PlayedMoment {
    const anchor = this.#anchors.findLast((each) => each.clock <= clock) ?? this.#anchors[0];
    if (!anchor) return this.#performance.timeline.momentAt(this.#time);
    return anchor.timeline.momentAt(
      anchor.time + Math.max(0, Math.min(clock, this.#clock) - anchor.clock) * anchor.speed,
    );
  }

  #countIn(): Tone[] {
    const beats = this.#performance.timeline.countInTo(this.#time);
    const { speed } = this.practice;
    this.#clock = -(beats[0]?.time ?? 0) / speed;
    return beats.map((beat) => click(beat, this.#clock + beat.time / speed));
  }

  #reachEnd(): void {
    const { timeline } = this.#performance;
    const start = this.passage.from ? timeline.timeOf(this.passage.from) : 0;
    const end = endOf(this.passage, timeline, start);
    this.#finished = !this.practice.loop || end - start < SHORTEST_LOOP_SECONDS;
    this.#notes.clear();
    if (!this.#finished) [this.#time, this.#end, this.#entering] = [start, end, true];
  }

  #take(until: number): Tone[] {
    const { timeline } = this.#performance;
    const { speed, metronome, chordSymbols = true } = this.practice;
    const [clock, from, entering] = [this.#clock, this.#time, this.#entering];
    if (until <= from) return [];
    const due = ({ time }: { time: number }): boolean => time >= from - EPSILON && time < until - EPSILON;
    const held = ({ time, duration, percussion }: Tone): boolean =>
      entering && !percussion && time < from && time + duration > from + EPSILON;
    const clockAt = (time: number): number => clock + (Math.min(this.#end, Math.max(from, time)) - from) / speed;
    const tones: Tone[] = [];
    const [first, last] = [timeline.indexAt(from), timeline.indexAt(until)];
    const earliest = this.#notes.size > 0 ? Math.min(first, ...this.#notes.keys()) : startOfTies(timeline, first);
    for (let index = earliest; index <= last + 1; index++) {
      const chords = chordSymbols ? this.#performance.chordsIn(index, this.passage.layers) : [];
      for (const note of [...this.#notesIn(index), ...chords].filter((each) => due(each) || held(each))) {
        const [time, release] = [clockAt(note.time), clockAt(note.time + note.duration)];
        const ringing = clockAt(note.time + note.duration + note.ringing) - release;
        tones.push({ ...note, time, duration: release - time, ringing });
      }
      const beats = metronome && index <= last ? timeline.beatsIn(index).filter(due) : [];
      tones.push(...beats.map((beat) => click(beat, clockAt(beat.time))));
    }
    for (const [index, notes] of this.#notes) {
      if (index < last && notes.every(({ time }) => time < until - EPSILON)) this.#notes.delete(index);
    }
    this.#anchors = [...this.#anchors.slice(-REMEMBERED_ANCHORS), { clock, timeline, time: from, speed }];
    [this.#clock, this.#time, this.#entering] = [clockAt(until), until, false];
    return tones;
  }

  #notesIn(index: number): NoteEvent[] {
    const { layers } = this.passage;
    const notes =
      this.#notes.get(index) ??
      this.#performance
        .eventsIn(index)
        .filter((event): event is NoteEvent => event.kind === 'note' && (layers?.includes(event.layer) ?? true));
    this.#notes.set(index, notes);
    return notes;
  }
}
