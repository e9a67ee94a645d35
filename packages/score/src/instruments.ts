import { CLEFS, type Clef } from './clef';
import type { Instrument } from './instrument';
import type { Interval } from './pitch';

export type Family = 'woodwind' | 'brass' | 'percussion' | 'keyboard' | 'plucked' | 'voice' | 'strings';

/** What a new part needs to know of its instrument. */
export interface InstrumentType {
  readonly name: string;
  readonly abbreviation: string;
  readonly family: Family;
  /** One for each staff. */
  readonly clefs: readonly Clef[];
  /** General MIDI, from 0. */
  readonly program: number;
  /** The lowest and highest sounding MIDI keys. Absent for unpitched percussion. */
  readonly range?: readonly [number, number];
  /** From written to sounding pitch. */
  readonly transposition?: Interval;
  readonly lines?: number;
  /** The General MIDI key of an unpitched instrument that has only one sound. */
  readonly drum?: number;
}

const { treble, treble8, bass, c: alto, percussion } = CLEFS;
const by = (steps: number, semitones: number): Pick<InstrumentType, 'transposition'> => ({
  transposition: { steps, semitones },
});
const [IN_B_FLAT, IN_F, OCTAVE_UP, OCTAVE_DOWN] = [by(-1, -2), by(-4, -7), by(7, 12), by(-7, -12)];

type More = Pick<InstrumentType, 'transposition' | 'lines' | 'drum'>;
type Row = [name: string, abbreviation: string, Clef[], program: number, range?: [number, number], more?: More];

