import {
  alterInKey,
  C_MAJOR,
  fraction,
  HIGHEST_PITCH,
  LOWEST_PITCH,
  meterLength,
  MIDDLE_POSITION,
  pitchAt,
  stepOf,
  toNumber,
  type Clef,
  type Fraction,
  type Key,
  type Meter,
  type Pitch,
  type StemDirection,
} from '@tutti/score';
import { FREE_TIME, type Change, type ParsedNote } from '../assemble/parsed';
import { checkLimit } from '../common/limits';
import { alterOf } from './signatures';
import { blankBar, isNote, type WrittenBar, type WrittenItem, type WrittenNote } from './written';

/** What a tune's header sets for all voices, and each may change for itself. */
export interface VoiceSettings {
  key: Key;
  meter: Meter;
  /** The length of a note without a number. */
  unit?: Fraction;
  clef?: Clef;
  /** Moves the notes on the page and in sound. */
  octaves: number;
  /** The note that the writer puts on the middle line. */
  middle?: Pitch;
  /** Moves the sound alone. */
  semitones?: number;
  /** Which later notes of its measure an accidental holds for: none, those of its octave, or those of its letter. */
  accidentalsReach: 'not' | 'octave' | 'pitch';
  name?: string;
  abbreviation?: string;
  program?: number;
  lines?: number;
  stem?: StemDirection;
}

export const USUAL_SETTINGS: VoiceSettings = { key: C_MAJOR, meter: FREE_TIME, octaves: 0, accidentalsReach: 'pitch' };

/** Without an `L:` field, a note is an eighth, or in a meter shorter than 3/4 a sixteenth. */
export const unitOf = ({ unit, meter }: VoiceSettings): Fraction =>
  unit ?? fraction(1, toNumber(meterLength(meter)) < 3 / 4 ? 16 : 8);

/** By how many octaves the notes are moved where an old file writes a low clef's notes without commas. */
export const octavesOfMiddle = ({ clef, middle }: VoiceSettings): number =>
  clef && middle !== undefined ? Math.round((pitchAt(MIDDLE_POSITION, { ...clef, octave: 0 }) - middle) / 7) : 0;

/** A barline and the ending after it, as far as they are written. */
export interface WrittenBarline {
  readonly style?: WrittenBar['barlines']['barline'];
  /** How often the passage before it is played. */
  readonly passes?: number;
  readonly startsRepeat?: boolean;
}

/** One voice of a tune: its measures so far, and what is in force at their end. */
export class Voice {
  readonly bars: WrittenBar[] = [];
  bar: WrittenBar;
  overlay = 0;
  /** The notes that can take a syllable, each with the index of its measure. */
  readonly sung: { readonly note: WrittenNote; readonly bar: number }[] = [];
  readonly #accidentals = new Map<number, number>();
  /** The passes of the ending that has not stopped yet. */
  #ending: readonly number[] | undefined;

  constructor(
    readonly id: string,
    readonly settings: VoiceSettings,
  ) {
    this.bar = blankBar(settings.meter);
    const { key, meter, clef } = settings;
    this.change({ kind: 'key', key });
    this.change({ kind: 'meter', meter });
    if (clef) this.change({ kind: 'clef', clef });
  }

  get #hasMusic(): boolean {
    return this.bar.items.some(isNote);
  }

  add(item: WrittenItem): void {
    checkLimit('symbolsInMeasure', this.bar.items.push(item));
    if (isNote(item) && !item.event.isRest && !item.event.grace && item.overlay === 0)
      this.sung.push({ note: item, bar: this.bars.length });
  }

  change(change: Change): void {
    if (change.kind === 'meter' && this.#hasMusic) this.addBarline({ style: 'none' });
    if (change.kind === 'meter') this.bar.meter = change.meter;
    if (change.kind === 'key') this.#accidentals.clear();
    this.add({ kind: 'change', change });
  }

  /** The note that a letter means here. Nothing for one outside the model's range. */
  noteAt(letter: Pitch, accidental: string | undefined): ParsedNote | undefined {
    const { key, clef, octaves, accidentalsReach } = this.settings;
    const pitch = letter + 7 * (octaves + (clef?.octave ?? 0) + octavesOfMiddle(this.settings));
    if (pitch < LOWEST_PITCH || pitch > HIGHEST_PITCH) return undefined;
    const reach = accidentalsReach === 'pitch' ? stepOf(pitch) : pitch;
    const alter = accidental ? alterOf(accidental) : (this.#accidentals.get(reach) ?? alterInKey(pitch, key));
    if (accidental && accidentalsReach !== 'not') this.#accidentals.set(reach, alter);
    if (clef?.sign === 'percussion') return { pitch, alter: 0, staff: 0, printsAccidental: false, unpitched: true };
    return { pitch, alter, staff: 0, printsAccidental: accidental !== undefined };
  }

  /** Two barlines with no music between them, as at the end of one line and the start of the next, are one. */
  addBarline({ style, passes, startsRepeat }: WrittenBarline): void {
    if (this.#hasMusic) {
      checkLimit('measures', this.bars.push(this.bar));
      this.bar = blankBar(this.settings.meter);
    }
    this.overlay = 0;
    this.#accidentals.clear();
    const ended = this.bars.at(-1)?.barlines ?? {};
    if (style) ended.barline = style;
    if (passes) ended.repeatEnd = Math.max(passes, ...(this.#ending ?? []).map((pass) => pass + 1));
    if (passes ?? startsRepeat ?? (style === 'double' || style === 'final')) this.#stopEnding();
    if (startsRepeat) this.bar.barlines.repeatStart = true;
  }

  startEnding(numbers: readonly number[]): void {
    this.addBarline({});
    this.#stopEnding();
    this.bar.barlines.endingStart = { numbers };
    this.#ending = numbers;
  }

  #stopEnding(): void {
    const ended = this.bars.at(-1)?.barlines;
    if (!this.#ending || !ended || this.bar.barlines.endingStart) return;
    ended.endingStop = ended.repeatEnd ? 'closed' : 'open';
    this.#ending = undefined;
  }

  /** What stands after the last note goes to the last measure. */
  finish(): void {
    this.addBarline({});
    this.#stopEnding();
    this.bars.at(-1)?.items.push(...this.bar.items.filter(({ kind }) => kind === 'mark'));
  }
}
