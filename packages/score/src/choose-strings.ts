import { fretOn, HARMONIC_NODES, isDrone, LAST_FRET, type FretPlace } from './frets';
import type { Fretboard, Fretting } from './fretted';

/** A note that needs a place. Its `string`, if it has one, is a person's choice. */
export interface NoteToFret extends Fretting {
  /** The MIDI key that sounds. */
  readonly key: number;
  /** The index of the first later chord under which it no longer rings. */
  readonly ringsUntil?: number;
}

/** One place for each note of a chord, and nothing for a note that cannot be played. */
export type ChordPlaces = readonly (FretPlace | undefined)[];

interface Grip {
  readonly places: ChordPlaces;
  /** The lowest and highest stopped frets. With only open strings, the first is above the second. */
  readonly low: number;
  readonly high: number;
  readonly cost: number;
}

/** The frets past the first finger's that the hand covers, a finger to each. */
const HAND_SPAN = 3;
/** The hand's places, by the fret of the first finger. */
const POSITIONS = Array.from({ length: LAST_FRET - HAND_SPAN }, (_, index) => index + 1);
const NODES = [...HARMONIC_NODES.keys()];
/** Bounds the search on instruments of many strings. */
const MOST_GRIPS = 40;

/** Only their order matters much: any grip beats a lost note, and a shift of the hand beats a wide stretch. */
const COSTS = {
  lostNote: 1000,
  movedFromChosen: 3,
  ringingString: 8,
  /** Times the square of the frets outside the hand. */
  stretch: 2,
  skippedString: 0.6,
  /** For each fret up the neck, of a note and of the hand. */
  fret: 0.12,
  position: 0.05,
  /** An open string cannot be bent or shaken. */
  openBend: 30,
  fainterHarmonic: 2,
  shift: 2.5,
  shiftPerFret: 0.3,
};

function chosenPlace(board: Fretboard, note: NoteToFret): FretPlace | undefined {
  const fret = note.string === undefined ? undefined : fretOn(board, note.string, note.key, note);
  return note.string === undefined || fret === undefined ? undefined : { string: note.string, fret };
}

const placesOf = (board: Fretboard, note: NoteToFret): FretPlace[] =>
  board.strings.flatMap((_, index) => {
    const fret = fretOn(board, index + 1, note.key, note);
    return fret === undefined ? [] : { string: index + 1, fret };
  });

const stretchCost = (frets: number): number => (frets > 0 ? COSTS.stretch * frets * frets : 0);

function withPlace(board: Fretboard, grip: Grip, note: NoteToFret, place: FretPlace | undefined): Grip {
  const places = [...grip.places, place];
  if (!place) return { ...grip, places, cost: grip.cost + COSTS.lostNote };
  const { string, fret } = place;
  const cost =
    grip.cost +
    (note.harmonic === 'natural' ? COSTS.fainterHarmonic * NODES.indexOf(fret) : COSTS.fret * fret) +
    (note.string !== undefined && note.string !== string ? COSTS.movedFromChosen : 0) +
    (fret === 0 && (note.bend || note.vibrato) ? COSTS.openBend : 0) +
    (fret > 0 && isDrone(board, string) ? COSTS.ringingString : 0);
  if (fret === 0) return { ...grip, places, cost };
  return { places, cost, low: Math.min(grip.low, fret), high: Math.max(grip.high, fret) };
}

/** The best ways to hold a chord, each note at one of its `options` and no two on a string. */
function gripsAmong(board: Fretboard, notes: readonly NoteToFret[], options: readonly FretPlace[][]): Grip[] {
  const rank = ({ cost, low, high }: Grip): number => cost + stretchCost(high - low - HAND_SPAN);
  let grips: Grip[] = [{ places: [], low: Infinity, high: -Infinity, cost: 0 }];
  notes.forEach((note, index) => {
    grips = grips
      .flatMap((grip) => {
        const free = options[index]?.filter(({ string }) => !grip.places.some((place) => place?.string === string));
        return [...(free ?? []), undefined].map((place) => withPlace(board, grip, note, place));
      })
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, MOST_GRIPS);
  });
  const fewestLost = Math.min(...grips.map(lostIn));
  return grips
    .filter((grip) => lostIn(grip) === fewestLost)
    .map((grip) => ({ ...grip, cost: grip.cost + COSTS.skippedString * skippedIn(grip) }));
}

