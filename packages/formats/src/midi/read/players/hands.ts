import { cheapest, mean, type MidiNote } from '../recording/recording';
import type { Attack } from '../time/attacks';

const MIDDLE_C = 60;
/** In semitones: a hand spans a sixth with ease. */
const EASY_SPAN = 9;
/** In semitones: a hand spans an octave with effort. */
const WIDE_SPAN = 12;
const COSTS = {
  /** For each semitone past an easy span. */
  wide: 0.6,
  /** For each semitone past a wide one. */
  tooWide: 4,
  /** For each semitone on the other hand's side of middle C. */
  wrongSide: 0.6,
  /** For each semitone that the hand moves. */
  move: 0.2,
  /** For leaving a note that is still held. */
  lettingGo: 6,
};
const FINGERS = 5;

function stretchOf(keys: readonly number[]): number {
  const span = Math.max(...keys) - Math.min(...keys);
  return COSTS.wide * Math.max(0, span - EASY_SPAN) + COSTS.tooWide * Math.max(0, span - WIDE_SPAN);
}

class Hand {
  readonly notes: MidiNote[] = [];

  /** `side` is 1 for the right hand and -1 for the left. */
  constructor(
    private readonly side: number,
    private centre: number,
  ) {}

  costOf(chord: readonly MidiNote[]): number {
    const [first] = chord;
    if (!first) return 0;
    const keys = chord.map(({ key }) => key);
    const held = this.notes.slice(-FINGERS).filter(({ start, end }) => end - first.start > (end - start) / 4);
    const from = (others: readonly MidiNote[]): number =>
      Math.min(COSTS.lettingGo, stretchOf([...keys, ...others.map(({ key }) => key)]));
    const stretch = Math.max(stretchOf(keys), from(held), from(this.notes.slice(-1)) / 2);
    const wrongSide = keys.reduce((sum, key) => sum + Math.max(0, this.side * (MIDDLE_C - 0.5 - key)), 0);
    return stretch + COSTS.wrongSide * wrongSide + COSTS.move * Math.abs(mean(keys) - this.centre) * keys.length;
  }

  play(chord: readonly MidiNote[]): void {
    if (chord.length === 0) return;
    for (const note of chord) this.notes.push(note);
    this.centre = (this.centre + mean(chord.map(({ key }) => key))) / 2;
  }
}

/** More notes at once than this are no pianist's, and are simply parted at middle C. */
const MOST_WEIGHED = 16;

/** Shares a keyboard's notes between the right hand and the left. */
export function splitHands(attacks: readonly Attack[]): [MidiNote[], MidiNote[]] {
  const [right, left] = [new Hand(1, MIDDLE_C + 10), new Hand(-1, MIDDLE_C - 10)];
  for (const { notes } of attacks) {
    const chord = notes.toSorted((a, b) => a.key - b.key);
    const split =
      chord.length > MOST_WEIGHED
        ? chord.filter(({ key }) => key < MIDDLE_C).length
        : cheapest(
            [...chord.keys(), chord.length],
            (at) => left.costOf(chord.slice(0, at)) + right.costOf(chord.slice(at)),
          );
    left.play(chord.slice(0, split));
    right.play(chord.slice(split));
  }
  return [right.notes, left.notes];
}
