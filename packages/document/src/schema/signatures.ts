import {
  CLEF_SIGNS,
  METER_SYMBOLS,
  type Clef,
  type Instrument,
  type Interval,
  type Key,
  type Meter,
  type MeterTerm,
} from '@tutti/score';
import { flag, integer, list, number, oneOf, text } from './codec';
import { defaulted, optional, record, required } from './record';

export const alter = number(-4, 4);
export const position = integer(-200, 200);

export const clef = record<Clef>({
  sign: required(0, oneOf(CLEF_SIGNS)),
  line: required(1, integer(-8, 16)),
  octave: defaulted(2, integer(-3, 3), 0),
  lines: optional(3, integer(0, 5)),
});

export const key = record<Key>({
  alters: required(0, list(alter, 7, 7)),
  mode: optional(1, text),
});

const beats = integer(1, 999);
const unit = integer(1, 1024);
const term = record<MeterTerm>({ beats: required(0, list(beats, 1, 32)), unit: required(1, unit) });

export const meter = record<Meter>({
  beats: required(0, beats),
  unit: required(1, unit),
  symbol: optional(2, oneOf(METER_SYMBOLS)),
  terms: optional(3, list(term, 1, 16)),
});

export const interval = record<Interval>({
  steps: required(0, integer(-42, 42)),
  semitones: required(1, number(-72, 72)),
});

export const instrument = record<Instrument>({
  name: defaulted(0, text, ''),
  program: defaulted(1, integer(0, 127), 0),
  percussion: optional(2, flag),
});
