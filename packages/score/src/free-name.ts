/** `wanted`, or "wanted 2" and so on if that is taken. */
export function freeName(wanted: string, taken: readonly { readonly name: string }[]): string {
  let name = wanted;
  for (let count = 2; taken.some((other) => other.name === name); count++) name = `${wanted} ${count}`;
  return name;
}
