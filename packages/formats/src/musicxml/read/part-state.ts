import type { Fraction } from '@tutti/score';
import type { ParsedPart } from '../../assemble/parsed';

/** A part while it is read, with what its earlier measures leave in force. */
export interface PartState extends ParsedPart {
  /** Of a quarter note. */
  divisions: number;
  /** Nothing in free time. */
  meterLength: Fraction | undefined;
  /** The staves that the file has as tablature. */
  readonly tablature: Set<number>;
}
