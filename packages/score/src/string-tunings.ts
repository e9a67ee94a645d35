import type { Fretboard } from './fretted';
import type { Instrument } from './instrument';
import { C_MAJOR, keyOfFifths } from './key';
import { pitchName } from './pitch';
import { spellMidiKey } from './spelling';

export interface StringTuning {
  readonly name: string;
  /** As in a `Fretboard`, string 1 first. */
  readonly strings: readonly number[];
  /** The one that players of its instrument assume, so the page need not state it. */
  readonly usual?: boolean;
}

const GUITAR = [64, 59, 55, 50, 45, 40];
const BASS = [43, 38, 33, 28];
const UKULELE = [69, 64, 60, 67];
const BANJO = [62, 59, 55, 50, 67];
const MANDOLIN = [76, 69, 62, 55];

export const STRING_TUNINGS: readonly StringTuning[] = [
  { name: 'Guitar', strings: GUITAR, usual: true },
  { name: 'Drop D', strings: [64, 59, 55, 50, 45, 38] },
  { name: 'Half step down', strings: [63, 58, 54, 49, 44, 39] },
  { name: 'Whole step down', strings: [62, 57, 53, 48, 43, 38] },
  { name: 'Drop C', strings: [62, 57, 53, 48, 43, 36] },
  { name: 'DADGAD', strings: [62, 57, 55, 50, 45, 38] },
  { name: 'Open D', strings: [62, 57, 54, 50, 45, 38] },
  { name: 'Open E', strings: [64, 59, 56, 52, 47, 40] },
  { name: 'Open G', strings: [62, 59, 55, 50, 43, 38] },
  { name: 'Seven-string guitar', strings: [...GUITAR, 35], usual: true },
  { name: 'Bass', strings: BASS, usual: true },
  { name: 'Bass in drop D', strings: [43, 38, 33, 26] },
  { name: 'Five-string bass', strings: [...BASS, 23], usual: true },
  { name: 'Six-string bass', strings: [48, ...BASS, 23] },
  { name: 'Ukulele', strings: UKULELE, usual: true },
  { name: 'Ukulele with low G', strings: [69, 64, 60, 55] },
  { name: 'Baritone ukulele', strings: GUITAR.slice(0, 4) },
  { name: 'Banjo', strings: BANJO, usual: true },
  { name: 'Banjo in double C', strings: [62, 60, 55, 48, 67] },
  { name: 'Tenor banjo', strings: [69, 62, 55, 48] },
  { name: 'Mandolin', strings: MANDOLIN, usual: true },
];

export const GUITAR_FRETBOARD: Fretboard = { strings: GUITAR };

/** By General MIDI program. A ukulele and a mandolin have none of their own, so their names decide. */
const PROGRAMS = { guitars: [24, 31], basses: [32, 37], banjo: 105 } as const;

/** The open strings of an instrument in its usual tuning. Nothing if it has no frets. */
export function usualStrings({ name, program, percussion }: Instrument): readonly number[] | undefined {
  const isAmong = ([first, last]: readonly [number, number]): boolean => program >= first && program <= last;
  if (percussion) return undefined;
  if (/ukulele/i.test(name)) return UKULELE;
  if (/mandolin/i.test(name)) return MANDOLIN;
  if (program === PROGRAMS.banjo) return BANJO;
  return isAmong(PROGRAMS.basses) ? BASS : isAmong(PROGRAMS.guitars) ? GUITAR : undefined;
}

export const findStringTuning = (strings: readonly number[]): StringTuning | undefined =>
  STRING_TUNINGS.find((each) => each.strings.join() === strings.join());

/** The pitches of the open strings as players say them, the last string first: "D2", "A2", … */
export function stringNames(strings: readonly number[]): string[] {
  const namesIn = (fifths: number): string[] =>
    strings.toReversed().map((key) => pitchName(spellMidiKey(key, fifths ? keyOfFifths(fifths) : C_MAJOR)));
  const plain = namesIn(0);
  // A guitar that is tuned down is spelled with flats throughout.
  return plain.some((name) => name.includes('♭')) ? namesIn(-3) : plain;
}
