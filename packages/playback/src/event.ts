import type { LayerId, MeasureKey } from '@tutti/score';

/** A point in the written music. `onset` is in whole notes from the start of the measure. */
export interface Moment {
  readonly measure: MeasureKey;
  readonly onset: number;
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
  readonly velocity: number;
  /** The level at its end, where a hairpin swells or fades a note that is held. */
  readonly endVelocity?: number;
  /** General MIDI, from 0. For percussion it names the kit. */
  readonly program: number;
  readonly percussion: boolean;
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
