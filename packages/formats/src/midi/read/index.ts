import { NO_CREDITS, type Score } from '@tutti/score';
import { FormatError } from '../../format-error';
import { checkLimit } from '../../limits';
import type { OnProgress, Reader } from '../../reader';
import type { WarningLog } from '../../warnings';
import { playersOf, type Player } from './ensemble';
import { draftsOf, isPickup, measuresOf } from './measures';
import { isMidi } from './messages';
import { writeMarkers, writeTempos } from './notation/directions';
import { Sheet, type Draft } from './notation/sheet';
import { parseMidi } from './parse';
import { PartWriter, type VoicedPlayer } from './parts';
import { byStart, WHOLE, type PlayedNote, type Recording, type Timed } from './recording';
import { attacksOf, clockOf, timingOf, type Timing } from './time/attacks';
import { withFoundBeats } from './time/free-time';
import { framesOf, hiddenDownbeats, indexAt, type Frame } from './time/grid';
import { quantise, type Meterage } from './time/quantise';
import { drumVoices, pitchedVoices } from './voices';

const LOWEST_WRITTEN_KEY = 12;
/** Finding the beat costs far more for each note than anything else. An hour of piano music has fewer attacks. */
const MOST_FREE_ATTACKS = 30_000;

const notesOf = ({ streams }: Recording): PlayedNote[] => streams.flatMap(({ notes }) => notes).sort(byStart);
const endOf = (notes: readonly PlayedNote[]): number =>
  notes.reduce((last, { start, end }) => Math.max(last, start, end), 0);

/** The recording on a grid of beats, and how it came to be there. */
function onTheBeat(recording: Recording): { recording: Recording; timing: Timing } {
  const clock = clockOf(recording.tempos);
  const attacks = attacksOf(notesOf(recording), clock);
  const timing = timingOf(attacks);
  if (timing !== 'free') return { recording, timing };
  if (attacks.length > MOST_FREE_ATTACKS) return { recording, timing: 'clicked' };
  return { recording: withFoundBeats(recording, attacks, clock), timing };
}

function voice(player: Player, meterage: Meterage): VoicedPlayer {
  const { percussion } = player.streams[0];
  const voiced = player.staves.map((played) => {
    const notes = quantise(played, meterage, percussion);
    return percussion ? drumVoices(notes, meterage.beats) : pitchedVoices(notes, meterage.timing !== 'written');
  });
  return { ...player, voiced };
}

function lossesOf({ voiced, streams: [{ percussion }] }: VoicedPlayer): Timed<string>[] {
  const warn = (notes: readonly PlayedNote[], value: string): Timed<string>[] =>
    notes.map(({ start }) => ({ time: start, value }));
  return voiced.flatMap(({ voices, doubled }) => [
    ...warn(doubled, 'Notes that double another at the same moment are merged with it'),
    ...warn(
      percussion ? [] : voices.flat().filter(({ key }) => key < LOWEST_WRITTEN_KEY),
      'Notes below C0 are moved up an octave',
    ),
  ]);
}

function report(losses: readonly Timed<string>[], frames: readonly Frame[], log: WarningLog): void {
  const firstNumber = frames[0] && isPickup(frames[0]) ? 0 : 1;
  for (const { time, value } of losses) {
    const index = indexAt(frames, time);
    log.add(value, { index, number: `${index + firstNumber}` });
  }
}

function readMidi(bytes: Uint8Array, log: WarningLog, onProgress: OnProgress): Score {
  const parsed = parseMidi(bytes);
  if (parsed.streams.length === 0) throw new FormatError('The MIDI file has no notes.');
  const { recording, timing } = onTheBeat(parsed);
  if (timing === 'free') log.add('The music was played without a click, so its meter, tempo and rhythm are estimates');
  const [notes, clock] = [notesOf(recording), clockOf(recording.tempos)];
  const downbeats = timing === 'written' ? hiddenDownbeats(notes, recording.meters) : [];
  // Quantising may move the last note later, so there are measures to spare at first.
  const frames = framesOf(recording.meters, downbeats, endOf(notes) + WHOLE);
  const players = playersOf(recording.streams, clock);
  const staves = players.flatMap((player) => player.staves).length;
  checkLimit('staves', staves);
  // A few bytes can ask for endless ties and empty bars.
  const heads = notes.reduce(
    (sum, { start, end }) => sum + indexAt(frames, end) - indexAt(frames, start),
    notes.length,
  );
  checkLimit('midiNotes', heads + staves * frames.length);

  const meterage = { frames, beats: frames.flatMap(({ beats }) => beats), timing, clock };
  const voiced = players.map((player) => voice(player, meterage));
  const end = endOf(voiced.flatMap((player) => player.voiced.flatMap(({ voices }) => voices.flat())));
  const sheet = new Sheet(
    draftsOf(
      frames.filter(({ start }) => start < end),
      recording,
    ),
  );
  const parts = new PartWriter(sheet);
  voiced.forEach((player, index) => {
    onProgress((index + 1) / (voiced.length + 1));
    parts.add(player);
  });
  parts.addGroups(players);
  parts.addLyrics(recording.lyrics);
  writeTempos(recording.tempos, sheet);
  writeMarkers(recording.markers, sheet);
  const added = downbeats.map((time) => ({
    time: time - 1,
    value: 'A measure is lengthened so that what follows falls on the beat',
  }));
  report([...recording.leftOut, ...added, ...voiced.flatMap(lossesOf)], sheet.drafts, log);

  const { meter, signature: key } = sheet.drafts[0] as Draft;
  const credits = { ...NO_CREDITS, title: recording.title, rights: recording.rights };
  return { ...parts.score, credits, meter, key, measures: measuresOf(sheet.drafts) };
}

export const MIDI_READER: Reader = { recognises: isMidi, read: readMidi };
