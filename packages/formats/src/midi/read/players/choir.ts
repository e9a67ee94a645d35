import { findInstrumentType, type InstrumentType } from '@tutti/score';
import { mean, type Stream } from '../recording/recording';
import { attacksOf, CHORDAL, type Clock } from '../time/attacks';

const VOICES = ['Soprano', 'Alto', 'Tenor', 'Bass'].map((name) => findInstrumentType(name) as InstrumentType);
/** General MIDI's Choir Aahs, Voice Oohs and Synth Voice. */
const SUNG_PROGRAMS = [52, 53, 54];
/** The piano, which plays a track that names no program, and the organs. Hymns are saved with these. */
const HYMN_PROGRAMS = [0, 19, 20];
/** What sequencers call a track that nobody has named. */
const UNNAMED = /^\P{L}*(track|staff|voice|part|channel|untitled|choir|chorus)?\P{L}*$/iu;
/** A voice's name in English, German, Italian, French or Latin, or its letter, perhaps with a number. */
const VOICE_NAME =
  /^(?:(s)(?:opran[oi]?s?)?|(a)(?:lt(?:[oi]s?|us)?)?|(t)(?:[eé]nor[eis]?)?|(b)(?:ass(?:[oi]|es?|us)?)?)\.?\s*([IV]+|\d)?$/i;
/** In semitones: how far a singer may go past the usual range. */
const STRETCH = 5;
/** The share of a track's notes that must be in range. An introduction may go beyond. */
const IN_RANGE = 0.9;
/** Voices by their rank from the top, for choirs of three to eight. The first whose ranges fit is taken. */
const CHOIRS = ['SATB', 'TTBB', 'SSAA', 'SAB', 'SSA', 'TTB', 'SSATB', 'SSATBB', 'SSAATTBB'].map((letters) =>
  [...letters].map((letter) => VOICES['SATB'.indexOf(letter)] as InstrumentType),
);

const heightOf = ({ notes }: Stream): number => mean(notes.map(({ key }) => key));

function canSing({ notes }: Stream, { range: [low, high] = [0, 0] }: InstrumentType): boolean {
  return notes.filter(({ key }) => key >= low - STRETCH && key <= high + STRETCH).length >= IN_RANGE * notes.length;
}

/** Tracks that are named for voices. A lone "Bass" or "Alto" is an instrument, unless it has a voice's sound. */
function namedVoices(streams: readonly Stream[]): [Stream, InstrumentType][] {
  const named = streams.flatMap((stream): [Stream, InstrumentType][] => {
    const rank = VOICE_NAME.exec(stream.name)?.slice(1, 5).findIndex(Boolean);
    const voice = VOICES[rank ?? -1];
    return voice ? [[stream, /^\p{L}{2}|\d$/u.test(stream.name) ? { ...voice, name: stream.name } : voice]] : [];
  });
  const isChoir = new Set(named.map(([, { abbreviation }]) => abbreviation)).size > 1;
  return named.filter(([{ program }]) => isChoir || SUNG_PROGRAMS.includes(program));
}

/** Single lines without names, which together have the ranges of a choir. */
function unnamedVoices(streams: readonly Stream[], clock: Clock): [Stream, InstrumentType][] {
  const lines = streams
    .filter(({ name, notes }) => UNNAMED.test(name) && notes.length <= CHORDAL * attacksOf(notes, clock).length)
    .sort((a, b) => heightOf(b) - heightOf(a));
  const choir = CHOIRS.find(
    (voices) => voices.length === lines.length && voices.every((voice, rank) => canSing(lines[rank] as Stream, voice)),
  );
  return choir?.map((voice, rank) => [lines[rank] as Stream, voice]) ?? [];
}

/** The voice that each stream of a choir is. A choir that was saved as pianos gets a choir's sound. */
export function choirOf(streams: readonly Stream[], clock: Clock): Map<Stream, InstrumentType> {
  const possible = streams.filter(
    ({ program, percussion }) => !percussion && [...SUNG_PROGRAMS, ...HYMN_PROGRAMS].includes(program),
  );
  const named = namedVoices(possible);
  const voices = named.length > 0 ? named : unnamedVoices(possible, clock);
  return new Map(voices.map(([stream, voice]) => [stream, { ...voice, program: stream.program || voice.program }]));
}
