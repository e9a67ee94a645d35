import {
  compareFractions,
  fraction,
  maxFraction,
  plus,
  sameFraction,
  samePitch,
  toNumber,
  ZERO,
  type Fraction,
} from '@tutti/score';
import type { ParsedEvent, ParsedLyric, ParsedMeasure, Spot } from '../../assemble/parsed';
import { checkLimit } from '../../common/limits';
import { appended } from '../../common/lists';
import type { Warn, WarningLog } from '../../common/warnings';
import { attribute, child, markRead, numberOf, textOf, type XmlNode } from '../../xml/node';
import { isPalmMuted, readFretting } from '../kinds/fretting';
import { readMarkInMeasure } from '../kinds/marks';
import { readMovement } from '../movement';
import { shiftOf, withShift } from '../positions';
import { staffFrom } from '../read-values';
import { lengthOfTime, readAttributes } from './attributes';
import { readBarline } from './barline';
import { readDirection } from './direction';
import { lengthFrom } from './durations';
import { asSlashes, slashOfHead, type SlashStyle } from './measure-styles';
import { readNotations } from './notations';
import { readEvent } from './note';
import type { PartState } from './part-state';
import { timeMeasure, type Timed } from './timing';
import { reportUnread } from './unread';

/** In characters, since it is quoted in warnings. */
const LONGEST_MEASURE_NUMBER = 12;
/** Programs store where a mark was dragged as an offset. It counts as a moment only to this precision. */
const OFFSET_GRID = 16;

/** The children of a measure that have a reader. Any other is reported, unless a kind of mark takes it. */
const KNOWN = new Set(['note', 'attributes', 'direction', 'sound', 'figured-bass', 'barline', 'print']);

/** Puts the second note of a chord into the chord's event. One of another length or voice, or a doubled one, cannot go in. */
function joinChord(chord: ParsedEvent, next: ParsedEvent, hasStrings: boolean): boolean {
  const [note] = next.notes;
  next.voice ||= chord.voice;
  if (!note || chord.isRest || next.voice !== chord.voice || !sameFraction(next.length, chord.length)) return false;
  if (!hasStrings && chord.notes.some((other) => samePitch(other, note))) return false;
  chord.notes.push(note);
  // Some programs write a chord's syllable on each of its notes.
  const isNew = ({ verse, text }: ParsedLyric): boolean =>
    !chord.lyrics.some((each) => each.verse === verse && each.text === text);
  chord.lyrics = appended(chord.lyrics, ...next.lyrics.filter(isNew));
  chord.hidden &&= next.hidden;
  chord.cue &&= next.cue;
  chord.beams ??= next.beams;
  return true;
}

function shifted({ node, onset, divisions }: Timed): Fraction {
  const offset = numberOf(node, 'offset');
  const sounds = attribute(child(node, 'offset'), 'sound') === 'yes';
  if (!offset) return onset;
  const moved = plus(onset, lengthFrom(offset, divisions));
  const exact = sounds || moved.d <= 3 * OFFSET_GRID;
  return maxFraction(ZERO, exact ? moved : fraction(Math.round(toNumber(moved) * OFFSET_GRID), OFFSET_GRID));
}

/** Reads the children of one measure in order. */
class MeasureReader {
  #chord: ParsedEvent | undefined;
  /** The places of the directions since the last note, which may belong to the next one. */
  #waiting: Spot[] = [];
  /** Several figures before one note follow each other while it sounds. */
  #figureOffset = ZERO;
  readonly #slashes = new Map<ParsedEvent, SlashStyle>();

  constructor(
    readonly parsed: ParsedMeasure,
    readonly part: PartState,
    readonly warn: Warn,
  ) {}

