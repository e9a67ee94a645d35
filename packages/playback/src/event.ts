import type { LayerId, MeasureKey } from '@tutti/score';

/** A point in the written music. `onset` is in whole notes from the start of the measure. */
export interface Moment {
  readonly measure: MeasureKey;
  readonly onset: number;
}

/** How far a tone is off its key at a share of its duration, from 0 to 1. */
export interface PitchPoint {
  readonly at: number;
  readonly cents: number;
}

/** What a synthesiser needs to sound one note. Times are in seconds. */
export interface Tone {
  /** Whose it is, for the mixer. */
  readonly layer: LayerId;
  readonly time: number;
  /** How long the key is down. */
  readonly duration: number;
  /** How much longer the pedal holds it. */
  readonly ringing: number;
  /** The sounding MIDI key, and how far the tuning moves it from equal temperament at A = 440. */
  readonly key: number;
  readonly cents: number;
  /** For a bend, a vibrato or a slide. The pitch runs straight from one point to the next, and the first is at 0. */
  readonly pitchCurve?: readonly PitchPoint[];
  readonly velocity: number;
  /** The level at its end, where a hairpin swells or fades a note that is held. */
  readonly endVelocity?: number;
  /** General MIDI, from 0. For percussion it names the kit. */
  readonly program: number;
  readonly percussion: boolean;
}

/** The cents by which a tone is off its key, at a share of its duration. */
export function centsOf({ cents, pitchCurve = [] }: Pick<Tone, 'cents' | 'pitchCurve'>, at: number): number {
  const next = pitchCurve.findIndex((point) => point.at > at);
  const [from, to] = [pitchCurve.at(next < 0 ? -1 : Math.max(0, next - 1)), pitchCurve[next]];
  if (!from || !to || from === to) return cents + (from?.cents ?? 0);
  return cents + from.cents + ((to.cents - from.cents) * (at - from.at)) / (to.at - from.at);
}

/** One of the SoundFont's instruments. */
export type Patch = Pick<Tone, 'program' | 'percussion'>;

/** A tone that the score asks for, with the element that it comes from. */
export interface NoteEvent extends Tone {
  readonly kind: 'note';
  readonly place: Moment;
  readonly element: string;
}

/** The sustaining pedal of the layer's whole part is down for `duration`. */
export interface PedalEvent {
  readonly kind: 'pedal';
  readonly layer: LayerId;
  readonly place: Moment;
  readonly time: number;
  readonly duration: number;
}

export type PlaybackEvent = NoteEvent | PedalEvent;

/** Sums of floats that are meant to meet may miss each other by less than this. */
export const EPSILON = 1e-7;
