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
const SIGNATURES = Array.from({ length: 13 }, (_, index) => index - 6);
/** A file says C major when nobody has set its key. That is doubted if this share of its notes is outside it. */
const DOUBTFUL_SHARE = 0.12;
/** Fewer notes say too little to overrule the file's key. */
const FEWEST_NOTES = 32;

function shareOutside(notes: readonly MidiNote[], { alters }: Key): number {
  const scale = alters.map((alter, pitch) => modulo(midiKeyOf({ pitch, alter }), 12));
  return notes.filter(({ key }) => !scale.includes(key % 12)).length / notes.length;
}

function likeliestKey(notes: readonly MidiNote[]): Key {
  const weights = Array<number>(12).fill(0);
  for (const { key, start, end } of notes)
    weights[key % 12] = (weights[key % 12] ?? 0) + 1 + Math.min(2, (end - start) / QUARTER);
  const total = weights.reduce((sum, weight) => sum + weight, 1);
  const keys = SIGNATURES.flatMap((fifths) => (['major', 'minor'] as const).map((mode) => ({ fifths, mode })));
  const { fifths, mode } = cheapest(keys, (key) => {
    const tonic = 7 * key.fifths + (key.mode === 'minor' ? 9 : 0);
    const fit = PROFILES[key.mode].reduce(
      (sum, each, degree) => sum + each * (weights[modulo(tonic + degree, 12)] ?? 0),
      0,
    );
    return SIGN_COST * Math.abs(key.fifths) - fit / total;
  });
  return { ...keyOfFifths(fifths), ...(mode === 'minor' && { mode }) };
}

/** The key of a whole piece, given the one that its file states. */
export function keyOfPiece(notes: readonly MidiNote[], stated: Key | undefined): Key {
  if (stated && (fifthsOf(stated) !== 0 || notes.length < FEWEST_NOTES)) return stated;
  const [likeliest, plain] = [likeliestKey(notes), stated ?? keyOfFifths(0)];
  const outside = shareOutside(notes, plain);
  if (outside === 0 && fifthsOf(likeliest) !== 0) return plain;
  return !stated || (outside > DOUBTFUL_SHARE && shareOutside(notes, likeliest) < outside / 3) ? likeliest : stated;
}
