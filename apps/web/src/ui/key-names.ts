const CIRCLE = ['C♭', 'G♭', 'D♭', 'A♭', 'E♭', 'B♭', 'F', 'C', 'G', 'D', 'A', 'E', 'B', 'F♯', 'C♯', 'G♯', 'D♯', 'A♯'];
const C = CIRCLE.indexOf('C');
const RELATIVE_MINOR = 3;

/** The standard keys by their number of sharps, flats being negative. */
export const STANDARD_FIFTHS = [0, 1, 2, 3, 4, 5, 6, 7, -1, -2, -3, -4, -5, -6, -7];

export const majorOf = (fifths: number): string => `${CIRCLE[C + fifths]} major`;
export const keyName = (fifths: number): string => `${majorOf(fifths)}, ${CIRCLE[C + fifths + RELATIVE_MINOR]} minor`;

export const KEY_OPTIONS = STANDARD_FIFTHS.map((fifths) => ({ id: `${fifths}`, label: keyName(fifths) }));
