import { chordTonesOf, diagramsFor, inOctave, MUTED, semitoneOf, type ChordSymbol, type Fretboard } from '@tutti/score';

// The MIDI keys on which each kind of player takes a chord symbol. None for one that is not understood.

/** E1, the lowest string of a bass. */
const LOWEST_BASS_KEY = 28;
/** E2, the lowest note of a keyboard player's left hand here. */
const LOWEST_LEFT_HAND_KEY = 40;
/** G3. The right hand keeps to the octave above it, so that it hardly moves from chord to chord. */
const LOWEST_RIGHT_HAND_KEY = 55;

const atOrAbove = (lowest: number, semitone: number): number => lowest + inOctave(semitone - lowest);

function bassOf(chord: ChordSymbol, lowest: number): number[] {
  const bass = chord.bass ?? chord.root;
  return bass && chordTonesOf(chord).length > 0 ? [atOrAbove(lowest, semitoneOf(bass))] : [];
}

export const bassVoicing = (chord: ChordSymbol): number[] => bassOf(chord, LOWEST_BASS_KEY);

/** In a rich chord, the right hand leaves the root to the left, and a plain fifth out. */
export function keyboardVoicing(chord: ChordSymbol): number[] {
  const tones = chordTonesOf(chord);
  const isNeedless = ({ degree, alter }: (typeof tones)[number]): boolean =>
    (degree === 1 && tones.length > 3 && !chord.bass) || (degree === 5 && alter === 0 && tones.length > 5);
  const right = tones
    .filter((tone) => !isNeedless(tone))
    .map(({ semitone }) => atOrAbove(LOWEST_RIGHT_HAND_KEY, semitone));
  return [...new Set([...bassOf(chord, LOWEST_LEFT_HAND_KEY), ...right])].sort((a, b) => a - b);
}

/** The symbol's own diagram if that is for these strings, and else the easiest. From the lowest string up. */
export function frettedVoicing(chord: ChordSymbol, { strings, capo = 0 }: Fretboard): number[] {
  const open = strings.map((key) => key + capo);
  const diagram = chord.diagram?.frets.length === strings.length ? chord.diagram : diagramsFor(chord, open)[0];
  const keys = diagram?.frets.flatMap((fret, string) => (fret === MUTED ? [] : (open[string] ?? 0) + fret));
  return keys ? [...new Set(keys.reverse())] : keyboardVoicing(chord);
}
