import {
  alterInForce,
  sameFraction,
  staffOfNote,
  staffStateAt,
  toNumber,
  type Instrument,
  type Layer,
  type Note,
  type PlacedBar,
  type SignMark,
} from '@tutti/score';
import { effectAmong } from '../effects';
import { EPSILON, type NoteEvent } from '../event';
import { lastAtOrBefore } from '../search';
import type { PartDirections, PlacedSpanner } from '../timeline/directions';
import { Loudness } from '../timeline/dynamics';
import type { PlayedMeasure, Timeline } from '../timeline/timeline';
import { touchOf } from './articulation';
import { timeBar, type TimedCluster } from './bar-timing';
import { evenStrokes, ornament, QUICK_NOTE_SECONDS, type Stroke } from './ornaments';
import { soundOf, sustains, techniqueOf, type WrittenNote } from './sound';
import type { PlayedTies } from './ties';

/** From one note of a rolled chord to the next. */
const ARPEGGIO_STEP_SECONDS = 0.04;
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
  /** Its onset in written time. */
  readonly written: number;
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
  readonly #instruments: readonly { readonly from: number; readonly instrument: Instrument }[];

  constructor(
    private readonly layer: Layer,
    directions: PartDirections,
    private readonly timeline: Timeline,
    private readonly ties: PlayedTies,
  ) {
    const { instrument } = layer;
    this.#loudness = new Loudness(directions, layer);
    this.#pedals = directions.spanners.filter(({ effect }) => effect.pedal);
    this.#trills = directions.spanners.filter((each) => each.effect.trill && each.layer === layer.id);
    const technique = techniqueOf(instrument);
    this.#instruments = directions.marks.flatMap(({ from, effect: { words } }) => {
      if (!technique || !words) return [];
      if (technique.off.test(words)) return [{ from, instrument }];
      return technique.on.test(words) ? [{ from, instrument: { ...instrument, program: technique.program } }] : [];
    });
  }

  /** The notes that start in a bar, in the measure at `index` of the timeline. */
  play(placed: PlacedBar, index: number): NoteEvent[] {
    const played = this.timeline.measures[index] as PlayedMeasure;
    const bar = timeBar(placed, played, this.timeline);
    return bar.flatMap((timed) => {
      const turn = { timed, bar, played, written: played.writtenStart + toNumber(timed.onset) };
      const { cluster } = timed;
      return cluster.notes.flatMap((note) =>
        this.ties.continues(index, cluster, note) ? [] : this.#playNote(note, turn, index),
      );
    });
  }

  #playNote(note: Note, turn: PlayedCluster, index: number): NoteEvent[] {
    const { timed, played, written } = turn;
    const { cluster, onset } = timed;
    const { context } = played;
    const { transposition } = staffStateAt(context, staffOfNote(note, cluster), onset);
    const change = this.#instruments[lastAtOrBefore(this.#instruments, written, ({ from }) => from)];
    const sign = note === cluster.notes.at(-1) ? this.#ornamentOf(turn) : undefined;
    const { weight } = touchOf(cluster);
    const place = { measure: context.measure.key, onset: toNumber(onset) };
    const writtenAt = (time: number): number => this.timeline.wholesAt(time) - played.start + played.writtenStart;

    const neighbours = new Map<number, WrittenNote>();
    return this.#strokesOf(note, turn, index, sign).map(({ step, time, duration }, rank) => {
      const pitch = neighbours.get(step) ?? neighbourOf(note, step, sign, turn);
      neighbours.set(step, pitch);
      const sound = soundOf(pitch, change?.instrument ?? this.layer.instrument, transposition, context.tuning);
      const level = rank === 0 ? this.#loudness.attackAt(written) * weight : this.#loudness.levelAt(writtenAt(time));
      // Just before the end, so that neither the next dynamic nor the next pedal counts.
      const release = writtenAt(time + duration) - 10 * EPSILON;
      const swells = duration >= LEAST_SWELL_SECONDS && sustains(sound);
      const [velocity, final] = [toVelocity(level), toVelocity(swells ? this.#loudness.levelAt(release) : level)];
      const pedal = spannerAt(this.#pedals, release - EPSILON);
      const lift = pedal ? this.timeline.secondsAt(pedal.to - played.writtenStart + played.start) : 0;
      const ringing = Math.max(0, lift - time - duration);
      const { key, cents, program, percussion } = sound;
      const [layer, element, endVelocity] = [this.layer.id, cluster.id, final === velocity ? undefined : final];
      // prettier-ignore
      return {
        kind: 'note', layer, element, place, time, duration, ringing, key, cents, velocity, endVelocity, program, percussion,
      };
    });
  }

  #ornamentOf({ timed: { cluster }, written }: PlayedCluster): SignMark | undefined {
    const sign = effectAmong(cluster.marks, 'ornament');
    return sign ?? (!cluster.grace && spannerAt(this.#trills, written) ? TRILL : undefined);
  }

  #strokesOf(note: Note, { timed, played }: PlayedCluster, index: number, sign: SignMark | undefined): Stroke[] {
    const { cluster, time, tremolo } = timed;
    const tied = this.ties.lastOf(index, cluster, note);
    const end = tied ? this.timeline.secondsAt(tied.end) : timed.end;
    if (tremolo) {
      const start = played.start + toNumber(timed.onset);
      const measured =
        tremolo.stroke && this.timeline.secondsAt(start + tremolo.stroke) - this.timeline.secondsAt(start);
      const strokes = evenStrokes(time, end - time, measured ?? QUICK_NOTE_SECONDS);
      return strokes.filter((_, rank) => tremolo.turn === undefined || rank % 2 === tremolo.turn);
    }
    if (sign) return ornament(sign.name, time, end - time);
    const lastStart = tied ? this.timeline.secondsAt(tied.start) : time;
    const release = lastStart + (end - lastStart) * touchOf(tied?.cluster ?? cluster).gate;
    const delay = arpeggioDelay(note, timed, release - time);
    return [{ step: 0, time: time + delay, duration: release - time - delay }];
  }
}

function arpeggioDelay(note: Note, { cluster: { marks, notes } }: TimedCluster, duration: number): number {
  const roll = effectAmong(marks, 'roll');
  if (!roll) return 0;
  const rank = roll === 'down' ? notes.length - 1 - notes.indexOf(note) : notes.indexOf(note);
  return rank * Math.min(ARPEGGIO_STEP_SECONDS, duration / 2 / notes.length);
}
