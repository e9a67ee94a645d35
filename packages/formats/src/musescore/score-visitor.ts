import { STRAIGHT, toNumber, ZERO } from '@tutti/score';
import { endTexts } from '../assemble/end-texts';
import { foreignStyle } from '../assemble/page';
import type { ParsedMeasure, ParsedScore } from '../assemble/parsed';
import { FormatError } from '../common/format-error';
import { checkLimit } from '../common/limits';
import type { MeasureName, WarningLog } from '../common/warnings';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../xml/node';
import type { XmlVisitor } from '../xml/parse';
import { swingFrom } from './charts';
import { FRAMES, FURTHER_TEXTS, readCredits, readFrame, type FrameText } from './frames';
import { MeasureReader } from './measure';
import { readGroups, readPart } from './parts';
import { placeSpanners } from './place-spanners';
import { SpannerList } from './spanners';
import { contentOf, startMeasure, stateRepeats } from './staff';
import type { FileState, StaffState } from './state';
import { RICH_TEXTS } from './text';
import { integerOf, isOff, isOn } from './values';
import { statedPage } from './page';

const OLDEST_VERSION = 2;
const NEWEST_VERSION = 4.7;
const USUAL_TICKS_IN_QUARTER = 480;
const LARGEST_NUMBER_OFFSET = 99_999;

/** Levels below the root: `<Score>`, its `<Staff>`, and that one's `<Measure>`. */
const IN_SCORE = 2;
const IN_STAFF = 3;
/** The parts for single players are scores inside the score, with its music a second time. */
const IN_STAFF_OF_PART = 4;

/** Reads each measure as soon as its XML is complete. */
export class ScoreVisitor implements XmlVisitor {
  readonly deepest = IN_STAFF_OF_PART;
  readonly richTexts = RICH_TEXTS;
  readonly #file: FileState = { version: 0, ticksInWhole: 4 * USUAL_TICKS_IN_QUARTER, atConcertPitch: false };
  readonly #staves: (StaffState | undefined)[] = [];
  readonly #spanners = new SpannerList(this.#staves);
  readonly #properties = new Map<string, string>();
  readonly #names: MeasureName[] = [];
  #style: XmlNode | undefined;
  #staffIndex = 0;
  #symbols = 0;
  #bars = 0;
  /** The words of the frames since the last measure, and those before the first. */
  #texts: FrameText[] = [];
  #openingTexts: readonly FrameText[] = [];
  /** What the top staff's last measure leaves to the next. */
  #break: ParsedMeasure['break'] | 'section';
  #number = 0;

  constructor(readonly log: WarningLog) {}

  root(node: XmlNode): void {
    const version = numberFrom(attribute(node, 'version'));
    if (node.name !== 'museScore' || version === undefined)
      throw new FormatError('This MuseScore file is damaged: it does not say which version wrote it.');
    if (version < OLDEST_VERSION)
      throw new FormatError('This file is from MuseScore 1. Open it in a later MuseScore and save it again.');
    if (version > NEWEST_VERSION)
      this.log.add('The file is from a newer MuseScore than Tutti knows, so compare the score with the original');
    this.#file.version = version;
  }

  /** Version 4 has its style in a file of its own. */
  setStyle(style: XmlNode): void {
    this.#style = style;
    this.#file.atConcertPitch = isOn(style, 'concertPitch');
  }

  take(node: XmlNode, parent: XmlNode, depth: number): boolean {
    if (depth === IN_SCORE) this.#takeFromScore(node);
    else if (depth === IN_STAFF && parent.name === 'Staff') this.#takeFromStaff(node);
    else return depth === IN_STAFF_OF_PART && node.name === 'Measure';
    return true;
  }

