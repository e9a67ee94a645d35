import type { ParsedMeasureMark } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import type { Warn, WarningLog } from '../common/warnings';
import { Aligner } from './aligned-lines';
import { USUAL_SHORTHANDS } from './decorations';
import { readMusicLine, type LineContext } from './music-line';
import { NoteWriter } from './note-writer';
import { isPartLetter } from './part-order';
import { readTempo } from './signatures';
import { unescaped } from './text';
import type { SourceLine } from './tunes';
import { unitOf, USUAL_SETTINGS, Voice, type VoiceSettings } from './voice';
import { setProperties, setSignature } from './voice-fields';

const REMARKS = 'Notes on a tune, such as its source and history, are left out';

/** The fields that the model has no place for. */
const LEFT_OUT: ReadonlyMap<string, string> = new Map([
  ['m', 'Macros are not expanded'],
  ...[...'ABDFGHNSZ'].map((letter) => [letter, REMARKS] as const),
]);

/** Reads the lines of one tune in order, and hands their music to its voices. */
export class TuneReader implements LineContext {
  readonly shorthands = new Map(USUAL_SHORTHANDS);
  /** The `%%score` or `%%staves` directive, which says which voices share a staff. */
  staves = '';
  /** The header's `P:` field, such as "AABA". */
  partOrder = '';
  readonly #shared: VoiceSettings = { ...USUAL_SETTINGS };
  /** What the header says of each voice, in the order in which they are first named. */
  readonly #declared = new Map<string, { properties: string; program?: number }>();
  readonly #aligners = new Map<string, Aligner>();
  #current: string | undefined;
  #inHeader = true;
  /** The fields before any music that make marks. A tempo can depend on fields after it. */
  readonly #opening: (readonly [letter: string, text: string])[] = [];
  /** The letter of an ordered part waits for its first music, since the voice before it may have ended. */
  #nextPart: string | undefined;
  #symbols = 0;
  /** Counts the lines of music. Those that a backslash joins are one. */
  #line = 0;
  /** The last line of music ended in a backslash. */
  #continues = false;

  constructor(readonly log: WarningLog) {}

