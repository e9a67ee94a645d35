/** A regular temperament: the pitch of A4 in hertz, and three intervals in cents. */
export interface Tuning {
  readonly a4: number;
  readonly octave: number;
  readonly fifth: number;
  readonly quarterTone: number;
}

export const EQUAL_TEMPERAMENT: Tuning = { a4: 440, octave: 1200, fifth: 700, quarterTone: 50 };
