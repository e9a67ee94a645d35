import { compareKeys, NONE, sameValue } from '@tutti/score';
import type { Codec } from './codec';

/** Where a change goes inside a record: a field's tag, then for a keyed list an item's id, then a tag of that item. */
export type Path = readonly string[];

/** Takes one change. `null` puts a field back to its default, or removes an item. */
export type ChangeSink = (path: Path, stored: unknown) => void;

/** A codec whose values can also change piece by piece, so that changes to different pieces merge. */
export interface PiecewiseCodec<T> extends Codec<T> {
  /** The value with one change. An invalid change leaves it as it is. */
  apply(value: T, path: Path, stored: unknown): T;
  diff(before: T, after: T, sink: ChangeSink): void;
}

/** Tags are the stored format: never change or reuse one. */
export interface Field<T> {
  readonly tag: number;
  readonly codec: Codec<NonNullable<T>>;
  /** The same codec, where the field changes piece by piece. */
  readonly pieces?: PiecewiseCodec<NonNullable<T>>;
  readonly required?: boolean;
  /** Never stored. */
  readonly fallback?: T;
}

export type Fields<T> = { readonly [Name in keyof Required<T>]: Field<T[Name]> };

export const required = <T>(tag: number, codec: Codec<NonNullable<T>>): Field<T> => ({ tag, codec, required: true });
export const optional = <T>(tag: number, codec: Codec<NonNullable<T>>): Field<T | undefined> => ({ tag, codec });
export const defaulted = <T>(tag: number, codec: Codec<NonNullable<T>>, fallback: NoInfer<T>): Field<T> => ({
  tag,
  codec,
  fallback,
});

type Loose = Record<string, unknown>;

export interface RecordCodec<T> extends PiecewiseCodec<T> {
  /** Every default, and no required field. */
  readonly defaults: T;
  pack(value: T): unknown[];
  /** `start` skips what the caller has put in front of the fields. */
  unpack(stored: unknown, start?: number): T | undefined;
}

/** Stores an object as one flat array of tags and values, without its defaults. Bad or unknown fields are skipped. */
export function record<T extends object>(table: Fields<T>, constants?: Loose): RecordCodec<T> {
  const fields = Object.entries<Field<unknown>>(table).map(([name, field]) => ({ name, ...field }));
  const byTag = new Map<unknown, (typeof fields)[number]>(fields.map((field) => [field.tag, field]));
  if (byTag.size < fields.length) throw new Error(`Two of ${Object.keys(table).join(', ')} have one tag.`);
  const needed = fields.filter((field) => field.required);
  const defaults: Loose = { ...constants };
  for (const { name, fallback } of fields) if (fallback !== undefined) defaults[name] = fallback;

  return {
    defaults: defaults as T,
    pack(value) {
      const packed: unknown[] = [];
      for (const field of fields) {
        const own = (value as Loose)[field.name];
        if (field.required || !sameValue(own, field.fallback)) packed.push(field.tag, field.codec.pack(own as object));
      }
      return packed;
    },
    unpack(stored, start = 0) {
      if (!Array.isArray(stored)) return undefined;
      const value = { ...defaults };
      for (let index = start; index < stored.length; index += 2) {
        const field = byTag.get(stored[index]);
        const own = field?.codec.unpack(stored[index + 1]);
        if (field && own !== undefined) value[field.name] = own;
      }
      return needed.every(({ name }) => value[name] !== undefined) ? (value as T) : undefined;
    },
    apply(value, [tag, ...deeper], stored) {
      const field = byTag.get(Number(tag));
      if (!field || field.name === 'id') return value;
      const { [field.name]: old, ...others } = value as Loose;
      const withField = (own: unknown): T => (own === undefined ? others : { ...value, [field.name]: own }) as T;
      if (deeper.length > 0) return field.pieces ? withField(field.pieces.apply(old as object, deeper, stored)) : value;
      if (stored === null) return field.required ? value : withField(field.fallback);
      return withField(field.codec.unpack(stored) ?? old);
    },
    diff(before, after, sink) {
      for (const { name, tag, codec, pieces, fallback, required } of fields) {
        const [old, own] = [(before as Loose)[name] as object, (after as Loose)[name] as object];
        if (sameValue(old, own)) continue;
        if (pieces) pieces.diff(old, own, (path, stored) => sink([`${tag}`, ...path], stored));
        else sink([`${tag}`], !required && sameValue(own, fallback) ? null : codec.pack(own));
      }
    },
  };
}