  /** Each sign of a line of music asks for it. */
  get writer(): NoteWriter {
    const aligner = this.#aligner;
    aligner.enterLine(this.#line);
    this.count(1);
    if (this.#nextPart) this.#startPart(this.#nextPart, aligner.writer.voice);
    return aligner.writer;
  }

  /** Only whole measures can be moved, so a part starts one. */
  #startPart(text: string, voice: Voice): void {
    this.#nextPart = undefined;
    voice.addBarline({});
    voice.add({ kind: 'mark', mark: { kind: 'rehearsal', text } });
  }

  /** A voice starts with its first music, so that it has all the fields before that. */
  get #aligner(): Aligner {
    const id = (this.#current ??= [...this.#declared.keys()][0] ?? '1');
    const known = this.#aligners.get(id);
    if (known) return known;
    const { properties = '', program = this.#shared.program } = this.#declare(id);
    const settings = { ...this.#shared, unit: unitOf(this.#shared), program };
    setProperties(properties, settings, this.log.at());
    const voice = new Voice(id, settings);
    const warn: Warn = (message) =>
      this.log.add(message, { index: voice.bars.length, number: `${voice.bars.length + 1}` });
    const aligner = new Aligner(new NoteWriter(voice, warn));
    this.#aligners.set(id, aligner);
    for (const [letter, text] of this.#opening.splice(0)) this.#addMark(letter, text);
    return aligner;
  }

  /** Until a voice has begun or is named in the body, a field holds for all voices. */
  get #isShared(): boolean {
    return this.#inHeader || (this.#current === undefined && this.#aligners.size === 0);
  }

  #declare(id: string): { properties: string; program?: number } {
    const declared = this.#declared.get(id) ?? { properties: '' };
    checkLimit('layers', this.#declared.set(id, declared).size);
    return declared;
  }

  read({ field, text }: SourceLine): void {
    if (field) return this.setField(field, text);
    if (this.#inHeader) {
      this.log.add('The tune has no key field (K:), and was read in C major');
      [this.#inHeader, this.#current] = [false, undefined];
    }
    if (!this.#continues) this.#line++;
    readMusicLine(text, this);
    this.#continues = text.endsWith('\\');
  }

  count(symbols: number): void {
    checkLimit('symbols', (this.#symbols += symbols));
  }

  setField(letter: string, text: string): void {
    const leftOut = LEFT_OUT.get(letter);
    if (leftOut && text) this.log.add(leftOut);
    else if (letter === 'V') this.#setVoice(text);
    else if (letter === 'I') this.#setDirective(text);
    else if (letter === 'U') this.#setShorthand(text);
    else if ('KML'.includes(letter)) this.#setSignature(letter, text);
    else if ('QPT'.includes(letter)) this.#setMark(letter, text);
    else if (letter === 's' && !this.#inHeader) this.#aligner.addSymbols(text, this.shorthands);
    else if (letter === 'w' && !this.#inHeader) {
      this.count(text.length);
      this.#aligner.addWords(text);
      this.#continues = false;
    }
  }

  #setSignature(letter: string, text: string): void {
    if (this.#isShared) setSignature(letter, text, this.#shared, this.log.at());
    else {
      const { voice, warn } = this.#aligner.writer;
      for (const change of setSignature(letter, text, voice.settings, warn)) voice.change(change);
    }
    if (letter === 'K' && this.#inHeader) [this.#inHeader, this.#current] = [false, undefined];
  }

  #setVoice(text: string): void {
    const [id = ''] = text.split(/\s/, 1);
    const properties = text.slice(id.length);
    this.#current = id;
    if (this.#inHeader) return void (this.#declare(id).properties += ` ${properties}`);
    const { voice, warn } = this.#aligner.writer;
    for (const change of setProperties(properties, voice.settings, warn)) voice.change(change);
  }

  #setShorthand(text: string): void {
    const [, character, meaning] = /^([~H-Wh-w]) *= *([!+"].*[!+"])$/.exec(text) ?? [];
    if (character && meaning) this.shorthands.set(character, meaning);
  }

  #setMark(letter: string, text: string): void {
    if (letter === 'P' && this.#inHeader) this.partOrder = text;
    else if (letter === 'P' && this.partOrder && isPartLetter(text)) this.#nextPart = text;
    else if (letter === 'T' && this.#inHeader) return;
    else if (this.#isShared) checkLimit('symbolsInMeasure', this.#opening.push([letter, text]));
    else this.#addMark(letter, text);
  }

  #addMark(letter: string, field: string): void {
    const { voice, warn } = this.#aligner.writer;
    const text = unescaped(field);
    const words: ParsedMeasureMark = letter === 'P' ? { kind: 'rehearsal', text } : { kind: 'text', text, bold: true };
    const mark = letter === 'Q' ? readTempo(field, unitOf(voice.settings)) : words;
    if (mark && text) voice.add({ kind: 'mark', mark });
    else if (text) warn('Tempos that make no sense are left out');
  }

  /** Most directives concern only the look of the page. */
  #setDirective(text: string): void {
    const [name = '', first = '', ...rest] = text.split(/[\s=]+/);
    const settings = (): VoiceSettings => (this.#isShared ? this.#shared : this.#aligner.writer.voice.settings);
    if (name === 'score' || name === 'staves') this.staves ||= text.slice(name.length);
    else if (name === 'propagate-accidentals' && (first === 'not' || first === 'octave' || first === 'pitch'))
      settings().accidentalsReach = first;
    else if (name === 'MIDI' && (first === 'nobarlines' || first === 'barlines'))
      settings().accidentalsReach = first === 'barlines' ? USUAL_SETTINGS.accidentalsReach : 'not';
    else if (['text', 'center', 'begintext'].includes(name))
      this.log.add('Texts between the lines of music are left out');
    else if (name === 'transpose') this.log.add('Directives to transpose are left out');
    else if (name === 'MIDI' && first === 'transpose') setProperties(`transpose=${rest[0]}`, settings(), this.log.at());
    else if (name === 'MIDI' && first === 'program') this.#setProgram(rest.map(Number), settings);
  }

  /** With two numbers, the first is a channel, and voices take those in their order. */
  #setProgram(numbers: readonly number[], settings: () => VoiceSettings): void {
    const program = numbers.at(-1) ?? NaN;
    if (!Number.isInteger(program) || program < 0 || program > 127) return;
    const byChannel = numbers.length > 1 ? [...this.#declared.keys()][(numbers[0] ?? 1) - 1] : undefined;
    const id = byChannel ?? this.#current;
    if (id === undefined) settings().program = program;
    else (this.#aligners.get(id)?.writer.voice.settings ?? this.#declare(id)).program = program;
  }

  /** The voices that have music. */
  finish(): Voice[] {
    const writers = [...this.#declared.keys()].flatMap((id) => this.#aligners.get(id)?.writer ?? []);
    for (const writer of writers) writer.finish();
    return writers.map(({ voice }) => voice).filter(({ bars }) => bars.length > 0);
  }
}
