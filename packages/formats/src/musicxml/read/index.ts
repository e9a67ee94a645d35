import type { Score } from '@tutti/score';
import { assembleScore } from '../../assemble';
import type { ParsedEvent } from '../../assemble/parsed';
import { addRuns } from '../../assemble/runs';
import { FormatError } from '../../common/format-error';
import { checkLimit } from '../../common/limits';
import type { ReadChoices, Reader } from '../../common/reader';
import type { WarningLog } from '../../common/warnings';
import { ForeignFileError, foreignXml } from '../../input/foreign';
import { reporting } from '../../input/progress';
import { chunksOf, decodeText, startOfText } from '../../input/text';
import { isZip, unzipEntry } from '../../input/zip';
import { attribute, type XmlNode } from '../../xml/node';
import { parseXml, type XmlVisitor } from '../../xml/parse';
import { findScoreEntry } from '../container';
import { readPageTexts } from '../page-texts';
import { abridge } from './abridge';
import { transposeForPlayer } from './concert-score';
import { isOwnFile, readCredits, readStyle, statesAllBeams } from './header';
import { InstrumentChanges } from './instruments';
import { readMeasure } from './measure';
import { MeasureStyles } from './measure-styles';
import { readPartList, UNLISTED_PART, type PartList } from './part-list';
import type { PartState } from './part-state';
import { reportUnread } from './unread';

/** Reads each measure as soon as its XML is complete, and keeps only the header's XML. */
class ScoreVisitor implements XmlVisitor {
  header: XmlNode | undefined;
  partList: PartList = { headers: new Map(), instruments: new Map(), groups: [] };
  readonly parts: PartState[] = [];
  /** Partwise, each `<part>` is a part, whatever its id. Timewise, the id tells. */
  readonly #partsByKey = new Map<XmlNode | string, PartState>();
  #symbols = 0;
  #bars = 0;

  constructor(readonly log: WarningLog) {}

  root(node: XmlNode): void {
    this.header = node;
    if (node.name === 'score-partwise' || node.name === 'score-timewise') return;
    throw new ForeignFileError(foreignXml(node.name) ?? { what: 'XML of another kind' });
  }

  take(node: XmlNode, parent: XmlNode): boolean {
    if (node.name === 'measure' && parent.name === 'part') this.#add(node, node, parent, parent);
    else if (node.name === 'part' && parent.name === 'measure')
      this.#add(parent, node, node, attribute(node, 'id') ?? '');
    else if (node.name === 'part-list') {
      this.partList = readPartList(node);
      reportUnread(node, this.log.at());
    }
    return node.name === 'measure' || node.name === 'part' || node.name === 'part-list';
  }

  #add(measure: XmlNode, content: XmlNode, partNode: XmlNode, key: XmlNode | string): void {
    const part = this.#partsByKey.get(key) ?? this.#newPart(attribute(partNode, 'id'));
    this.#partsByKey.set(key, part);
    checkLimit('symbols', (this.#symbols += content.children.length));
    checkLimit('bars', (this.#bars += part.staves));
    part.measures.push(readMeasure(measure, content, part, this.log));
  }

  #newPart(statedId: string | undefined): PartState {
    const { headers } = this.partList;
    const id = statedId ?? [...headers.keys()][this.parts.length] ?? '';
    const header = headers.get(id) ?? UNLISTED_PART;
    const part = {
      id,
      header,
      isOwnFile: this.header !== undefined && isOwnFile(this.header),
      measures: [],
      staves: 1,
      lines: new Map(),
      clefs: new Map(),
      changedLines: new Map(),
      muted: new Set<ParsedEvent>(),
      partTranspositions: new Map(),
      instruments: new InstrumentChanges(this.partList.instruments.get(id) ?? new Map()),
      styles: new MeasureStyles(),
      isForeign: !this.header || !isOwnFile(this.header),
      meterSource: this.parts[0],
      hidesStaves: false,
      divisions: 1,
      meterLength: undefined,
    };
    checkLimit('staves', this.parts.push(part));
    return part;
  }
}

function readTexts(texts: Iterable<string>, log: WarningLog, { keepBreaks }: ReadChoices = {}): Score {
  const visitor = new ScoreVisitor(log);
  parseXml(texts, visitor);
  const { header, parts, partList } = visitor;
  if (!header || parts.length === 0) throw new FormatError('This MusicXML file has no music: it holds no measures.');
  const parsed = {
    credits: readCredits(header, log.at()),
    style: readStyle(header, keepBreaks),
    texts: isOwnFile(header) ? readPageTexts(header) : undefined,
    keepsBreaks: keepBreaks,
    parts,
    groups: partList.groups,
    statesAllBeams: statesAllBeams(header),
    isOwnFile: isOwnFile(header),
  };
  reportUnread(header, log.at());
  parts.forEach(transposeForPlayer);
  for (const part of parts) addRuns(part, { kind: 'palm-mute' }, part.muted);
  return assembleScore(parsed, log);
}

const readMusicXml = (chunks: Iterable<Uint8Array>, log: WarningLog, choices: ReadChoices): Score =>
  readTexts(decodeText(chunks, log.at()), log, choices);

function readOpening(chunks: Iterable<Uint8Array>, log: WarningLog): Score | undefined {
  const text = abridge(decodeText(chunks, log.at()));
  return text === undefined ? undefined : readTexts([text], log);
}

export const MUSICXML_READER: Reader = {
  name: 'MusicXML',
  extensions: ['musicxml', 'xml'],
  recognises: (bytes) => startOfText(bytes).startsWith('<'),
  read: (bytes, log, onProgress, choices) =>
    readMusicXml(reporting(chunksOf(bytes), bytes.length, onProgress), log, choices),
  readOpening: (bytes, log) => readOpening(chunksOf(bytes), log),
};

export const MXL_READER: Reader = {
  name: 'MusicXML',
  extensions: ['mxl'],
  recognises: isZip,
  read: (bytes, log, onProgress, choices) => {
    const entry = findScoreEntry(bytes);
    return readMusicXml(reporting(unzipEntry(bytes, entry), entry.size, onProgress), log, choices);
  },
  readOpening: (bytes, log) => readOpening(unzipEntry(bytes, findScoreEntry(bytes)), log),
};
