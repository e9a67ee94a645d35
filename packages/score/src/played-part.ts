import type { PartId } from './id';
import { INSTRUMENT_TYPES } from './instruments';
import type { Score } from './score';

/** Their words, without the key: "Clarinet in B♭" is found in "Clarinet 2". The longest come first. */
const NAMES = INSTRUMENT_TYPES.map(({ name, family }) => ({
  name: name.replace(/ in .*/, '').toLowerCase(),
  family,
})).sort((a, b) => b.name.length - a.name.length);

/**
 * Whether a part is named for a wind or bowed instrument. Words under its staff are then a cue or an analysis, and it is
 * not set as a singer's. Its sound says less, since files often have a flute or a violin play the voice.
 */
export function isWindOrStringPart({ parts }: Pick<Score, 'parts'>, id: PartId | undefined): boolean {
  const own = parts.find((part) => part.id === id)?.name.toLowerCase() ?? '';
  const family = NAMES.find(({ name }) => own.includes(name))?.family;
  return family === 'strings' || family === 'woodwind' || family === 'brass';
}
