import { fifthsOf, keyOfFifths, midiKeyOf, type Key } from '@tutti/score';
import { cheapest, QUARTER, type MidiNote } from '../recording/recording';

const modulo = (value: number, by: number): number => ((value % by) + by) % by;

/** How well each degree, in semitones above the tonic, speaks for a key: its triad most, then its scale. */
const PROFILES = {
  major: [1.5, 0, 1, 0, 1.3, 1, 0, 1.4, 0, 1, 0, 1],
  minor: [1.5, 0, 1, 1.3, 0, 1, 0, 1.4, 1, 0.2, 0.8, 0.7],
};
/** A signature must fit the notes this much better for each further sharp or flat. */
const SIGN_COST = 0.004;
/** A minor key has more pitches to fit with, so it must fit this much better. */
const MINOR_COST = 0.02;
/** How much it speaks for a key that the piece begins, and that it ends, over its tonic. */
const TONIC_BASS = { first: 0.025, last: 0.04 };
/** The opening fades out over about this time. */
const OPENING = 20 * QUARTER;
/** How much the opening weighs beside the whole piece. */
const OPENING_SHARE = 0.3;
const SIGNATURES = Array.from({ length: 13 }, (_, index) => index - 6);
/** A file says C major when nobody has set its key. That is doubted if this share of its notes is outside it. */
const DOUBTFUL_SHARE = 0.12;
/** Fewer notes say too little to overrule the file's key. */
const FEWEST_NOTES = 32;

function shareOutside(notes: readonly MidiNote[], { alters }: Key): number {
  const scale = alters.map((alter, pitch) => modulo(midiKeyOf({ pitch, alter }), 12));
  return notes.filter(({ key }) => !scale.includes(key % 12)).length / notes.length;
}

/** The share of each pitch class. Long notes count more, and so does the opening, before the music has modulated. */
function pitchShares(notes: readonly MidiNote[]): number[] {
  const from = notes[0]?.start ?? 0;
  const sharesBy = (weightAt: (time: number) => number): number[] => {
    const weights = Array<number>(12).fill(0);
    for (const { key, start, end } of notes)
      weights[key % 12] = (weights[key % 12] ?? 0) + weightAt(start) * (1 + Math.min(2, (end - start) / QUARTER));
    const total = weights.reduce((sum, weight) => sum + weight) || 1;
    return weights.map((weight) => weight / total);
  };
  const opening = sharesBy((time) => Math.exp((from - time) / OPENING));
  return sharesBy(() => 1).map((share, pitch) => (1 - OPENING_SHARE) * share + OPENING_SHARE * (opening[pitch] ?? 0));
}

/** The pitch class of the lowest note that starts at a time. */
const bassAt = (notes: readonly MidiNote[], time = 0): number =>
  notes.reduce(
    (lowest, { key, start }) => (Math.abs(start - time) < QUARTER / 8 ? Math.min(lowest, key) : lowest),
    Infinity,
  ) % 12;

/** `notes` are in the order of their starts. */
function likeliestKey(notes: readonly MidiNote[]): Key {
  const shares = pitchShares(notes);
  const [firstBass, lastBass] = [bassAt(notes, notes[0]?.start), bassAt(notes, notes.at(-1)?.start)];
  const keys = SIGNATURES.flatMap((fifths) => (['major', 'minor'] as const).map((mode) => ({ fifths, mode })));
  const { fifths, mode } = cheapest(keys, (key) => {
    const tonic = modulo(7 * key.fifths + (key.mode === 'minor' ? 9 : 0), 12);
    const fit = PROFILES[key.mode].reduce((sum, each, degree) => sum + each * (shares[(tonic + degree) % 12] ?? 0), 0);
    const onTonic = (firstBass === tonic ? TONIC_BASS.first : 0) + (lastBass === tonic ? TONIC_BASS.last : 0);
    return SIGN_COST * Math.abs(key.fifths) + (key.mode === 'minor' ? MINOR_COST : 0) - fit - onTonic;
  });
  return { ...keyOfFifths(fifths), ...(mode === 'minor' && { mode }) };
}

/** The key of a whole piece, given the one that its file states. */
export function keyOfPiece(notes: readonly MidiNote[], stated: Key | undefined): Key {
  if (stated && (fifthsOf(stated) !== 0 || notes.length < FEWEST_NOTES)) return stated;
  const [likeliest, plain] = [likeliestKey(notes), stated ?? keyOfFifths(0)];
  const outside = shareOutside(notes, plain);
  if (outside === 0 && notes.length < FEWEST_NOTES) return plain;
  return !stated || (outside > DOUBTFUL_SHARE && shareOutside(notes, likeliest) < outside / 3) ? likeliest : stated;
}
