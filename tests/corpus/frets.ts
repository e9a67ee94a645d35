import { readFileSync } from 'node:fs';
import { importer } from '@coderline/alphatab';
import { readScore } from '@tutti/formats';
import { contextsOf, fretMeasure, type Score } from '@tutti/score';
import { strFromU8, unzipSync } from 'fflate';
import { NOTHING_TO_SAY, type Check } from './check';

/** Each note of a tablature as "measure: string/fret", in a fixed order. A dead note has no fret. */
type Frets = string[];

const named = (measure: number, string: unknown, fret: unknown): string =>
  `${measure + 1}: ${String(string)}/${String(fret)}`;

const fretsOfScore = (score: Score): Frets =>
  contextsOf(score).flatMap((context, measure) =>
    score.staves
      .filter(({ tablature }) => tablature)
      .flatMap((staff) => [...fretMeasure(score, context, staff)])
      .flatMap(([{ notes }, places]) =>
        places.map((at, index) => named(measure, at?.string, notes[index]?.dead ? 'x' : at?.fret)),
      ),
  );

const fretsOfGuitarPro = (bytes: Uint8Array): Frets =>
  importer.ScoreLoader.loadScoreFromBytes(bytes)
    .tracks.flatMap(({ staves }) => staves.filter(({ isPercussion }) => !isPercussion))
    .flatMap(({ bars, tuning }) =>
      bars.flatMap(({ voices, index }) =>
        voices
          .flatMap(({ beats }) => beats.flatMap(({ notes }) => notes.filter(({ isStringed }) => isStringed)))
          .map(({ string, fret, isDead }) => named(index, tuning.length + 1 - string, isDead ? 'x' : fret)),
      ),
    );

/** The `<note>` elements of a measure, by chord. */
function chordsIn(measure: string): string[][] {
  const chords: string[][] = [];
  for (const [note] of measure.matchAll(/<note[\s>].*?<\/note>/gs)) {
    if (!note.includes('<chord')) chords.push([]);
    chords.at(-1)?.push(note);
  }
  return chords;
}

/** None for a chord with two notes on one string, which nobody can play. */
function fretsOfChord(notes: readonly string[], measure: number): Frets {
  const places = notes.flatMap((note) => {
    const [string, fret] = ['string', 'fret'].map((name) => new RegExp(`<${name}[^>]*>(\\d+)`).exec(note)?.[1]);
    return fret ? { string, fret: note.includes('>x</notehead>') ? 'x' : fret } : [];
  });
  const isPlayable = new Set(places.map(({ string }) => string)).size === places.length;
  return isPlayable ? places.map(({ string, fret }) => named(measure, string, fret)) : [];
}

/** Of the parts that have a tablature throughout. */
const fretsOfMusicXml = (xml: string): Frets =>
  xml
    .split(/<part\s/)
    .filter((part) => part.includes('<sign>TAB') && part.includes('<staff-tuning'))
    .flatMap((part) =>
      part
        .split(/<measure\s/)
        .slice(1)
        .flatMap((measure, index) => chordsIn(measure).flatMap((chord) => fretsOfChord(chord, index))),
    );

function fretsOfFile(name: string, bytes: Uint8Array): Frets {
  if (/\.gp[x345]?$/i.test(name)) return fretsOfGuitarPro(bytes);
  if (/\.(music)?xml$/i.test(name)) return fretsOfMusicXml(strFromU8(bytes));
  return /\.mxl$/i.test(name)
    ? Object.values(unzipSync(bytes)).flatMap((file) => fretsOfMusicXml(strFromU8(file)))
    : [];
}

function missing(wanted: Frets, found: Frets): Frets {
  const left = new Map<string, number>();
  for (const each of found) left.set(each, (left.get(each) ?? 0) + 1);
  return wanted.filter((each) => (left.set(each, (left.get(each) ?? 0) - 1).get(each) ?? 0) < 0);
}

/** Every string and fret of a file is what the score shows, what its export states, and what that export shows again. */
export function fretsCheck(): Check {
  let [given, arrived] = [0, 0];
  return {
    file({ name, bytes, score, exported }) {
      if (!/\.gp/i.test(name) && !score.staves.some(({ tablature }) => tablature)) return;
      const [wanted, written] = [fretsOfFile(name, bytes), readFileSync(exported)];
      const stages = {
        score: fretsOfScore(score),
        export: fretsOfMusicXml(strFromU8(written)),
        'score of the export': fretsOfScore(readScore(written).score),
      };
      given += wanted.length;
      for (const [stage, frets] of Object.entries(stages)) {
        const lost = missing(wanted, frets);
        if (lost.length > 0) throw new Error(`The ${stage} lacks ${lost.length} frets, first in measure ${lost[0]}.`);
      }
      arrived += wanted.length;
    },
    verdict: () =>
      given > 0 ? { lines: [`${arrived}/${given} strings and frets survived`], failures: [] } : NOTHING_TO_SAY,
  };
}
