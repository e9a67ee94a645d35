import { chordTonesOf, inOctave, semitoneOf, type ChordTone, type Harmony } from './chord-tones';
import type { FretDiagram } from './fretted';
import { STRING_TUNINGS } from './string-tunings';

/** A string that is not played. */
export const MUTED = -1;

/** From the first finger's fret to the last finger's. */
const HAND_SPAN = 3;
const FINGERS = 4;
const HIGHEST_POSITION = 12;
/** An open string goes with fingers up to this fret in the chords that every player knows. */
const FIRST_POSITION = 4;
/** On an instrument with more strings, chords leave the lowest out. */
const MOST_PLAYED_STRINGS = 7;
const MOST_OFFERED = 12;
/** The index of a banjo's short fifth string, which chords leave open or out. */
const BANJO_DRONE = 4;

/** What makes a fingering harder or poorer. The ratios put the shapes of the chord books first. */
const COSTS = {
  fret: 0.9,
  finger: 0.35,
  barre: 0.5,
  wideStretch: 2,
  crossedFingers: 2.5,
  lowMute: 0.55,
  highMute: 2.2,
  innerMute: 4,
  openUpTheNeck: 4,
  omittedTone: 0.9,
  doubledColour: 0.5,
};

const fretted = (frets: readonly number[]): number[] => frets.filter((fret) => fret > 0);

/** The first and last string that a finger covers which lies across a fret. Nothing if an open string is in its way. */
export function barreAcross(frets: readonly number[], fret: number): readonly [number, number] | undefined {
  const [first, last] = [frets.indexOf(fret), frets.lastIndexOf(fret)];
  return first < last && !frets.slice(first, last).some((each) => each >= 0 && each < fret) ? [first, last] : undefined;
}

/** A diagram of these frets, with a barre where there are more of them than fingers. */
export function diagramOfFrets(frets: readonly number[]): FretDiagram {
  const lowest = Math.min(...fretted(frets));
  const across = barreAcross(frets, lowest);
  return fretted(frets).length > FINGERS && across && !frets.slice(...across).includes(MUTED)
    ? { frets, barres: [lowest] }
    : { frets };
}

/** The tones that a fingering may do without, the least missed first. */
function dispensable(tones: readonly ChordTone[], strings: number): ChordTone[] {
  const highest = Math.max(...tones.map(({ degree }) => degree));
  const fifths = tones.filter(({ degree, alter }) => degree === 5 && (alter === 0 || tones.length > 5));
  // Of the two ninths of an altered chord, the sharp one tells most.
  const inner = tones.filter(
    ({ degree, alter }, at) => degree > 7 && ((degree < highest && alter === 0) || tones[at + 1]?.degree === degree),
  );
  const root = tones.length > strings ? tones.slice(0, 1) : [];
  return tones.length > 3 ? [...fifths, ...inner, ...root] : [];
}

interface Wanted {
  readonly strings: readonly number[];
  readonly tones: readonly ChordTone[];
  readonly optional: readonly ChordTone[];
  /** What the lowest note must be. A ukulele or a mandolin has no bass, and plays any inversion. */
  readonly bass: number | undefined;
}

/** Infinite for what a hand cannot hold, or what is not the chord. */
function costOf({ frets, barres }: FretDiagram, { strings, tones, optional, bass }: Wanted): number {
  const keys = frets.flatMap((fret, string) => (fret === MUTED ? [] : (strings[string] ?? 0) + fret));
  const semitones = keys.map(inOctave);
  const omitted = tones.filter(({ semitone }) => !semitones.includes(semitone));
  if (omitted.some((tone) => !optional.includes(tone))) return Infinity;
  if (bass !== undefined && (semitones.at(-1) !== bass || keys.at(-1) !== Math.min(...keys))) return Infinity;
  const stopped = fretted(frets);
  const [lowest, highest] = stopped.length > 0 ? [Math.min(...stopped), Math.max(...stopped)] : [0, 0];
  const fingers = barres ? 1 + stopped.filter((fret) => fret > lowest).length : stopped.length;
  if (fingers > FINGERS) return Infinity;
  const [top, bottom] = [frets.findIndex((fret) => fret >= 0), frets.findLastIndex((fret) => fret >= 0)];
  // Without a barre, two fingers on the lowest fret have to reach round those on higher ones.
  const between = frets.slice(frets.indexOf(lowest) + 1, frets.lastIndexOf(lowest));
  const crosses = !barres && between.length > 2 && between.some((fret) => fret > lowest);
  const isPowerChord = tones.length < 3;
  const colours = tones.filter(({ degree }) => degree > 5).map(({ semitone }) => semitone);
  return (
    COSTS.fret * highest +
    COSTS.finger * fingers +
    (barres ? COSTS.barre : 0) +
    (crosses ? COSTS.crossedFingers : 0) +
    (highest - lowest === HAND_SPAN ? COSTS.wideStretch : 0) +
    (bass === undefined ? COSTS.innerMute : COSTS.lowMute) * (frets.length - 1 - bottom) +
    (bass === undefined ? COSTS.innerMute : COSTS.highMute) * (isPowerChord ? Math.abs(keys.length - 3) : top) +
    COSTS.innerMute * (bottom - top + 1 - keys.length) +
    (highest > FIRST_POSITION && frets.includes(0) ? COSTS.openUpTheNeck : 0) +
    COSTS.omittedTone * omitted.length +
    COSTS.doubledColour * (semitones.filter((each) => colours.includes(each)).length - colours.length)
  );
}

