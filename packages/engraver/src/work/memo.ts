import { sameValue } from '@tutti/score';

/** Remembers one value, for as long as what it was made from stays equal. */
export class Memo<T> {
  #last: { readonly inputs: readonly unknown[]; readonly value: T } | undefined;

  /** `identities` must be the very same objects, and `values` only equal. */
  get(identities: readonly unknown[], values: unknown, make: () => T): T {
    const last = this.#last;
    const same =
      last && identities.every((each, index) => each === last.inputs[index + 1]) && sameValue(values, last.inputs[0]);
    if (same) return last.value;
    this.#last = { inputs: [values, ...identities], value: make() };
    return this.#last.value;
  }
}
