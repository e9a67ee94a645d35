import {
  alterInForce,
  isPlayedByHands,
  NONE,
  sameFraction,
  staffOfNote,
  staffStateAt,
  toNumber,
  usualStrings,
  type Cluster,
  type Layer,
  type Note,
  type PlacedBar,
  type SignMark,
} from '@tutti/score';
import { effectAmong, isHeard, type SpannerEffect } from '../effects';
import { EPSILON, type NoteEvent } from '../event';
import { lastAtOrBefore } from '../search';
import type { PartDirections, PlacedSpanner, Return } from '../timeline/directions';
import { Loudness } from '../timeline/dynamics';
import type { PlayedMeasure } from '../timeline/play-order';
import type { Timeline } from '../timeline/timeline';
import { touchOf } from './articulation';
import { timeBar, type TimedCluster } from './bar-timing';
import { DAMPED_SECONDS, pitchCurveOf, WEIGHTS } from './fretted';
import { glissando, passingNotes } from './glissando';
import { PlayedInstruments } from './instruments';
import { evenStrokes, ornament, QUICK_NOTE_SECONDS, type Stroke } from './ornaments';
import { soundOf, sustains, type WrittenNote } from './sound';
import type { PlayedTies } from './ties';

/** From one note of a rolled chord to the next. */
const ARPEGGIO_STEP_SECONDS = 0.04;
const STRUM_STEP_SECONDS = 0.014;
/** Shorter notes are over before a hairpin could be heard in them. */
const LEAST_SWELL_SECONDS = 0.6;
/** MIDI's highest velocity. */
const LOUDEST = 127;
const TRILL: SignMark = { id: 'trill', kind: 'ornament', name: 'trill-mark' };

const toVelocity = (level: number): number => Math.min(LOUDEST, Math.max(1, Math.round(level)));

function spannerAt(spanners: readonly PlacedSpanner[], time: number): PlacedSpanner | undefined {
  const found = spanners[lastAtOrBefore(spanners, time, ({ from }) => from)];
  return found && time < found.to - EPSILON ? found : undefined;
}

/** A cluster in the measure in which it is being played. */
interface PlayedCluster {
  readonly timed: TimedCluster;
  readonly bar: readonly TimedCluster[];
  readonly played: PlayedMeasure;
  /** Its onset, in whole notes into the performance. */
  readonly start: number;
}

/** The neighbour that an ornament goes to: by its small accidental, a grace note before it, or the accidental in force. */
function neighbourOf(
  note: Note,
  step: number,
  sign: SignMark | undefined,
  { timed, bar, played }: PlayedCluster,
): WrittenNote {
  if (step === 0 || note.unpitched) return note;
  const pitch = note.pitch + step;
  const { cluster, onset } = timed;
  const graces = bar.slice(0, bar.indexOf(timed)).filter((each) => sameFraction(each.onset, onset));
  const alter =
    (step > 0 ? sign?.alterAbove : sign?.alterBelow) ??
    graces.flatMap((each) => each.cluster.notes).findLast((each) => each.pitch === pitch)?.alter ??
    alterInForce(played.context, staffOfNote(note, cluster), onset, pitch);
  return { pitch, alter };
}

/** Works out the notes of one layer, by the directions of its part. */
export class LayerPlayer {
  readonly #loudness: Loudness;
  readonly #pedals: readonly PlacedSpanner[];
  readonly #trills: readonly PlacedSpanner[];
  readonly #glides: readonly PlacedSpanner[];
  readonly #strings: readonly PlacedSpanner[];
  readonly #instruments: PlayedInstruments;

  constructor(
    private readonly layer: Layer,
    directions: PartDirections,
    returns: readonly Return[],
    private readonly timeline: Timeline,
    private readonly ties: PlayedTies,
  ) {
    this.#loudness = new Loudness(directions, returns, layer);
    this.#pedals = directions.spanners.filter(({ effect }) => effect.pedal);
    this.#trills = directions.spanners.filter((each) => each.effect.trill && each.layer === layer.id);
    this.#glides = directions.spanners.filter((each) => each.effect.glide && each.layer === layer.id);
    this.#strings = directions.spanners.filter((each) => each.effect.strings && each.layer === layer.id);
    this.#instruments = new PlayedInstruments(directions, returns, layer);
  }

