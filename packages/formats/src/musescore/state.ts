import { compareFractions, UNISON, type Clef, type Fraction, type Interval } from '@tutti/score';
import type { ParsedEvent, ParsedMeasure, ParsedPart } from '../assemble/parsed';
import type { Warn } from '../common/warnings';
import type { XmlNode } from '../xml/node';
import type { Time } from './signatures';

/* A file has one staff after another, each with all its measures. This is what is remembered on the way. */

export interface Moment {
  /** Its index. */
  readonly measure: number;
  readonly onset: Fraction;
}

export const compareMoments = (a: Moment, b: Moment): number =>
  a.measure - b.measure || compareFractions(a.onset, b.onset);

export interface PartState {
  readonly parsed: ParsedPart;
  /** How each drum is written, by its General MIDI key. */
  readonly drums: ReadonlyMap<number, XmlNode>;
  /** The MIDI keys of the open strings. */
  readonly strings: readonly number[];
  /** The opening one, and one for each change of instrument. */
  readonly transpositions: (Moment & { readonly transposition: Interval })[];
}

export const transpositionAt = ({ transpositions }: PartState, moment: Moment): Interval =>
  transpositions.findLast((change) => compareMoments(change, moment) <= 0)?.transposition ?? UNISON;

/** An event, with the place by which the file refers to it. A grace note has the onset of its main note. */
export interface Entry {
  readonly event: ParsedEvent;
  readonly voice: number;
  readonly onset: Fraction;
  /** Its place among the grace notes of its main note. */
  readonly grace?: number;
}

/** One staff's share of a measure. */
export interface StaffMeasure {
  readonly parsed: ParsedMeasure;
  readonly length: Fraction;
  readonly entries: Entry[];
  readonly warn: Warn;
  /** It has a sign that repeats the measure so many before it. */
  repeats?: number;
  /** Its place, from 1, among the measures that one such sign stands for. */
  readonly inRepeat?: number;
}

export interface StaffState {
  /** Its settings, from the list of parts. */
  readonly node: XmlNode;
  readonly part: PartState;
  /** In its part. */
  readonly index: number;
  readonly tablature: boolean;
  readonly unpitched: boolean;
  /** At the start. */
  readonly clef: Clef;
  time: Time;
  /** Where its next measure starts, in the ticks by which version 2 counts. */
  tick: number;
  readonly measures: StaffMeasure[];
}

/** Where something stands. */
export interface Place extends Moment {
  readonly staff: StaffState;
  readonly voice: number;
}

/** What holds for the whole file. */
export interface FileState {
  /** Such as 3.02. */
  version: number;
  ticksInWhole: number;
  /** It was saved with transposing instruments shown as they sound. */
  atConcertPitch: boolean;
}

export const VOICES_ON_STAFF = 4;

export const voiceOfTrack = (track: number): number => track % VOICES_ON_STAFF;

/** A voice, counted through all the staves of its part. */
export const trackOf = ({ staff, voice }: Pick<Place, 'staff' | 'voice'>): number =>
  staff.index * VOICES_ON_STAFF + voice;

export const voiceName = (place: Place): string => `${trackOf(place) + 1}`;
