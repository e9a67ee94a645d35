import { fraction, isId, isOrderKey, NONE, type Fraction } from '@tutti/score';

/** Turns a value into plain data for Yjs and back. */
export interface Codec<T> {
  /** Throws a `RangeError` for a value that could not be read back, so that nothing is lost in silence. */
  pack(value: T): unknown;
  /** Never throws: whatever is not a valid value gives `undefined`. */
  unpack(stored: unknown): T | undefined;
}

/** A value that is stored as it is. */
function plain<T>(expected: string, isValid: (value: unknown) => boolean): Codec<T> {
  return {
    pack(value) {
      if (isValid(value)) return value;
      throw new RangeError(`A score cannot hold ${String(value).slice(0, 60)} where it needs ${expected}.`);
    },
    unpack: (stored) => (isValid(stored) ? (stored as T) : undefined),
  };
}

const LONGEST_TEXT = 20_000;
const LONGEST_TIME = 4096;

export const flag = plain<boolean>('true or false', (value) => typeof value === 'boolean');
export const id = plain<string>('an id', isId);
export const orderKey = plain<string>('an order key', isOrderKey);
export const text = plain<string>('a text', (value) => typeof value === 'string' && value.length <= LONGEST_TEXT);

/** The id of a note or mark. It is one step in the path of a change. */
export const itemId = plain<string>('an id', (value) => typeof value === 'string' && /^[^/]{1,200}$/.test(value));

export const number = (least: number, most: number): Codec<number> =>
  plain(`${least} to ${most}`, (value) => typeof value === 'number' && value >= least && value <= most);

export const integer = (least: number, most: number): Codec<number> =>
  plain(
    `a whole number from ${least} to ${most}`,
    (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
  );

export const oneOf = <const T extends string | number>(names: readonly T[]): Codec<T> =>
  plain(`one of ${names.join(', ')}`, (value) => names.includes(value as T));

/** A list with so many items. One bad item spoils it. */
export function list<T>(item: Codec<T>, fewest: number, most: number): Codec<readonly T[]> {
  const count = integer(fewest, most);
  return {
    pack(values) {
      count.pack(values.length);
      return values.map((value) => item.pack(value));
    },
    unpack(stored) {
      if (!Array.isArray(stored) || count.unpack(stored.length) === undefined) return undefined;
      const values = stored.map((each) => item.unpack(each));
      return values.includes(undefined) ? undefined : values.length > 0 ? (values as T[]) : NONE;
    },
  };
}

/** A time in whole notes, stored as its numerator and denominator. */
function timeFrom(least: number): Codec<Fraction> {
  const term = integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const size = number(least, LONGEST_TIME);
  return {
    pack({ n, d }) {
      size.pack(n / d);
      return [term.pack(n), term.pack(d)];
    },
    unpack(stored) {
      if (!Array.isArray(stored) || stored.length !== 2) return undefined;
      const n = term.unpack(stored[0]);
      const d = term.unpack(stored[1]) ?? 0;
      return n !== undefined && d > 0 && size.unpack(n / d) !== undefined ? fraction(n, d) : undefined;
    },
  };
}

export const time = timeFrom(0);
export const length = timeFrom(2 ** -20);
export const signedTime = timeFrom(-LONGEST_TIME);
