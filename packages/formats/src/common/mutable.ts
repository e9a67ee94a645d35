/** One of the model's values while a reader is still filling it in. */
export type Mutable<T> = { -readonly [Field in keyof T]: T[Field] };