const lostIn = ({ places }: Grip): number => places.filter((place) => !place).length;

function skippedIn({ places }: Grip): number {
  const strings = places.flatMap((place) => place?.string ?? []);
  return strings.length > 1 ? Math.max(...strings) - Math.min(...strings) + 1 - strings.length : 0;
}

/** Chosen strings hold, unless a change of pitch or tuning has left one of them without its note. */
function gripsOf(board: Fretboard, notes: readonly NoteToFret[]): Grip[] {
  const chosen = notes.map((note) => chosenPlace(board, note));
  const anywhere = (): FretPlace[][] => notes.map((note) => placesOf(board, note));
  if (!chosen.some(Boolean)) return gripsAmong(board, notes, anywhere());
  const options = notes.map((note, index) => {
    const own = chosen[index];
    const isFree = ({ string }: FretPlace): boolean => !chosen.some((place) => place?.string === string);
    // Of two notes that were given one string, the later may go elsewhere.
    const isFirst = own && chosen.findIndex((place) => place?.string === own.string) === index;
    return isFirst ? [own] : placesOf(board, note).filter(isFree);
  });
  const kept = gripsAmong(board, notes, options);
  const isStale = notes.some(({ string }, index) => string !== undefined && !chosen[index]);
  return isStale ? gripsAmong(board, notes, anywhere()) : kept;
}

const costAt = ({ cost, low, high }: Grip, position: number): number =>
  cost + stretchCost(Math.max(0, position - low) + Math.max(0, high - position - HAND_SPAN));

/** The hand's position at each chord that makes the whole passage cheapest. */
function positionsFor(chords: readonly (readonly Grip[])[]): number[] {
  let paths = POSITIONS.map((position) => ({ position, cost: 0, before: undefined as Path | undefined }));
  for (const grips of chords) {
    const earlier = paths;
    paths = POSITIONS.map((position) => {
      const reach = (from: Path): number =>
        from.cost +
        (from.position === position ? 0 : COSTS.shift + COSTS.shiftPerFret * Math.abs(from.position - position));
      const before = cheapest(earlier, reach);
      const held = costAt(
        cheapest(grips, (grip) => costAt(grip, position)),
        position,
      );
      return { position, cost: reach(before) + held + COSTS.position * position, before };
    });
  }
  const positions: number[] = [];
  for (let path = cheapest(paths, ({ cost }) => cost); path.before; path = path.before) positions.push(path.position);
  return positions.reverse();
}

interface Path {
  readonly position: number;
  readonly cost: number;
  readonly before: Path | undefined;
}

/** The first of the cheapest, from a list that is not empty. */
function cheapest<T>(items: readonly T[], costOf: (item: T) => number): T {
  let [best, least] = [items[0] as T, Infinity];
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

/**
 * Places for chords that follow one another, such that a hand can play them: low on the neck, within its reach, with few
 * shifts, and off the strings that still ring.
 */
export function chooseStrings(board: Fretboard, chords: readonly (readonly NoteToFret[])[]): ChordPlaces[] {
  const grips = chords.map((notes) => gripsOf(board, notes));
  if (grips.every(({ length }) => length === 1)) return grips.map(([grip]) => grip?.places ?? []);
  const ringing = new Map<number | undefined, number>();
  return positionsFor(grips).map((position, index) => {
    const silenced = ({ places }: Grip): number =>
      places.filter((place) => place && (ringing.get(place.string) ?? 0) > index).length;
    const { places } = cheapest(
      grips[index] ?? [],
      (grip) => costAt(grip, position) + COSTS.ringingString * silenced(grip),
    );
    places.forEach((place, at) => ringing.set(place?.string, chords[index]?.[at]?.ringsUntil ?? 0));
    return places;
  });
}
