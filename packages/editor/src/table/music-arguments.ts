import { INSTRUMENT_TYPES } from '@tutti/score';
import {
  CLEFS_BY_NAME,
  INTERVAL_NAMES,
  KEY_NAMES,
  METER_NAMES,
  parseInterval,
  parseKey,
  parseMeter,
} from '../text/signatures';
import { oneOf, parsed } from './argument';

export const clefArgument = oneOf('Clef', CLEFS_BY_NAME);
export const keyArgument = parsed('Key', parseKey, KEY_NAMES);
export const meterArgument = parsed('Time signature', parseMeter, METER_NAMES);
export const intervalArgument = parsed('Interval', parseInterval, INTERVAL_NAMES);
export const instrumentArgument = oneOf(
  'Instrument',
  Object.fromEntries(INSTRUMENT_TYPES.map((type) => [type.name, type])),
);
