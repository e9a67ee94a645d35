import { extname } from 'node:path';
import type { Note, Score } from '@tutti/score';
import { parseMidi } from 'midi-file';
import { NOTHING_TO_SAY, type Check } from './check';

const notesOf = ({ measures }: Score): Note[] =>
  measures.flatMap(({ bars }) =>
    bars.flatMap(({ elements }) => elements.flatMap((each) => (each.kind === 'cluster' ? each.notes : []))),
  );

/** The notes in a file and those in its score, counted without Tutti's readers. */
type Count = (bytes: Uint8Array, score: Score) => [inFile: number, inScore: number];

/** A tuning's reference note is no part of the music. */
const countGsharp: Count = (bytes, score) => {
  const occurrences = (pattern: RegExp): number => new TextDecoder().decode(bytes).match(pattern)?.length ?? 0;
  return [occurrences(/\[GSHARP-BUFFER:NOTE\s/gi) - occurrences(/:master-pitch-note/gi), notesOf(score).length];
};

/** A key that is struck twice at one tick on one channel sounds once, and so does a chain of tied notes. */
const countMidi: Count = (bytes, score) => {
  const strikes = parseMidi(bytes).tracks.flatMap((track, index) => {
    let tick = 0;
    return track.flatMap((event) => {
      tick += event.deltaTime;
      return event.type === 'noteOn' ? `${index} ${event.channel} ${event.noteNumber} ${tick}` : [];
    });
  });
  return [new Set(strikes).size, notesOf(score).filter(({ tieRight }) => !tieRight).length];
};

const COUNTS: Readonly<Record<string, Count>> = { '.gsh': countGsharp, '.mid': countMidi, '.midi': countMidi };

/** Every note of a Gsharp or MIDI file is in the score. */
export function arrivalCheck(): Check {
  let [given, arrived] = [0, 0];
  return {
    file({ name, bytes, score }) {
      const [inFile, inScore] = COUNTS[extname(name).toLowerCase()]?.(bytes, score) ?? [0, 0];
      given += inFile;
      arrived += inScore;
      if (inFile !== inScore) throw new Error(`The file has ${inFile} notes, and the score ${inScore}.`);
    },
    verdict: () => (given > 0 ? { lines: [`${arrived}/${given} notes arrived`], failures: [] } : NOTHING_TO_SAY),
  };
}
