import {
  compareFractions,
  fraction,
  maxFraction,
  minus,
  plus,
  sameFraction,
  swingBeyondWords,
  toNumber,
  ZERO,
  type Barline,
  type Fraction,
  type FretDiagram,
} from '@tutti/score';
import type { Change, ParsedMark, ParsedMeasureMark, Spot } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import { child, textOf, type XmlNode } from '../xml/node';
import { readFretDiagram, readSwing } from './charts';
import { readEvent } from './chord';
import { breathSymbol, placed, readSigns } from './marks';
import { readInstrument, readTransposition } from './parts';
import { clefNamed, readKey } from './signatures';
import type { SpannerList } from './spanners';
import { transpositionAt, voiceName, voiceOfTrack } from './state';
import type { FileState, Place, StaffMeasure, StaffState } from './state';
import { fractionOf, integerOf, isInvisible, isItem, isOn, leftOut } from './values';
import { VoiceBuilder } from './voice';
import { isForAll, readDynamic, readFigures, readHarmony, readNavigation, readTempo, readWords } from './words';

const BARLINES = new Map<string | undefined, Barline>([
  ['double', 'double'],
  ['end', 'final'],
  ['dashed', 'dashed'],
  ['dotted', 'dotted'],
  ['heavy', 'heavy'],
  ['double-heavy', 'heavy-heavy'],
  ['reverse-end', 'reverse-final'],
]);

/** Through a repeat. A higher number is taken for damage. */
const MOST_PASSES = 64;
/** A measure-repeat sign stands for one, two or four measures. */
const LONGEST_REPEAT = 4;

// prettier-ignore
const TEXTS: ReadonlySet<string> = new Set([
  'StaffText', 'SystemText', 'Expression', 'PlayTechAnnotation', 'Sticking', 'TripletFeel', 'Text', 'Capo',
]);

/** These are read before the music, or only concern the look. */
const READ_ELSEWHERE: ReadonlySet<string> = new Set(['TimeSig', 'LayoutBreak', 'Beam', 'Segment', 'SystemDivider']);

/** Reads one staff's share of a measure, in the order of the file. */
export class MeasureReader {
  readonly #voices = new Map<number, VoiceBuilder>();
  #voice = 0;
  #onset = ZERO;

  constructor(
    readonly staff: StaffState,
    readonly measure: StaffMeasure,
    readonly file: FileState,
    readonly spanners: SpannerList,
  ) {}

