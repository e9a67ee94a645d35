interface ChordQuality {
  /** What the page prints after the root. */
  readonly printed: string;
  /** The ways in which people type it, in ASCII accidentals. The first is how it is offered for editing. */
  readonly typed: readonly string[];
}

/** The qualities of chord symbols, by their MusicXML names. */
export const CHORD_QUALITIES: ReadonlyMap<string, ChordQuality> = new Map(
  Object.entries({
    major: { printed: '', typed: ['', 'maj', 'M'] },
    minor: { printed: 'm', typed: ['m', 'min', 'mi', '-'] },
    augmented: { printed: '+', typed: ['aug', '+'] },
    diminished: { printed: 'dim', typed: ['dim', 'o', '°'] },
    dominant: { printed: '7', typed: ['7'] },
    'major-seventh': { printed: 'maj7', typed: ['maj7', 'Maj7', 'ma7', 'M7', 'Δ7', 'Δ', '^7', '^'] },
    'minor-seventh': { printed: 'm7', typed: ['m7', 'min7', 'mi7', '-7'] },
    'diminished-seventh': { printed: 'dim7', typed: ['dim7', 'o7', '°7'] },
    'augmented-seventh': { printed: '+7', typed: ['aug7', '+7'] },
    'half-diminished': { printed: 'm7♭5', typed: ['m7b5', 'm7(b5)', 'min7b5', '-7b5', 'ø7', 'ø'] },
    'major-minor': { printed: 'm(maj7)', typed: ['m(maj7)', 'mmaj7', 'mMaj7', 'mM7', 'm(M7)', '-Δ7'] },
    'major-sixth': { printed: '6', typed: ['6', 'maj6', 'M6'] },
    'minor-sixth': { printed: 'm6', typed: ['m6', 'min6', '-6'] },
    'dominant-ninth': { printed: '9', typed: ['9'] },
    'major-ninth': { printed: 'maj9', typed: ['maj9', 'Maj9', 'M9', 'Δ9'] },
    'minor-ninth': { printed: 'm9', typed: ['m9', 'min9', '-9'] },
    'dominant-11th': { printed: '11', typed: ['11'] },
    'major-11th': { printed: 'maj11', typed: ['maj11', 'M11'] },
    'minor-11th': { printed: 'm11', typed: ['m11', 'min11', '-11'] },
    'dominant-13th': { printed: '13', typed: ['13'] },
    'major-13th': { printed: 'maj13', typed: ['maj13', 'M13'] },
    'minor-13th': { printed: 'm13', typed: ['m13', 'min13', '-13'] },
    'suspended-second': { printed: 'sus2', typed: ['sus2'] },
    'suspended-fourth': { printed: 'sus4', typed: ['sus4', 'sus'] },
    Neapolitan: { printed: 'N6', typed: [] },
    Italian: { printed: 'It+6', typed: [] },
    French: { printed: 'Fr+6', typed: [] },
    German: { printed: 'Ger+6', typed: [] },
    pedal: { printed: 'ped', typed: [] },
    power: { printed: '5', typed: ['5'] },
    Tristan: { printed: 'Tristan', typed: [] },
  }),
);
