import { refuse } from '@tutti/edits';
import {
  findStaff,
  findStringTuning,
  fretboardOf,
  GUITAR_FRETBOARD,
  isPitchedClef,
  midiKeyOf,
  parsePitchClass,
  STRING_TUNINGS,
  stringNames,
  TABLATURE_PLACES,
  tablatureOf,
  withTablature,
  type Fretboard,
  type Staff,
  type TablaturePlace,
} from '@tutti/score';
import { melodyPlaceOf } from '../../state/current';
import type { Draft } from '../../state/draft';
import { choice, integer, parsed, withDefault } from '../../table/argument';
import { commandWith } from '../../table/command';

const MOST_STRINGS = 12;
const HIGHEST_CAPO = 12;
const HIGHEST_KEY = 127;

/** The name of a tuning, or its pitches from the last string to the first: "D2 A2 D3 G3 B3 E4". */
function parseTuning(text: string): readonly number[] | undefined {
  const named = STRING_TUNINGS.find(({ name }) => name.toLowerCase() === text.trim().toLowerCase());
  if (named) return named.strings;
  const keys = text
    .trim()
    .split(/[\s,]+/)
    .map((word) => {
      const [, name = '', octave] = /^(\D+)(\d)$/.exec(word) ?? [];
      const pitch = parsePitchClass(name);
      return pitch ? midiKeyOf({ pitch: pitch.step + 7 * Number(octave), alter: pitch.alter }) : NaN;
    });
  return keys.length > 1 && keys.length <= MOST_STRINGS && keys.every((key) => key <= HIGHEST_KEY)
    ? keys.reverse()
    : undefined;
}

function homeOf(draft: Draft): Staff {
  const home = findStaff(draft.score, melodyPlaceOf(draft).layer.staves[0]) ?? refuse('The staff is gone.');
  return isPitchedClef(home.clef) ? home : refuse('Drums have no tablature.');
}

const boardOf = (draft: Draft): Fretboard => fretboardOf(draft.score, homeOf(draft).id) ?? GUITAR_FRETBOARD;

/** A staff that has no tablature gets one under it. */
function change(draft: Draft, fields: Partial<Fretboard>, where?: TablaturePlace): Draft {
  const { id } = homeOf(draft);
  const now = tablatureOf(draft.score, id)?.id === id ? 'alone' : 'under';
  return {
    ...draft,
    score: withTablature(draft.score, id, where ?? now, { ...boardOf(draft), ...fields }, draft.newId),
  };
}

function tuningName(draft: Draft): string {
  const { strings } = boardOf(draft);
  return findStringTuning(strings)?.name ?? stringNames(strings).join(' ');
}

export const TABLATURE_COMMANDS = [
  commandWith(
    'Set Tablature',
    "Shows the cursor's staff with a tablature under it, as a tablature alone, or without one.",
    { where: withDefault(choice('Tablature', TABLATURE_PLACES), 'under') },
    (draft, { where }) => change(draft, {}, where),
    { needs: homeOf },
  ),
  commandWith(
    'Set String Tuning',
    'Tunes the strings of the tablature. Notes keep their pitch, and get other frets.',
    {
      tuning: withDefault(
        parsed(
          'Tuning, by name or as D2 A2 D3 G3 B3 E4',
          parseTuning,
          STRING_TUNINGS.map(({ name }) => name),
        ),
        tuningName,
      ),
    },
    (draft, { tuning }) => change(draft, { strings: tuning }),
    { needs: homeOf },
  ),
  commandWith(
    'Set Capo',
    'Puts a capo on a fret, or with 0 takes it off. Notes keep their pitch, and frets count from it.',
    { fret: withDefault(integer('Fret of the capo', 0, HIGHEST_CAPO), (draft) => `${boardOf(draft).capo ?? 0}`) },
    (draft, { fret }) => change(draft, { capo: fret }),
    { needs: homeOf },
  ),
];
