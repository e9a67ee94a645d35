import {
  compareFractions,
  lengthOf,
  minus,
  NONE,
  plus,
  sameFraction,
  spaceValuesFor,
  ZERO,
  type Fraction,
  type StaffChange,
  type StaffId,
} from '@tutti/score';
import { appended } from '../common/lists';
import { endOf } from './lengths';
import { blankEvent, type ParsedEvent, type ParsedMark, type Spot } from './parsed';
import type { ChangeOnStaff } from './signatures';
import { UNSEEN } from './tuplets';
import { countUse, homeStaff, type Voice, type Voices } from './voices';

/** Invisible events that fill the time from `onset` to `end`. */
function spaces(onset: Fraction, end: Fraction, staff: number): ParsedEvent[] {
  if (compareFractions(onset, end) >= 0) return [];
  let next = onset;
  return spaceValuesFor(minus(end, onset)).map(({ value, ratio }) => {
    const tuplets = ratio ? [{ id: 'space', ...ratio, ...UNSEEN }] : NONE;
    const [start, length] = [next, lengthOf(value, tuplets)];
    next = plus(start, length);
    const space = blankEvent(start, length, value, staff);
    space.tuplets = tuplets;
    return space;
  });
}

function withoutGaps(events: ParsedEvent[]): ParsedEvent[] {
  if (events.every((event, index) => sameFraction(event.onset, endOf(events[index - 1])))) return events;
  let end = ZERO;
  return events.flatMap((event) => {
    const gap = spaces(end, event.onset, event.staff);
    end = endOf(event);
    return gap.length > 0 ? [...gap, event] : event;
  });
}

/** One voice in one measure, with no gap between its events. */
export interface BarBuilder {
  readonly voice: Voice;
  readonly events: ParsedEvent[];
  /** The changes after its last event. */
  readonly closing: StaffChange[];
}

const endOfBar = ({ events }: BarBuilder): Fraction => endOf(events.at(-1));

/** The bars of one part in one measure, while its changes and marks are given a place in them. */
export class PartBars {
  readonly bars: BarBuilder[] = [];

  constructor(
    readonly voices: Voices,
    index: number,
    readonly length: Fraction,
    readonly staffIds: readonly StaffId[],
  ) {
    for (const voice of voices.all) {
      const events = voice.bars.get(index);
      if (events) this.bars.push({ voice, events: withoutGaps(events), closing: [] });
      voice.bars.delete(index);
    }
  }

  #barsOn(staff: number): BarBuilder[] {
    return this.bars.filter(({ voice, events }) =>
      events.length > 0 ? events.some((event) => event.staff === staff) : homeStaff(voice) === staff,
    );
  }

  /** A bar for a voice of the staff that is silent here, or else for a new voice. */
  #addBar(staff: number): BarBuilder {
    const silent = this.voices.all.find(
      (each) => homeStaff(each) === staff && !this.bars.some(({ voice }) => voice === each),
    );
    const voice = silent ?? this.voices.get(`extra ${this.voices.all.length}`, '~');
    countUse(voice, staff, 0);
    const bar = { voice, events: [], closing: [] };
    this.bars.push(bar);
    return bar;
  }

  /** A change stands between two elements, so it needs a bar in which no note sounds across its onset. */
  addChange({ staff, onset, change }: ChangeOnStaff): void {
    const breaks = (bar: BarBuilder): boolean => bar.events.some((event) => sameFraction(event.onset, onset));
    const ended = (bar: BarBuilder): boolean => compareFractions(endOfBar(bar), onset) <= 0;
    const own = this.#barsOn(staff);
    const bar =
      own.find(breaks) ??
      own.find(ended) ??
      this.bars.find((each) => onset.n > 0 && breaks(each)) ??
      this.#addBar(staff);
    const element = { ...change, id: bar.voice.newId(), staff: this.staffIds[staff] ?? '' };
    const next = bar.events.find((event) => sameFraction(event.onset, onset));
    countUse(bar.voice, staff, 0);
    if (next) next.changes = appended(next.changes, element);
    else {
      this.#extend(bar, onset, staff);
      bar.closing.push(element);
    }
  }

  #extend(bar: BarBuilder, end: Fraction, staff: number): void {
    const added = spaces(endOfBar(bar), end, staff);
    if (added[0]) added[0].changes = bar.closing.splice(0);
    bar.events.push(...added);
  }

  /** The event of a staff that starts at a moment. Prefers the one that the file names, then one of the spot's voice. */
  eventAt({ event, staff, onset, voice }: Spot): ParsedEvent | undefined {
    if (event) return event;
    const found = this.bars.flatMap(({ events }) =>
      events.filter((each) => each.staff === staff && !each.grace && sameFraction(each.onset, onset)),
    );
    return found.find((each) => each.voice === voice) ?? found.find(({ notes }) => notes.length > 0) ?? found[0];
  }

  /** The event that starts at a moment, or else the last one before it, or else a space made for the purpose. */
  hostOf(spot: Spot): ParsedEvent {
    const before = (staff: number | undefined): ParsedEvent | undefined =>
      this.bars
        .flatMap(({ events }) =>
          events.filter(
            (each) => (staff ?? each.staff) === each.staff && compareFractions(each.onset, spot.onset) <= 0,
          ),
        )
        .sort((a, b) => compareFractions(a.onset, b.onset))
        .at(-1);
    const found = this.eventAt(spot) ?? before(spot.staff) ?? before(undefined);
    if (found) return found;
    const bar = this.#barsOn(spot.staff)[0] ?? this.#addBar(spot.staff);
    this.#extend(bar, this.length, spot.staff);
    return bar.events[0] as ParsedEvent;
  }

  addMark(spot: Spot, mark: ParsedMark): void {
    const host = this.hostOf(spot);
    const offset = minus(
      compareFractions(spot.onset, this.length) > 0 && !spot.event ? this.length : spot.onset,
      host.onset,
    );
    const staff = spot.staff === host.staff ? undefined : this.staffIds[spot.staff];
    host.marks = appended(host.marks, { ...mark, offset: offset.n > 0 ? offset : undefined, staff });
  }

  /** Gives each event its id, once no more are to come. */
  nameEvents(): void {
    for (const { voice, events } of this.bars)
      for (const event of events) [event.id, event.layer] = [voice.newId(), voice.id];
  }
}