  #takeFromScore(node: XmlNode): void {
    if (node.name === 'Style') this.setStyle(node);
    else if (node.name === 'Staff') this.#staffIndex++;
    else if (node.name === 'metaTag')
      checkLimit('nodes', this.#properties.set(attribute(node, 'name') ?? '', node.text.trim()).size);
    else if (node.name === 'Division')
      this.#file.ticksInWhole = 4 * (integerIn(numberFrom(node.text), 1, 2 ** 16) ?? USUAL_TICKS_IN_QUARTER);
    else if (node.name === 'Part')
      checkLimit('staves', this.#staves.push(...readPart(node, `${this.#staves.length}`, this.log.at())));
  }

  #takeFromStaff(node: XmlNode): void {
    if (this.#staffIndex >= this.#staves.length)
      throw new FormatError('This MuseScore file is damaged: it has music on a staff that belongs to no part.');
    const staff = this.#staves[this.#staffIndex];
    if (FRAMES.has(node.name)) {
      for (const text of readFrame(node, this.log.at())) checkLimit('nodes', this.#texts.push(text));
      if (this.#names.length > 0) this.#readBreaks(node);
    }
    // A multi-measure rest is stored as one more measure, beside those that it stands for.
    if (staff && node.name === 'Measure' && !child(node, 'multiMeasureRest')) this.#addMeasure(node, staff);
  }

  #addMeasure(node: XmlNode, staff: StaffState): void {
    const index = staff.measures.length;
    const symbols = contentOf(node).length;
    checkLimit('measures', index + 1);
    checkLimit('bars', ++this.#bars);
    checkLimit('symbolsInMeasure', symbols);
    const isNew = index === this.#names.length;
    const name = (this.#names[index] ??= this.#nameOf(node, index));
    const measure = startMeasure(node, staff, name, this.#file, this.log);
    if (isNew) this.#startLine(measure.parsed, node);
    new MeasureReader(staff, measure, this.#file, this.#spanners).read(node);
    staff.tick += Math.round(toNumber(measure.length) * this.#file.ticksInWhole);
    checkLimit(
      'symbols',
      (this.#symbols += measure.entries.reduce((sum, { event }) => sum + event.notes.length, symbols)),
    );
  }

  #nameOf(node: XmlNode, index: number): MeasureName {
    const offset = integerOf(node, 'noOffset', -LARGEST_NUMBER_OFFSET, LARGEST_NUMBER_OFFSET) ?? 0;
    this.#number += offset + (isOn(node, 'irregular') ? 0 : 1);
    return { index, number: `${this.#number}` };
  }

  /** Gives a measure the break and the words that stand before it. */
  #startLine(parsed: ParsedMeasure, node: XmlNode): void {
    const texts = this.#texts.splice(0);
    const heading = texts.find(({ role }) => role === 'title' || role === 'subtitle');
    const title = this.#break === 'section' ? (heading ?? texts[0]) : undefined;
    if (parsed.name.index === 0) this.#openingTexts = texts;
    else for (const text of texts) if (text !== title) this.log.add(FURTHER_TEXTS, parsed.name);
    if (this.#break === 'section') Object.assign(parsed, { movement: title?.text ?? '' });
    else parsed.break = this.#break;
    this.#break = undefined;
    this.#readBreaks(node);
  }

  #readBreaks(node: XmlNode): void {
    for (const each of childrenNamed(node, 'LayoutBreak')) {
      const kind = textOf(each, 'subtype');
      if (kind === 'section' && !isOff(each, 'startWithMeasureOne')) this.#number = 0;
      if (kind === 'section' || (kind === 'page' && this.#break !== 'section')) this.#break = kind;
      else if (kind === 'line') this.#break ??= kind;
    }
  }

  /** What the file holds, once all of it is read. */
  finish(keepsBreaks = false): ParsedScore {
    const warn = this.log.at();
    const staves = this.#staves.filter((staff) => staff !== undefined);
    if (this.#names.length === 0) throw new FormatError('This MuseScore file has no music: it holds no measures.');
    placeSpanners(this.#spanners.all(), staves, this.#file.version);
    staves.forEach(stateRepeats);
    const swing = swingFrom(textOf(this.#style, 'swingUnit'), textOf(this.#style, 'swingRatio'));
    if (swing !== STRAIGHT)
      staves[0]?.measures[0]?.parsed.measureMarks.unshift({
        spot: { onset: ZERO, staff: 0 },
        mark: { kind: 'text', text: '', swing },
      });
    return {
      credits: readCredits(this.#openingTexts, this.#properties, warn),
      texts: endTexts(this.#texts.map(({ text }) => text)),
      keepsBreaks,
      style: {
        ...foreignStyle(statedPage(this.#style), keepsBreaks),
        ...(/jazz/.test(textOf(this.#style, 'chordStyle') ?? '') && { chordStyle: 'raised' }),
        ...(isOn(this.#style, 'hideEmptyStaves') && { hideEmptyStaves: true }),
      },
      parts: [...new Set(staves.map(({ part }) => part.parsed))],
      groups: readGroups(this.#staves),
      statesAllBeams: true,
      isOwnFile: false,
    };
  }
}
