/** One kind of thing that a reader left out or mended. */
export interface Warning {
  readonly message: string;
  readonly count: number;
  /** The first measure concerned, as the file numbers it. Absent for what belongs to the whole file. */
  readonly measure?: string;
}

/** "Harp pedal diagrams are left out (3 times, first in measure 12)." */
export function describeWarning({ message, count, measure }: Warning): string {
  const times = count === 1 ? 'once' : `${count} times`;
  if (measure === undefined) return count === 1 ? `${message}.` : `${message} (${times}).`;
  return `${message} (${times}, ${count === 1 ? '' : 'first '}in measure ${measure}).`;
}

/** A measure, by its place in the score and by the number that the file gives it. */
export interface MeasureName {
  readonly index: number;
  readonly number: string;
}

/** Reports one case of a kind. The message has no full stop. */
export type Warn = (message: string) => void;

/** A file can invent any number of kinds; past this many they are counted as one. */
const MOST_KINDS = 100;

/** Gathers warnings, once for each kind. */
export class WarningLog {
  /** The file's line or page breaks gave way to Tutti's own. That is no loss to warn of, but a choice to offer. */
  hasDroppedBreaks = false;
  /** Of a MIDI file: whether a person played it, so that its notation is a guess. */
  wasPlayed: boolean | undefined;
  readonly #kinds = new Map<string, { count: number; first?: MeasureName }>();

  add(message: string, measure?: MeasureName): void {
    const known = this.#kinds.size < MOST_KINDS || this.#kinds.has(message);
    const name = known ? message : 'Further kinds of notation are left out';
    const kind = this.#kinds.get(name) ?? { count: 0 };
    kind.count++;
    if (measure && measure.index < (kind.first?.index ?? Infinity)) kind.first = measure;
    this.#kinds.set(name, kind);
  }

  /** Reports for one measure, or without one for the whole file. */
  at(measure?: MeasureName): Warn {
    return (message) => this.add(message, measure);
  }

  /** In the order of their first measures. */
  list(): Warning[] {
    return [...this.#kinds]
      .sort(([, a], [, b]) => (a.first?.index ?? -1) - (b.first?.index ?? -1))
      .map(([message, { count, first }]) => ({ message, count, ...(first && { measure: first.number }) }));
  }
}
