import {
  dividedBy,
  fraction,
  lengthOf,
  MAX_TUPLET_DEPTH,
  noteValueOf,
  plus,
  sameFraction,
  times,
  ZERO,
  type Fraction,
  type IdSource,
  type Tuplet,
  type TupletRatio,
} from '@tutti/score';
import { isAlternatingTremolo } from '../common/tremolo';
import type { ParsedEvent, TupletEdge } from './parsed';
import { ratioOf, speedOf } from './tuplet-ratio';

const ONE = fraction(1);
/** The look of a tuplet that prints neither number nor bracket. */
export const UNSEEN = { label: 'none', bracket: 'hidden' } as const;
/** In notes. A larger group that the file does not bracket is a rounded length, and shows no number. */
const LARGEST_USUAL_TUPLET = 15;

/** A tuplet that the file starts and stops. */
interface Bracket {
  readonly edge: TupletEdge;
  /** Those of its events that are in no inner tuplet. */
  readonly own: ParsedEvent[];
  tuplet?: Tuplet;
}

/** The brackets around each event, the outermost first. One that is never stopped ends with the tuplet's notes. */
function findBrackets(events: readonly ParsedEvent[]): Bracket[][] {
  let open: Bracket[] = [];
  const without = (number: string): Bracket[] => {
    const index = open.findIndex(({ edge }) => edge.number === number);
    return index < 0 ? open : open.slice(0, index);
  };
  return events.map((event) => {
    if (!event.ratio) open = [];
    for (const edge of event.tupletEdges) {
      if (edge.starts && event.ratio)
        open = [...without(edge.number), { edge, own: [] }].slice(0, MAX_TUPLET_DEPTH - 1);
    }
    const around = open;
    around.at(-1)?.own.push(event);
    for (const edge of event.tupletEdges) if (!edge.starts) open = without(edge.number);
    return around;
  });
}

/** A bracket's own ratio is what its notes have beyond the outer brackets'. It keeps the file's numbers: 6:4, not 3:2. */
function ratioOfBracket({ edge, own }: Bracket, outer: Fraction, inner: ParsedEvent): TupletRatio {
  const total = own[0]?.ratio;
  if (!total) return edge.ratio ?? (speedOf(inner.ratio).n % 9 === 0 ? { actual: 3, normal: 2 } : ratioOf(ONE));
  const speed = dividedBy(speedOf(total), outer);
  return [edge.ratio, total].find((ratio) => ratio && sameFraction(speedOf(ratio), speed)) ?? ratioOf(speed);
}

/** Groups notes that have a ratio and no bracket: a group is complete when it fills a plain value. */
class UnbracketedGroups {
  #tuplet: Tuplet | undefined;
  #filled = ZERO;

  constructor(
    readonly newId: IdSource,
    readonly numbered: boolean,
  ) {}

  close(): void {
    this.#tuplet = undefined;
  }

  add(event: ParsedEvent, { actual, normal }: TupletRatio): Tuplet {
    if (this.#tuplet?.actual !== actual || this.#tuplet.normal !== normal) {
      const usual = actual > normal && actual < 2 * normal && actual <= LARGEST_USUAL_TUPLET;
      const seen = this.numbered && usual && !event.marks.some(isAlternatingTremolo);
      this.#tuplet = { id: this.newId(), actual, normal, ...(!seen && UNSEEN) };
      this.#filled = ZERO;
    }
    const tuplet = this.#tuplet;
    this.#filled = plus(this.#filled, lengthOf(event.value));
    if (noteValueOf(dividedBy(this.#filled, fraction(actual)))?.dots === 0) this.close();
    return tuplet;
  }
}

/** Puts the events of a staff in a meter of its own into one more tuplet, around any that they have. */
export function addStretch(voice: readonly ParsedEvent[], newId: IdSource): void {
  let tuplet: Tuplet | undefined;
  for (const event of voice) {
    if (!event.stretch) continue;
    tuplet ??= { id: newId(), ...event.stretch, ...UNSEEN };
    event.tuplets = [tuplet, ...event.tuplets].slice(0, MAX_TUPLET_DEPTH);
  }
}

/**
 * Gives the events of one voice in one measure their tuplets, so that each has exactly its length.
 * `numbered` shows the groups that the file does not bracket, as is right for a file that brackets none.
 */
export function groupTuplets(voice: readonly ParsedEvent[], newId: IdSource, numbered: boolean): void {
  if (!voice.some(({ ratio }) => ratio)) return;
  const events = voice.filter(({ grace }) => !grace);
  const unbracketed = new UnbracketedGroups(newId, numbered);
  findBrackets(events).forEach((brackets, index) => {
    const event = events[index] as ParsedEvent;
    let speed = ONE;
    const tuplets = brackets.map((bracket) => {
      bracket.tuplet ??= { id: newId(), ...ratioOfBracket(bracket, speed, event), ...bracket.edge.look };
      speed = times(speed, speedOf(bracket.tuplet));
      return bracket.tuplet;
    });
    const rest = dividedBy(speedOf(event.ratio), speed);
    if (sameFraction(rest, ONE)) unbracketed.close();
    else tuplets.push(unbracketed.add(event, (tuplets.length === 0 && event.ratio) || ratioOf(rest)));
    if (tuplets.length > 0) event.tuplets = tuplets;
  });
  // A grace note inside a tuplet must not split it.
  voice.forEach((event, index) => {
    const [before, after] = [voice[index - 1], event.grace && voice.slice(index).find(({ grace }) => !grace)];
    if (before && after) event.tuplets = before.tuplets.filter((tuplet) => after.tuplets.includes(tuplet));
  });
}