  read(node: XmlNode): void {
    let voices = 0;
    for (const each of node.children) {
      if (each.name !== 'voice') {
        // Version 2 has no element for a voice: everything names its track.
        if (isItem(each)) this.#voice = voiceOfTrack(integerOf(each, 'track', 0, Infinity) ?? 0);
        this.#readChild(each);
        continue;
      }
      [this.#voice, this.#onset] = [voiceOfTrack(voices++), ZERO];
      for (const item of each.children) this.#readChild(item);
    }
    const { time } = this.staff;
    const upbeat = isOn(node, 'irregular') || this.measure.parsed.name.index === 0;
    const missing = upbeat ? Math.max(0, toNumber(minus(time.length, this.measure.length))) : 0;
    for (const voice of this.#voices.values()) voice.finish(time, missing, this.file.version);
  }

  get #place(): Place {
    return { staff: this.staff, measure: this.measure.parsed.name.index, voice: this.#voice, onset: this.#onset };
  }

  get #spot(): Spot {
    return { onset: this.#onset, staff: this.staff.index, voice: voiceName(this.#place) };
  }

  get #builder(): VoiceBuilder {
    const builder = this.#voices.get(this.#voice) ?? new VoiceBuilder(this.#voice, this.measure);
    this.#voices.set(this.#voice, builder);
    return builder;
  }

  #readChild(node: XmlNode): void {
    if (this.#readTiming(node) || this.#readSignature(node) || this.#readBarline(node)) return;
    if (this.spanners.take(node, this.#place)) return;
    if (TEXTS.has(node.name)) this.#addWords(node);
    else if (isItem(node) && !READ_ELSEWHERE.has(node.name)) this.#readMark(node);
  }

  #moveTo(onset: Fraction): void {
    checkLimit('measureWholes', toNumber(onset));
    this.#onset = maxFraction(ZERO, onset);
  }

  #readTiming(node: XmlNode): boolean {
    const { staff, measure, file, spanners } = this;
    switch (node.name) {
      case 'Chord':
      case 'Rest': {
        const context = { place: this.#place, spanners, version: file.version, warn: measure.warn };
        this.#onset = this.#builder.add(readEvent(node, measure.length, context), node, staff.time.speed);
        break;
      }
      case 'Tuplet':
        this.#builder.openTuplet(node);
        break;
      case 'endTuplet':
        this.#builder.closeTuplet();
        break;
      case 'location':
        this.#moveTo(plus(this.#onset, fractionOf(node, 'fractions') ?? ZERO));
        break;
      case 'tick':
        this.#moveTo(this.#onsetOfTick(Math.round(Number(node.text)) || 0));
        break;
      case 'RepeatMeasure':
      case 'MeasureRepeat':
        measure.repeats = integerOf(node, 'subtype', 1, LONGEST_REPEAT) ?? 1;
        this.#onset = measure.length;
        break;
      default:
        return false;
    }
    return true;
  }

  /** Ticks are rounded inside tuplets, so one that is near an event means that event. */
  #onsetOfTick(tick: number): Fraction {
    const { ticksInWhole } = this.file;
    const ticks = tick - this.staff.tick;
    checkLimit('measureWholes', Math.abs(ticks) / ticksInWhole);
    const near = this.measure.entries.find(({ onset }) => Math.abs(toNumber(onset) * ticksInWhole - ticks) < 4);
    return near?.onset ?? fraction(ticks, ticksInWhole);
  }

  #change(change: Change, staff: number | undefined): void {
    this.measure.parsed.changes.push({ onset: this.#onset, staff, change });
  }

  #readSignature(node: XmlNode): boolean {
    const { part, index, tablature } = this.staff;
    const { warn } = this.measure;
    if (!['Clef', 'KeySig', 'InstrumentChange'].includes(node.name)) return false;
    if (isOn(node, 'isCourtesy')) return true;
    const name = textOf(node, 'transposingClefType') ?? textOf(node, 'concertClefType');
    const instrument = child(node, 'Instrument');
    if (node.name === 'KeySig') {
      const key = readKey(node, transpositionAt(part, this.#place), this.file.atConcertPitch);
      this.#change({ kind: 'key', key }, index);
    } else if (name && !tablature) this.#change({ kind: 'clef', clef: clefNamed(name, part.strings, warn) }, index);
    if (!instrument) return true;
    const transposition = readTransposition(instrument);
    checkLimit('symbolsInMeasure', part.transpositions.push({ ...this.#place, transposition }));
    this.#change({ kind: 'transposition', transposition }, undefined);
    (this.measure.parsed.instruments ??= []).push({ onset: this.#onset, instrument: readInstrument(instrument, warn) });
    this.#addWords(node);
    return true;
  }

  #readBarline(node: XmlNode): boolean {
    const { parsed, length, warn } = this.measure;
    if (node.name === 'startRepeat') parsed.barlines.repeatStart = true;
    if (node.name === 'endRepeat')
      parsed.barlines.repeatEnd = Math.min(MOST_PASSES, Math.max(2, Math.round(Number(node.text)) || 2));
    if (node.name !== 'BarLine') return false;
    const style = isInvisible(node) ? 'none' : BARLINES.get(textOf(node, 'subtype'));
    const atEnd = this.file.version < 3 || compareFractions(this.#onset, length) >= 0;
    if (!atEnd && this.#onset.n > 0) warn('Barlines inside a measure are left out');
    else if (!atEnd) parsed.leftBarline ??= style;
    else if (style && this.staff.index === 0) parsed.barlines.barline = style;
    for (const each of node.children) if (each.name === 'Articulation') this.#readMark(each);
    return true;
  }

  #addMark(mark: ParsedMark | undefined, node: XmlNode): void {
    if (mark) this.measure.parsed.marks.push({ spot: this.#spot, mark: placed(mark, node, this.file.version) });
  }

  #addMeasureMark(mark: ParsedMeasureMark | undefined, onset = this.#onset): void {
    if (mark) this.measure.parsed.measureMarks.push({ spot: { ...this.#spot, onset }, mark });
  }

  #addWords(node: XmlNode): void {
    const words = readWords(node, this.measure.warn);
    const swing = readSwing(node);
    if (swing) {
      const text = isInvisible(node) ? '' : (words?.text ?? '');
      this.#addMeasureMark({ kind: 'text', ...words, text, swing: swingBeyondWords(swing, text) });
    } else if (words && node.name === 'Sticking') this.#addMark({ kind: 'sticking', text: words.text }, node);
    else if (words && isForAll(node, words.text))
      this.#addMeasureMark({ kind: 'text', ...words, hidden: isInvisible(node) });
    else this.#addMark(words && { kind: 'text', ...words }, node);
  }

  #addSigns(node: XmlNode, symbol: string): void {
    const { parsed, warn } = this.measure;
    const marks = readSigns(node, symbol, this.file.version, warn);
    // A breath stands after its note.
    const before = node.name === 'Breath' ? this.#builder.last : undefined;
    if (before) before.marks = appended(before.marks, ...marks);
    else for (const mark of marks) parsed.marks.push({ spot: this.#spot, mark });
  }

  /** Pedalling is often written with loose signs, and not as a line. */
  #addSymbol(node: XmlNode, name: string): void {
    const edge = { family: 'pedal', number: 'signs', onNote: false, spot: this.#spot };
    if (name === 'keyboardPedalPed') this.measure.parsed.edges.push({ ...edge, look: { kind: 'pedal' } });
    else if (name === 'keyboardPedalUp') this.measure.parsed.edges.push(edge);
    else this.#addSigns(node, name);
  }

  /** A diagram holds its symbol, or stands beside it in either order, or has none. */
  #addChord(node: XmlNode, harmony: XmlNode | undefined, diagram: FretDiagram | undefined): void {
    const { parsed, warn } = this.measure;
    const sounding = this.file.atConcertPitch ? transpositionAt(this.staff.part, this.#place) : undefined;
    const symbol = harmony && readHarmony(harmony, warn, sounding);
    const index = parsed.marks.findLastIndex(
      ({ mark, spot }) =>
        mark.kind === 'chord' &&
        spot.staff === this.staff.index &&
        sameFraction(spot.onset, this.#onset) &&
        (symbol ? !diagram && mark.text === '' : !mark.diagram),
    );
    const [beside] = index >= 0 && (symbol ?? diagram) ? parsed.marks.splice(index, 1) : [];
    const other = beside?.mark.kind === 'chord' ? beside.mark : undefined;
    const chord = symbol ?? other ?? (diagram && ({ kind: 'chord', quality: 'other', text: '' } as const));
    if (chord?.kind === 'chord') this.#addMark({ ...chord, diagram: diagram ?? other?.diagram }, node);
  }

  #readMark(node: XmlNode): void {
    const { length, warn } = this.measure;
    switch (node.name) {
      case 'Dynamic':
        return this.#addMark(readDynamic(node, warn), node);
      case 'FiguredBass':
        return this.#addMark(readFigures(node, warn), node);
      case 'Harmony':
        return this.#addChord(node, node, undefined);
      case 'FretDiagram':
        return this.#addChord(node, child(node, 'Harmony'), readFretDiagram(node));
      case 'Fermata':
      case 'Articulation':
        return this.#addSigns(node, textOf(node, 'subtype') ?? 'fermata');
      case 'Breath':
        return this.#addSigns(node, breathSymbol(node));
      case 'Symbol':
        return this.#addSymbol(node, textOf(node, 'name') ?? node.name);
      case 'Tempo':
        return this.#addMeasureMark(readTempo(node, warn));
      case 'RehearsalMark': {
        const text = readWords(node, warn)?.text;
        return this.#addMeasureMark(text ? { kind: 'rehearsal', text, hidden: isInvisible(node) } : undefined);
      }
      case 'Marker':
      case 'Jump': {
        const mark = readNavigation(node, warn);
        const atEnd = mark?.kind === 'navigation' && mark.name !== 'segno' && mark.name !== 'coda';
        return this.#addMeasureMark(mark, atEnd ? length : ZERO);
      }
      default:
        warn(leftOut(node.name));
    }
  }
}