type OfKind<T, Kind> = T extends { readonly kind: infer Own } ? (Kind extends Own ? T : never) : never;

/** For each kind of a union, its tag and its fields. */
type Variants<T extends { readonly kind: string }> = {
  readonly [Kind in T['kind']]: readonly [tag: number, fields: VariantFields<OfKind<T, Kind>>];
};

/** One of several records, told apart by `kind`. The kind's tag comes first in the array. */
export function union<T extends { readonly kind: string }>(variants: Variants<T>): Omit<RecordCodec<T>, 'defaults'> {
  const all = Object.entries<readonly [number, object]>(variants).map(([kind, [tag, fields]]) => ({
    tag,
    kind,
    codec: record(fields as Fields<T>, { kind }),
  }));
  if (new Set(all.map(({ tag }) => tag)).size < all.length) throw new Error('Two kinds have one tag.');
  const byTag = new Map<unknown, RecordCodec<T>>(all.map(({ tag, codec }) => [tag, codec]));
  const variantOf = ({ kind }: T): (typeof all)[number] => {
    const variant = all.find((each) => each.kind === kind);
    if (!variant) throw new RangeError(`A score cannot hold a "${kind}".`);
    return variant;
  };
  return {
    pack: (value) => [variantOf(value).tag, ...variantOf(value).codec.pack(value)],
    unpack: (stored, start = 0) =>
      Array.isArray(stored) ? byTag.get(stored[start])?.unpack(stored, start + 1) : undefined,
    apply: (value, path, stored) => variantOf(value).codec.apply(value, path, stored),
    diff(before, after, sink) {
      if (before.kind === after.kind) variantOf(after).codec.diff(before, after, sink);
      else sink([], this.pack(after));
    },
  };
}

/** The fields of one variant of a union. */
export type VariantFields<T> = Fields<Omit<T, 'kind'>>;

/** A list whose items have ids, read in the order of those. Items come, go and change one by one. */
export function keyedList<T extends { readonly id: string }>(
  tag: number,
  item: PiecewiseCodec<T>,
): Field<readonly T[]> {
  const ordered = (items: readonly T[]): readonly T[] =>
    items.length < 2 ? items : [...new Map(items.map((each) => [each.id, each])).values()].sort(byId);
  const byId = (a: T, b: T): number => compareKeys(a.id, b.id);
  const requireDistinct = (items: readonly T[]): void => {
    if (ordered(items).length < items.length) throw new RangeError('Two notes or marks in one place have one id.');
  };
  const pieces: PiecewiseCodec<readonly T[]> = {
    pack(items) {
      requireDistinct(items);
      return items.map((each) => item.pack(each));
    },
    unpack(stored) {
      if (!Array.isArray(stored)) return undefined;
      const items = stored.map((each) => item.unpack(each));
      return ordered(items.includes(undefined) ? items.filter((each) => each !== undefined) : (items as T[]));
    },
    apply(items, [id, ...deeper], stored) {
      if (deeper.length > 0) return items.map((each) => (each.id === id ? item.apply(each, deeper, stored) : each));
      if (stored === null) return items.filter((each) => each.id !== id);
      const added = item.unpack(stored);
      return added && added.id === id ? ordered([...items, added]) : items;
    },
    diff(before, after, sink) {
      requireDistinct(after);
      for (const { id } of before) if (!after.some((each) => each.id === id)) sink([id], null);
      for (const own of after) {
        const old = before.find(({ id }) => id === own.id);
        if (old) item.diff(old, own, (path, stored) => sink([own.id, ...path], stored));
        else sink([own.id], item.pack(own));
      }
    },
  };
  return { tag, codec: pieces, pieces, fallback: NONE };
}

/** A `keyedList` that is absent while it is empty. */
export function optionalKeyedList<T extends { readonly id: string }>(
  tag: number,
  item: PiecewiseCodec<T>,
): Field<readonly T[] | undefined> {
  const { pieces } = keyedList(tag, item) as Required<Field<readonly T[]>>;
  const orAbsent = (items: readonly T[] | undefined): readonly T[] => (items?.length ? items : undefined) as T[];
  const codec: PiecewiseCodec<readonly T[]> = {
    pack: (items) => pieces.pack(items),
    unpack: (stored) => orAbsent(pieces.unpack(stored)),
    apply: (items = NONE, path, stored) => orAbsent(pieces.apply(items, path, stored)),
    diff: (before = NONE, after = NONE, sink) => pieces.diff(before, after, sink),
  };
  return { tag, codec, pieces: codec };
}
