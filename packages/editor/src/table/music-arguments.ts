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
import { about, oneOf, parsed } from './argument';

export const clefArgument = about('clef', oneOf('Clef', CLEFS_BY_NAME));
export const keyArgument = about('key', parsed('Key', parseKey, KEY_NAMES));
export const meterArgument = about('meter', parsed('Time signature', parseMeter, METER_NAMES));
export const intervalArgument = about('interval', parsed('Interval', parseInterval, INTERVAL_NAMES));
export const instrumentArgument = about(
  'instrument',
  oneOf('Instrument', Object.fromEntries(INSTRUMENT_TYPES.map((type) => [type.name, type]))),
);
