/** For arguments that a caller in plain JavaScript can get wrong. */
export function choice<Name extends string>(what: string, given: unknown, names: readonly Name[]): Name {
  const name = names.find((each) => each === given);
  if (name === undefined) throw new RangeError(`The ${what} must be one of ${names.join(', ')}.`);
  return name;
}