  /** The notes that start in a bar, in the measure at `index` of the timeline. */
  play(placed: PlacedBar, index: number): NoteEvent[] {
    const played = this.timeline.measures[index] as PlayedMeasure;
    const bar = timeBar(placed, played, this.timeline);
    return bar.flatMap((timed) => {
      const turn = { timed, bar, played, start: played.start + toNumber(timed.onset) };
      const { cluster } = timed;
      return cluster.notes.flatMap((note) =>
        !isHeard(cluster, note) || this.ties.continues(index, cluster, note) ? [] : this.#playNote(note, turn, index),
      );
    });
  }

  /** How hard a note is struck that starts so many whole notes into the performance. */
  velocityAt(start: number, weight: number): number {
    return toVelocity(this.#loudness.attackAt(start) * weight);
  }

  #playNote(note: Note, turn: PlayedCluster, index: number): NoteEvent[] {
    const { timed, played, start } = turn;
    const { cluster, onset } = timed;
    const { context } = played;
    const { transposition } = staffStateAt(context, staffOfNote(note, cluster), onset);
    const instrument = this.#instruments.soundingAt(start);
    const sign = note === cluster.notes.at(-1) ? this.#ornamentOf(turn) : undefined;
    const weight = touchOf(cluster).weight * this.#weightOnStrings(note, turn);
    const place = { measure: context.measure.key, onset: toNumber(onset) };

    const neighbours = new Map<number, WrittenNote>();
    return this.#strokesOf(note, turn, index, sign).map(({ step, pitch: given, time, duration, pitchCurve }, rank) => {
      const pitch = given ?? neighbours.get(step) ?? neighbourOf(note, step, sign, turn);
      neighbours.set(step, pitch);
      const sound = soundOf(pitch, instrument, transposition, context.tuning, effectAmong(cluster.marks, 'drum'));
      const level =
        rank === 0 ? this.#loudness.attackAt(start) * weight : this.#loudness.levelAt(this.timeline.wholesAt(time));
      // Just before the end, so that neither the next dynamic nor the next pedal counts.
      const release = this.timeline.wholesAt(time + duration) - 30 * EPSILON;
      const swells = duration >= LEAST_SWELL_SECONDS && sustains(sound);
      const [velocity, final] = [toVelocity(level), toVelocity(swells ? this.#loudness.levelAt(release) : level)];
      const pedal = spannerAt(this.#pedals, release - EPSILON);
      const lift = pedal ? this.timeline.secondsAt(pedal.to) : 0;
      const ringing = Math.max(0, lift - time - duration);
      const { key, cents, program, percussion } = sound;
      const [layer, element, endVelocity] = [this.layer.id, cluster.id, final === velocity ? undefined : final];
      // prettier-ignore
      const event: NoteEvent = {
        kind: 'note', layer, element, place, time, duration, ringing, key, cents, velocity, endVelocity, program, percussion,
      };
      return pitchCurve ? { ...event, pitchCurve } : event;
    });
  }

  /** The palm mute, "let ring" or hammer-on that a cluster is under. */
  #onStrings(how: SpannerEffect['strings'], start: number): PlacedSpanner | undefined {
    return this.#strings.find(
      ({ effect, from, to }) => effect.strings === how && from < start + EPSILON && start < to - EPSILON,
    );
  }

  #weightOnStrings({ dead, parenthesised }: Note, { timed: { cluster }, start }: PlayedCluster): number {
    const instrument = parenthesised && this.#instruments.soundingAt(start);
    const isGhost = instrument && (instrument.percussion || usualStrings(instrument));
    const weight = dead ? WEIGHTS.dead : isGhost ? WEIGHTS.ghost : 1;
    if (this.#strings.length === 0) return weight;
    const hammer = this.#onStrings('hammered', start);
    const isHammered = hammer && hammer.first !== cluster && !(cluster.grace && hammer.from > start - EPSILON);
    return weight * (isHammered ? WEIGHTS.hammered : 1) * (this.#onStrings('muted', start) ? WEIGHTS.muted : 1);
  }

  /** When a string stops that would otherwise sound until `release`. */
  #releaseOnStrings({ dead }: Note, start: number, time: number, release: number): number {
    if (dead) return Math.min(release, time + DAMPED_SECONDS.dead);
    if (this.#strings.length === 0) return release;
    if (this.#onStrings('muted', start)) return Math.min((time + 2 * release) / 3, time + DAMPED_SECONDS.muted);
    const ringing = this.#onStrings('ringing', start);
    return ringing ? Math.max(release, this.timeline.secondsAt(ringing.to)) : release;
  }

  #ornamentOf({ timed: { cluster }, start }: PlayedCluster): SignMark | undefined {
    const sign = effectAmong(cluster.marks, 'ornament');
    return sign ?? (!cluster.grace && spannerAt(this.#trills, start) ? TRILL : undefined);
  }

  /** The glissando that leaves a cluster, and the note that it takes this one to. Chords pair their notes from the top. */
  #glideFrom(cluster: Cluster, start: number, note: Note): { spanner: PlacedSpanner; goal: Note } | undefined {
    const spanner = this.#glides.find(({ first, from }) => first === cluster && Math.abs(from - start) < EPSILON);
    if (spanner?.last?.kind !== 'cluster' || note.unpitched) return undefined;
    const goal = spanner.last.notes.at(
      cluster.notes.findIndex(({ pitch }) => pitch === note.pitch) - cluster.notes.length,
    );
    return goal && { spanner, goal };
  }

  #strokesOf(note: Note, { timed, start }: PlayedCluster, index: number, sign: SignMark | undefined): Stroke[] {
    const { cluster, time, tremolo } = timed;
    const later = note.tieRight ? this.ties.after(index, cluster, note) : NONE;
    const tied = later.at(-1);
    const end = tied ? this.timeline.secondsAt(tied.end) : timed.end;
    if (tremolo) {
      const measured =
        tremolo.stroke && this.timeline.secondsAt(start + tremolo.stroke) - this.timeline.secondsAt(start);
      const strokes = evenStrokes(time, end - time, measured ?? QUICK_NOTE_SECONDS);
      return strokes.filter((_, rank) => tremolo.turn === undefined || rank % 2 === tremolo.turn);
    }
    if (sign) return ornament(sign.name, time, end - time);
    const lastStart = tied ? this.timeline.secondsAt(tied.start) : time;
    const glide = this.#glideFrom(tied?.cluster ?? cluster, tied?.start ?? start, note);
    const isMoved = glide ?? note.bend ?? note.vibrato ?? tied ?? cluster.marks[0];
    const isFretted = isMoved && usualStrings(this.#instruments.soundingAt(start));
    if (glide && !isFretted) {
      const passing = passingNotes(note, glide.goal, isPlayedByHands(this.#instruments.soundingAt(start).program));
      if (passing.length > 0) return glissando(glide.spanner.effect.glide, passing, { time, lastStart, end });
    }
    const written = lastStart + (end - lastStart) * touchOf(tied?.cluster ?? cluster).gate;
    const struck = time + arpeggioDelay(note, timed, written - time);
    const release = this.#releaseOnStrings(note, start, struck, written);
    const stroke = { step: 0, time: struck, duration: release - struck };
    if (!isFretted && !note.bend && !note.vibrato) return [stroke];
    const held = later.map((each) => ({
      ...each,
      time: this.timeline.secondsAt(each.start),
      end: this.timeline.secondsAt(each.end),
    }));
    const first = { cluster, note, time: struck, end: Math.max(struck, timed.end) };
    return [{ ...stroke, pitchCurve: pitchCurveOf([first, ...held], release, glide?.goal) }];
  }
}

function arpeggioDelay(note: Note, { cluster: { marks, notes } }: TimedCluster, duration: number): number {
  const roll = effectAmong(marks, 'roll');
  if (!roll) return 0;
  const rank = roll === 'down' ? notes.length - 1 - notes.indexOf(note) : notes.indexOf(note);
  return (
    rank *
    Math.min(effectAmong(marks, 'strum') ? STRUM_STEP_SECONDS : ARPEGGIO_STEP_SECONDS, duration / 2 / notes.length)
  );
}