/** In the order of an orchestral score. */
const FAMILIES: Record<Family, Row[]> = {
  woodwind: [
    ['Piccolo', 'Picc.', [treble], 72, [74, 108], OCTAVE_UP],
    ['Flute', 'Fl.', [treble], 73, [60, 98]],
    ['Soprano Recorder', 'S. Rec.', [treble], 74, [72, 98], OCTAVE_UP],
    ['Alto Recorder', 'A. Rec.', [treble], 74, [65, 91]],
    ['Oboe', 'Ob.', [treble], 68, [58, 93]],
    ['English Horn', 'E. Hn.', [treble], 69, [52, 83], IN_F],
    ['Clarinet in E♭', 'E♭ Cl.', [treble], 71, [55, 96], by(2, 3)],
    ['Clarinet in B♭', 'Cl.', [treble], 71, [50, 94], IN_B_FLAT],
    ['Clarinet in A', 'Cl.', [treble], 71, [49, 93], by(-2, -3)],
    ['Bass Clarinet', 'B. Cl.', [treble], 71, [34, 79], by(-8, -14)],
    ['Soprano Saxophone', 'S. Sax.', [treble], 64, [56, 88], IN_B_FLAT],
    ['Alto Saxophone', 'A. Sax.', [treble], 65, [49, 81], by(-5, -9)],
    ['Tenor Saxophone', 'T. Sax.', [treble], 66, [44, 76], by(-8, -14)],
    ['Baritone Saxophone', 'Bar. Sax.', [treble], 67, [36, 69], by(-12, -21)],
    ['Bassoon', 'Bsn.', [bass], 70, [34, 75]],
    ['Contrabassoon', 'Cbsn.', [bass], 70, [22, 58], OCTAVE_DOWN],
  ],
  brass: [
    ['Horn in F', 'Hn.', [treble], 60, [35, 77], IN_F],
    ['Trumpet in B♭', 'Tpt.', [treble], 56, [52, 84], IN_B_FLAT],
    ['Trumpet in C', 'Tpt.', [treble], 56, [54, 86]],
    ['Cornet', 'Cnt.', [treble], 56, [52, 82], IN_B_FLAT],
    ['Flugelhorn', 'Flghn.', [treble], 56, [52, 82], IN_B_FLAT],
    ['Trombone', 'Tbn.', [bass], 57, [40, 74]],
    ['Bass Trombone', 'B. Tbn.', [bass], 57, [34, 70]],
    ['Euphonium', 'Euph.', [bass], 58, [34, 72]],
    ['Tuba', 'Tba.', [bass], 58, [26, 65]],
  ],
  percussion: [
    ['Timpani', 'Timp.', [bass], 47, [38, 60]],
    ['Glockenspiel', 'Glock.', [treble], 9, [79, 108], by(14, 24)],
    ['Xylophone', 'Xyl.', [treble], 13, [65, 108], OCTAVE_UP],
    ['Vibraphone', 'Vib.', [treble], 11, [53, 89]],
    ['Marimba', 'Mar.', [treble, bass], 12, [36, 96]],
    ['Snare Drum', 'S. D.', [percussion], 0, undefined, { lines: 1, drum: 38 }],
    ['Bass Drum', 'B. D.', [percussion], 0, undefined, { lines: 1, drum: 36 }],
    ['Cymbals', 'Cym.', [percussion], 0, undefined, { lines: 1, drum: 49 }],
    ['Triangle', 'Tri.', [percussion], 0, undefined, { lines: 1, drum: 81 }],
    ['Drum Set', 'Dr.', [percussion], 0],
  ],
  plucked: [
    ['Harp', 'Hp.', [treble, bass], 46, [23, 104]],
    ['Guitar', 'Gtr.', [treble8], 24, [40, 83]],
    ['Acoustic Guitar', 'A. Gtr.', [treble8], 25, [40, 84]],
    ['Electric Guitar', 'E. Gtr.', [treble8], 27, [40, 86]],
    ['Bass Guitar', 'Bass', [bass], 33, [28, 67], OCTAVE_DOWN],
    ['Ukulele', 'Uk.', [treble], 24, [60, 81]],
    ['Banjo', 'Bjo.', [treble8], 105, [48, 84]],
    ['Mandolin', 'Mdn.', [treble], 25, [55, 88]],
  ],
  voice: [
    ['Voice', 'V.', [treble], 52, [48, 84]],
    ['Soprano', 'S.', [treble], 52, [60, 84]],
    ['Mezzo-soprano', 'Mez.', [treble], 52, [57, 81]],
    ['Alto', 'A.', [treble], 52, [53, 77]],
    ['Tenor', 'T.', [treble8], 52, [48, 72]],
    ['Baritone', 'Bar.', [bass], 52, [43, 67]],
    ['Bass', 'B.', [bass], 52, [40, 64]],
  ],
  keyboard: [
    ['Piano', 'Pno.', [treble, bass], 0, [21, 108]],
    ['Electric Piano', 'E. Pno.', [treble, bass], 4, [28, 103]],
    ['Harpsichord', 'Hpsd.', [treble, bass], 6, [29, 89]],
    ['Celesta', 'Cel.', [treble, bass], 8, [60, 108], OCTAVE_UP],
    ['Organ', 'Org.', [treble, bass, bass], 19, [36, 96]],
    ['Accordion', 'Acc.', [treble, bass], 21, [29, 93]],
  ],
  strings: [
    ['Violin', 'Vln.', [treble], 40, [55, 103]],
    ['Viola', 'Vla.', [alto], 41, [48, 91]],
    ['Cello', 'Vc.', [bass], 42, [36, 81]],
    ['Double Bass', 'Db.', [bass], 43, [28, 67], OCTAVE_DOWN],
  ],
};

export const INSTRUMENT_TYPES: readonly InstrumentType[] = Object.entries(FAMILIES).flatMap(([family, rows]) =>
  rows.map(([name, abbreviation, clefs, program, range, more]) => {
    return { name, abbreviation, family: family as Family, clefs, program, range, ...more };
  }),
);

export const findInstrumentType = (name: string): InstrumentType | undefined =>
  INSTRUMENT_TYPES.find((type) => type.name.toLowerCase() === name.toLowerCase());

/** How a layer sounds that an instrument plays. */
export const soundOf = ({ name, program, range }: InstrumentType): Instrument => ({
  name,
  program,
  percussion: range ? undefined : true,
});