  read(timed: Timed): void {
    const { parsed, part, warn } = this;
    const { node } = timed;
    if (KNOWN.has(node.name)) markRead(node);
    switch (node.name) {
      case 'note':
        return this.#readNote(timed);
      case 'attributes':
        return void parsed.changes.push(...readAttributes(node, timed.onset, part, warn));
      case 'direction':
      case 'sound': {
        const movement = readMovement(node);
        if (movement === undefined) return readDirection(node, this.#spot(timed), parsed, part);
        parsed.movement = movement;
        return void markRead(node);
      }
      case 'figured-bass':
        return this.#readFigures(timed);
      case 'barline':
        return readBarline(node, { onset: timed.onset, staff: 0 }, parsed, part.measures.at(-1), warn);
      case 'print':
        if (attribute(node, 'new-system') === 'yes') parsed.break ??= 'line';
        if (attribute(node, 'new-page') === 'yes') parsed.break = 'page';
        return;
      default: {
        const mark = readMarkInMeasure(node, warn);
        if (!mark) return;
        markRead(node);
        parsed.marks.push({ spot: this.#spot(timed), mark: part.isOwnFile ? withShift(mark, shiftOf(node)) : mark });
      }
    }
  }

  /** Once the chords are whole, makes slashes of those that stand for them. */
  finish(): void {
    const { parsed, part } = this;
    parsed.repeats = part.styles.repeats;
    if (this.#slashes.size === 0) return;
    for (const event of parsed.events.splice(0)) {
      const style = this.#slashes.get(event);
      parsed.events.push(...(style ? asSlashes(event, style, part.clefs.get(event.staff)) : [event]));
      checkLimit('symbolsInMeasure', parsed.events.length);
    }
  }

  #spot(timed: Timed): Spot {
    const staff = Math.min(staffFrom(textOf(timed.node, 'staff')) ?? 0, this.part.staves - 1);
    const spot = { onset: shifted(timed), staff, voice: textOf(timed.node, 'voice') };
    this.#waiting.push(spot);
    return spot;
  }

  #readFigures(timed: Timed): void {
    const spot = this.#spot(timed);
    spot.onset = plus(spot.onset, this.#figureOffset);
    spot.staff = this.part.staves - 1;
    const duration = Math.max(0, numberOf(timed.node, 'duration') ?? 0);
    this.#figureOffset = plus(this.#figureOffset, lengthFrom(duration, timed.divisions));
    const mark = readMarkInMeasure(timed.node, this.warn);
    if (mark) this.parsed.marks.push({ spot, mark });
  }

  #readNote(timed: Timed): void {
    const { parsed, warn } = this;
    const read = readEvent(timed, this.part, warn);
    this.part.instruments.readNote(timed.node, read, parsed, warn);
    const chord = child(timed.node, 'chord') && this.#chord;
    const event = chord && joinChord(chord, read, this.part.tablatures !== undefined) ? chord : read;
    if (event === read) parsed.events.push(event);
    const { styles, isForeign, clefs } = this.part;
    const slashes = styles.styleOf(event) ?? (isForeign ? slashOfHead(event, clefs.get(event.staff)) : undefined);
    if (slashes && !event.grace) this.#slashes.set(event, slashes);
    else if (chord) this.#slashes.delete(event);
    if (chord) read.besideChord = true;
    else this.#chord = event;
    const [note] = read.notes;
    const taken = note && readFretting(timed.node, note, this.part.tablatures?.has(read.staff) === true);
    readNotations(timed.node, {
      event,
      note,
      staff: read.staff,
      edges: parsed.edges,
      taken,
      isOwnFile: this.part.isOwnFile,
    });
    if (isPalmMuted(timed.node)) this.part.muted.add(event);
    for (const spot of this.#waiting) {
      const fits = spot.staff === event.staff && (spot.voice ?? event.voice) === event.voice;
      if (fits && compareFractions(spot.onset, event.onset) === 0) spot.event = event;
    }
    this.#waiting.length = 0;
    this.#figureOffset = ZERO;
  }
}

/** Reads one part's share of a measure. `measure` has the number, and `content` the music; partwise they are one. */
export function readMeasure(measure: XmlNode, content: XmlNode, part: PartState, log: WarningLog): ParsedMeasure {
  const index = part.measures.length;
  checkLimit('measures', index + 1);
  checkLimit('symbolsInMeasure', content.children.length);
  const number = attribute(measure, 'number')
    ?.replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, LONGEST_MEASURE_NUMBER);
  const name = { index, number: number ?? `${index + 1}` };
  const warn = log.at(name);
  const time = content.children.map((each) => each.name === 'attributes' && child(each, 'time')).find(Boolean);
  const meterLength = time ? lengthOfTime(time) : (part.meterSource?.measures[index] ?? part).meterLength;
  const { items, reach } = timeMeasure(content.children, part.divisions, meterLength, warn);
  const uncounted = attribute(measure, 'implicit') === 'yes';
  const parsed: ParsedMeasure = {
    name,
    uncounted,
    meterLength,
    reach,
    barlines: {},
    events: [],
    changes: [],
    marks: [],
    measureMarks: [],
    edges: [],
  };
  const reader = new MeasureReader(parsed, part, warn);
  for (const item of items) reader.read(item);
  reader.finish();
  checkLimit('symbolsInMeasure', parsed.edges.length + parsed.marks.length + parsed.measureMarks.length);
  part.divisions = items.at(-1)?.divisions ?? part.divisions;
  reportUnread(content, warn);
  return parsed;
}
