import { NO_CREDITS, withSuitedStyle, type Score } from '@tutti/score';
import { FormatError } from '../../common/format-error';
import { checkLimit } from '../../common/limits';
import type { MidiChoices, OnProgress, Reader } from '../../common/reader';
import type { WarningLog } from '../../common/warnings';
import { writeMarkers, writeTempos } from './notation/directions';
import { measureBuildersOf, isPickup, measuresOf } from './notation/measures';
import { PartWriter, type VoicedPlayer } from './notation/parts';
import { ScoreBuilder, type MeasureBuilder } from './notation/score-builder';
import { playersOf, type Player } from './players/players';
import { drumVoices, pitchedVoices } from './players/voices';
import { isMidi } from './recording/messages';
import { parseMidi } from './recording/parse';
import { movedRecording, notesOf, WHOLE, type MidiNote, type Recording, type Timed } from './recording/recording';
import { attacksOf, clockOf, timingOf, type Timing } from './time/attacks';
import { withChosenBarlines } from './time/barring';
import { withFoundBeats } from './time/free-time';
import { gridMeasuresOf, hiddenDownbeats, indexAt, type GridMeasure } from './time/grid';
import { lagOf } from './time/lag';
import { quantise, type Grid } from './time/quantise';

/** The MIDI key of C0, the model's lowest pitch. */
const LOWEST_WRITTEN_KEY = 12;
/** Finding the beat costs far more for each note than anything else. An hour of piano music has fewer attacks. */
const MOST_FREE_ATTACKS = 30_000;

const endOf = (notes: readonly MidiNote[]): number =>
  notes.reduce((last, { start, end }) => Math.max(last, start, end), 0);

/** The recording on a grid of beats, and whether it was written, played to a click or played freely. */
function onTheBeat(recording: Recording, choices: MidiChoices): { recording: Recording; timing: Timing } {
  const clock = clockOf(recording.tempos);
  const attacks = attacksOf(notesOf(recording), clock);
  const timing = timingOf(attacks);
  if (timing === 'written') return { recording, timing };
  if (timing === 'free' && attacks.length <= MOST_FREE_ATTACKS)
    return { recording: withFoundBeats(recording, attacks, clock, choices), timing };
  const lag = lagOf(
    attacks.map(({ time }) => time),
    recording.meters[0]?.value,
  );
  // A note that came before the start of the file was saved at its start, and is where it belongs.
  const onTime = (time: number): number => (time < -lag ? time : Math.max(0, time - lag));
  const { streams } = movedRecording(recording, onTime);
  return { recording: { ...recording, streams }, timing: 'clicked' };
}

function voice(player: Player, grid: Grid): VoicedPlayer {
  const { percussion } = player.streams[0];
  const voiced = player.staves.map((played) => {
    const notes = quantise(played, grid, percussion);
    return percussion ? drumVoices(notes, grid.beats) : pitchedVoices(notes, grid.timing !== 'written');
  });
  return { ...player, voiced };
}

function lossesOf({ voiced, streams: [{ percussion }] }: VoicedPlayer): Timed<string>[] {
  const warn = (notes: readonly MidiNote[], value: string): Timed<string>[] =>
    notes.map(({ start }) => ({ time: start, value }));
  return voiced.flatMap(({ voices, doubled }) => [
    ...warn(doubled, 'Notes that double another at the same moment are merged with it'),
    ...warn(
      percussion ? [] : voices.flat().filter(({ key }) => key < LOWEST_WRITTEN_KEY),
      'Notes below C0 are moved up an octave',
    ),
  ]);
}

function report(losses: readonly Timed<string>[], measures: readonly GridMeasure[], log: WarningLog): void {
  const firstNumber = measures[0] && isPickup(measures[0]) ? 0 : 1;
  for (const { time, value } of losses) {
    const index = indexAt(measures, time);
    log.add(value, { index, number: `${index + firstNumber}` });
  }
}

function readMidi(bytes: Uint8Array, log: WarningLog, onProgress: OnProgress, choices: MidiChoices): Score {
  const parsed = parseMidi(bytes);
  if (parsed.streams.length === 0) throw new FormatError('The MIDI file has no notes.');
  const { recording: timed, timing } = onTheBeat(parsed, choices);
  const recording = withChosenBarlines(timed, choices);
  log.wasPlayed = timing !== 'written';
  if (timing === 'free') log.add('The music was played without a click, so its meter, tempo and rhythm are estimates');
  const [notes, clock] = [notesOf(recording), clockOf(recording.tempos)];
  const downbeats = timing === 'written' ? hiddenDownbeats(notes, recording.meters) : [];
  // Quantising may move the last note later, so there are measures to spare at first.
  const measures = gridMeasuresOf(recording.meters, downbeats, endOf(notes) + WHOLE);
  const players = playersOf(recording.streams, clock);
  const staves = players.flatMap((player) => player.staves).length;
  checkLimit('staves', staves);
  // A few bytes can ask for endless ties and empty bars.
  const heads = notes.reduce(
    (sum, { start, end }) => sum + indexAt(measures, end) - indexAt(measures, start),
    notes.length,
  );
  checkLimit('midiNotes', heads + staves * measures.length);

  const grid = { measures, beats: measures.flatMap(({ beats }) => beats), timing, clock, finest: choices.finest };
  const voiced = players.map((player) => voice(player, grid));
  const end = endOf(voiced.flatMap((player) => player.voiced.flatMap(({ voices }) => voices.flat())));
  const builder = new ScoreBuilder(
    measureBuildersOf(
      measures.filter(({ start }) => start < end),
      recording,
      choices.key,
    ),
  );
  const parts = new PartWriter(builder);
  voiced.forEach((player, index) => {
    onProgress((index + 1) / (voiced.length + 1));
    parts.add(player);
  });
  parts.addGroups(players);
  parts.addLyrics(recording.lyrics);
  writeTempos(recording.tempos, builder);
  writeMarkers(recording.markers, builder);
  const added = downbeats.map((time) => ({
    time: time - 1,
    value: 'A measure is lengthened so that what follows falls on the beat',
  }));
  report([...recording.leftOut, ...added, ...voiced.flatMap(lossesOf)], builder.measures, log);

  const { meter, signature: key } = builder.measures[0] as MeasureBuilder;
  const credits = { ...NO_CREDITS, title: recording.title, rights: recording.rights };
  return withSuitedStyle({ ...parts.score, credits, meter, key, measures: measuresOf(builder.measures) });
}

export const MIDI_READER: Reader = {
  name: 'MIDI',
  extensions: ['mid', 'midi', 'kar'],
  recognises: isMidi,
  read: readMidi,
};
