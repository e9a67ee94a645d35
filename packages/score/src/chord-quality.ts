/** What a style of chord symbols has a sign or an abbreviation for. */
export type ChordFamily = 'minor' | 'major' | 'minor-major' | 'diminished' | 'half-diminished' | 'augmented';

interface ChordQuality {
  /** What the page prints after the root. */
  readonly printed: string;
  /** The ways in which people type it, in ASCII accidentals. The first is how it is offered for editing. */
  readonly typed: readonly string[];
  /** Its notes, as degrees of the major scale on its root. */
  readonly degrees: string;
  /** Its family and its figure, for the styles that set them apart. Absent where all styles print it alike. */
  readonly parts?: readonly [family: ChordFamily | undefined, figure: string];
}

const MINOR = ['m', 'min', 'mi', 'MI', '-'];
const MAJOR = ['maj', 'Maj', 'ma', 'MA', 'M', 'Δ', '^'];
const withFigure = (signs: readonly string[], figure: string): string[] => signs.map((sign) => sign + figure);

/** Brazilian charts write the M after the figure. */
const MAJOR_SEVENTHS = [...withFigure(MAJOR, '7'), 'Δ', '^', '7M'];
const MINOR_MAJOR_SEVENTHS = MINOR.flatMap((minor) =>
  MAJOR_SEVENTHS.flatMap((seventh) => [`${minor}(${seventh})`, minor + seventh]),
);
const HALF_DIMINISHED = [...withFigure(MINOR, '7b5'), ...withFigure(MINOR, '7(b5)'), 'ø7', 'ø', 'h7', 'h'];

/** The dominant, major and minor chord that reach up to a ninth, an eleventh or a thirteenth. */
const extended = (name: string, figure: string, upper: string): Record<string, ChordQuality> => ({
  [`dominant-${name}`]: { printed: figure, typed: [figure], degrees: `1 3 5 b7 ${upper}`, parts: [undefined, figure] },
  [`major-${name}`]: {
    printed: `maj${figure}`,
    typed: withFigure(MAJOR, figure),
    degrees: `1 3 5 7 ${upper}`,
    parts: ['major', figure],
  },
  [`minor-${name}`]: {
    printed: `m${figure}`,
    typed: withFigure(MINOR, figure),
    degrees: `1 b3 5 b7 ${upper}`,
    parts: ['minor', figure],
  },
});

// prettier-ignore
const QUALITIES: Record<string, ChordQuality> = {
  major: { printed: '', typed: ['', 'maj', 'M'], degrees: '1 3 5' },
  minor: { printed: 'm', typed: MINOR, degrees: '1 b3 5', parts: ['minor', ''] },
  augmented: { printed: '+', typed: ['aug', '+'], degrees: '1 3 #5', parts: ['augmented', ''] },
  diminished: { printed: 'dim', typed: ['dim', 'o', '°'], degrees: '1 b3 b5', parts: ['diminished', ''] },
  dominant: { printed: '7', typed: ['7'], degrees: '1 3 5 b7', parts: [undefined, '7'] },
  'major-seventh': { printed: 'maj7', typed: MAJOR_SEVENTHS, degrees: '1 3 5 7', parts: ['major', '7'] },
  'minor-seventh': { printed: 'm7', typed: withFigure(MINOR, '7'), degrees: '1 b3 5 b7', parts: ['minor', '7'] },
  'diminished-seventh': { printed: 'dim7', typed: ['dim7', 'o7', '°7'], degrees: '1 b3 b5 bb7', parts: ['diminished', '7'] },
  'augmented-seventh': { printed: '+7', typed: ['aug7', '+7'], degrees: '1 3 #5 b7', parts: ['augmented', '7'] },
  'half-diminished': { printed: 'm7♭5', typed: HALF_DIMINISHED, degrees: '1 b3 b5 b7', parts: ['half-diminished', '7'] },
  'major-minor': { printed: 'm(maj7)', typed: MINOR_MAJOR_SEVENTHS, degrees: '1 b3 5 7', parts: ['minor-major', '7'] },
  'major-sixth': { printed: '6', typed: ['6', 'maj6', 'M6'], degrees: '1 3 5 6', parts: [undefined, '6'] },
  'minor-sixth': { printed: 'm6', typed: withFigure(MINOR, '6'), degrees: '1 b3 5 6', parts: ['minor', '6'] },
  ...extended('ninth', '9', '9'),
  ...extended('11th', '11', '9 11'),
  // Players leave the eleventh out of a thirteenth chord.
  ...extended('13th', '13', '9 13'),
  'suspended-second': { printed: 'sus2', typed: ['sus2'], degrees: '1 2 5', parts: [undefined, 'sus2'] },
  'suspended-fourth': { printed: 'sus4', typed: ['sus4', 'sus'], degrees: '1 4 5', parts: [undefined, 'sus4'] },
  Neapolitan: { printed: 'N6', typed: [], degrees: '1 3 5' },
  Italian: { printed: 'It+6', typed: [], degrees: '1 3 #6' },
  French: { printed: 'Fr+6', typed: [], degrees: '1 3 #4 #6' },
  German: { printed: 'Ger+6', typed: [], degrees: '1 3 5 #6' },
  pedal: { printed: 'ped', typed: [], degrees: '1' },
  power: { printed: '5', typed: ['5'], degrees: '1 5', parts: [undefined, '5'] },
  Tristan: { printed: 'Tristan', typed: [], degrees: '1 #4 #6 #9' },
};

/** The qualities of chord symbols, by their MusicXML names. */
export const CHORD_QUALITIES: ReadonlyMap<string, ChordQuality> = new Map(Object.entries(QUALITIES));
