import {
  CLEFS,
  dividedBy,
  fraction,
  isPitchedClef,
  lengthOf,
  MIDDLE_POSITION,
  NONE,
  noteValueOf,
  pitchAt,
  plus,
  positionOf,
  times,
  type Clef,
  type Cluster,
  type Fraction,
} from '@tutti/score';
import type { ParsedEvent } from '../../assemble/parsed';
import { attribute, child, childrenNamed, integerIn, numberFrom, textOf, type XmlNode } from '../../xml/node';
import { staffFrom } from '../read-values';

export interface SlashStyle {
  readonly slash: Cluster['slash'];
  /** What one slash without a stem stands for. Absent where each note is one slash. */
  readonly beat?: Fraction;
  readonly exceptVoices: readonly string[];
}

/** The most that a score stores. */
const LONGEST_REPEAT = 8;
/** A longer note is taken for damage, and not divided into beats. */
const MOST_SLASHES = 64;
const BEAT_UNITS = new Map<string | undefined, number>(Object.entries({ half: 2, quarter: 4, eighth: 8, '16th': 16 }));

function readSlashStyle(node: XmlNode): SlashStyle {
  const type = textOf(node, 'slash-type');
  const isDotted = child(node, 'slash-dot') !== undefined || attribute(node, 'use-dots') === 'yes';
  const unit = type === undefined ? 4 : BEAT_UNITS.get(type);
  return {
    slash: attribute(node, 'use-stems') === 'yes' ? 'rhythm' : 'beat',
    beat: unit ? times(fraction(1, unit), fraction(isDotted ? 3 : 2, 2)) : undefined,
    exceptVoices: childrenNamed(node, 'except-voice').map(({ text }) => text.trim()),
  };
}

/** The slashes and measure repeats that are in force on the staves of a part. */
export class MeasureStyles {
  readonly #slashes = new Map<number, SlashStyle>();
  readonly #repeats = new Map<number, number>();

  /** By staff, how many measures back the present one repeats. */
  get repeats(): ReadonlyMap<number, number> | undefined {
    return this.#repeats.size > 0 ? new Map(this.#repeats) : undefined;
  }

  /** Takes a `<measure-style>`. One without a number is for all staves. */
  read(node: XmlNode, staffCount: number): void {
    const own = staffFrom(attribute(node, 'number'));
    const [slash, repeat] = [child(node, 'slash'), child(node, 'measure-repeat')];
    const style = slash && readSlashStyle(slash);
    for (let staff = 0; staff < staffCount; staff++) {
      if ((own ?? staff) !== staff) continue;
      if (style && attribute(slash, 'type') === 'stop') this.#slashes.delete(staff);
      else if (style) this.#slashes.set(staff, style);
      if (attribute(repeat, 'type') === 'stop') this.#repeats.delete(staff);
      else if (repeat) this.#repeats.set(staff, integerIn(numberFrom(repeat.text), 1, LONGEST_REPEAT) ?? 1);
    }
  }

  /** The slash style that an event stands under, at the time when it is read. */
  styleOf({ staff, voice }: ParsedEvent): SlashStyle | undefined {
    const style = this.#slashes.size > 0 ? this.#slashes.get(staff) : undefined;
    return style?.exceptVoices.includes(voice) ? undefined : style;
  }
}

/** Some programs write a slash only as a head of that shape on the middle line. */
export function slashOfHead({ notes, stemless }: ParsedEvent, clef: Clef = CLEFS.treble): SlashStyle | undefined {
  const [note] = notes;
  if (notes.length !== 1 || note?.shape !== 'slash' || positionOf(note.pitch, clef) !== MIDDLE_POSITION)
    return undefined;
  return { slash: stemless ? 'beat' : 'rhythm', exceptVoices: NONE };
}

/** An event as slashes. Without stems there is one for each beat, also where the file has a rest or a long note. */
export function asSlashes(event: ParsedEvent, { slash, beat }: SlashStyle, clef: Clef = CLEFS.treble): ParsedEvent[] {
  for (const note of event.notes) if (note.shape === 'slash') delete note.shape;
  if (event.isRest && slash === 'rhythm') return [event];
  if (event.isRest) {
    const pitch = pitchAt(MIDDLE_POSITION, clef);
    const note = { pitch, alter: 0, staff: event.staff, printsAccidental: false };
    Object.assign(event, {
      isRest: false,
      fillsMeasure: false,
      notes: [isPitchedClef(clef) ? note : { ...note, unpitched: true }],
    });
  }
  event.slash = slash;
  if (slash === 'rhythm') return [event];
  event.stemless = false;
  const value = beat && noteValueOf(beat);
  if (!beat || !value) return [event];
  const { n: count, d } = dividedBy(event.length, beat);
  if (d > 1 || count < 2 || count > MOST_SLASHES || event.ratio) return [event];
  const notes = event.notes.map(({ tieLeft, tieRight, ...note }) => note);
  Object.assign(event, { value, length: lengthOf(value), notes });
  return Array.from({ length: count }, (_, index) =>
    index === 0
      ? event
      : {
          ...event,
          onset: plus(event.onset, times(beat, fraction(index))),
          notes: notes.map((note) => ({ ...note })),
          marks: NONE,
          lyrics: NONE,
        },
  );
}
