import {
  fraction,
  MAX_TUPLET_DEPTH,
  meterLength,
  minus,
  QUARTER,
  samePitch,
  times,
  toNumber,
  ZERO,
  type Fraction,
} from '@tutti/score';
import { blankEvent, type ParsedEvent, type ParsedNote, type TupletEdge } from '../assemble/parsed';
import { ratioOf, speedOf } from '../assemble/tuplet-ratio';
import { checkLimit } from '../common/limits';
import { appended } from '../common/lists';
import type { Warn } from '../common/warnings';
import type { Decoration } from './decorations';
import { pitchOf } from './signatures';
import { unitOf, type Voice } from './voice';
import type { WrittenNote } from './written';

/** In whole notes: a 1024th, the shortest value that there is. */
const SHORTEST = 1 / 1024;

/** "3", "/", "//" or "3/2", as a multiple of the unit. */
function multipleOf(written: string): Fraction {
  const [, above = '1', slashes = '', below] = /^(\d+)?(\/*)(\d+)?$/.exec(written) ?? [];
  return fraction(Number(above) || 1, Number(below) || 2 ** slashes.length);
}

/** In the time of how many notes a tuplet of so many goes, where the meter does not decide it. */
const USUAL_NORMALS: Readonly<Record<number, number>> = { 2: 3, 3: 2, 4: 3, 6: 2, 8: 3 };

/** Puts together the notes of one voice from the signs before, inside and after them. */
export class NoteWriter {
  #waiting: Decoration[] = [];
  #last: WrittenNote | undefined;
  /** The last that is no grace note. */
  #lastMain: WrittenNote | undefined;
  #chord: WrittenNote | undefined;
  #grace: { kind: ParsedEvent['grace']; notes: ParsedEvent[] } | undefined;
  #tuplets: { edge: TupletEdge; left: number; started?: boolean }[] = [];
  #openSlurs = 0;
  #broken = fraction(1);
  #joined = false;

  constructor(
    readonly voice: Voice,
    readonly warn: Warn,
  ) {}

  decorate(decoration: Decoration): void {
    checkLimit('symbolsInMeasure', this.#waiting.push(decoration));
  }

  /** Gives a note that is already written a decoration, as a line of symbols does. */
  attach(note: WrittenNote, decoration: Decoration): void {
    const { event, ends } = note;
    if ('mark' in decoration) event.marks = appended(event.marks, decoration.mark);
    else if ('end' in decoration) ends.push({ ...decoration.end, number: this.#numberOf(decoration.end) });
    else this.voice.add({ kind: 'mark', mark: decoration.measureMark });
    checkLimit('symbolsInMeasure', event.marks.length + ends.length);
  }

  #numberOf({ family, look }: { family: string; look?: unknown }): number {
    return family === 'slur' && look ? ++this.#openSlurs : 0;
  }

  endSlur(): void {
    if (this.#openSlurs > 0) this.#last?.ends.push({ family: 'slur', number: this.#openSlurs-- });
  }

  breakBeam(): void {
    this.#joined = false;
  }

  /** Before a barline, what closes a passage belongs to the note before it. What opens one waits for the next. */
  endBar(): void {
    this.closeChord('');
    this.closeGraces();
    this.breakBeam();
    const opens = (each: Decoration): boolean => {
      if ('end' in each) return each.end.look !== undefined;
      if ('mark' in each) return ['chord', 'dynamic'].includes(each.mark.kind);
      return each.measureMark.kind === 'navigation' && ['segno', 'coda'].includes(each.measureMark.name);
    };
    const last = this.#lastMain;
    if (!last || !this.voice.bar.items.includes(last)) return;
    for (const each of this.#waiting) if (!opens(each)) this.attach(last, each);
    this.#waiting = this.#waiting.filter(opens);
  }

  finish(): void {
    this.endBar();
    for (const each of this.#waiting.splice(0)) if (this.#lastMain) this.attach(this.#lastMain, each);
    this.voice.finish();
  }

  startTuplet(actual: number, statedNormal: number | undefined, count = actual): void {
    const { beats } = this.voice.settings.meter;
    const normal = statedNormal ?? USUAL_NORMALS[actual] ?? (beats > 3 && beats % 3 === 0 ? 3 : 2);
    if (this.#tuplets.length >= MAX_TUPLET_DEPTH - 1)
      return this.warn('Tuplets that are nested too deeply are left out');
    const edge = { starts: true, number: `${this.#tuplets.length}`, ratio: { actual, normal }, look: {} };
    this.#tuplets.push({ edge, left: count });
  }

  /** ">" dots the note before and halves the next, and "<" the reverse. */
  breakRhythm(signs: string): void {
    const short = fraction(1, 2 ** signs.length);
    const long = minus(fraction(2), short);
    const before = this.#lastMain?.event;
    if (!before || this.#broken.d > 1) return;
    this.#setLength(before, times(before.length, signs.startsWith('>') ? long : short));
    this.#broken = signs.startsWith('>') ? short : long;
  }

  tie(): void {
    const notes = this.#chord?.event.notes.slice(-1) ?? this.#last?.event.notes;
    for (const note of notes ?? []) note.tieRight = true;
  }

  openChord(): void {
    this.closeChord('');
    this.#chord = this.#blankNote();
  }

  closeChord(length: string): void {
    const chord = this.#chord;
    this.#chord = undefined;
    if (chord?.event.notes.length) this.#write(chord, times(chord.event.length, multipleOf(length)));
  }

  openGraces(slashed: boolean): void {
    this.#grace = { kind: slashed ? 'acciaccatura' : 'appoggiatura', notes: [] };
  }

  /** One grace note is an eighth, and several are sixteenths. */
  closeGraces(): void {
    const notes = this.#grace?.notes ?? [];
    for (const event of notes) this.#setLength(event, times(event.length, fraction(1, notes.length > 1 ? 16 : 8)));
    this.#grace = undefined;
  }

  addNote(accidental: string | undefined, name: string, length: string): void {
    const note = this.voice.noteAt(pitchOf(name), accidental);
    if (!note) {
      this.warn('Notes beyond the range of any instrument became rests');
      return this.#chord ? undefined : this.addRest(length, false);
    }
    this.#tieFromLast(note, accidental);
    const written = this.#chord ?? this.#blankNote();
    const { event } = written;
    // A chord lasts as long as its first note.
    if (event.notes.length === 0) event.length = multipleOf(length);
    if (!event.notes.some((other) => samePitch(other, note))) event.notes.push(note);
    if (!this.#chord) this.#write(written, event.length);
  }

  addRest(length: string, hidden: boolean): void {
    const rest = this.#blankNote();
    Object.assign(rest.event, { isRest: true, hidden, grace: undefined });
    this.#write(rest, multipleOf(length));
  }

  addSilentMeasures(count: number, hidden: boolean): void {
    checkLimit('measures', this.voice.bars.length + count);
    for (let index = 0; index < count; index++) {
      if (index > 0) this.voice.addBarline({});
      this.addRest('', hidden);
      if (this.#last) this.#last.event.length = meterLength(this.voice.settings.meter);
    }
  }

  /** A tie carries its accidental over the barline. */
  #tieFromLast(note: ParsedNote, accidental: string | undefined): void {
    const before = [this.#last, this.#lastMain].flatMap((each) => each?.event.notes ?? []);
    const tied = before.find(
      (other) => other.tieRight && other.pitch === note.pitch && (!accidental || other.alter === note.alter),
    );
    if (tied && !this.#grace) [note.alter, note.tieLeft] = [tied.alter, true];
  }

  #blankNote(): WrittenNote {
    const event = blankEvent(ZERO, ZERO, QUARTER, 0);
    event.grace = this.#grace?.kind;
    event.stem = event.grace ? 'auto' : (this.voice.settings.stem ?? 'auto');
    const joined = this.#grace ? this.#grace.notes.length > 0 : this.#joined;
    return { kind: 'note', event, overlay: this.voice.overlay, joined, ends: [] };
  }

  #setLength(event: ParsedEvent, length: Fraction): void {
    checkLimit('measureWholes', toNumber(length));
    event.length = toNumber(length) < SHORTEST ? fraction(1, 1 / SHORTEST) : length;
  }

  #write(note: WrittenNote, multiple: Fraction): void {
    const { event } = note;
    // Only a slur starts on a grace note: other signs before it are meant for its main note.
    const isDue = (each: Decoration): boolean => !event.grace || ('end' in each && each.end.family === 'slur');
    for (const each of this.#waiting.filter(isDue)) this.attach(note, each);
    this.#waiting = this.#waiting.filter((each) => !isDue(each));
    this.voice.add((this.#last = note));
    if (event.grace) {
      event.length = multiple;
      return void this.#grace?.notes.push(event);
    }
    this.#setLength(event, times(times(unitOf(this.voice.settings), multiple), this.#broken));
    [this.#lastMain, this.#broken, this.#joined] = [note, fraction(1), true];
    if (this.#tuplets.length > 0) this.#countInTuplets(event);
  }

  #countInTuplets(event: ParsedEvent): void {
    const speed = this.#tuplets.reduce((total, { edge }) => times(total, speedOf(edge.ratio)), fraction(1));
    event.ratio = this.#tuplets.length === 1 ? this.#tuplets[0]?.edge.ratio : ratioOf(speed);
    for (const tuplet of this.#tuplets) {
      if (!tuplet.started) event.tupletEdges = appended(event.tupletEdges, tuplet.edge);
      if (--tuplet.left === 0) event.tupletEdges = appended(event.tupletEdges, { ...tuplet.edge, starts: false });
      tuplet.started = true;
    }
    this.#tuplets = this.#tuplets.filter(({ left }) => left > 0);
  }
}
