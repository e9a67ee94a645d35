import type { Score } from '@tutti/score';
import { assembleScore } from '../assemble';
import type { OnProgress, ReadChoices, Reader } from '../common/reader';
import type { WarningLog } from '../common/warnings';
import { reporting } from '../input/progress';
import { chunksOf, decodeText, startOfText } from '../input/text';
import { entriesOf, isZip, unzipEntry, type ZipEntry } from '../input/zip';
import { parseXml } from '../xml/parse';
import { ScoreVisitor } from './score-visitor';

/** The parts for single players, and what an operating system adds to an archive. */
const NOT_THE_SCORE = /(^|[/\\])(Excerpts[/\\]|__MACOSX[/\\]|\._)/i;

const findEntry = (zip: Uint8Array, ending: RegExp): ZipEntry | undefined =>
  entriesOf(zip).find(({ name }) => ending.test(name) && !NOT_THE_SCORE.test(name));

const scoreEntryOf = (bytes: Uint8Array): ZipEntry | undefined =>
  isZip(bytes) ? findEntry(bytes, /\.mscx$/i) : undefined;

function readStyleFile(zip: Uint8Array, visitor: ScoreVisitor): void {
  const entry = findEntry(zip, /\.mss$/i);
  if (!entry) return;
  parseXml(
    decodeText(unzipEntry(zip, entry), () => {}),
    {
      root: () => {},
      take: (node) => {
        if (node.name === 'Style') visitor.setStyle(node);
        return false;
      },
    },
  );
}

function read(bytes: Uint8Array, log: WarningLog, onProgress: OnProgress, { keepBreaks }: ReadChoices): Score {
  const visitor = new ScoreVisitor(log);
  const entry = scoreEntryOf(bytes);
  if (entry) readStyleFile(bytes, visitor);
  const chunks = reporting(entry ? unzipEntry(bytes, entry) : chunksOf(bytes), entry?.size ?? bytes.length, onProgress);
  parseXml(decodeText(chunks, log.at()), visitor);
  return assembleScore(visitor.finish(keepBreaks), log);
}

/** The first tag that is no declaration or comment. */
const ROOT = /<(?![?!])([\w-]+)/;

function isPlainFile(bytes: Uint8Array): boolean {
  const start = startOfText(bytes);
  return start.startsWith('<') && ROOT.exec(start)?.[1] === 'museScore';
}

export const MUSESCORE_READER: Reader = {
  name: 'MuseScore',
  extensions: ['mscz', 'mscx'],
  recognises: (bytes) => isPlainFile(bytes) || scoreEntryOf(bytes) !== undefined,
  read,
};