/** Calls `visit` with each way to sound only these notes, within one hand's reach. The list is reused. */
function forEachGrip(strings: readonly number[], semitones: readonly number[], visit: (frets: number[]) => void): void {
  const frets = strings.map(() => MUTED);
  const choose = (string: number, lowest: number, highest: number): void => {
    if (string === Math.min(strings.length, MOST_PLAYED_STRINGS)) return visit(frets);
    const isDrone =
      string === BANJO_DRONE && strings.length === BANJO_DRONE + 1 && strings[string] === Math.max(...strings);
    for (let fret = MUTED; fret <= (isDrone ? 0 : HIGHEST_POSITION + HAND_SPAN); fret++) {
      const [from, to] = fret > 0 ? [Math.min(lowest, fret), Math.max(highest, fret)] : [lowest, highest];
      if (fret !== MUTED && (to - from > HAND_SPAN || !semitones.includes(inOctave((strings[string] ?? 0) + fret))))
        continue;
      frets[string] = fret;
      choose(string + 1, from, to);
    }
  };
  choose(0, Infinity, -Infinity);
}

/** Below G3, an instrument's lowest string is heard as the bass. */
const HIGHEST_BASS_STRING = 54;
const offers = new Map<string, readonly FretDiagram[]>();
const MOST_REMEMBERED = 500;

/** Ways to play a chord on some open strings, the easiest first. None for a symbol that is not understood. */
export function diagramsFor(chord: Harmony, strings: readonly number[]): readonly FretDiagram[] {
  const tones = chordTonesOf(chord);
  if (!chord.root || tones.length === 0) return [];
  const hasBass = strings.at(-1) === Math.min(...strings) && Math.min(...strings) <= HIGHEST_BASS_STRING;
  const bass = hasBass ? semitoneOf(chord.bass ?? chord.root) : undefined;
  const name = JSON.stringify([strings, tones, bass]);
  const known = offers.get(name);
  if (known) return known;
  const wanted = { strings, tones, bass, optional: dispensable(tones, strings.length) };
  const found: { diagram: FretDiagram; cost: number }[] = [];
  forEachGrip(strings, [...tones.map(({ semitone }) => semitone), bass ?? []].flat(), (frets) => {
    const diagram = diagramOfFrets([...frets]);
    const cost = costOf(diagram, wanted);
    if (cost < Infinity) found.push({ diagram, cost });
  });
  const best: FretDiagram[] = [];
  for (const { diagram } of found.sort((a, b) => a.cost - b.cost)) {
    // The same grip with fewer strings is nothing new.
    const isKnown = best.some(({ frets }) => diagram.frets.every((fret, at) => fret === MUTED || fret === frets[at]));
    if (!isKnown && best.push(diagram) === MOST_OFFERED) break;
  }
  if (offers.size >= MOST_REMEMBERED) offers.clear();
  offers.set(name, best);
  return best;
}

/** Whether a diagram sounds only notes of a chord on these strings. */
function spells({ frets }: FretDiagram, chord: Harmony, strings: readonly number[]): boolean {
  const semitones = [...chordTonesOf(chord).map(({ semitone }) => semitone), chord.bass && semitoneOf(chord.bass)];
  return (
    frets.length === strings.length &&
    frets.every((fret, string) => fret === MUTED || semitones.includes(inOctave((strings[string] ?? 0) + fret)))
  );
}

/**
 * The diagram for a chord that has been transposed. In a tuning that Tutti knows, it is the easiest for the new chord. In
 * any other, the old shape moves along the neck.
 */
export function transposedDiagram(diagram: FretDiagram, from: Harmony, to: Harmony): FretDiagram {
  const by = from.root && to.root ? inOctave(semitoneOf(to.root) - semitoneOf(from.root)) : 0;
  if (by === 0) return diagram;
  const tuning = STRING_TUNINGS.find(({ strings }) => spells(diagram, from, strings));
  const easiest = tuning && diagramsFor(to, tuning.strings)[0];
  if (easiest) return easiest;
  const lowest = Math.min(...diagram.frets.filter((fret) => fret !== MUTED));
  const shift = lowest + by >= 12 ? by - 12 : by;
  return diagramOfFrets(diagram.frets.map((fret) => (fret === MUTED ? fret : fret + shift)));
}

/** As players write it, from the lowest string: "x32010". With a fret above 9 it has hyphens. */
export const fretsText = (frets: readonly number[]): string =>
  frets
    .toReversed()
    .map((fret) => (fret === MUTED ? 'x' : fret))
    .join(frets.some((fret) => fret > 9) ? '-' : '');

const FEWEST_STRINGS = 3;
const MOST_STRINGS = 12;
const HIGHEST_FRET = 24;

/** Reads `fretsText`, also with spaces or commas between the strings. */
export function parseFrets(typed: string): number[] | undefined {
  const text = typed.trim().toLowerCase().replaceAll('o', '0');
  const words = /[\s,-]/.test(text) ? text.split(/[\s,-]+/) : [...text];
  const frets = words.map((word) => (word === 'x' ? MUTED : /^\d+$/.test(word) ? Number(word) : Infinity)).reverse();
  const fits = frets.length >= FEWEST_STRINGS && frets.length <= MOST_STRINGS;
  return fits && frets.every((fret) => fret <= HIGHEST_FRET) ? frets : undefined;
}
