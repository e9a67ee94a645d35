import { CLEFS, findInstrumentType, PROGRAM_NAMES, UNISON, type Clef, type InstrumentType } from '@tutti/score';
import { byStart, mean, type MidiNote, type Stream } from '../recording/recording';
import { attacksOf, CHORDAL, type Clock } from '../time/attacks';
import { choirOf } from './choir';
import { splitHands } from './hands';

/** A part: its instrument, and the notes of each of its staves. */
export interface Player {
  readonly type: InstrumentType;
  /** Where several have one name. */
  readonly numeral?: string;
  readonly streams: readonly [Stream, ...Stream[]];
  readonly staves: readonly (readonly MidiNote[])[];
}

const { treble, bass, percussion } = CLEFS;
/** E3. Music that reaches both this and `HIGH_KEY` is too wide for one staff. */
const LOW_KEY = 52;
/** The A above middle C. */
const HIGH_KEY = 69;

/** A long word is cut before its second vowel: "Trombone" gives "Tromb.". */
const abbreviate = (name: string): string =>
  name.replace(
    /\p{L}{6,}/gu,
    (word) => /^[^aeiouy]*[aeiouy]+[^aeiouy]+(?=[aeiouy])/i.exec(word)?.[0].concat('.') ?? word,
  );

/** Only an instrument that the track names is written transposed: a program does not say which clarinet it is. */
function typeOf({ name, program, percussion: drums }: Stream): InstrumentType {
  const usual = drums ? 'Drum Set' : (PROGRAM_NAMES[program] ?? 'Piano');
  const given = /\p{L}/u.test(name) ? name : usual;
  const named = findInstrumentType(name.replace(/\s+([IVX]+|\d+)$/, ''));
  const known = !drums && named?.program === program ? named : undefined;
  const like = known ?? findInstrumentType(usual);
  const byOctaves = like?.transposition && like.transposition.semitones % 12 === 0;
  return {
    name: given,
    abbreviation: abbreviate(
      like ? given.replace(new RegExp(`\\p{L}*${like.name}\\p{L}*`, 'iu'), like.abbreviation) : given,
    ),
    family: like?.family ?? 'keyboard',
    program,
    clefs: drums ? [percussion] : (like?.clefs ?? [treble]),
    range: drums ? undefined : [0, 127],
    transposition: known || byOctaves ? like?.transposition : UNISON,
  };
}

const averageKey = ({ notes }: Stream): number => mean(notes.map(({ key }) => key));
const hasTwoStaves = (stream: Stream): boolean => typeOf(stream).clefs.length > 1;

/** Two tracks of one keyboard instrument, the higher first, are its two hands. Three or more are voices of their own. */
function areHands(streams: readonly Stream[], index: number): boolean {
  const [upper, lower] = [streams[index], streams[index + 1]];
  if (!upper || !lower || !hasTwoStaves(upper)) return false;
  const same = (other: Stream | undefined): boolean => other?.program === upper.program && hasTwoStaves(other);
  const namedAlike = upper.name !== '' && upper.name === lower.name && streams[index + 2]?.name !== upper.name;
  const onlyTwo = !same(streams[index - 1]) && !same(streams[index + 2]);
  return same(lower) && (namedAlike || onlyTwo) && averageKey(upper) > averageKey(lower);
}

function stavesOf(stream: Stream, alone: boolean, clock: Clock): (readonly MidiNote[])[] {
  const { notes } = stream;
  if (!hasTwoStaves(stream)) return [notes];
  const attacks = attacksOf(notes, clock);
  const wide = notes.some(({ key }) => key <= LOW_KEY) && notes.some(({ key }) => key >= HIGH_KEY);
  const needsBoth = notes.length > CHORDAL * attacks.length ? wide || alone : wide && alone;
  return needsBoth ? splitHands(attacks).map((hand) => hand.sort(byStart)) : [notes];
}

export function playersOf(streams: readonly Stream[], clock: Clock): Player[] {
  const players: Player[] = [];
  const choir = choirOf(streams, clock);
  const others = streams.filter((stream) => !choir.has(stream));
  for (let index = 0; index < streams.length; index++) {
    const stream = streams[index] as Stream;
    const voice = choir.get(stream);
    if (voice) {
      players.push({ type: voice, streams: [stream], staves: [stream.notes] });
      continue;
    }
    const left =
      areHands(others, others.indexOf(stream)) && !choir.has(streams[index + 1] as Stream)
        ? streams[++index]
        : undefined;
    const alone = others.every((other) => other === stream || other.percussion || other.program !== stream.program);
    const staves = left ? [stream.notes, left.notes] : stavesOf(stream, alone, clock);
    const type = typeOf(left && left.name !== stream.name ? { ...stream, name: '' } : stream);
    const clefs: Clef[] = staves.length > 1 ? [treble, bass] : type.clefs.slice(0, 1);
    players.push({ type: { ...type, clefs }, streams: left ? [stream, left] : [stream], staves });
  }
  return players.map((player) => {
    const alike = players.filter(({ type }) => type.name === player.type.name);
    return alike.length > 1 ? { ...player, numeral: `${alike.indexOf(player) + 1}` } : player;
  });
}
