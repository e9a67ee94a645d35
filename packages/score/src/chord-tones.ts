import { CHORD_QUALITIES } from './chord-quality';
import { analysisOf } from './chord-symbol';
import type { ChordSymbol, PitchClass } from './mark';
import { midiKeyOf } from './pitch';

/** One note of a chord. */
export interface ChordTone {
  /** 1 for the root. */
  readonly degree: number;
  /** In semitones, from that degree of the major scale. */
  readonly alter: number;
  /** From 0 for C to 11 for B. */
  readonly semitone: number;
}

export type Harmony = Pick<ChordSymbol, 'root' | 'quality' | 'text' | 'bass' | 'degrees'>;

export const inOctave = (semitones: number): number => ((Math.round(semitones) % 12) + 12) % 12;

/** From 0 for C to 11 for B. */
export const semitoneOf = ({ step, alter }: PitchClass): number => inOctave(midiKeyOf({ pitch: step, alter }));

const parseDegree = (written: string): Omit<ChordTone, 'semitone'> => ({
  degree: Number(written.replace(/\D/g, '')),
  alter: written.split('#').length - written.split('b').length,
});

/** The notes that a symbol stands for, without its bass. None for "N.C." and for what is not understood. */
export function chordTonesOf(chord: Harmony): ChordTone[] {
  const { root } = chord;
  const { quality, degrees = [] } = analysisOf(chord);
  const known = CHORD_QUALITIES.get(quality);
  if (!root || !known) return [];
  let tones = known.degrees.split(' ').map(parseDegree);
  for (const { action, degree, alter } of degrees) {
    const old = tones.find((tone) => tone.degree === degree);
    if (action !== 'add') tones = tones.filter((tone) => tone !== old);
    // As in MusicXML, an added degree counts from the dominant chord, whose seventh is minor.
    const from = action === 'alter' && old ? old.alter : degree === 7 ? -1 : 0;
    if (action !== 'subtract') tones.push({ degree, alter: from + alter });
  }
  return tones.map(({ degree, alter }) => ({
    degree,
    alter,
    semitone: inOctave(semitoneOf(root) + semitoneOf({ step: degree - 1, alter })),
  }));
}
