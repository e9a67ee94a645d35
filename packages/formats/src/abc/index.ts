import { DEFAULT_STYLE, type Score } from '@tutti/score';
import { assembleScore } from '../assemble';
import { endTexts } from '../assemble/end-texts';
import { FormatError } from '../common/format-error';
import { checkLimit } from '../common/limits';
import type { Reader } from '../common/reader';
import type { Warn, WarningLog } from '../common/warnings';
import { chunksOf, decodeText } from '../input/text';
import { alignBarlines, numberMeasures } from './barring';
import { readCredits } from './credits';
import { orderParts } from './part-order';
import { buildPart } from './parts';
import { arrangeVoices } from './staves';
import { TuneReader } from './tune-reader';
import { splitTunes, titleOf, versesOf, type SourceLine, type Tunebook } from './tunes';

/** A collection can have a long preface before its first tune. */
const SNIFFED_BYTES = 1 << 17;
/** The share of zero bytes above which a file is no text. Some programs leave a few after a field. */
const MOST_ZEROS = 0.02;

const textOf = (bytes: Uint8Array, warn: Warn): string => [...decodeText(chunksOf(bytes), warn)].join('');

function recognises(bytes: Uint8Array): boolean {
  const start = textOf(bytes.subarray(0, SNIFFED_BYTES), () => {});
  const hasLine = (pattern: string): boolean => new RegExp(String.raw`^[ \t\xa0]{0,40}${pattern}`, 'm').test(start);
  return (
    start.split('\0').length <= 1 + MOST_ZEROS * start.length &&
    (start.startsWith('%abc') || hasLine(String.raw`X: *\d+\s*(%|$)`) || (hasLine('[XTML]:') && hasLine('K:')))
  );
}

function tunebookOf(bytes: Uint8Array, warn: Warn): Tunebook {
  checkLimit('abcBytes', bytes.length);
  return splitTunes(textOf(bytes, warn).replaceAll('\0', ''));
}

function readTune(fileHeader: readonly SourceLine[], tune: readonly SourceLine[], log: WarningLog): Score {
  const reader = new TuneReader(log);
  const shared = fileHeader.filter(({ field }) => field !== 'T' && field !== 'K');
  for (const line of [...shared, ...tune]) reader.read(line);
  const voices = reader.finish();
  if (voices.length === 0) throw new FormatError('This ABC tune has no music: no notes follow its key field (K:).');
  checkLimit('bars', voices.length * Math.max(...voices.map(({ bars }) => bars.length)));
  alignBarlines(voices);
  if (reader.partOrder) orderParts(reader.partOrder, voices, log.at());
  const barring = numberMeasures(voices, log);
  const { parts, brackets } = arrangeVoices(reader.staves, voices);
  const body = tune.findIndex(({ field }) => field === 'K' || !field);
  const parsed = {
    credits: readCredits([...shared, ...tune.slice(0, body)]),
    style: DEFAULT_STYLE,
    texts: endTexts(versesOf(tune)),
    parts: parts.map((staves, index) => buildPart(`${index}`, staves, barring)),
    groups: brackets.map(({ first, last }) => ({ first: `${first}`, last: `${last}`, symbol: 'bracket' as const })),
    statesAllBeams: true,
    isOwnFile: false,
  };
  return assembleScore(parsed, log);
}

export const ABC_READER: Reader = {
  name: 'ABC',
  extensions: ['abc'],
  recognises,
  listTunes: (bytes) => tunebookOf(bytes, () => {}).tunes.map(titleOf),
  read: (bytes, log, _, { tune }) => {
    const { header, tunes } = tunebookOf(bytes, log.at());
    const chosen = tunes[(tune ?? 1) - 1];
    if (!chosen) throw new FormatError(`There is no tune ${tune}: the file has ${tunes.length}.`);
    if (tune === undefined && tunes.length > 1)
      log.add(`The file has ${tunes.length} tunes, and only the first was read`);
    return readTune(header, chosen, log);
  },
};
