import {
  diagramsFor,
  fretboardOf,
  GUITAR_FRETBOARD,
  type ChordSymbol,
  type FretDiagram,
  type Score,
  type StaffId,
} from '@tutti/score';

/** Lower than any guitar's top string: an instrument that reaches no higher plays no chords. */
const HIGHEST_BASS_STRING = 50;

/** The open strings for diagrams over a staff: its own, or else those of the first part that plays chords on frets. */
export function stringsFor(score: Score, staff: StaffId): readonly number[] {
  const { strings, capo = 0 } =
    [staff, ...score.staves.map(({ id }) => id)]
      .map((id) => fretboardOf(score, id))
      .find((each) => each && Math.max(...each.strings) > HIGHEST_BASS_STRING) ?? GUITAR_FRETBOARD;
  return strings.map((key) => key + capo);
}

export const easiestDiagram = (score: Score, staff: StaffId, chord: ChordSymbol): FretDiagram | undefined =>
  diagramsFor(chord, stringsFor(score, staff))[0];
