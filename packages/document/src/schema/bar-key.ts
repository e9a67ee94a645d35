import { isOrderKey, type MeasureKey, type Slice } from '@tutti/score';

/** What an element stores to say where it is: its measure's key, with a suffix in a head or tail slice. */
export type BarKey = string;

const SUFFIXES: Record<Slice, string> = { head: '<', body: '', tail: '>' };

/** The path of the change that moves an element to another bar. It is no field's tag. */
export const BAR_PATH = 'bar';

export const barKeyOf = (measure: MeasureKey, slice: Slice): BarKey => measure + SUFFIXES[slice];

export const sliceOf = (key: BarKey): Slice =>
  key.endsWith(SUFFIXES.head) ? 'head' : key.endsWith(SUFFIXES.tail) ? 'tail' : 'body';

export const measureKeyOf = (key: BarKey): MeasureKey => (sliceOf(key) === 'body' ? key : key.slice(0, -1));

export const isBarKey = (value: unknown): value is BarKey =>
  typeof value === 'string' && isOrderKey(measureKeyOf(value));
