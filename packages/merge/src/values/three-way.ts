import { sameValue } from '@tutti/score';

export type Side = 'mine' | 'theirs';

export const otherSide = (side: Side): Side => (side === 'mine' ? 'theirs' : 'mine');

/** One thing as two writers found it, and as each of them left it. */
export interface Three<T> {
  readonly base: T;
  readonly mine: T;
  readonly theirs: T;
}

export const mapThree = <T, U>({ base, mine, theirs }: Three<T>, change: (value: T) => U): Three<U> => ({
  base: change(base),
  mine: change(mine),
  theirs: change(theirs),
});

/** Chooses where both writers changed one value in different ways. */
export type Chooser = <T>(values: Three<T>, field?: string) => T;

export const choosing =
  (side: Side): Chooser =>
  (values) =>
    values[side];

/** Whether both writers changed a value, and differently. */
export const clashes = <T>({ base, mine, theirs }: Three<T>): boolean =>
  !sameValue(base, mine) && !sameValue(base, theirs) && !sameValue(mine, theirs);

export function mergeValue<T>(values: Three<T>, choose: Chooser, field?: string): T {
  const { base, mine, theirs } = values;
  if (sameValue(base, mine) || sameValue(mine, theirs)) return theirs;
  return sameValue(base, theirs) ? mine : choose(values, field);
}

/** How particular fields merge, where that is not as one value. */
export type FieldMergers<T> = { readonly [Name in keyof T]?: (values: Three<T[Name]>) => T[Name] };

/** Merges field by field. It gives `theirs` itself if that has it all. */
export function mergeFields<T extends object>(values: Three<T>, choose: Chooser, mergers: FieldMergers<T> = {}): T {
  const merged = { ...values.theirs };
  let differs = false;
  for (const name of Object.keys({ ...values.base, ...values.mine }) as (keyof T & string)[]) {
    const field = mapThree(values, (value) => value[name]);
    if (field.base === field.mine) continue;
    const value = mergers[name] ? mergers[name](field) : mergeValue(field, choose, name);
    if (sameValue(value, field.theirs)) continue;
    differs = true;
    if (value === undefined) delete merged[name];
    else merged[name] = value;
  }
  return differs ? merged : values.theirs;
}

/** Merges something that may have come or gone. A removal wins over a change. */
export function mergeItem<T extends object>(
  values: Three<T | undefined>,
  choose: Chooser,
  mergers?: FieldMergers<T>,
): T | undefined {
  const { base, mine, theirs } = values;
  if (base && mine && theirs) return mergeFields({ base, mine, theirs }, choose, mergers);
  return base ? undefined : mergeValue(values, choose);
}
