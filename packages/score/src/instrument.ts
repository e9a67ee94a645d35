/** How a layer sounds. */
export interface Instrument {
  readonly name: string;
  /** General MIDI, from 0. */
  readonly program: number;
  readonly percussion?: boolean;
}

export const PIANO: Instrument = { name: 'Piano', program: 0 };
